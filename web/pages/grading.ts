// The Teachers page's gradebook.
import { toBase64Url } from "../base/bytes.js";
import { make } from "../base/dom.js";
import { isRecord } from "../base/names.js";
import type { Work } from "../classroom/answers.js";
import { ASSIGNMENT_KIND, type Assignment, checkAssignment } from "../classroom/assignment.js";
import type { Exercise } from "../classroom/exercise.js";
import { checkExercise } from "../classroom/format.js";
import { type Gradebook, grade, gradebookCsv, type Submission } from "../classroom/grade.js";
import { figureFor } from "../classroom/sheet.js";
import { checkSize } from "../files/read/dataset.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { saveFile } from "../files/save.js";
import { acceptFiles, attempt, byId, onClick } from "./dom.js";

const FIRST_MARK = 4;
/** `content` tells a file that is added twice. */
const submissions: (Submission & { content?: string })[] = [];
const exercises: Exercise[] = [];
let dropped: Assignment | undefined;

async function add(file: File): Promise<void> {
  const read = async () => {
    checkSize(file.size);
    return new Uint8Array(await file.arrayBuffer());
  };
  const content = await read().then(toBase64Url, () => undefined);
  const twin = content && submissions.find((other) => other.content === content);
  if (twin) throw new Error(`It is the same as ${twin.name}, which is there already.`);
  const given = await read()
    .then((bytes) => parseJson(decode(bytes)))
    .catch(() => undefined);
  if (isRecord(given) && given.kind === ASSIGNMENT_KIND) dropped = checkAssignment(given);
  else if (isRecord(given) && "task" in given) exercises.push(checkExercise(given));
  else submissions.push({ name: file.name, read, content });
}

function review(student: string, { exercise, seed, answer }: Work): void {
  byId("review-title").textContent = student;
  byId<HTMLDialogElement>("review").showModal();
  byId("review-body").replaceChildren(
    figureFor(exercise, { preview: "", seed: String(seed), answer: JSON.stringify(answer ?? {}) }),
  );
}

/** The notes stand under the name, where they are seen however many columns there are. */
function rowOf({ rows, works, header, titles }: Gradebook, index: number, remove: () => void): HTMLElement {
  const [file, name, seed, right, ...rest] = rows[index];
  const student = name || (seed ? "No name" : file);
  const titled = (note: string) => note.replace(/^[^:]+(?=: )/, (id) => titles[header.indexOf(id) - FIRST_MARK] ?? id);
  const notes = (rest.pop() ?? "")
    .split("; ")
    .filter(Boolean)
    .map((note) => make("small", { class: "fault" }, titled(note)));
  const removal = make(
    "button",
    { type: "button", class: "remove", "aria-label": `Remove ${file}`, title: `Remove ${file}` },
    "×",
  );
  removal.onclick = remove;
  const marks = rest.map((text, column) => {
    const work = works[index][column];
    if (!work) return make("td", {}, text);
    const label = `${student}, ${titles[column]}: ${text}`;
    const mark = make(
      "button",
      { type: "button", class: text === "1" ? "mark right" : "mark", "aria-label": label },
      text,
    );
    mark.onclick = () => review(student, work);
    return make("td", {}, mark);
  });
  const who = make("th", { scope: "row" }, removal, student, seed ? make("small", {}, file) : "", ...notes);
  return make("tr", {}, who, make("td", {}, right), ...marks);
}

/** A bar for each exercise, with the hardest first. */
function showShares({ titles, rows }: Gradebook): void {
  const graded = rows.filter((cells) => cells[2] !== "");
  const shares = titles
    .map((title, i) => ({ title, right: graded.filter((cells) => cells[FIRST_MARK + i] === "1").length }))
    .sort((a, b) => a.right - b.right);
  byId("shares").replaceChildren(
    ...shares.map(({ title, right }) =>
      make(
        "li",
        { class: 2 * right < graded.length ? "hard" : "" },
        make("span", {}, title),
        make("progress", { max: String(graded.length || 1), value: String(right), "aria-label": title }),
        `${right} of ${graded.length}`,
      ),
    ),
  );
}

/** `drafted` gives the assignment that the page is building, if there is one. */
export function enableGrading(drafted: () => Assignment | undefined): void {
  const useDraft = byId<HTMLInputElement>("use-draft");
  let turns = 0;
  const refresh = async () => {
    if (submissions.length === 0 && !dropped && byId("results").hidden) return;
    const turn = ++turns;
    byId("summary").textContent = "Checking…";
    const assignment = dropped ?? (useDraft.checked ? drafted() : undefined);
    const graded = [...submissions];
    const gradebook = await grade(graded, exercises, assignment);
    if (turn !== turns) return;
    const { titles, sources, damaged } = gradebook;
    const remove = (source: number) => () => {
      if (submissions.includes(graded[source])) submissions.splice(submissions.indexOf(graded[source]), 1);
      attempt(refresh);
    };
    byId("gradebook").replaceChildren(
      make("thead", {}, make("tr", {}, ...["Student", "Right", ...titles].map((name) => make("th", {}, name)))),
      make("tbody", {}, ...sources.map((source, i) => rowOf(gradebook, i, remove(source)))),
    );
    showShares(gradebook);
    const against = assignment
      ? `for the assignment “${assignment.title}”`
      : `with ${exercises.length} of your own exercises`;
    byId("summary").textContent = `Graded ${submissions.length - damaged} of ${submissions.length} files, ${against}.`;
    byId("results").hidden = false;
    (byId("gradebook").parentElement as HTMLElement).tabIndex = 0; // It may scroll, so keys must reach it.
    byId("download").onclick = () => saveFile(`\uFEFF${gradebookCsv(gradebook)}`, "grades.csv");
  };
  acceptFiles(byId("answer-files"), async (files) => {
    const outcomes = [];
    for (const file of files) outcomes.push(await add(file).catch((error: Error) => `${file.name}: ${error.message}`));
    await refresh();
    if (outcomes.some(Boolean)) throw new Error(outcomes.filter(Boolean).join(" "));
  });
  useDraft.addEventListener("change", refresh);
  onClick("choose", () => byId("answer-files").click());
  byId("review").addEventListener("close", () => byId("review-body").replaceChildren());
}
