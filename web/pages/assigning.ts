// The Teachers page's builder of assignments.
import { make } from "../base/dom.js";
import { isRecord } from "../base/names.js";
import { wordsIn } from "../base/words.js";
import {
  ASSIGNMENT_KIND,
  type Assignment,
  assignmentText,
  checkAssignment,
  readAssignment,
} from "../classroom/assignment.js";
import { course } from "../classroom/course.js";
import { checkExercise, type Exercise, readExercise } from "../classroom/format.js";
import { assignmentPage, type Runner } from "../classroom/offline.js";
import { assignmentSheet } from "../classroom/sheet.js";
import { download } from "../files/download.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { fileName, saveFile } from "../files/save.js";
import { fromToken } from "../files/stored/token.js";
import { acceptFiles, attempt, byId, enableCopying, fragmentField, onClick } from "./dom.js";
import { linkTo } from "./links.js";

const DRAFT = "disk-depth:assignment";
const title = byId<HTMLInputElement>("assignment-title");
const language = byId<HTMLSelectElement>("assignment-language");
let chosen: Exercise[] = [];

export const drafted = (): Assignment | undefined =>
  chosen.length > 0 ? { title: title.value.trim() || title.placeholder, exercises: chosen } : undefined;

function rowOf(exercise: Exercise, i: number): HTMLElement {
  const action = (sign: string, name: string, next: Exercise[] | false) => {
    const button = make("button", { type: "button", "aria-label": `${name}: ${exercise.title}` }, sign);
    button.disabled = !next;
    button.onclick = () => next && choose(next, button.getAttribute("aria-label"));
    return button;
  };
  const without = chosen.filter((other) => other !== exercise);
  const movedTo = (to: number) =>
    to >= 0 && to < chosen.length && [...without.slice(0, to), exercise, ...without.slice(to)];
  return make(
    "li",
    {},
    make("span", {}, exercise.title),
    action("↑", "Move up", movedTo(i - 1)),
    action("↓", "Move down", movedTo(i + 1)),
    action("×", "Remove", without),
  );
}

async function publish(): Promise<void> {
  const assignment = drafted();
  const text = assignment ? assignmentText(assignment) : "";
  byId("outputs").hidden = !assignment;
  byId("nothing-chosen").hidden = Boolean(assignment);
  try {
    localStorage.setItem(DRAFT, text);
  } catch {} // The draft then lasts for this visit.
  const link = byId<HTMLTextAreaElement>("assignment-link");
  link.value = "";
  if (!assignment) return;
  const address = await linkTo(
    language.value === "en" ? "lessons.html" : `lessons.html?lang=${language.value}`,
    "assignment",
    text,
  );
  if (text === assignmentText(drafted() ?? assignment)) link.value = address;
}

function choose(exercises: Exercise[], focused?: string | null): void {
  if (exercises.length > 0) checkAssignment(JSON.parse(assignmentText({ title: "A", exercises })));
  chosen = exercises;
  byId("chosen").replaceChildren(...chosen.map(rowOf));
  for (const box of byId("catalogue").querySelectorAll("input"))
    box.checked = chosen.some(({ id }) => id === box.value);
  [...byId("chosen").querySelectorAll("button")]
    .find((button) => button.getAttribute("aria-label") === focused)
    ?.focus();
  attempt(publish);
}

/** A new copy of an exercise takes the old one's place. */
const add = (exercise: Exercise) =>
  choose(
    chosen.some(({ id }) => id === exercise.id)
      ? chosen.map((old) => (old.id === exercise.id ? exercise : old))
      : [...chosen, exercise],
  );

function open(assignment: Assignment): void {
  title.value = assignment.title;
  choose(assignment.exercises);
}

function listCourse(): void {
  const boxFor = (exercise: Exercise) => {
    const box = make("input", { type: "checkbox", value: exercise.id });
    box.onchange = () =>
      attempt(() => (box.checked ? add(exercise) : choose(chosen.filter(({ id }) => id !== exercise.id))));
    return make("label", {}, box, exercise.title);
  };
  const pages = course.map(({ title }, i) => make("a", { href: `print.html#lesson=${i + 1}` }, title));
  byId("lesson-pages").replaceChildren(...pages.flatMap((link, i) => [link, i + 1 < pages.length ? "; " : "."]));
  byId("catalogue").replaceChildren(
    ...course.map((lesson, i) =>
      make("fieldset", {}, make("legend", {}, `${i + 1}. ${lesson.title}`), ...lesson.exercises.map(boxFor)),
    ),
  );
}

async function fetchRunner(): Promise<Runner> {
  const [script, licences] = await Promise.all(
    ["standalone.js", "THIRD-PARTY.txt"].map((name) => download(`dist/${name}`)),
  );
  return { script: new TextDecoder().decode(script), licences: new TextDecoder().decode(licences) };
}

function offer(id: string, extension: string, write: (assignment: Assignment) => Promise<BlobPart> | BlobPart): void {
  onClick(id, async () => {
    const assignment = drafted();
    if (assignment)
      saveFile(new Blob([await write(assignment)]), `${fileName(assignment.title) || "assignment"}.${extension}`);
  });
}

export async function enableAssigning(): Promise<void> {
  listCourse();
  enableCopying();
  for (const field of [title, language]) field.addEventListener("input", () => attempt(publish));
  onClick("add-own", () => byId("own-files").click());
  const takeFiles = async (files: File[]) => {
    for (const file of files) {
      const given = parseJson(decode(new Uint8Array(await file.arrayBuffer())), "bad-exercise");
      if (isRecord(given) && given.kind === ASSIGNMENT_KIND) open(checkAssignment(given));
      else add(checkExercise(given));
    }
  };
  acceptFiles(byId("own-files"), takeFiles, false);
  offer("save-file", "json", (assignment) => JSON.stringify(JSON.parse(assignmentText(assignment)), null, 2));
  offer("save-page", "html", async (assignment) => assignmentPage(assignment, await fetchRunner(), language.value));
  offer("save-scorm", "zip", async (assignment) => {
    const { scormPackage } = await import("../classroom/scorm/package.js");
    return scormPackage(assignment, await fetchRunner(), language.value) as BlobPart;
  });
  onClick("worksheets", async () => {
    const assignment = drafted();
    const query = new URLSearchParams({ lang: language.value, students: byId<HTMLInputElement>("students").value });
    if (assignment) location.href = await linkTo(`print.html?${query}`, "assignment", assignmentText(assignment));
  });
  onClick("preview", async () => {
    const [assignment, closed] = [drafted(), new AbortController()];
    if (!assignment) return;
    const sheet = await assignmentSheet(assignment, await wordsIn(language.value), closed.signal, { preview: true });
    byId("review-title").textContent = "As a student sees it";
    byId("review-body").replaceChildren(Object.assign(sheet, { lang: language.value }));
    byId("review").addEventListener("close", () => closed.abort(), { once: true });
    byId<HTMLDialogElement>("review").showModal();
  });
  try {
    open(readAssignment(localStorage.getItem(DRAFT) ?? ""));
  } catch {} // There is no draft.
  const token = fragmentField("exercise");
  if (token) add(readExercise(await fromToken(token)));
  if (token) history.replaceState(null, "", location.pathname);
}
