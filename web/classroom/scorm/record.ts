// A student's work within the 4,096 characters that SCORM 1.2 keeps. Nothing in it is rounded.
import { fromBase64, toBase64Url } from "../../base/bytes.js";
import { DiskDepthError } from "../../base/error.js";
import { pairsOf } from "../../base/flat.js";
import { type Answers, isWorkOn, type Work } from "../answers.js";
import { EDITION } from "../decisions.js";
import { type Exercise, hash } from "../exercise.js";
import { fingerprint } from "../format.js";
import type { Answer } from "../task.js";
import { taskOf } from "../tasks.js";

export const MOST_RECORD_LENGTH = 4096;
/** The format's name and version. Entries follow the seed, all between semicolons. */
export const RECORD_MARK = "DD1";

/** Tied to the problem and not to its place, so that a package may be replaced by one in another order. */
const keyOf = (exercise: Exercise) => hash(`${exercise.id} ${fingerprint(exercise)}`).toString(36);

function answerText({ segment, number, pair, links, selected, points, round, choices, edition }: Answer = {}): string {
  if (choices) return `${edition === EDITION ? "R" : "r"}${[round ?? 0, ...choices].join("/")}`;
  if (points) return `x${toBase64Url(new Uint8Array(Float64Array.from(points.flat()).buffer))}`;
  const lists = { s: segment, n: number, p: pair, l: links, t: selected };
  const [letter, value] = Object.entries(lists).find(([, given]) => given != null) ?? ["", ""];
  return `${letter}${value}`;
}

function answerFrom(text: string): Answer | undefined {
  if (text[0] === "x") return { points: pairsOf(new Float64Array(fromBase64(text.slice(1)).buffer)) };
  if (/^r/i.test(text)) {
    const [round, ...choices] = text.slice(1).split("/");
    return {
      round: Number(round),
      choices: choices.map((choice) => choice.split(",").map(Number)),
      ...(text[0] === "R" && { edition: EDITION }),
    };
  }
  const numbers = text.length > 1 ? text.slice(1).split(",").map(Number) : [];
  const answers: Record<string, () => Answer> = {
    s: () => ({ segment: numbers[0] }),
    n: () => ({ number: numbers[0] }),
    p: () => ({ pair: [numbers[0], numbers[1]] }),
    l: () => ({ links: pairsOf(numbers) }),
    t: () => ({ selected: numbers }),
  };
  return answers[text[0]]?.();
}

/** One exercise's entry. The seed is left out where it is the student's own. */
function entryOf({ exercise, seed, correct, revealed, attempts, hints, answer }: Work, ownSeed: number): string {
  const flags = Number(correct) + 2 * Number(revealed);
  return [
    keyOf(exercise),
    seed === ownSeed ? "" : seed,
    flags,
    Math.min(attempts, 999),
    hints,
    answerText(answer),
  ].join(":");
}

/** The longest entry that an exercise can have, with its semicolon. */
export const longestEntry = (exercise: Exercise): number => 20 + taskOf(exercise).longestAnswer(exercise);

/** The longest record that these exercises can give. */
export const longestRecord = (exercises: Exercise[]): number =>
  exercises.reduce((sum, exercise) => sum + longestEntry(exercise), 24);

export interface SavedWork {
  seed: number;
  work: Work[];
  /** The entries of exercises that the assignment no longer has. They are kept, in case those come back. */
  others: string[];
}

export function readRecord(text: string, exercises: Exercise[]): SavedWork {
  const [mark, seedText, ...entries] = text.trim().split(";");
  if (mark !== RECORD_MARK || !/^\d{1,15}$/.test(seedText ?? ""))
    throw new DiskDepthError("bad-file", "This is not a record of Disk Depth answers, or it is of a later release.");
  const record: SavedWork = { seed: Number(seedText), work: [], others: [] };
  for (const entry of entries) {
    const [key, seed, flags, attempts, hints, answer] = entry.split(":");
    const exercise = exercises.find((other) => keyOf(other) === key);
    if (answer === undefined) continue; // It was cut short.
    if (!exercise) record.others.push(entry);
    else
      record.work.push({
        exercise,
        seed: Number(seed || seedText),
        correct: Number(flags) % 2 === 1,
        revealed: Number(flags) >= 2,
        attempts: Number(attempts),
        hints: Number(hints),
        answer: answerFrom(answer),
      });
  }
  return record;
}

/** Of two lists of other exercises' entries, one entry for each exercise. The solved ones come first. */
export function mergedOthers(first: string[], second: string[]): string[] {
  const solved = (entry: string) => Number(entry.split(":")[2]) % 2;
  const all = [...first, ...second].sort((a, b) => solved(b) - solved(a));
  return all.filter((entry, i) => all.findIndex((other) => other.split(":")[0] === entry.split(":")[0]) === i);
}

/** The text is shorter than the limit, which leaves room for `respelled`. */
export function recordText({ seed, work }: Answers, exercises: Exercise[], others: string[]): string {
  const own = exercises.flatMap((exercise) => work.find((done) => isWorkOn(done, exercise)) ?? []);
  let text = [RECORD_MARK, seed, ...own.map((done) => entryOf(done, seed))].join(";");
  for (const entry of others) if (text.length + entry.length + 1 < MOST_RECORD_LENGTH) text += `;${entry}`;
  return text;
}

/** Another text for the same record: readers skip an empty entry. */
export const respelled = (text: string): string => `${text};`;
