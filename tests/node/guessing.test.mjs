// An exercise should need its idea: a student who guesses should mostly fail.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "../../dist/index.js";
import { decisionsOf, isRun } from "./runs.mjs";
import { internals, SLOW, seeded } from "./support.mjs";

const { BUILT_IN, geometryOf, run, course, variantOf, judge, allPairs, unflatten } = await internals(
  "classroom/format",
  "classroom/variant",
  "classroom/tasks",
  "classroom/decisions",
  "base/flat",
  "solver/pool",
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
    return { edition: 2, round: 0, choices };
  }
  const { choices, value } = first.exercise.task;
  if (choices) return { selected: [...choices.keys()].filter(() => random.below(2) === 0) };
  if (value !== undefined) return { number: random.below(2 * value) };
  const pair = choose(pairsByLength(first));
  const third = random.pick([...Array(size).keys()].filter((x) => !pair.includes(x)));
  const { weights } = await inspect(unflatten(first.scene), ...first.pair);
  const [number, segment] = [random.below(size >> 1), random.below(weights.length)];
  return { pair, links: [pair], selected: [...pair, third], number, segment };
}

const blank = ({ reasons }, name) => reasons.findLast(([, blanks]) => blanks?.[name] !== undefined)?.[1][name];

/** The points in the disk that the feedback showed, and the others. */
async function sidesOf({ scene }, { pair, slide }) {
  const { weights, depth } = await inspect(unflatten(scene), ...pair);
  const { first, last } = await run("stays", { scene: geometryOf(scene), pair });
  const segment = slide === null ? weights.indexOf(depth) : Math.floor(slide);
  const others = [...first.keys()].filter((x) => !pair.includes(x));
  const inside = others.filter((x) => first[x] <= segment && segment <= last[x]);
  const linkable = inside.filter((x) => first[x] > 0 || last[x] < weights.length - 1);
  return { inside: linkable, outside: others.filter((x) => !inside.includes(x)) };
}

/** The next answer, made of whatever the feedback showed or counted. */
async function echo(variant, answer, verdict, random) {
  const { type } = variant.exercise.task;
  if (isRun(variant.exercise)) {
    const { decisions } = await decisionsOf(variant, answer.round);
    const next = await decisionsOf(variant, answer.round + 1);
    return {
      edition: 2,
      round: answer.round + 1,
      choices: next.decisions.map((_, i) => (decisions[i] ?? decisions.at(-1)).valid[0]),
    };
  }
  if (type === "choice") return guess(variant, random);
  if (type === "edges") {
    // It drops an edge that was refuted, and else adds one by chance.
    const kept = answer.links.filter((link) => `${link}` !== `${verdict.show?.pair}`);
    return { links: verdict.show && kept.length > 0 ? kept : [...kept, random.pick(pairsByLength(variant))] };
  }
  if (type === "matching") {
    // It drops a link that failed, and ties each point of a disk that is shown to some point outside. With no disk
    // it adds one link by chance.
    const isSound = verdict.reasons[0][0] !== "judge.links-overlap";
    const links = isSound ? answer.links.filter(([from]) => from !== blank(verdict, "from")) : [];
    const others = [...Array(variant.scene.points.length / 2).keys()].filter((x) => !variant.pair.includes(x));
    const isFree = (x) => !links.flat().includes(x);
    const some = random.pick(others.filter(isFree));
    const { inside, outside } = verdict.show
      ? await sidesOf(variant, verdict.show)
      : { inside: [some], outside: others.filter((x) => x !== some) };
    for (const x of inside.filter(isFree))
      if (outside.some(isFree)) links.push([x, random.pick(outside.filter(isFree))]);
    return { links };
  }
  if (type === "no-center") {
    const { outside } = await sidesOf(variant, verdict.show);
    const third = random.pick(outside.filter((x) => !answer.selected.includes(x))) ?? answer.selected[2];
    return { selected: [...verdict.show.pair, third] };
  }
  const { pair = answer.pair, slide } = verdict.show ?? {};
  const segment = slide == null ? answer.segment : Math.floor(slide);
  return { ...answer, pair, number: blank(verdict, "count") ?? answer.number, segment };
}

/** After a wrong guess, repeats the feedback three times. Returns every answer, from that guess on. */
async function repeatFeedback(variant, random) {
  let answers;
  let verdict = { correct: true };
  for (let tries = 0; tries < 50 && verdict.correct; tries++) {
    answers = [await guess(variant, random, random.pick)];
    verdict = await judge(variant, answers[0]);
  }
  while (answers.length <= 3 && !verdict.correct) {
    answers.push(await echo(variant, answers.at(-1), verdict, random));
    verdict = await judge(variant, answers.at(-1));
  }
  return answers;
}

test("repeating the feedback solves the exercises that tell their answer, and changes a matching and a triple", async () => {
  const sweep = BUILT_IN.get("run-sweep");
  const { scene, pair } = await variantOf(sweep, 1);
  const samePoints = { ...sweep, generator: undefined, scene: unflatten(scene), task: { type: "simulate", pair } };
  for (const exercise of [BUILT_IN.get("next-weight"), samePoints]) {
    const variant = await variantOf(exercise, 1);
    const answers = await repeatFeedback(variant, seeded(7));
    assert.deepEqual([answers.length, (await judge(variant, answers.at(-1))).correct], [2, true], exercise.id);
  }
  for (const [id, field] of [
    ["matching", "links"],
    ["no-centre", "selected"],
  ]) {
    const answers = await repeatFeedback(await variantOf(BUILT_IN.get(id), 1), seeded(7));
    assert.equal(new Set(answers.map((answer) => String(answer[field]))).size, answers.length, id);
  }
});

const STRATEGIES = {
  "the farthest pair": (variant, random) => guess(variant, random, (pairs) => pairs[0]),
  "a random answer": (variant, random) => guess(variant, random, random.pick),
  "repeating the feedback": async (variant, random) => (await repeatFeedback(variant, random)).at(-1),
};

for (const exercise of guessable) {
  test(`guessing mostly fails ${exercise.id}`, SLOW, async (context) => {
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
