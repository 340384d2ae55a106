import type { Palette } from "../base/calls.generated.js";
import { make } from "../base/dom.js";
import { COLORS, paletteFrom } from "./palette.js";
import type { Shell } from "./shell.js";

/** An element and those around it, from the inside out, through shadow roots too. */
function ancestry(element: Element | null | undefined): Element[] {
  if (!element) return [];
  return [
    element,
    ...ancestry(element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host),
  ];
}

const isDim = ([red, green, blue]: number[]) => 0.3 * red + 0.59 * green + 0.11 * blue < 128;

/** It holds its colour as `flood-color`, which is neither forced by the system nor rewritten by a dark-mode extension. */
function probeOf(color: string): HTMLElement {
  const probe = make("i", { class: "probe" });
  probe.style.floodColor = color;
  return probe;
}

function colorOf(probe: HTMLElement): string {
  for (const animation of probe.getAnimations()) animation.finish();
  return getComputedStyle(probe).floodColor;
}

/** Reads the figure's colours from the page, and tells when they may have changed, without polling. */
export class Theme {
  private readonly probes = Object.keys(COLORS).map((name) => probeOf(`var(--${name})`));
  private readonly authorsBackground = probeOf("var(--disk-depth-background, transparent)");
  /** It inherits the colour of the page's text. */
  private readonly textProbe = make("i", { class: "probe" });
  private readonly classes: MutationObserver;
  private readonly scratch = document
    .createElement("canvas")
    .getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;

  constructor(
    private readonly shell: Shell,
    changed: () => void,
    signal: AbortSignal,
  ) {
    shell.frame.append(...this.probes, this.authorsBackground);
    shell.box.append(this.textProbe);
    // Each probe has a brief transition on its colour and scheme, whose end is the notice of a change. A page that
    // changes only a background does so by an attribute, and may fade to it.
    const probes = [...this.probes, this.authorsBackground, this.textProbe];
    for (const probe of probes) probe.addEventListener("transitionend", changed, { signal });
    this.classes = new MutationObserver(changed);
    document.addEventListener(
      "transitionend",
      ({ propertyName, target }) =>
        propertyName === "background-color" && (target as Node).contains(shell.root.host) && changed(),
      { signal },
    );
    for (const query of ["(prefers-color-scheme: dark)", "(forced-colors: active)", "(prefers-reduced-motion: reduce)"])
      matchMedia(query).addEventListener("change", changed, { signal });
    signal.addEventListener("abort", () => {
      this.classes.disconnect();
      for (const probe of probes) probe.remove();
    });
  }

  read(): Palette {
    const around = ancestry(this.shell.root.host);
    this.classes.disconnect();
    for (const element of around.slice(1)) this.classes.observe(element, { attributes: true });
    const styles = around.map((element) => getComputedStyle(element));
    const isDark = this.isDark(styles);
    this.shell.frame.classList.toggle("dark", isDark);
    const palette = paletteFrom((name) => this.channelsOf([colorOf(this.probes[Object.keys(COLORS).indexOf(name)])]));
    if (palette.canvas[3] === 255) return palette;
    // Tints and hollow points are mixed with what shows through.
    const layers = [...styles.map((style) => style.backgroundColor).reverse(), colorOf(this.probes[0])];
    return { ...palette, background: this.channelsOf([COLORS.background[Number(isDark)], ...layers]) };
  }

  /** The attribute decides, and then the author's background for the figure. Then the nearest element does that has a
   * scheme of its own or a plain background. On a picture, or on nothing, the page's text tells: it is light where
   * the page is dark. */
  private isDark(styles: CSSStyleDeclaration[]): boolean {
    const theme = this.shell.root.host.getAttribute("theme");
    if (theme === "light" || theme === "dark") return theme === "dark";
    const own = this.channelsOf([colorOf(this.authorsBackground)]);
    if (own[3] > 127) return isDim(own);
    for (const [i, { colorScheme, backgroundImage, backgroundColor }] of styles.entries()) {
      if (backgroundImage && backgroundImage !== "none") break;
      const paint = this.channelsOf([backgroundColor]);
      if (paint[3] > 127) return isDim(paint);
      const [light, dark] = ["light", "dark"].map((scheme) => colorScheme.includes(scheme));
      if (light !== dark && colorScheme !== styles[i + 1]?.colorScheme) return dark;
    }
    return !isDim(this.channelsOf([styles[0].color]));
  }

  /** Of colours painted over each other. */
  private channelsOf(colors: string[]): Palette["ink"] {
    this.scratch.clearRect(0, 0, 1, 1);
    for (const color of colors.filter(Boolean)) Object.assign(this.scratch, { fillStyle: color }).fillRect(0, 0, 1, 1);
    return [...this.scratch.getImageData(0, 0, 1, 1).data] as Palette["ink"];
  }
}
