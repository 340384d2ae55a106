// The Teachers page's gradebook.
import { make } from "../base/dom.js";
import { isRecord } from "../base/names.js";
import type { Work } from "../classroom/answers.js";
import { ASSIGNMENT_KIND, type Assignment, checkAssignment } from "../classroom/assignment.js";
import { checkExercise, type Exercise } from "../classroom/format.js";
import { type Gradebook, grade, gradebookCsv, type Submission } from "../classroom/grade.js";
import { figureFor } from "../classroom/sheet.js";
import { checkSize } from "../files/read/dataset.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { saveFile } from "../files/save.js";
import { acceptFiles, byId, onClick } from "./dom.js";

const FIRST_MARK = 4;
const submissions: Submission[] = [];
const exercises: Exercise[] = [];
let dropped: Assignment | undefined;

async function add(file: File): Promise<void> {
  const read = async () => {
    checkSize(file.size);
    return new Uint8Array(await file.arrayBuffer());
  };
  const given = await read()
    .then((bytes) => parseJson(decode(bytes)))
    .catch(() => undefined);
  if (isRecord(given) && given.kind === ASSIGNMENT_KIND) dropped = checkAssignment(given);
  else if (isRecord(given) && "task" in given) exercises.push(checkExercise(given));
  else submissions.push({ name: file.name, read });
}

function review(student: string, { exercise, seed, answer }: Work): void {
  byId("review-title").textContent = student;
  byId("review-body").replaceChildren(
    figureFor(exercise, { preview: "", seed: String(seed), answer: JSON.stringify(answer ?? {}) }),
  );
  byId<HTMLDialogElement>("review").showModal();
}

function rowOf(cells: string[], works: (Work | undefined)[], header: string[]): HTMLElement {
  const student = cells[1] || cells[0];
  const cellOf = (text: string, column: number) => {
    const work = works[column - FIRST_MARK];
    if (!work) return make("td", {}, text);
    const label = `${student}, ${header[column]}: ${text}`;
    const mark = make(
      "button",
      { type: "button", class: text === "1" ? "mark right" : "mark", "aria-label": label },
      text,
    );
    mark.onclick = () => review(student, work);
    return make("td", {}, mark);
  };
  return make("tr", {}, ...cells.map(cellOf));
}

/** A bar for each exercise, with the hardest first. */
function showShares({ header, rows }: Gradebook): void {
  const graded = rows.filter((cells) => cells[2] !== "");
  const shares = header
    .slice(FIRST_MARK, -1)
    .map((id, i) => ({ id, right: graded.filter((cells) => cells[FIRST_MARK + i] === "1").length }))
    .sort((a, b) => a.right - b.right);
  byId("shares").replaceChildren(
    ...shares.map(({ id, right }) =>
      make(
        "li",
        { class: 2 * right < graded.length ? "hard" : "" },
        make("span", {}, id),
        make("progress", { max: String(graded.length || 1), value: String(right), "aria-label": id }),
        `${right} of ${graded.length}`,
      ),
    ),
  );
}

/** `drafted` gives the assignment that the page is building, if there is one. */
export function enableGrading(drafted: () => Assignment | undefined): void {
  const useDraft = byId<HTMLInputElement>("use-draft");
  const refresh = async () => {
    if (submissions.length === 0 && !dropped) return;
    byId("summary").textContent = "Checking…";
    const assignment = dropped ?? (useDraft.checked ? drafted() : undefined);
    const gradebook = await grade(submissions, exercises, assignment);
    const { header, rows, works, damaged } = gradebook;
    byId("gradebook").replaceChildren(
      make("thead", {}, make("tr", {}, ...header.map((name) => make("th", {}, name)))),
      make("tbody", {}, ...rows.map((cells, i) => rowOf(cells, works[i], header))),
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
