import { make } from "../base/dom.js";
import { type Exercise, readExercise } from "../classroom/format.js";
import { grade, gradebookCsv, type Submission } from "../classroom/grade.js";
import { checkSize } from "../files/read/raw.js";
import { saveFile } from "../files/save.js";
import { acceptFiles, byId, onClick } from "./dom.js";

const submissions: Submission[] = [];
const exercises: Exercise[] = [];

async function add(file: File): Promise<void> {
  const read = async () => {
    checkSize(file.size);
    return new Uint8Array(await file.arrayBuffer());
  };
  try {
    exercises.push(readExercise(await read()));
  } catch {
    submissions.push({ name: file.name, read });
  }
}

acceptFiles(byId("answer-files"), async (files) => {
  byId("summary").textContent = "Checking…";
  for (const file of files) await add(file);
  const gradebook = await grade(submissions, exercises);
  const row = (tag: "th" | "td", cells: string[]) => make("tr", {}, ...cells.map((cell) => make(tag, {}, cell)));
  byId("gradebook").replaceChildren(
    make("thead", {}, row("th", gradebook.header)),
    make("tbody", {}, ...gradebook.rows.map((cells) => row("td", cells))),
  );
  byId("summary").textContent =
    `Graded ${submissions.length - gradebook.damaged} of ${submissions.length} files, with ${exercises.length} of your own exercises.`;
  byId("results").hidden = false;
  (byId("gradebook").parentElement as HTMLElement).tabIndex = 0; // It may scroll, so keys must reach it.
  byId("download").onclick = () => saveFile(`\uFEFF${gradebookCsv(gradebook)}`, "grades.csv");
});
onClick("choose", () => byId("answer-files").click());
