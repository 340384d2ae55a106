// What a course system is told of a student's work. Each field follows from the work alone, so any commit can mend
// what an earlier one lost.
import { type Answers, isAnswered, isWorkOn } from "../answers.js";
import type { Exercise } from "../exercise.js";
import { longestRecord, RECORD_MARK, recordText, respelled } from "./record.js";

/** Values by their names, without "cmi.". */
export type Fields = Map<string, string>;

/** A response holds 255 characters. That leaves room for CONTINUED and for `respelled`. */
const PIECE = 250;
/** It begins each piece of a response after the first. */
export const CONTINUED = `${RECORD_MARK}+`;

/** An interaction for each exercise up to the last that is answered, so that a class's report has a column for each.
 * Its response is a record of that exercise alone, which can be graded again. A long one takes further interactions. */
export function interactionsOf(answers: Answers, exercises: Exercise[]): Fields {
  const works = exercises.map((exercise) => answers.work.find((work) => isWorkOn(work, exercise) && isAnswered(work)));
  const interactions = exercises.slice(0, works.findLastIndex(Boolean) + 1).flatMap((exercise, i) => {
    const work = works[i];
    const text = work ? recordText(answers, [exercise], []) : "";
    return Array.from({ length: Math.ceil(longestRecord([exercise]) / PIECE) }, (_, at) => {
      const piece = text.slice(at * PIECE, (at + 1) * PIECE);
      return {
        id: at === 0 ? exercise.id : `${exercise.id}.${at + 1}`,
        type: "fill-in",
        student_response: at === 0 || piece === "" ? piece : CONTINUED + piece,
        result: !work || at > 0 ? "neutral" : work.correct ? "correct" : "wrong",
      };
    });
  });
  return new Map(
    interactions.flatMap((fields, i) =>
      Object.entries(fields).map(([name, value]) => [`interactions.${i}.${name}`, value] as const),
    ),
  );
}

/** Moodle's gradebook keeps five decimals, so it sees no change. */
const nudged = (score: string) => Math.abs(Number(score) - 1e-6).toFixed(6);

/** By the last word of a field's name. */
const UNDERSTATEMENTS: Record<string, (value: string) => string> = {
  suspend_data: respelled,
  student_response: respelled,
  raw: nudged,
  min: nudged,
  max: nudged,
  lesson_status: (status) => (status === "completed" ? "incomplete" : "browsed"),
  id: (id) => `${id}.`,
  type: () => "performance",
  result: () => "unanticipated",
};

/** Another value for a field, which holds the same work and earns no more. Moodle posts only the fields that differ
 * from its last try, even if that failed. After a commit of these values, every true one differs again. */
export const understated = (name: string, value: string): string =>
  UNDERSTATEMENTS[name.slice(name.lastIndexOf(".") + 1)]?.(value) ?? value;
