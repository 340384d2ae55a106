// The Teachers page's builder of assignments.
import { make } from "../base/dom.js";
import { isRecord } from "../base/names.js";
import { wordsIn } from "../base/words.js";
import { ASSIGNMENT_KIND, type Assignment, assignmentText, checkAssignment } from "../classroom/assignment.js";
import { BUILT_IN, course } from "../classroom/course.js";
import type { Exercise } from "../classroom/exercise.js";
import { checkExercise, readExercise } from "../classroom/format.js";
import { assignmentPage, runnerFor } from "../classroom/offline.js";
import { assignmentSheet } from "../classroom/sheet.js";
import { packageFile } from "../files/download.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { fileName, saveFile } from "../files/save.js";
import { fromToken } from "../files/stored/token.js";
import { acceptFiles, attempt, byId, enableCopying, fragmentField, notify, onClick } from "./dom.js";
import { draftText, earlierDrafts, keepDraft, keptDraft } from "./drafts.js";
import { linkTo } from "./links.js";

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

async function showDraft(): Promise<void> {
  const assignment = drafted();
  const text = draftText(assignment);
  byId("outputs").hidden = !assignment;
  byId("nothing-chosen").hidden = Boolean(assignment);
  const reopener = (earlier: Assignment) => {
    const titles = earlier.exercises.map((exercise) => exercise.title).join("; ");
    const button = make("button", { type: "button" }, `${earlier.title}: ${titles}`);
    button.onclick = () => attempt(() => open(earlier));
    return button;
  };
  byId("earlier-drafts").replaceChildren(...earlierDrafts().map(reopener));
  byId("earlier").hidden = !byId("earlier-drafts").firstChild;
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

function keep(isAnother = false): void {
  if (!keepDraft(drafted(), isAnother))
    notify([
      "This browser's storage is blocked or full, so the draft is not kept. Download its file before you leave.",
    ]);
}

function choose(exercises: Exercise[], focused?: string | null): void {
  try {
    if (exercises.length > 0) checkAssignment(JSON.parse(assignmentText({ title: "A", exercises })));
    chosen = exercises;
    keep();
  } finally {
    showChosen();
  }
  [...byId("chosen").querySelectorAll("button")]
    .find((button) => button.getAttribute("aria-label") === focused)
    ?.focus();
}

function showChosen(): void {
  byId("chosen").replaceChildren(...chosen.map(rowOf));
  for (const box of byId("catalogue").querySelectorAll("input"))
    box.checked = chosen.some((exercise) => exercise === BUILT_IN.get(box.value));
  attempt(showDraft);
}

const isTaken = (id: string) => chosen.some((exercise) => exercise.id === id);

function add(exercise: Exercise): void {
  const rival = chosen.find(({ id }) => id === exercise.id);
  if (!rival) choose([...chosen, exercise]);
  else if (JSON.stringify(rival) === JSON.stringify(exercise)) notify([`“${rival.title}” is already chosen.`]);
  else addBeside(rival, exercise);
}

/** Only the teacher knows whether an exercise with a taken id is a new version or another one, so both are kept. */
function addBeside(rival: Exercise, exercise: Exercise): void {
  let count = 2;
  const freeId = () => `${exercise.id.slice(0, 76)}-${count}`;
  while (isTaken(freeId())) count++;
  const added = { ...exercise, id: freeId() };
  choose([...chosen, added]);
  const replace = make("button", { type: "button" }, "Replace the earlier one");
  replace.onclick = () => {
    choose(chosen.filter((other) => other !== added).map((other) => (other === rival ? exercise : other)));
    notify([]);
  };
  notify([`“${exercise.title}” had the same id as “${rival.title}”. Both are kept.`], false, replace);
  byId("notice").scrollIntoView({ block: "nearest" });
}

function open(assignment: Assignment): void {
  title.value = assignment.title;
  chosen = assignment.exercises;
  keep(true);
  showChosen();
}

function listCourse(): void {
  const boxFor = (exercise: Exercise) => {
    const box = make("input", { type: "checkbox", value: exercise.id });
    box.onchange = () =>
      attempt(() => (box.checked ? add(exercise) : choose(chosen.filter((other) => other !== exercise))));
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

const fetchRunner = (assignment: Assignment) => runnerFor(assignmentText(assignment), packageFile);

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
  for (const field of [title, language]) field.addEventListener("input", () => choose(chosen));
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
  offer("save-page", "html", async (assignment) =>
    assignmentPage(assignment, await fetchRunner(assignment), language.value),
  );
  offer("save-scorm", "zip", async (assignment) => {
    const { scormPackage } = await import("../classroom/scorm/package.js");
    return scormPackage(assignment, await fetchRunner(assignment), language.value) as BlobPart;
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
  // Another tab may have changed the draft.
  const catchUp = () => {
    const { text, assignment } = keptDraft();
    if (text !== null && text !== draftText(drafted())) {
      title.value = assignment?.title ?? title.value;
      chosen = assignment?.exercises ?? [];
    }
    showChosen();
  };
  for (const type of ["storage", "pageshow"]) addEventListener(type, catchUp);
  catchUp();
  const token = fragmentField("exercise");
  if (token) add(readExercise(await fromToken(token)));
  if (token) history.replaceState(null, "", location.pathname);
}
