// The script of the pages that `disk-depth export` and `disk-depth pack` write.
import { languageOf, wordsIn } from "../base/words.js";
import { readAssignment } from "../classroom/assignment.js";
import { joinCourse } from "../classroom/scorm/attempt.js";
import { adoptSheetStyles, assignmentSheet } from "../classroom/sheet.js";
import { readSaved, show } from "./show.js";

const textOf = (id: string) => document.getElementById(id)?.textContent;

async function showAssignment(text: string): Promise<void> {
  const assignment = readAssignment(text);
  const words = await wordsIn(languageOf(document.body));
  const course = document.querySelector("script[data-scorm]") ? joinCourse(assignment, words) : {};
  adoptSheetStyles();
  document
    .querySelector("main")
    ?.append(await assignmentSheet(assignment, words, new AbortController().signal, course));
}

const [figure, assignment] = [document.querySelector("disk-depth"), textOf("assignment")];
if (figure) show(figure, readSaved(textOf("scene") ?? ""));
if (assignment)
  showAssignment(assignment).catch((error: Error) => document.querySelector("main")?.append(error.message));
