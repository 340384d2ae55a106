// An assignment as a student sees it: the list with what is done, the exercises, and one place to hand in.
import { make, sheetOf } from "../base/dom.js";
import type { Words } from "../base/words.js";
import { isAnswered, isWorkOn, solvedIn } from "./answers.js";
import type { Assignment } from "./assignment.js";
import { translated } from "./course.js";
import type { Exercise } from "./exercise.js";
import { handIn } from "./hand-in.js";
import { progress } from "./progress.js";
import css from "./sheet.css";

export interface SheetOptions {
  /** Keep nothing. */
  preview?: boolean;
  /** Says whether marks reach a course system. */
  notice?: HTMLElement;
  inCourse?: boolean;
  seed?: string | null;
}

/** The styles of sheets and of a page's panel for handing in. */
export function adoptSheetStyles(): void {
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheetOf(css)];
}

/** The prompts name keys. Until the student has focused something, those go to the figure that is most in sight. */
export function lendKeysToFigures(): void {
  addEventListener("keydown", (event) => {
    const isFree = event.target instanceof Element && event.target.matches("body, h1, a");
    if (!isFree || !/^[[\]n]$/i.test(event.key) || event.metaKey || (event.ctrlKey && !event.altKey)) return;
    const inSight = (canvas: Element) => {
      const { top, bottom } = canvas.getBoundingClientRect();
      return Math.min(bottom, innerHeight) - Math.max(top, 0);
    };
    const [canvas] = [...document.querySelectorAll("disk-depth")]
      .flatMap((figure) => figure.shadowRoot?.querySelector("canvas") ?? [])
      .sort((a, b) => inSight(b) - inSight(a));
    if (!canvas || inSight(canvas) <= 0) return;
    event.preventDefault();
    canvas.focus({ preventScroll: true });
    canvas.dispatchEvent(new KeyboardEvent("keydown", { key: event.key, shiftKey: event.shiftKey }));
  });
}

export function standingOf(exercise: Exercise): "solved" | "tried" | "open" {
  const work = progress.load().work.find((other) => isWorkOn(other, exercise));
  return work?.correct ? "solved" : work && isAnswered(work) ? "tried" : "open";
}

/** The page must have a hand-in panel of its own, since these show none. */
export const figureFor = (exercise: Exercise, attributes: Record<string, string | null | undefined>): HTMLElement =>
  make("disk-depth", {
    exercise: JSON.stringify(exercise),
    ...Object.fromEntries(Object.entries(attributes).filter(([, value]) => value != null)),
  } as Record<string, string>);

export async function assignmentSheet(
  { title, exercises }: Assignment,
  words: Words,
  signal: AbortSignal,
  { preview = false, notice, inCourse, seed }: SheetOptions = {},
): Promise<HTMLElement> {
  const [shown] = await Promise.all([translated(exercises, words), preview || progress.restore()]);
  const figures = shown.map((exercise) => figureFor(exercise, { preview: preview ? "" : null, seed }));
  const marks = shown.map(() => make("span"));
  const total = make("p", { class: "total", role: "status" });
  const items = shown.map((exercise, i) => {
    const link = make("button", { type: "button" }, exercise.title);
    link.addEventListener("click", () => Object.assign(figures[i], { tabIndex: -1 }).focus());
    link.addEventListener("click", () => figures[i].scrollIntoView());
    return make("li", {}, link, marks[i]);
  });
  const refresh = () => {
    exercises.forEach((exercise, i) => {
      const standing = preview ? "open" : standingOf(exercise);
      Object.assign(marks[i], { className: `standing ${standing}`, textContent: words.say(`course.${standing}`) });
    });
    const count = preview ? 0 : solvedIn(progress.load(), exercises);
    total.textContent = preview
      ? words.say("course.preview")
      : words.say("course.progress", { count, all: exercises.length });
  };
  refresh();
  progress.addEventListener("change", refresh, { signal });
  return make(
    "div",
    { class: "sheet" },
    make("h1", { tabindex: "-1" }, title),
    notice ?? "",
    total,
    make("ol", { class: "tasks" }, ...items),
    ...figures,
    preview ? "" : Object.assign(handIn(words, signal, inCourse), { open: !inCourse }),
  );
}
