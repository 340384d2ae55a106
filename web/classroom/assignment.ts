// A titled list of exercises. assignment.schema.json describes the file.
import { DiskDepthError, quote } from "../base/error.js";
import { isRecord } from "../base/names.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { checkVersion } from "../files/stored/scene.js";
import { BUILT_IN } from "./course.js";
import type { Exercise } from "./exercise.js";
import { checkExercise } from "./format.js";

export interface Assignment {
  title: string;
  exercises: Exercise[];
}

export const ASSIGNMENT_KIND = "disk-depth-assignment";
const MOST_EXERCISES = 50;

const fault = (problem: string) => new DiskDepthError("bad-assignment", `In the assignment, ${problem}.`);

function exerciseOf(entry: unknown, i: number): Exercise {
  const builtIn = typeof entry === "string" && BUILT_IN.get(entry);
  if (builtIn) return builtIn;
  if (typeof entry === "string")
    throw fault(
      `exercises[${i}] names ${quote(entry)}, which the course does not have. It has ${[...BUILT_IN.keys()].join(", ")}`,
    );
  try {
    return checkExercise(entry);
  } catch (error) {
    (error as Error).message = `In the assignment, exercises[${i}] is faulty. ${(error as Error).message}`;
    throw error;
  }
}

export function checkAssignment(given: unknown): Assignment {
  if (!isRecord(given) || given.kind !== ASSIGNMENT_KIND)
    throw new DiskDepthError("bad-assignment", `This is not an assignment: its kind must be "${ASSIGNMENT_KIND}".`);
  checkVersion(given.version, "assignment", "bad-assignment");
  const { title, exercises: entries } = given;
  const unknown = Object.keys(given).find((key) => !["$schema", "version", "kind", "title", "exercises"].includes(key));
  if (unknown !== undefined) throw fault(`${quote(unknown)} is not a known field`);
  if (typeof title !== "string" || title.trim() === "" || [...title].length > 200)
    throw fault("title must be text of 1 to 200 characters");
  if (!Array.isArray(entries) || entries.length === 0 || entries.length > MOST_EXERCISES)
    throw fault(`exercises must be a list of 1 to ${MOST_EXERCISES}`);
  const exercises = entries.map(exerciseOf);
  const repeated = exercises.find(({ id }, i) => exercises.findIndex((other) => other.id === id) < i);
  if (repeated) throw fault(`two exercises have the id ${quote(repeated.id)}`);
  return { title, exercises };
}

export const readAssignment = (data: string | Uint8Array): Assignment =>
  checkAssignment(parseJson(decode(data), "bad-assignment"));

export const assignmentText = ({ title, exercises }: Assignment): string =>
  JSON.stringify({
    version: 1,
    kind: ASSIGNMENT_KIND,
    title,
    exercises: exercises.map((exercise) => (BUILT_IN.get(exercise.id) === exercise ? exercise.id : exercise)),
  });
