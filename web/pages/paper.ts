// Exercises on paper: each question with the figure's own SVG, and one right answer in words.
import { make } from "../base/dom.js";
import type { LabelledScene } from "../base/flat.js";
import type { Words } from "../base/words.js";
import { LOCKED } from "../classroom/board.js";
import type { Stage } from "../classroom/decisions.js";
import { type Exercise, hasGivenPair, isRun } from "../classroom/format.js";
import { decisionsOf, rightAnswer } from "../classroom/judge.js";
import { paragraph } from "../classroom/prose.js";
import { inspectPair, promptOf, type Variant, variantOf } from "../classroom/variant.js";
import { posterOf } from "../element/poster.js";
import type { Settings } from "../figure/settings.js";

interface Question {
  text: string;
  stage: Stage;
  answer: string;
}

const HEIGHT = 300;

/** On paper a point is named, and not clicked. Numbers would look like answers, so the names are letters. */
const letterOf = (i: number): string =>
  (i >= 26 ? letterOf(Math.floor(i / 26) - 1) : "") + String.fromCharCode(65 + (i % 26));

async function pictureOf(
  scene: LabelledScene,
  { aids: _, cover: __, callouts = [], rules, ...stage }: Stage,
): Promise<Element> {
  const settings: Settings = { ...stage, callouts, rules: { ...LOCKED, ...rules } };
  const { svg } = await posterOf(scene, settings, {}, HEIGHT);
  const markup = svg(`xmlns="http://www.w3.org/2000/svg" height="${HEIGHT}"`);
  return new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
}

async function questionOf(variant: Variant, words: Words, named: (points: number[]) => string): Promise<Question> {
  const { exercise, scene, pair, segment } = variant;
  const { type, measure } = exercise.task;
  const order = exercise.controls?.order === "farthest" ? scene.points.length / 2 - 1 : exercise.controls?.order;
  const stage: Stage = hasGivenPair(type) ? { pair, measure, slide: segment + 0.5, rules: { disk: true } } : { order };
  const right = type === "adversary" ? {} : await rightAnswer(variant);
  const points = right.pair ?? right.selected;
  const number = type === "shrink" ? (await inspectPair(scene, pair)).depth : right.number;
  const answer = right.links?.map(named).join("; ") ?? (points ? named(points) : number);
  return { text: promptOf(variant), stage, answer: String(answer ?? words.say("paper.by-hand")) };
}

/** One student's copy of an exercise, and its answers. */
export async function onPaper(
  exercise: Exercise,
  seed: number,
  words: Words,
): Promise<{ article: HTMLElement; key: string }> {
  const first = await variantOf(exercise, seed);
  const run = isRun(exercise) ? await decisionsOf(first, 0) : undefined;
  const { scene } = run?.variant ?? first;
  const labels = Array.from({ length: scene.points.length / 2 }, (_, i) => scene.labels?.[i] || letterOf(i));
  const named = (points: number[]) => points.map((i) => labels[i]).join(", ");
  const questions: Question[] = run?.decisions.map(({ ask, asking, size, valid }) => ({
    text: words.say(...ask),
    stage: asking,
    answer: size === 0 ? valid.join(", ") : valid.map(named).join(" / "),
  })) ?? [await questionOf(first, words, named)];
  const article = make(
    "article",
    {},
    make("h2", {}, exercise.title),
    ...(exercise.text ?? []).map((text) => paragraph(text)),
  );
  for (const { text, stage } of questions)
    article.append(make("figure", {}, paragraph(text), await pictureOf({ ...scene, labels }, stage)));
  return { article, key: questions.map(({ answer }) => answer).join(" · ") };
}
