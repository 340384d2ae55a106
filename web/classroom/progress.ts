// A student's work. It is stored in the browser in the same form as it is handed in.
import { DiskDepthError } from "../base/error.js";
import { isRecord } from "../base/names.js";
import { checkVersion } from "../files/stored/scene.js";
import { type Exercise, fingerprint } from "./format.js";
import type { Answer } from "./judge.js";

export interface Work {
  exercise: Exercise;
  seed: number;
  /** The last answer that was checked; once one is right, that one. */
  answer?: Answer;
  correct: boolean;
  attempts: number;
  hints: number;
  /** The solution was shown before a right answer was given. */
  revealed: boolean;
}

export interface Answers {
  version: 1;
  kind: "disk-depth-answers";
  student: string;
  seed: number;
  work: Work[];
}

const KEY = "disk-depth:progress";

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

let inMemory: Answers = {
  version: 1,
  kind: "disk-depth-answers",
  student: "",
  seed: 1 + Math.floor(Math.random() * 999_999),
  work: [],
};
let isStored = true;

export function loadProgress(): Answers {
  try {
    const text = isStored ? localStorage.getItem(KEY) : null;
    if (text) inMemory = checkAnswers(JSON.parse(text));
  } catch (error) {
    // What a later release wrote is left untouched. Damaged text is replaced on the next save.
    if (error instanceof DiskDepthError && error.code === "newer-version") isStored = false;
  }
  return inMemory;
}

/** Applies a change on top of what any other tab has stored. Says whether it will survive a reload. */
export function saveProgress(change: (answers: Answers) => void): boolean {
  change(loadProgress());
  try {
    if (isStored) localStorage.setItem(KEY, JSON.stringify(inMemory));
  } catch {
    isStored = false;
  }
  return isStored;
}

export const isWorkOn = (work: Work, exercise: Exercise): boolean =>
  work.exercise.id === exercise.id && fingerprint(work.exercise) === fingerprint(exercise);
