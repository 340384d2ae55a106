// The assignment that a teacher is building, and the earlier ones that it has replaced.
import { store, storedText } from "../base/local-storage.js";
import { type Assignment, assignmentText, readAssignment } from "../classroom/assignment.js";
import { BUILT_IN } from "../classroom/course.js";

const DRAFT = "disk-depth:assignment";
const EARLIER = "disk-depth:earlier-assignments";
const MOST_EARLIER = 10;

export const draftText = (draft: Assignment | undefined): string => (draft ? assignmentText(draft) : "");

function assignmentIn(text: string | null): Assignment | undefined {
  try {
    return readAssignment(text ?? "");
  } catch {
    return undefined;
  }
}

export function keptDraft(): { text: string | null; assignment?: Assignment } {
  const text = storedText(DRAFT);
  return { text, assignment: assignmentIn(text) };
}

function earlierTexts(): string[] {
  try {
    return JSON.parse(storedText(EARLIER) ?? "[]").map(String);
  } catch {
    return [];
  }
}

/** The latest first. */
export const earlierDrafts = (): Assignment[] => earlierTexts().flatMap((text) => assignmentIn(text) ?? []);

/** Says whether the draft is now stored. The one before it is set aside if this `isAnother` assignment, if it had an
 * exercise of the teacher's own that this lacks, or if this release cannot read it. */
export function keepDraft(draft: Assignment | undefined, isAnother: boolean): boolean {
  const [text, before] = [draftText(draft), keptDraft()];
  const isKept = before.assignment?.exercises.every(
    (exercise) => BUILT_IN.get(exercise.id) === exercise || text.includes(JSON.stringify(exercise)),
  );
  if (before.text && before.text !== text && (isAnother || !isKept)) {
    const earlier = [...new Set([before.text, ...earlierTexts()])].filter((other) => other !== text);
    if (!store(EARLIER, JSON.stringify(earlier.slice(0, MOST_EARLIER)))) return false;
  }
  return store(DRAFT, text);
}
