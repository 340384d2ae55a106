// Re-checks files of answers with the solver. No score in a file is trusted.
import { asRefusal } from "../base/error.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { csvText } from "../files/write/escape.js";
import { type Answers, checkAnswers, freshAnswers, isAnswered, type Work } from "./answers.js";
import type { Assignment } from "./assignment.js";
import { BUILT_IN } from "./course.js";
import { checkExercise, type Exercise, fingerprint } from "./format.js";
import { judge } from "./judge.js";
import { RECORD_MARK, readRecord } from "./scorm/record.js";
import { variantOf } from "./variant.js";

export interface Submission {
  name: string;
  read(): Promise<Uint8Array>;
}

export interface Gradebook {
  header: string[];
  rows: string[][];
  /** For each row and exercise, what was judged. */
  works: (Work | undefined)[][];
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
    graded.works.set(column, { ...work, exercise });
    graded.marks.set(column, Number(verdict.correct));
  } catch (error) {
    graded.notes.push(`${column}: ${asRefusal(error).message}`);
  }
}

/** A file of answers, or the record that a course system kept. */
function answersIn(text: string, known: Map<string, Exercise>): Answers {
  if (!text.trimStart().startsWith(`${RECORD_MARK};`)) return checkAnswers(parseJson(text));
  const { seed, work } = readRecord(text, [...known.values()]);
  return { ...freshAnswers("", seed), work };
}

/** One row for each file. The columns are the assignment's exercises, or without one all that are met. `exercises` are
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
  let damaged = 0;
  for (const { name, read } of submissions) {
    const graded: Graded = { file: name, student: "", seed: "", marks: new Map(), works: new Map(), notes: [] };
    all.push(graded);
    try {
      const { student, seed, work } = answersIn(decode(await read()), known);
      Object.assign(graded, { student, seed: String(seed) });
      for (const item of work) if (assigned?.includes(item.exercise.id) ?? true) await mark(item, known, graded);
    } catch (error) {
      damaged++;
      graded.notes.push(`Not graded. ${asRefusal(error).message}`);
    }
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
  return { works, header: ["file", "student", "seed", "right", ...columns, "notes"], rows, damaged };
}

export const gradebookCsv = ({ header, rows }: Gradebook): string =>
  `${[header, ...rows].map((row) => row.map(csvText).join()).join("\r\n")}\r\n`;
