import everything from "lessons:course";
import type { Words } from "../base/words.js";
import type { Exercise } from "./exercise.js";

export type Lesson = (typeof everything)[number];

/** With the retired ones, in the order of a gradebook's columns. */
export const BUILT_IN = new Map(
  everything.flatMap((lesson) => lesson.exercises).map((exercise) => [exercise.id, exercise]),
);

export const course: Lesson[] = everything.map((lesson) => ({
  ...lesson,
  exercises: lesson.exercises.filter(({ id }) => !lesson.retired.includes(id)),
}));

/** Wording is no part of an exercise's fingerprint, so work counts in any language. */
const wordingIn = async ({ language }: Words) =>
  /^es\b/i.test(language) ? (await import("lessons:es")).default : undefined;

/** The exercises, with the built-in ones in the reader's language. */
export async function translated(exercises: Exercise[], words: Words): Promise<Exercise[]> {
  const wording = await wordingIn(words);
  return exercises.map((exercise) => {
    const other = BUILT_IN.get(exercise.id) === exercise ? wording?.exercises[exercise.id] : undefined;
    return other ? { ...exercise, ...other, task: { ...exercise.task, ...other.task } } : exercise;
  });
}

export async function courseIn(words: Words): Promise<Lesson[]> {
  const wording = await wordingIn(words);
  return Promise.all(
    course.map(async (lesson, i) => ({
      ...lesson,
      ...wording?.lessons[i],
      exercises: await translated(lesson.exercises, words),
    })),
  );
}
