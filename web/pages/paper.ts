// An exercise on paper: its questions, each with its picture and a place for the answer, and their keys.
import { make } from "../base/dom.js";
import type { LabelledScene } from "../base/flat.js";
import type { Words } from "../base/words.js";
import type { Exercise } from "../classroom/exercise.js";
import { paragraph } from "../classroom/prose.js";
import { LOCKED, lettered } from "../classroom/stage.js";
import type { Stage } from "../classroom/task.js";
import { taskOf, variantOf } from "../classroom/tasks.js";
import { posterOf } from "../element/poster.js";

const HEIGHT = 380;
const LAYERS = ["points", "labels", "pair", "disk", "bisector", "diagram"] as const;

/** Its points get letters if the questions or their keys name any. */
async function pictureOf(
  scene: LabelledScene,
  { aids = [], rules, show, hide, ...stage }: Stage,
  isNamed: boolean,
): Promise<Element> {
  const settings: Stage = {
    order: 0,
    ...stage,
    show: [...(show ?? LAYERS), ...aids],
    hide: [...(hide ?? []), "family", "key", ...(isNamed || !scene.labels ? (["labels"] as const) : [])],
    rules: { ...LOCKED, ...rules, slide: false },
  };
  const { svg } = await posterOf(isNamed ? lettered(scene) : scene, settings, {}, HEIGHT);
  const markup = svg(`xmlns="http://www.w3.org/2000/svg" height="${HEIGHT}"`);
  return new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
}

/** One student's copy of an exercise. Its questions are numbered after it, as 3 or as 3a and 3b. */
export async function onPaper(
  exercise: Exercise,
  seed: number,
  number: number,
  words: Words,
): Promise<{ article: HTMLElement; keys: string[] }> {
  const variant = await variantOf(exercise, seed);
  const task = taskOf(exercise);
  const { labels } = lettered(variant.scene);
  let isNamed = false;
  const nameOf = (point: number) => {
    isNamed = true;
    return labels[point];
  };
  const questions = await task.print(variant, { words, nameOf });
  const heading = make("h2", {}, `${number}. ${exercise.title}`);
  if (questions.length === 0) {
    const note = words.say("paper.not-for-paper");
    return { article: make("article", {}, heading, make("p", {}, note)), keys: [`${number}. ${note}`] };
  }
  // The heading and the text stay on one page with the first question.
  const opening = make("div", { class: "opening" }, heading, ...(exercise.text ?? []).map((text) => paragraph(text)));
  const article = make("article", {}, opening);
  const keys: string[] = [];
  for (const [i, { text, stage, scene = variant.scene, choices, key }] of questions.entries()) {
    const place = questions.length > 1 ? `${number}${String.fromCharCode(97 + i)}.` : `${number}.`;
    const asked = paragraph(text, { class: "asked" });
    if (questions.length > 1) asked.prepend(`${place} `);
    const picture = stage ? await pictureOf(scene, stage, isNamed) : "";
    const answer = choices
      ? make("ol", { class: "choices" }, ...choices.map((choice) => make("li", {}, paragraph(choice))))
      : make("p", { class: "answer" }, words.say("paper.your-answer"));
    (i === 0 ? opening : article).append(make("figure", {}, asked, picture, answer));
    keys.push(`${place} ${key}`);
  }
  return { article, keys };
}
