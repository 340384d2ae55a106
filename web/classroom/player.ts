// Loads an exercise, and lays it out beside its figure.
import { make } from "../base/dom.js";
import { DiskDepthError } from "../base/error.js";
import type { Outcome } from "../base/types.js";
import type { Figure } from "../figure/figure.js";
import type { Shell } from "../figure/shell.js";
import { download } from "../files/download.js";
import { parseJson } from "../files/read/json-text.js";
import { isFurther, isWorkOn, type Work } from "./answers.js";
import { StudentDesk } from "./desk.js";
import { readExercise } from "./format.js";
import { handIn } from "./hand-in.js";
import { hintsOf } from "./hints.js";
import css from "./player.css";
import { progress } from "./progress.js";
import { paragraph } from "./prose.js";
import { taskOf, variantOf } from "./tasks.js";

/** One panel for handing in is enough for a page. */
const isLastExercise = (host: Element) =>
  !document.querySelector(".hand-in") &&
  ([...document.querySelectorAll("disk-depth[exercise]:not([preview])")].at(-1) ?? host) === host;

/** It stays until the desk's life ends. Resolves when the figure is set up. */
function layOut(desk: StudentDesk): Promise<void> {
  const { figure, shell, variant } = desk;
  const { signal } = desk.life;
  const { title, text = [] } = variant.exercise;
  const play = desk.task.play(desk);
  const hints = hintsOf(desk, () => play.reveal());
  const storage = make("p", { class: "small", "aria-live": "polite" });
  const actions = make("form", { class: "actions" }, ...play.controls, hints.button);
  actions.addEventListener("submit", (event) => {
    event.preventDefault();
    desk.guard(() => play.submit());
  });
  const lesson = make(
    "div",
    { class: "lesson" },
    make("h2", {}, title),
    ...text.map((words) => paragraph(words)),
    ...play.prompt,
  );
  const response = make(
    "div",
    { class: "response" },
    play.above ?? "",
    actions,
    desk.feedback,
    play.below ?? "",
    hints.list,
    storage,
  );
  if (desk.keeps && isLastExercise(shell.root.host)) response.append(handIn(figure.words, signal));
  shell.frame.prepend(lesson);
  shell.frame.append(response);
  signal.addEventListener("abort", () => {
    for (const part of [lesson, response]) part.remove();
    if (figure.disposed) return;
    figure.aid(undefined);
    figure.set({ steps: "none", callouts: [], show: null, hide: [], fixed: [] });
  });
  if (desk.keeps) {
    const warn = () => {
      const warning = progress.warning ? desk.phrase([progress.warning]) : "";
      if (storage.textContent !== warning) storage.textContent = warning;
    };
    progress.addEventListener("change", warn, { signal });
    progress.save();
  }
  return desk.guard(() => play.start());
}

/** Loads the element's exercise. What it returns starts it. */
export async function preparePlayer(
  host: HTMLElement,
): Promise<
  (
    figure: Figure,
    shell: Shell,
    report: (outcome: Outcome) => void,
    reload: () => void,
  ) => { started: Promise<void>; close(): void }
> {
  const source = host.getAttribute("exercise") ?? "";
  const exercise = readExercise(source.trimStart().startsWith("{") ? source : await download(source));
  const stated = host.getAttribute("seed");
  if (stated !== null && !/^\d{1,15}$/.test(stated))
    throw new DiskDepthError("bad-attribute", "The attribute seed must be a whole number.");
  const keeps = !host.hasAttribute("preview");
  if (keeps) await progress.restore();
  const answers = progress.load();
  const kept = () => progress.load().work.find((work) => isWorkOn(work, exercise));
  const own = keeps ? kept() : undefined;
  // Work that came from another computer keeps the points that it was done on.
  const seedFor = (work?: Work) =>
    stated !== null ? Number(stated) : work?.correct && Number.isSafeInteger(work.seed) ? work.seed : answers.seed;
  const seed = seedFor(own);
  const given = host.getAttribute("answer");
  const earlier = given ? { answer: Object(parseJson(given, "bad-attribute")) } : own?.seed === seed ? own : undefined;
  const work: Work = { seed, correct: false, attempts: 0, hints: 0, revealed: false, ...earlier, exercise };
  const owner = keeps ? answers.seed : undefined;
  const variant = await variantOf(exercise, seed);
  return (figure, shell, report, reload) => {
    shell.adopt(css);
    const desk = new StudentDesk(figure, shell, taskOf(exercise), variant, work, owner, report);
    const started = layOut(desk);
    // What another tab has seen or answered counts here too, as does what came while this exercise was loading.
    const followOtherTabs = () => {
      const other = kept();
      const isBehind = seedFor(other) !== seed || (!given && other?.seed === seed && isFurther(other, work));
      if (progress.load().seed !== owner || isBehind) reload();
    };
    if (keeps) {
      progress.addEventListener("replace", reload, { signal: desk.life.signal });
      progress.addEventListener("change", followOtherTabs, { signal: desk.life.signal });
      queueMicrotask(followOtherTabs);
    }
    return { started, close: () => desk.life.abort() };
  };
}
