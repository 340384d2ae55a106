// The script of the pages that `disk-depth export` and `disk-depth pack` write.

import { make } from "../base/dom.js";
import { languageOf, type Words, wordsIn } from "../base/words.js";
import { type Assignment, readAssignment } from "../classroom/assignment.js";
import { joinCourse } from "../classroom/scorm/attempt.js";
import { adoptSheetStyles, assignmentSheet, lendKeysToFigures, type SheetOptions } from "../classroom/sheet.js";
import { deckFrom } from "../files/stored/deck.js";
import { readSaved, show } from "./show.js";
import { present } from "./stage.js";
import { learn } from "./translation.js";

const textOf = (id: string) => document.getElementById(id)?.textContent;

/** Joins the course system, under a notice that says at all times what becomes of the marks. */
async function courseOf(assignment: Assignment, words: Words): Promise<SheetOptions> {
  const notice = make("p", { class: "sending", role: "status" });
  const inCourse = await joinCourse(assignment, (phrases, code) => {
    notice.classList.toggle("failed", code !== undefined);
    const text = phrases.map((key) => words.say(key, { code: code ?? "" })).join(" ");
    if (notice.textContent !== text) notice.textContent = text; // A screen reader would say it again.
  });
  return { notice, inCourse };
}

async function showAssignment(text: string): Promise<void> {
  const assignment = readAssignment(text);
  const words = await wordsIn(languageOf(document.body));
  const course = document.querySelector("script[data-scorm]") ? await courseOf(assignment, words) : {};
  adoptSheetStyles();
  lendKeysToFigures();
  document
    .querySelector("main")
    ?.append(await assignmentSheet(assignment, words, new AbortController().signal, course));
}

const [figure, assignment, deck] = [document.querySelector("disk-depth"), textOf("assignment"), textOf("deck")];
if (figure) show(figure, readSaved(textOf("scene") ?? ""));
if (deck) {
  const { lang } = document.documentElement;
  learn(lang).then(() => present(deckFrom(JSON.parse(deck)), { isWholePage: true }));
}
if (assignment)
  showAssignment(assignment).catch((error: Error) => document.querySelector("main")?.append(error.message));
