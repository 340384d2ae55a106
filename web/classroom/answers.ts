// A student's work, in the form in which it is handed in.
import { DiskDepthError } from "../base/error.js";
import { isRecord } from "../base/names.js";
import { checkVersion } from "../files/stored/scene.js";
import type { Exercise } from "./exercise.js";
import { fingerprint } from "./format.js";
import type { Effort } from "./task.js";

export interface Work extends Effort {
  exercise: Exercise;
}

export interface Answers {
  version: 1;
  kind: "disk-depth-answers";
  student: string;
  /** It chooses the student's points. Unlike the name it stays, so it also tells whose work this is. */
  seed: number;
  work: Work[];
}

/** Checks the envelope only. What is inside each piece of work is checked when it is judged. */
export function checkAnswers(given: unknown): Answers {
  if (!isRecord(given) || given.kind !== "disk-depth-answers")
    throw new DiskDepthError("bad-file", "This is not a file of Disk Depth answers.");
  checkVersion(given.version, "file of answers", "bad-file");
  const { student, seed, work } = given;
  const isWork = (item: unknown) => isRecord(item) && isRecord(item.exercise) && typeof item.exercise.id === "string";
  if (
    typeof student !== "string" ||
    !Number.isSafeInteger(seed) ||
    !Array.isArray(work) ||
    work.length > 1000 ||
    !work.every(isWork)
  ) {
    throw new DiskDepthError(
      "bad-file",
      "The file of answers is damaged: student, seed or work is missing or of the wrong kind.",
    );
  }
  return given as unknown as Answers;
}

export const freshAnswers = (student = "", seed = 1 + Math.floor(Math.random() * 999_999)): Answers => ({
  version: 1,
  kind: "disk-depth-answers",
  student,
  seed,
  work: [],
});

export const isWorkOn = (work: Work, exercise: Exercise): boolean =>
  work.exercise.id === exercise.id && fingerprint(work.exercise) === fingerprint(exercise);

export const solvedIn = ({ work }: Answers, exercises?: Exercise[]): number =>
  work.filter((done) => done.correct && (exercises?.some((exercise) => isWorkOn(done, exercise)) ?? true)).length;

/** Opening a hint, or the solution, is not an answer. */
export const isAnswered = ({ answer, attempts }: Work): boolean => answer != null || attempts > 0;

/** It grows with every attempt, hint and decision of a run. */
function reach({ attempts, hints, revealed, answer }: Work): number {
  const decisions = 1e3 * (Number(answer?.round) || 0) + (answer?.choices?.length ?? 0);
  return 1e9 * (attempts + hints + Number(revealed)) + decisions;
}

/** Of two pieces of work on one exercise. Work on other points is further only if it alone is right. */
export const isFurther = (work: Work, other: Work): boolean =>
  Boolean(work.correct) === Boolean(other.correct)
    ? work.seed === other.seed && reach(work) > reach(other)
    : Boolean(work.correct);

/** For each exercise, the work that went furthest, and in a tie that of the first list. A solved one is never lost. */
export function merged(first: Work[], second: Work[]): Work[] {
  const all = [...new Set([...first, ...second])];
  return all.filter((work) => {
    const rivals = all.filter((other) => isWorkOn(other, work.exercise));
    return rivals.reduce((best, other) => (isFurther(other, best) ? other : best)) === work;
  });
}

/** One entry for each student, with all of that student's work. Later copies win ties. */
export function byStudent(copies: Answers[]): Answers[] {
  const students = new Map<number, Answers>();
  for (const copy of copies) {
    const earlier = students.get(copy.seed);
    const work = merged(copy.work, earlier?.work ?? []);
    students.set(copy.seed, { ...copy, student: copy.student || (earlier?.student ?? ""), work });
  }
  return [...students.values()];
}
