// Re-checks files of answers with the solver. No score in a file is trusted.
import { asRefusal, DiskDepthError } from "../base/error.js";
import { decode, isZip } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { csvText } from "../files/write/escape.js";
import { checkAnswers, isAnswered, merged, type Work } from "./answers.js";
import type { Assignment } from "./assignment.js";
import { BUILT_IN } from "./course.js";
import type { Exercise } from "./exercise.js";
import { checkExercise, fingerprint } from "./format.js";
import { readRecord } from "./scorm/record.js";
import { readReport } from "./scorm/report.js";
import { judge, taskOf, variantOf } from "./tasks.js";

export interface Submission {
  name: string;
  read(): Promise<Uint8Array>;
}

export interface Gradebook {
  header: string[];
  rows: string[][];
  /** The title of each exercise's column. */
  titles: string[];
  /** For each row, the index of its submission. */
  sources: number[];
  /** For each row and exercise, what was judged. */
  works: (Work | undefined)[][];
  /** How many files gave nothing to grade. */
  damaged: number;
}

interface Graded {
  file: string;
  student: string;
  seed: string;
  /** Null for an exercise that was opened and not answered. */
  marks: Map<string, number | null>;
  works: Map<string, Work>;
  notes: string[];
}

async function mark(work: Work, known: Map<string, Exercise>, graded: Graded): Promise<void> {
  const own = known.get(work.exercise.id);
  // An exercise that the teacher has not given gets a column for each different copy, so an altered one stands out.
  const column = own ? own.id : `${work.exercise.id.slice(0, 80)} (${fingerprint(work.exercise)})`;
  try {
    if (graded.marks.has(column) && (!own || fingerprint(own) !== fingerprint(work.exercise))) return;
    graded.marks.set(column, isAnswered(work) ? 0 : null);
    if (!Number.isSafeInteger(work.seed)) throw new Error("its seed is damaged");
    if (own && fingerprint(own) !== fingerprint(work.exercise))
      graded.notes.push(`${column}: the student's copy of the exercise differs from yours`);
    if (work.revealed === true) graded.notes.push(`${column}: saw the solution first`);
    if (String(work.seed) !== graded.seed) graded.notes.push(`${column}: used seed ${work.seed}`);
    if (!isAnswered(work)) return;
    const exercise = own ?? checkExercise(work.exercise);
    const verdict = await judge(await variantOf(exercise, work.seed), work.answer ?? {});
    if (verdict.incomplete && taskOf(exercise).isRun) graded.notes.push(`${column}: the run is not finished`);
    graded.works.set(column, { ...work, exercise });
    graded.marks.set(column, Number(verdict.correct));
  } catch (error) {
    graded.notes.push(`${column}: ${asRefusal(error).message}`);
  }
}

/** One student's part of a file. With no seed, the file names the student and has no answer of theirs. */
interface HandedIn {
  row?: number;
  student: string;
  seed?: number;
  work: Work[];
  /** How many answers are to exercises that are not known. */
  strangers?: number;
}

function wholeJson(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    throw new DiskDepthError(
      "bad-file",
      "The file is damaged or cut short. Ask the student to download their answers again.",
    );
  }
}

/** Reads a file of answers, or what a course system kept. */
async function studentsIn(bytes: Uint8Array, exercises: Exercise[]): Promise<HandedIn[]> {
  const text = isZip(bytes) ? "" : decode(bytes);
  if (/^\s*[[{]/.test(text)) {
    const { student, seed, work } = checkAnswers(wholeJson(text));
    return [{ student, seed, work }];
  }
  return (await readReport(bytes)).map(({ records, ...who }) => {
    const read = records.map((record) => readRecord(record, exercises));
    const work = read.flatMap((record) => record.work);
    return {
      ...who,
      seed: read[0]?.seed,
      work: merged(work, []),
      strangers: read.flatMap(({ others }) => others).length,
    };
  });
}

const emptyRow = (file: string, ...notes: string[]): Graded => ({
  file,
  student: "",
  seed: "",
  marks: new Map(),
  works: new Map(),
  notes,
});

/** One row for each student of each file. The columns are the assignment's exercises, or without one all that are met. `exercises` are
 * the teacher's own copies. */
export async function grade(
  submissions: Submission[],
  exercises: Exercise[],
  assignment?: Assignment,
): Promise<Gradebook> {
  const assigned = assignment?.exercises.map(({ id }) => id);
  const known = new Map(
    [...BUILT_IN.values(), ...exercises, ...(assignment?.exercises ?? [])].map((exercise) => [exercise.id, exercise]),
  );
  const all: Graded[] = [];
  const sources: number[] = [];
  let damaged = 0;
  for (const [index, { name, read }] of submissions.entries()) {
    try {
      for (const { row, student, seed, work, strangers } of await studentsIn(await read(), [...known.values()])) {
        const graded = { ...emptyRow(row ? `${name}, row ${row}` : name), student, seed: String(seed ?? "") };
        all.push(graded);
        if (seed === undefined) graded.notes.push("This report has no answers of theirs.");
        if (strangers && !assignment) graded.notes.push("some answers can be graded only with their assignment");
        for (const item of work) if (assigned?.includes(item.exercise.id) ?? true) await mark(item, known, graded);
      }
    } catch (error) {
      damaged++;
      all.push(emptyRow(name, `Not graded. ${asRefusal(error).message}`));
    }
    while (sources.length < all.length) sources.push(index);
  }
  for (const graded of all) {
    const twin = all.find((other) => other !== graded && other.seed === graded.seed && graded.seed !== "");
    if (twin) graded.notes.push(`same seed as ${twin.file}`);
  }
  const met = new Set([
    ...exercises.map((exercise) => exercise.id),
    ...all.flatMap((graded) => [...graded.marks.keys()]),
  ]);
  const columns = assigned ?? [...new Set([...known.keys(), ...[...met].sort()])].filter((column) => met.has(column));
  const rows = all.map(({ file, student, seed, marks, notes }) => {
    const right = [...marks.values()].filter(Boolean).length;
    return [
      file,
      student,
      seed,
      seed === "" ? "" : String(right),
      ...columns.map((column) => String(marks.get(column) ?? "")),
      notes.join("; "),
    ];
  });
  const works = all.map((graded) => columns.map((column) => graded.works.get(column)));
  const titleOf = (column: string, i: number) =>
    known.get(column)?.title ?? works.find((row) => row[i])?.[i]?.exercise.title ?? column;
  return {
    works,
    sources,
    titles: columns.map(titleOf),
    header: ["file", "student", "seed", "right", ...columns, "notes"],
    rows,
    damaged,
  };
}

export const gradebookCsv = ({ header, rows }: Gradebook): string =>
  `${[header, ...rows].map((row) => row.map(csvText).join()).join("\r\n")}\r\n`;
