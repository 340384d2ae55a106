import course from "lessons:course";
import type { Words } from "../base/words.js";
import type { Exercise } from "./format.js";

export type Lesson = (typeof course)[number];

const allOf = (lessons: Lesson[]): Exercise[] =>
  lessons.flatMap(({ retired, exercises }) => [...retired, ...exercises]);

export const BUILT_IN = new Map(allOf(course).map((exercise) => [exercise.id, exercise]));

/** Wording is no part of an exercise's fingerprint, so work counts in any language. */
export async function courseIn({ language }: Words): Promise<Lesson[]> {
  if (!/^es\b/i.test(language)) return course;
  const { lessons, exercises } = (await import("lessons:es")).default;
  const reworded = (exercise: Exercise) => ({ ...exercise, ...exercises[exercise.id] });
  return course.map((lesson, i) => ({
    ...lessons[i],
    exercises: lesson.exercises.map(reworded),
    retired: lesson.retired.map(reworded),
  }));
}

/** The exercises, with those of the course in the reader's language. */
export async function translated(exercises: Exercise[], words: Words): Promise<Exercise[]> {
  const own = allOf(await courseIn(words));
  return exercises.map(
    (exercise) => (BUILT_IN.get(exercise.id) === exercise && own.find(({ id }) => id === exercise.id)) || exercise,
  );
}
