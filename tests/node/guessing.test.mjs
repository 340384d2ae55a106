// An exercise should need its idea: a student who guesses should mostly fail.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "../../dist/index.js";
import { internals, seeded } from "./support.mjs";

const { course, variantOf, judge, decisionsOf, isRun, allPairs, unflatten } = await internals(
  "classroom/format",
  "classroom/variant",
  "classroom/judge",
  "classroom/decisions",
  "base/flat",
);
const SEEDS = 60;

/** Drawing at random is the idea of some exercises, and the adversary's answer is a whole scene. */
const guessable = course
  .flatMap((lesson) => lesson.exercises)
  .filter(({ task, controls }) => !controls?.draw && task.type !== "adversary");

function pairsByLength({ scene, exercise }) {
  const { points, colors } = unflatten(scene);
  const gap = ([p, q]) => Math.hypot(points[p][0] - points[q][0], points[p][1] - points[q][1]);
  return allPairs(points.length)
    .filter(([p, q]) => !exercise.task.bichromatic || colors[p] !== colors[q])
    .sort((a, b) => gap(b) - gap(a));
}

/** Takes its pairs by `choose`, and all else by chance. */
async function guess(first, random, choose) {
  const size = first.scene.points.length / 2;
  if (isRun(first.exercise)) {
    const { variant, decisions } = await decisionsOf(first, 0);
    const choices = decisions.map((asked) =>
      asked.size === 2 ? choose(pairsByLength(variant)) : [random.below(size)],
    );
    return { round: 0, choices };
  }
  const pair = choose(pairsByLength(first));
  const third = random.pick([...Array(size).keys()].filter((x) => !pair.includes(x)));
  const { weights } = await inspect(unflatten(first.scene), ...first.pair);
  const [number, segment] = [random.below(size >> 1), random.below(weights.length)];
  return { pair, links: [pair], selected: [...pair, third], number, segment };
}

/** After a wrong guess, answers three times with whatever the feedback showed or counted. */
async function repeatFeedback(variant, random) {
  let answer;
  let verdict = { correct: true };
  for (let tries = 0; tries < 50 && verdict.correct; tries++) {
    answer = await guess(variant, random, random.pick);
    verdict = await judge(variant, answer);
  }
  for (let tries = 0; tries < 3 && !verdict.correct; tries++) {
    const { pair = answer.pair, slide } = verdict.show ?? {};
    const number = verdict.reasons.findLast(([, blanks]) => blanks?.count !== undefined)?.[1].count ?? answer.number;
    answer = { ...answer, pair, number, segment: slide == null ? answer.segment : Math.floor(slide) };
    verdict = await judge(variant, answer);
  }
  return answer;
}

const STRATEGIES = {
  "the farthest pair": (variant, random) => guess(variant, random, (pairs) => pairs[0]),
  "a random answer": (variant, random) => guess(variant, random, random.pick),
  "repeating the feedback": repeatFeedback,
};

for (const exercise of guessable) {
  test(`guessing mostly fails ${exercise.id}`, async (context) => {
    const variants = [];
    for (let seed = 1; seed <= SEEDS; seed++) variants.push(await variantOf(exercise, seed));
    for (const [name, strategy] of Object.entries(STRATEGIES)) {
      const random = seeded(7);
      let solved = 0;
      for (const variant of variants) solved += Number((await judge(variant, await strategy(variant, random))).correct);
      const percent = Math.round((100 * solved) / SEEDS);
      context.diagnostic(`${name}: ${percent}%`);
      assert.ok(percent < 50, `${name} solves ${percent}%`);
    }
  });
}
