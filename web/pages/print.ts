// A lesson's page for the teacher, or an assignment's worksheets with their key, to print or to project.
import { make } from "../base/dom.js";
import { wordsIn } from "../base/words.js";
import { readAssignment } from "../classroom/assignment.js";
import { courseIn, translated } from "../classroom/course.js";
import { paragraph } from "../classroom/prose.js";
import { fromToken } from "../files/stored/token.js";
import { attempt, byId, fragmentField } from "./dom.js";
import { onPaper } from "./paper.js";

const MOST_STUDENTS = 100;
const query = new URLSearchParams(location.search);
const words = await wordsIn(query.get("lang") ?? "en");
const paper = byId("paper");

const clamped = (text: string | null | undefined, most: number) =>
  Math.min(Math.max(Number.parseInt(text ?? "", 10) || 1, 1), most);
const labelled = (key: string, text: string) => paragraph(`**${words.say(key)}** ${text}`);

async function printLesson(): Promise<void> {
  const course = await courseIn(words);
  const count = clamped(fragmentField("lesson"), course.length);
  const { title, teaches, mistakes, exercises } = course[count - 1];
  paper.append(make("h1", {}, words.say("course.lesson", { count, title })));
  paper.append(labelled("paper.aim", teaches), labelled("paper.mistakes", mistakes));
  for (const [i, exercise] of exercises.entries()) {
    const { article, keys } = await onPaper(exercise, 1, i + 1, words);
    const answers = labelled("paper.answer", "");
    answers.append(keys.join("; "));
    article.append(labelled("paper.solution", exercise.solution ?? ""), answers);
    paper.append(article);
  }
}

/** Sheet i has the points of `lessons.html?seed=i`. */
async function printWorksheets(token: string): Promise<void> {
  const { title, exercises } = readAssignment(await fromToken(token));
  const shown = await translated(exercises, words);
  const key = make("section", { class: "key" }, make("h1", {}, words.say("paper.key", { title })));
  for (let count = 1; count <= clamped(query.get("students"), MOST_STUDENTS); count++) {
    const name = words.say("paper.sheet", { count });
    const sheet = make(
      "section",
      {},
      make("h1", {}, title),
      make("p", { class: "answer" }, `${name} ${words.say("paper.name")}`),
    );
    const answers = make("ul");
    for (const [i, exercise] of shown.entries()) {
      const { article, keys } = await onPaper(exercise, count, i + 1, words);
      sheet.append(article);
      answers.append(...keys.map((text) => make("li", {}, text)));
    }
    paper.append(sheet);
    key.append(make("h2", {}, name), answers);
  }
  paper.append(key);
}

document.documentElement.lang = words.language;
addEventListener("hashchange", () => location.reload());
const assignment = fragmentField("assignment");
await attempt(async () => {
  await (assignment ? printWorksheets(assignment) : printLesson());
  Object.assign(byId("print"), { textContent: words.say("paper.print"), hidden: false, onclick: () => print() });
});
