// Gives a deck on the whole screen.
import { make, sheetOf } from "../base/dom.js";
import type { DiskDepthElement } from "../element/element.js";
import type { Deck } from "../files/stored/deck.js";
import { show } from "./show.js";
import css from "./stage.css";
import { t } from "./translation.js";

const FADE_MS = 2500;
/** The last slide stays until the next has its answer, or for this long. */
const PATIENCE_MS = 400;
/** A key waits this long for a step-through's steps, and then goes on to the next slide. */
const STEPS_MS = 3000;
const DIRECTIONS = new Map([
  ...["PageDown", "ArrowRight", "ArrowDown"].map((key) => [key, 1] as const),
  ...["PageUp", "ArrowLeft", "ArrowUp"].map((key) => [key, -1] as const),
]);

const sheet = sheetOf(css);
const within = (milliseconds: number, work: Promise<unknown>) =>
  Promise.race([work, new Promise((resolve) => setTimeout(resolve, milliseconds))]);

export interface Staging {
  /** The slide to begin with, from 0. */
  first?: number;
  /** There is nothing behind it to go back to. */
  isWholePage?: boolean;
  onSlide?: (index: number) => void;
}

function button(label: string, action: () => unknown): HTMLButtonElement {
  return Object.assign(make("button", { type: "button" }, label), { onclick: action });
}

class Stage {
  readonly dialog = make("dialog", { class: "stage", "aria-label": t("Slides") });
  private readonly heading = make("div", { class: "title", "aria-live": "polite" });
  private readonly figures = make("div", { class: "figures" });
  private readonly place = make("span");
  /** A dialog cannot be the full screen, so this is. */
  private readonly room = make("div", { class: "room" }, this.heading, this.figures);
  private figure!: DiskDepthElement;
  private index = 0;
  private turning = Promise.resolve();
  private fading: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly deck: Deck,
    private readonly staging: Staging,
  ) {
    const { dialog, room } = this;
    const bar = make(
      "div",
      { class: "bar" },
      ...(deck.slides.length > 1 || (deck.slides[0].view?.steps ?? "none") !== "none"
        ? [button(t("Back"), () => this.turn(-1)), this.place, button(t("Next"), () => this.turn(1))]
        : []),
      ...(document.fullscreenEnabled
        ? [
            Object.assign(
              button(t("Full screen"), () => this.fill()),
              { className: "fill" },
            ),
          ]
        : []),
      ...(staging.isWholePage ? [] : [button(t("Exit"), () => dialog.close())]),
    );
    room.append(bar);
    dialog.append(room);
    // Before the figure, to which the arrows would mean a chosen point.
    dialog.addEventListener("keydown", (event) => this.press(event), { capture: true });
    room.addEventListener("focusin", ({ target }) => (target as Element).closest(".bar") && this.wake());
    room.addEventListener("pointermove", () => this.wake(), { capture: true });
    room.addEventListener(
      "fullscreenchange",
      () => document.fullscreenElement || staging.isWholePage || dialog.close(),
    );
    dialog.addEventListener("close", () => staging.isWholePage && dialog.showModal());
    document.body.append(dialog);
    dialog.showModal();
    this.go(Math.min(Math.max(staging.first ?? 0, 0), deck.slides.length - 1));
    this.wake();
    this.fill();
  }

  /** Where the browser refuses, as it does before any press, the slides still fill the window. */
  private fill(): void {
    this.room.requestFullscreen?.().catch(() => {});
    this.figure.focus();
  }

  private wake(): void {
    this.room.classList.remove("resting");
    clearTimeout(this.fading);
    const rest = () => this.room.classList.toggle("resting", !this.room.querySelector(".bar :focus-visible"));
    this.fading = setTimeout(rest, FADE_MS);
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = DIRECTIONS.get(event.key);
    if (direction) this.turn(direction, event.shiftKey);
    else if (event.key === "Home" || event.key === "End")
      this.go(event.key === "Home" ? 0 : this.deck.slides.length - 1);
    else if (event.key === "Escape" && !this.staging.isWholePage) this.dialog.close();
    else if (event.key === "F5")
      this.fill(); // A clicker's start button.
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** By a chapter, or where there is none by a slide. Presses wait their turn, so none is lost while a slide loads. */
  private turn(direction: number, skipsChapters = false): void {
    this.turning = this.turning.then(async () => {
      const { figure } = this;
      const isStepped = !skipsChapters && (figure.view.steps ?? "none") !== "none";
      if (isStepped) await within(STEPS_MS, figure.ready);
      const next = figure.chapter + direction;
      if (isStepped && next >= 0 && next < figure.chapterCount) figure.chapter = next;
      else if (this.deck.slides[this.index + direction]) this.go(this.index + direction);
    });
  }

  /** Each visit gets a new figure, and so finds the slide as it was saved. */
  private go(index: number): void {
    const slide = this.deck.slides[index];
    const figure = make("disk-depth", { presenting: "", controls: "none", zoom: "" });
    show(figure, slide);
    [this.figure, this.index] = [figure, index];
    this.figures.append(figure);
    this.place.textContent = `${index + 1} / ${this.deck.slides.length}`;
    this.staging.onSlide?.(index);
    const reveal = () => {
      if (figure !== this.figure) return figure.remove();
      const hasKeys = !this.room.querySelector(".bar :focus-visible");
      figure.classList.add("current");
      if (hasKeys) figure.focus({ preventScroll: true });
      while (figure.previousElementSibling) figure.previousElementSibling.remove();
    };
    this.heading.replaceChildren(
      ...(slide.title ? [make("h1", {}, slide.title)] : []),
      ...(slide.text ? [make("p", {}, slide.text)] : []),
    );
    within(PATIENCE_MS, figure.ready).then(reveal);
  }
}

/** Resolves when the lecturer leaves the stage. */
export async function present(deck: Deck, staging: Staging = {}): Promise<void> {
  if (deck.slides.length === 0) throw new Error(t("The deck has no slides yet. Add a figure to it first."));
  if (!document.adoptedStyleSheets.includes(sheet))
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const { dialog } = new Stage(deck, staging);
  document.documentElement.classList.add("staging");
  if (staging.isWholePage) return;
  await new Promise((resolve) => dialog.addEventListener("close", resolve));
  dialog.remove();
  document.documentElement.classList.remove("staging");
}
