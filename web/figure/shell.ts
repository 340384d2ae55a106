// The element's shadow tree. It has its full size before anything else has loaded.
import { COLORS } from "./palette.js";
import css from "./shell.css";

const KEYS =
  "N and Shift+N choose a point. Arrows move it; Delete removes it; A adds one. Enter picks it for a pair; B returns to the best pair. " +
  "[ and ] slide the disk. M changes the method, E the measure, O the Voronoi order. K shows the matching; W plays the sweep, T the method. P enters the panel.";

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** A constructed sheet needs no `unsafe-inline`. */
export function sheetOf(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

let sheet: CSSStyleSheet | undefined;

function colorRules(): string {
  const scheme = (dark: number) =>
    Object.entries(COLORS)
      .map(([name, values]) => `--${name}:var(--disk-depth-${name},${values[dark]});`)
      .join("");
  return `.frame{${scheme(0)}}.frame.dark{${scheme(1)}}`;
}

export class Shell {
  readonly headline = make("p", { class: "headline" });
  readonly detail = make("p", { class: "detail" });
  /** For screen readers: the same words, settled, with the chosen point. */
  readonly live = make("p", { class: "unseen", role: "status" });
  readonly canvas = make("canvas", {
    tabindex: "0",
    role: "application",
    "aria-label": "Interactive figure of points and disks",
    "aria-describedby": "keys",
  });
  readonly alert = make("p", { class: "alert", role: "alert", hidden: "" });
  readonly stage = make(
    "div",
    { class: "stage" },
    this.canvas,
    make("p", { id: "keys", class: "keys" }, KEYS),
    this.alert,
    make("slot"),
  );
  readonly frame = make(
    "div",
    { class: "frame" },
    make(
      "div",
      { class: "figure" },
      make("div", { class: "words", "aria-hidden": "true" }, this.headline, this.detail),
      this.stage,
      this.live,
    ),
  );
  readonly root: ShadowRoot;

  constructor(private readonly host: HTMLElement) {
    sheet ??= sheetOf(css + colorRules());
    this.root = host.attachShadow({ mode: "open" });
    this.root.adoptedStyleSheets = [sheet];
    this.root.append(this.frame);
  }

  /** The attribute decides, then the page's `color-scheme`, then the system's. */
  followScheme(): void {
    const theme = this.host.getAttribute("theme");
    const schemes = theme === "light" || theme === "dark" ? theme : getComputedStyle(this.host).colorScheme;
    const [light, dark] = [schemes.includes("light"), schemes.includes("dark")];
    this.frame.classList.toggle("dark", light === dark ? matchMedia("(prefers-color-scheme: dark)").matches : dark);
  }

  warn(message: string): void {
    this.alert.textContent = message;
    this.alert.hidden = message === "";
  }
}
