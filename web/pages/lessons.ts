import "../element/element.js";
import { make } from "../base/dom.js";
import { isRecord } from "../base/names.js";
import { wordsIn } from "../base/words.js";
import { solvedIn } from "../classroom/answers.js";
import { ASSIGNMENT_KIND, type Assignment, checkAssignment, readAssignment } from "../classroom/assignment.js";
import { courseIn } from "../classroom/course.js";
import type { Exercise } from "../classroom/exercise.js";
import { checkExercise, readExercise } from "../classroom/format.js";
import { handIn } from "../classroom/hand-in.js";
import { progress } from "../classroom/progress.js";
import { adoptSheetStyles, assignmentSheet, figureFor, lendKeysToFigures } from "../classroom/sheet.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { fromToken } from "../files/stored/token.js";
import { acceptFiles, attempt, byId, fragmentField, notify, onClick } from "./dom.js";
import { language } from "./frame.js";

const query = new URLSearchParams(location.search);
const words = await wordsIn(language);
const [course] = await Promise.all([courseIn(words), progress.restore()]);
let shown = new AbortController();

function applyPresenting(): void {
  const isOn = document.body.classList.contains("presenting");
  byId("present").setAttribute("aria-pressed", String(isOn));
  for (const figure of document.querySelectorAll("disk-depth")) figure.toggleAttribute("presenting", isOn);
}

function standingOf({ exercises }: { exercises: Exercise[] }): HTMLElement {
  const count = solvedIn(progress.load(), exercises);
  const isDone = count === exercises.length;
  const text = words.say(isDone ? "course.solved" : "course.progress", { count, all: exercises.length });
  return make("span", { class: `standing ${isDone ? "solved" : ""}` }, text);
}

const linkTo = (i: number, ...content: (Node | string)[]) => make("a", { href: `#lesson=${i + 1}` }, ...content);

function listLessons(current: number): void {
  const items = course.map(({ title, exercises }, i) => {
    const isDone = solvedIn(progress.load(), exercises) === exercises.length;
    const link = linkTo(i, isDone ? "✓" : String(i + 1));
    const name = words.say("course.lesson", { count: i + 1, title });
    Object.assign(link, { title, className: isDone ? "done" : "" });
    link.setAttribute("aria-label", isDone ? `${name} (${words.say("course.solved").toLowerCase()})` : name);
    if (i === current) link.setAttribute("aria-current", "step");
    return make("li", {}, link);
  });
  const contents = make("a", { class: "contents", href: "#contents" }, words.say("course.contents"));
  byId("course").replaceChildren(make("li", {}, contents), ...items);
}

/** Replaces what the page shows. `build` gets a signal that fires when that is replaced in turn. */
async function present(title: string, isOfCourse: boolean, build: (signal: AbortSignal) => Promise<Node[]> | Node[]) {
  const showing = new AbortController();
  const content = await build(showing.signal);
  shown.abort();
  shown = showing;
  document.title = `${title} · Disk Depth`;
  byId("course").hidden = !isOfCourse;
  byId("exercises").replaceChildren(...content);
  applyPresenting();
  notify([]);
}

const exercisesUnder = (heading: string, exercises: Exercise[], signal: AbortSignal, ...after: Node[]) => [
  make("h1", { id: "heading", tabindex: "-1" }, heading),
  ...exercises.map((exercise) => figureFor(exercise, { seed: query.get("seed") })),
  ...after,
  handIn(words, signal),
];

const showExercise = (exercise: Exercise) =>
  present(words.say("course.exercise"), false, (signal) =>
    exercisesUnder(words.say("course.exercise"), [exercise], signal),
  );

const showAssignment = (assignment: Assignment) =>
  present(assignment.title, false, async (signal) => [
    await assignmentSheet(assignment, words, signal, { seed: query.get("seed") }),
  ]);

const showContents = () =>
  present(words.say("course.lessons"), false, (signal) => {
    const list = make("ol", { class: "lessons-list" });
    const fill = () =>
      list.replaceChildren(
        ...course.map((lesson, i) =>
          make("li", {}, standingOf(lesson), linkTo(i, lesson.title), make("p", {}, lesson.teaches)),
        ),
      );
    fill();
    progress.addEventListener("change", fill, { signal });
    const [heading, lead] = [
      make("h1", { tabindex: "-1" }, words.say("course.lessons")),
      make("p", {}, words.say("course.lead", { count: course.length })),
    ];
    return [make("div", { class: "sheet narrow" }, heading, lead, list, handIn(words, signal))];
  });

function showLesson(i: number): Promise<void> {
  const title = words.say("course.lesson", { count: i + 1, title: course[i].title });
  const next = course[i + 1]
    ? linkTo(i + 1, words.say("course.next", { title: course[i + 1].title }))
    : make("a", { href: `./${location.search}` }, words.say("course.explore"));
  next.className = "next";
  return present(title, true, (signal) => {
    listLessons(i);
    progress.addEventListener("change", () => listLessons(i), { signal });
    return exercisesUnder(title, course[i].exercises, signal, next);
  });
}

async function route(): Promise<void> {
  const [exercise, assignment] = [fragmentField("exercise"), fragmentField("assignment")];
  if (exercise) return showExercise(readExercise(await fromToken(exercise)));
  if (assignment) return showAssignment(readAssignment(await fromToken(assignment)));
  if (fragmentField("contents") !== null) return showContents();
  return showLesson(Math.min(Math.max(Number.parseInt(fragmentField("lesson") ?? "", 10) || 1, 1), course.length) - 1);
}

document.documentElement.lang = words.language;
adoptSheetStyles();
lendKeysToFigures();
addEventListener("hashchange", async () => {
  await attempt(route);
  scrollTo(0, 0);
  document.querySelector<HTMLElement>("#exercises h1")?.focus();
});
acceptFiles(byId("exercise-file"), async ([file]) => {
  const given = parseJson(decode(new Uint8Array(await file.arrayBuffer())), "bad-exercise");
  return isRecord(given) && given.kind === ASSIGNMENT_KIND
    ? showAssignment(checkAssignment(given))
    : showExercise(checkExercise(given));
});
onClick("present", () => {
  document.body.classList.toggle("presenting");
  applyPresenting();
});
onClick("open-exercise", () => byId("exercise-file").click());
await attempt(route);
