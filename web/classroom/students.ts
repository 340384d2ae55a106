// Several students at one browser. The work of all but the present one is set aside.
import { type Answers, checkAnswers, freshAnswers, merged, progress } from "./progress.js";

const KEY = "disk-depth:set-aside";

/** Those of this visit, where storage is blocked. */
let unstored: Answers[] | undefined;

export function setAside(): Answers[] {
  try {
    return unstored ?? JSON.parse(localStorage.getItem(KEY) ?? "[]").map(checkAnswers);
  } catch {
    return [];
  }
}

/** Makes these the present student's answers, and sets the earlier ones aside. */
export function switchTo(next: Answers = freshAnswers()): void {
  const present = structuredClone(progress.load());
  const isNext = (other: Answers) => other.seed === next.seed && other.student === next.student;
  const waiting = [...setAside(), ...(present.work.length > 0 ? [present] : [])];
  const work = merged(
    next.work,
    waiting.filter(isNext).flatMap((other) => other.work),
  );
  const others = waiting.filter((other) => !isNext(other));
  try {
    localStorage.setItem(KEY, JSON.stringify(others));
  } catch {
    unstored = others;
  }
  progress.save((answers) => Object.assign(answers, next, { work }));
}

/** Takes in a handed-in file. It merges with the present work, unless that is under another name. */
export function restore(file: Answers): void {
  const present = progress.load();
  const plain = (name: string) => name.trim().toLowerCase();
  const isAnother =
    present.student !== "" && plain(present.student) !== plain(file.student) && present.seed !== file.seed;
  const restored = { ...file, student: file.student || present.student, work: merged(file.work, present.work) };
  if (isAnother) switchTo(file);
  else progress.save((answers) => Object.assign(answers, restored));
}
