// Judges an answer with the solver. A wrong one gets a counterexample for the figure.
import { flatten, geometryOf, pairsOf } from "../base/flat.js";
import type { Pair, Point } from "../base/types.js";
import { run } from "../solver/pool.js";
import { accepts, type Decision, type Reason } from "./decisions.js";
import { fault, hash, isRun } from "./format.js";
import { proof } from "./prove.js";
import { simulation } from "./simulate.js";
import { ATTEMPTS_AGAINST_FAR_PAIRS, farPairs, inspectPair, isPair, type Variant, variantOf } from "./variant.js";

/** Each task reads one field. They may come from a file, so nothing about them is trusted. */
export interface Answer {
  segment?: number;
  number?: number;
  pair?: Pair | null;
  links?: Pair[];
  selected?: number[];
  points?: Point[];
  /** A run reads two: how many runs came before it, and the points or the number of each decision. */
  round?: number;
  choices?: number[][];
}

export interface Verdict {
  correct: boolean;
  /** Sentences of the catalogue. A right answer's leave out the first word, which depends on who found it. */
  reasons: Reason[];
  /** A disk to show: the pair's disk in that segment, or with none the one that attains the measure. */
  show?: { pair: Pair; slide: number | null };
  /** The answer was not complete, so this was no attempt. */
  incomplete?: boolean;
}

const incomplete = (...reason: Reason): Verdict => ({ correct: false, reasons: [reason], incomplete: true });
const right = (show: Verdict["show"], ...reasons: Reason[]): Verdict => ({ correct: true, reasons, show });
const wrong = (show: Verdict["show"], ...reasons: Reason[]): Verdict => ({ correct: false, reasons, show });

const sizeOf = ({ scene }: Variant) => scene.points.length / 2;
const areIndices = (list: unknown, length: number, size: number): list is number[] =>
  Array.isArray(list) && list.length === length && list.every((i) => Number.isInteger(i) && i >= 0 && i < size);
const isPicked = (variant: Variant, pair: unknown): pair is Pair =>
  areIndices(pair, 2, sizeOf(variant)) && isPair(variant.scene, pair as Pair);

async function shrink({ scene, pair }: Variant, { segment }: Answer): Promise<Verdict> {
  const { weights, depth } = await inspectPair(scene, pair);
  if (!areIndices([segment], 1, weights.length)) return incomplete("ask.slide");
  const at = segment as number;
  if (weights[at] === depth) return right(undefined, ["judge.emptiest", { count: depth }]);
  // A better disk on the figure would become the student's next answer.
  return wrong(undefined, ["judge.not-yet"], ["judge.not-emptiest", { count: weights[at] }]);
}

async function predict({ scene, pair, segment }: Variant, { number }: Answer): Promise<Verdict> {
  if (number === undefined || !Number.isInteger(number)) return incomplete("ask.number");
  const { weights } = await inspectPair(scene, pair);
  const [before, after] = [weights[segment], weights[segment + 1]];
  const change = Math.abs(after - before) !== 1 ? "several" : after > before ? "enters" : "leaves";
  const [show, story]: [Verdict["show"], Reason] = [
    { pair, slide: segment + 1.5 },
    [`judge.next-${change}`, { count: after }],
  ];
  return number === after ? right(show, story) : wrong(show, ["judge.not", { count: number }], story);
}

async function value({ scene, pair, exercise }: Variant, { number }: Answer): Promise<Verdict> {
  if (number === undefined || !Number.isInteger(number)) return incomplete("ask.number");
  const measure = exercise.task.measure ?? "depth";
  const seen = await inspectPair(scene, pair);
  if (number === seen[measure]) return right({ pair, slide: null }, [`judge.value.${measure}`, { count: number }]);
  // A disk that refutes the answer would be the student's next one.
  if (number > seen[measure])
    return wrong(undefined, ["judge.too-high"], [`judge.fewer.${measure}`, { count: number }]);
  return wrong(undefined, [measure === "diametral" ? "judge.too-low-diametral" : "judge.too-low", { count: number }]);
}

async function deepPair(variant: Variant, { pair }: Answer): Promise<Verdict> {
  const { scene, target, exercise } = variant;
  if (!isPicked(variant, pair)) return incomplete("ask.pair");
  if (exercise.task.bichromatic && scene.colors[pair[0]] === scene.colors[pair[1]])
    return wrong(undefined, ["judge.same-colour"]);
  const measure = exercise.task.measure ?? "depth";
  const seen = await inspectPair(scene, pair);
  const show = { pair, slide: null };
  if (seen[measure] >= target) return right(show, [`judge.reaches.${measure}`, { count: seen[measure], target }]);
  const count = seen[measure];
  const disk = measure === "diametral" ? "judge.holds-diametral" : count < seen.depth ? "judge.leaves" : "judge.holds";
  return wrong(show, ["judge.not-yet"], [disk, { count }], ["judge.need", { count: target }]);
}

async function matching(variant: Variant, { links = [] }: Answer): Promise<Verdict> {
  const { scene, pair } = variant;
  if (!Array.isArray(links) || !links.every((link) => areIndices(link, 2, sizeOf(variant))))
    return incomplete("ask.links");
  const [seen, stays] = await Promise.all([inspectPair(scene, pair), run("stays", { scene: geometryOf(scene), pair })]);
  const ends = links.flat();
  if (new Set([...ends, ...pair, ...seen.always]).size < ends.length + 2 + seen.always.length)
    return wrong(undefined, ["judge.links-overlap"]);
  for (const link of links) {
    const misses = (_: number, s: number) => link.every((point) => s < stays.first[point] || s > stays.last[point]);
    const missed = seen.weights.findIndex(misses);
    if (missed < 0) continue;
    const slide = Math.min(Math.max(seen.weights.length >> 1, missed), seen.weights.findLastIndex(misses)) + 0.5;
    return wrong({ pair, slide }, ["judge.link-fails", { from: link[0], to: link[1] }]);
  }
  const proved = links.length + seen.always.length;
  if (proved === seen.depth) return right({ pair, slide: null }, ["judge.proved", { count: proved }]);
  // The emptiest disk would show one end of every link.
  return wrong(undefined, ["judge.links-too-few", { proved }]);
}

async function edge(variant: Variant, { pair }: Answer): Promise<Verdict> {
  if (!isPicked(variant, pair)) return incomplete("ask.pair");
  const count = (variant.exercise.task.order ?? 1) - 1;
  const { weights } = await inspectPair(variant.scene, pair);
  const nearest = weights.reduce((at, w, s) => (Math.abs(w - count) < Math.abs(weights[at] - count) ? s : at), 0);
  const show = { pair, slide: nearest + 0.5 };
  if (weights[nearest] === count) return right(show, ["judge.edge", { count }]);
  return wrong(show, ["judge.no-edge", { count, nearest: weights[nearest] }]);
}

async function noCenter(variant: Variant, { selected }: Answer): Promise<Verdict> {
  if (!areIndices(selected, 3, sizeOf(variant))) return incomplete("ask.three");
  const [p, q, third] = selected;
  const pair: Pair = [p, q];
  if (![pair, [p, third], [q, third]].every((two) => isPicked(variant, two))) return incomplete("ask.three-apart");
  const scene = geometryOf(variant.scene);
  if (!(await run("center", { scene, pair, third }))) return right({ pair, slide: null }, ["judge.no-centre"]);
  const stays = await run("stays", { scene, pair });
  const [first, last] = [stays.first[third], stays.last[third]];
  return wrong({ pair, slide: first > 0 ? first : last + 0.999 }, ["judge.has-centre"]);
}

async function adversary(variant: Variant, { points }: Answer): Promise<Verdict> {
  const size = sizeOf(variant);
  if (!Array.isArray(points) || points.length !== size) return incomplete("ask.points", { count: size });
  const best = await run("solve", { scene: flatten({ points }) });
  const [show, blanks] = [
    { pair: best.pair as Pair, slide: null },
    { count: best.value, target: variant.target },
  ];
  return best.value <= variant.target ? right(show, ["judge.shallow", blanks]) : wrong(show, ["judge.deep", blanks]);
}

/** A run's points and decisions in one round. Points are passed over if they leave nothing to decide, or if the task
 * wants the far pairs to fail at some decision and they do not. */
export async function decisionsOf(first: Variant, round: number): Promise<{ variant: Variant; decisions: Decision[] }> {
  const { exercise, seed } = first;
  for (let attempt = 0; attempt < (exercise.task.notFarthest ? ATTEMPTS_AGAINST_FAR_PAIRS : 10); attempt++) {
    const variant = round + attempt === 0 ? first : await variantOf(exercise, hash(`${round} ${attempt} ${seed}`));
    const decisions = await (exercise.task.type === "prove" ? proof : simulation)(variant);
    const fails = (pair: Pair) => decisions.some((decision) => decision.size === 2 && !accepts(decision, pair));
    if (decisions.length > 0 && farPairs(variant.scene, exercise.task).every(fails)) return { variant, decisions };
  }
  if (exercise.task.notFarthest) throw fault("task.notFarthest", "leaves nothing to decide among these points");
  throw fault("task", "has nothing to decide among these points");
}

async function wholeRun(variant: Variant, { round = 0, choices }: Answer): Promise<Verdict> {
  if (!Number.isSafeInteger(round) || !Array.isArray(choices)) return incomplete("ask.run");
  const { decisions } = await decisionsOf(variant, round);
  if (choices.length !== decisions.length) return incomplete("ask.run");
  const count = decisions.filter((decision, i) => !accepts(decision, choices[i])).length;
  return count === 0 ? right(undefined, ["run.all-right"]) : wrong(undefined, ["run.some-wrong", { count }]);
}

const JUDGES = {
  simulate: wholeRun,
  prove: wholeRun,
  shrink,
  predict,
  value,
  pair: deepPair,
  matching,
  edge,
  "no-center": noCenter,
  adversary,
};

export const judge = (variant: Variant, answer: Answer): Promise<Verdict> =>
  JUDGES[variant.exercise.task.type](variant, answer);

/** One right answer. For the adversary it is three arms, or else what a search finds from there. */
export async function rightAnswer(variant: Variant): Promise<Answer> {
  const { scene, pair, segment, third, exercise, target } = variant;
  const { type, measure = "depth" } = exercise.task;
  if (isRun(exercise))
    return { round: 0, choices: (await decisionsOf(variant, 0)).decisions.map(({ valid }) => valid[0]) };
  if (type === "pair" || type === "edge") return { pair };
  if (type === "no-center") return { selected: [...pair, third] };
  if (type === "adversary") {
    const size = sizeOf(variant);
    const arms = await run("generate", { scene: geometryOf(scene), family: "arms", size, seed: 1, colors: false });
    if ((await run("solve", { scene: arms })).value <= target) return { points: pairsOf(arms.points) };
    const search = run(
      "shallow",
      { scene: arms, size, measure: "depth", target },
      { signal: AbortSignal.timeout(15_000) },
    );
    return { points: pairsOf((await search.catch(() => arms)).points) };
  }
  const seen = await inspectPair(scene, pair);
  if (type === "matching") return { links: pairsOf(seen.matching) };
  return type === "shrink"
    ? { segment: seen.weights.indexOf(seen.depth) }
    : { number: type === "value" ? seen[measure] : seen.weights[segment + 1] };
}

/** A local search of a second or so at most. */
export const movesFor = (size: number): number => Math.ceil(3e7 / size ** 2);
