import "../element/element.js";
import course from "lessons:course";
import { make } from "../base/dom.js";
import { type Exercise, readExercise } from "../classroom/format.js";
import { isWorkOn, loadProgress } from "../classroom/progress.js";
import { fromToken } from "../files/stored/token.js";
import { acceptFiles, attempt, byId, enablePresenting, fragmentField, notify, onClick } from "./dom.js";

const applyPresenting = enablePresenting(() => document.querySelectorAll("disk-depth"));

const lessonIndex = () =>
  Math.min(Math.max(Number.parseInt(fragmentField("lesson") ?? "", 10) || 1, 1), course.length) - 1;

function listLessons(): void {
  const { work } = loadProgress();
  const isSolved = (exercise: Exercise) => work.some((done) => done.correct && isWorkOn(done, exercise));
  const items = course.map(({ title, exercises }, i) => {
    const done = exercises.every(isSolved);
    const link = make(
      "a",
      {
        href: `#lesson=${i + 1}`,
        class: done ? "done" : "",
        title,
        "aria-label": `Lesson ${i + 1}: ${title}${done ? " (solved)" : ""}`,
      },
      done ? "✓" : String(i + 1),
    );
    if (i === lessonIndex()) link.setAttribute("aria-current", "step");
    return make("li", {}, link);
  });
  byId("course").replaceChildren(...items);
}

function present(heading: string, exercises: Exercise[], next?: HTMLElement): void {
  const seed = new URLSearchParams(location.search).get("seed");
  byId("heading").textContent = heading;
  document.title = `${heading} · Disk Depth`;
  byId("exercises").replaceChildren(
    ...exercises.map((exercise) => make("disk-depth", { exercise: JSON.stringify(exercise), ...(seed && { seed }) })),
    next ?? "",
  );
  byId("course").hidden = !next;
  applyPresenting();
  notify([]);
}

async function route(): Promise<void> {
  const token = fragmentField("exercise");
  if (token) return present("Exercise", [readExercise(await fromToken(token))]);
  const i = lessonIndex();
  const next = course[i + 1]
    ? make("a", { class: "next", href: `#lesson=${i + 2}` }, `Next: ${course[i + 1].title} →`)
    : make("a", { class: "next", href: "./" }, "Explore your own points →");
  present(`Lesson ${i + 1}: ${course[i].title}`, course[i].exercises, next);
  listLessons();
}

addEventListener("hashchange", async () => {
  await attempt(route);
  scrollTo(0, 0);
  byId("heading").focus();
});
addEventListener("outcome", listLessons);
acceptFiles(byId("exercise-file"), async ([file]) =>
  present("Exercise", [readExercise(new Uint8Array(await file.arrayBuffer()))]),
);
onClick("open-exercise", () => byId("exercise-file").click());
await attempt(route);
