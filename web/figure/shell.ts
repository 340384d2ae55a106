// The element's shadow tree. It has its full size before anything else has loaded.
import { make, sheetOf } from "../base/dom.js";
import { COLORS } from "./palette.js";
import css from "./shell.css";

/** A sheet serves only the document that it was made for. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

function colorRules(): string {
  const scheme = (dark: number) =>
    Object.entries(COLORS)
      .map(([name, values]) => `--${name}:var(--disk-depth-${name},${values[dark]});`)
      .join("");
  return `.frame{${scheme(0)}}.frame.dark{${scheme(1)}}`;
}

export class Shell {
  readonly headline = make("p", { class: "headline", part: "headline", "aria-hidden": "true" });
  readonly detail = make("span", { "aria-hidden": "true" });
  readonly offer = make("button", { type: "button", class: "offer", part: "offer", hidden: "" });
  /** For screen readers: the same words, settled, with the chosen point. */
  readonly live = make("p", { class: "unseen", role: "status" });
  readonly mirror = make("div", { class: "unseen mirror", role: "group" });
  readonly stops = make("div", { class: "stops" });
  readonly ring = make("div", { class: "ring" });
  readonly canvas = make("canvas", { tabindex: "0", role: "application", part: "canvas", "aria-describedby": "keys" });
  readonly keys = make("p", { id: "keys", class: "keys" });
  readonly reset = make("button", { type: "button", class: "reset", part: "reset", hidden: "" });
  readonly alert = make("p", { class: "alert", role: "alert", hidden: "" });
  /** The element's own content. */
  readonly fallback = make("slot");
  readonly words: HTMLElement = make(
    "div",
    { class: "words", part: "words" },
    this.headline,
    make("p", { class: "detail", part: "detail" }, this.detail, " ", this.offer),
  );
  readonly figure = make(
    "div",
    { class: "figure", part: "figure" },
    this.words,
    this.alert,
    make("div", { class: "stage" }, this.canvas, this.keys, this.stops, this.ring, this.reset),
    this.live,
    this.mirror,
  );
  readonly frame = make("div", { class: "frame" }, this.figure);
  readonly box = make("div", { class: "box" }, this.frame, this.fallback);
  readonly root: ShadowRoot;
  private readonly styles = new Set<string>();

  constructor(host: HTMLElement) {
    this.root = host.attachShadow({ mode: "open" });
    this.adopt(css + colorRules());
    this.root.append(make("div", { class: "strut" }), this.box);
    const findPoster = () => this.frame.classList.toggle("postered", host.querySelector("svg, img") !== null);
    this.fallback.addEventListener("slotchange", findPoster);
  }

  /** Adds the styles of a part, unless they are there. */
  adopt(styles: string): void {
    if (this.styles.has(styles)) return;
    this.styles.add(styles);
    this.dress();
  }

  /** Applies the styles, which a move to another document takes off. */
  dress(): void {
    const home = this.root.ownerDocument;
    if (!home.defaultView) return;
    const made = sheets.get(home) ?? new Map<string, CSSStyleSheet>();
    sheets.set(home, made);
    for (const text of this.styles) if (!made.has(text)) made.set(text, sheetOf(text, home.defaultView));
    this.root.adoptedStyleSheets = [...this.styles].flatMap((text) => made.get(text) ?? []);
  }

  /** The reader did not come by Tab, so the keys' help stays shut. */
  focus(options?: FocusOptions): void {
    this.canvas.classList.add("used");
    this.canvas.focus(options);
  }

  /** The live figure takes the place of the poster. */
  reveal(): void {
    this.frame.classList.add("live");
  }

  /** Shows the element's own content in place of the figure, or the message if it has none. */
  giveUp(message: string): void {
    this.fallback.textContent = message;
    this.root.replaceChildren(this.fallback);
  }

  warn(message: string): void {
    this.alert.textContent = message;
    this.alert.hidden = message === "";
    this.frame.classList.toggle("alerting", message !== "");
    if (message && !this.frame.matches(".postered")) this.reveal();
  }
}
