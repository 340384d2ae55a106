// The element's shadow tree. It has its full size before anything else has loaded.
import { make, sheetOf } from "../base/dom.js";
import { COLORS } from "./palette.js";
import css from "./shell.css";

const KEYS =
  "N and Shift+N choose a point. Arrows move it; Delete removes it; A adds one. Enter picks it for a pair; B returns to the best pair. " +
  "[ and ] slide the disk. M changes the method, E the measure, O the Voronoi order. K shows the matching; W plays the sweep, T the method. P enters the panel.";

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
  /** The element's own content. */
  readonly fallback = make("slot");
  readonly stage = make(
    "div",
    { class: "stage" },
    this.canvas,
    make("p", { id: "keys", class: "keys" }, KEYS),
    this.alert,
    this.fallback,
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

  /** Shows the element's own content in place of the figure, or the message if it has none. */
  giveUp(message: string): void {
    this.fallback.textContent = message;
    this.root.replaceChildren(this.fallback);
  }

  warn(message: string): void {
    this.alert.textContent = message;
    this.alert.hidden = message === "";
  }
}
