import type { Palette } from "../base/calls.generated.js";
import { COLORS, paletteFrom } from "./palette.js";

/** Reads the figure's colours from CSS, and tells when they change, without polling. */
export class Theme {
  private readonly probes: HTMLElement[];
  private readonly scratch = document
    .createElement("canvas")
    .getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;

  constructor(
    private readonly frame: HTMLElement,
    changed: () => void,
    signal: AbortSignal,
  ) {
    // Each probe has a brief transition on its colour and scheme, whose end is the notice of a change.
    this.probes = Object.keys(COLORS).map((name) => {
      const probe = document.createElement("i");
      probe.className = "probe";
      probe.style.color = `var(--${name})`;
      probe.addEventListener("transitionend", changed, { signal });
      return probe;
    });
    frame.append(...this.probes);
    signal.addEventListener("abort", () => {
      for (const probe of this.probes) probe.remove();
    });
    for (const query of ["(prefers-color-scheme: dark)", "(prefers-reduced-motion: reduce)"])
      matchMedia(query).addEventListener("change", changed, { signal });
  }

  read(): Palette {
    const palette = paletteFrom((name) => {
      const probe = this.probes[Object.keys(COLORS).indexOf(name)];
      for (const animation of probe.getAnimations()) animation.finish();
      return this.channelsOf([getComputedStyle(probe).color]);
    });
    if (palette.canvas[3] === 255) return palette;
    // Tints and hollow points are mixed with what shows through.
    const layers = [getComputedStyle(this.probes[0]).color];
    for (let above: Element | null = (this.frame.getRootNode() as ShadowRoot).host; above; above = above.parentElement)
      layers.unshift(getComputedStyle(above).backgroundColor);
    const paper = COLORS.background[Number(this.frame.classList.contains("dark"))];
    return { ...palette, background: this.channelsOf([paper, ...layers]) };
  }

  /** Of colours painted over each other. */
  private channelsOf(colors: string[]): Palette["ink"] {
    this.scratch.clearRect(0, 0, 1, 1);
    for (const color of colors) Object.assign(this.scratch, { fillStyle: color }).fillRect(0, 0, 1, 1);
    return [...this.scratch.getImageData(0, 0, 1, 1).data] as Palette["ink"];
  }
}
