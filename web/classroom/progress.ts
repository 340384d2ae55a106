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

/** For each exercise, the work that went furthest. A solved one is never lost. */
export function merged(first: Work[], second: Work[]): Work[] {
  const reach = ({ correct, attempts, hints, revealed }: Work) =>
    1e9 * Number(correct) + attempts + hints + Number(revealed);
  const all = [...first, ...second];
  return all.filter((work) => {
    const rivals = all.filter((other) => isWorkOn(other, work.exercise));
    return rivals.reduce((best, other) => (reach(other) > reach(best) ? other : best)) === work;
  });
}

/** Where a page keeps the work of the student at it. */
class Progress extends EventTarget {
  /** A course system gives each student a key of their own. */
  private key: string | undefined = "disk-depth:progress";
  private answers = freshAnswers();
  /** Whether the work will survive a reload. */
  isStored = true;
  /** A course system keeps it, so that it does not matter if the browser will not. */
  isElsewhere = false;

  load(): Answers {
    try {
      const text = this.isStored && this.key ? localStorage.getItem(this.key) : null;
      if (text) this.answers = checkAnswers(JSON.parse(text));
    } catch (error) {
      // What a later release wrote is left untouched. Damaged text is replaced on the next save.
      if (error instanceof DiskDepthError && error.code === "newer-version") this.isStored = false;
    }
    return this.answers;
  }

  /** Applies a change on top of what any other tab has stored, and fires "change". */
  save(change: (answers: Answers) => void): void {
    change(this.load());
    try {
      if (this.isStored && this.key) localStorage.setItem(this.key, JSON.stringify(this.answers));
    } catch {
      this.isStored = false;
    }
    this.dispatchEvent(new Event("change"));
  }

  /** Without a key nothing is stored. */
  useKey(key: string | undefined, answers: Answers): void {
    Object.assign(this, { key, answers, isElsewhere: true });
  }

  /** For when the work is safe elsewhere. It stays in memory. */
  dropCopy(): void {
    try {
      if (this.key) localStorage.removeItem(this.key);
    } catch {}
  }
}

export const progress = new Progress();
