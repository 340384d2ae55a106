import course from "lessons:course";
import type { Words } from "../base/words.js";

export type Lesson = (typeof course)[number];

export const BUILT_IN = new Map(
  course.flatMap((lesson) => lesson.exercises).map((exercise) => [exercise.id, exercise]),
);

/** Wording is no part of an exercise's fingerprint, so work counts in any language. */
export async function courseIn({ language }: Words): Promise<Lesson[]> {
  if (!/^es\b/i.test(language)) return course;
  const { lessons, exercises } = (await import("lessons:es")).default;
  return course.map((lesson, i) => ({
    ...lessons[i],
    exercises: lesson.exercises.map((exercise) => ({ ...exercise, ...exercises[exercise.id] })),
  }));
}
