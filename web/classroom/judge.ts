// Judges an answer with the solver. A wrong one gets a counterexample for the figure.
import { flatten, geometryOf, pairsOf } from "../base/flat.js";
import { NOUNS } from "../base/names.js";
import type { Measure, Pair, Point } from "../base/types.js";
import { run } from "../solver/pool.js";
import { inspectPair, isPair, type Variant } from "./variant.js";

/** Each task reads one field. They may come from a file, so nothing about them is trusted. */
export interface Answer {
  segment?: number;
  number?: number;
  pair?: Pair | null;
  links?: Pair[];
  selected?: number[];
  points?: Point[];
}

export interface Verdict {
  correct: boolean;
  message: string;
  /** A disk to show: the pair's disk in that segment, or with none the one that attains the measure. */
  show?: { pair: Pair; slide: number | null };
  /** The answer was not complete, so this was no attempt. */
  incomplete?: boolean;
}

const incomplete = (message: string): Verdict => ({ correct: false, message, incomplete: true });
const others = (count: number) => `${count} other${count === 1 ? "" : "s"}`;
const only = (count: number) => (count === 0 ? "no others" : `only ${others(count)}`);

const sizeOf = ({ scene }: Variant) => scene.points.length / 2;
const areIndices = (list: unknown, length: number, size: number): list is number[] =>
  Array.isArray(list) && list.length === length && list.every((i) => Number.isInteger(i) && i >= 0 && i < size);
const isPicked = (variant: Variant, pair: unknown): pair is Pair =>
  areIndices(pair, 2, sizeOf(variant)) && isPair(variant.scene, pair as Pair);

async function shrink({ scene, pair }: Variant, { segment }: Answer): Promise<Verdict> {
  const { weights, depth } = await inspectPair(scene, pair);
  if (!areIndices([segment], 1, weights.length)) return incomplete("Slide the disk first.");
  const at = segment as number;
  if (weights[at] === depth)
    return {
      correct: true,
      message: `Right. This disk holds ${others(depth)}, and no disk around the two holds fewer. Their depth is ${depth}.`,
    };
  // The nearest better disk refutes the answer, and need not be the best one.
  const better = [...weights.keys()]
    .filter((s) => weights[s] < weights[at])
    .sort((s, t) => Math.abs(s - at) - Math.abs(t - at))[0];
  return {
    correct: false,
    message: `Not yet. Yours held ${others(weights[at])}, but this disk holds your two points and ${only(weights[better])}.`,
    show: { pair, slide: better + 0.5 },
  };
}

async function predict({ scene, pair, segment }: Variant, { number }: Answer): Promise<Verdict> {
  if (!Number.isInteger(number)) return incomplete("Type a whole number.");
  const { weights } = await inspectPair(scene, pair);
  const [before, after] = [weights[segment], weights[segment + 1]];
  const change =
    Math.abs(after - before) !== 1
      ? "Several points cross the rim together"
      : after > before
        ? "A point ahead of the line through the pair enters"
        : "A point behind the line through the pair leaves";
  const story = `${change}, so this next disk holds ${others(after)}.`;
  return {
    correct: number === after,
    message: `${number === after ? "Right." : `Not ${number}.`} ${story}`,
    show: { pair, slide: segment + 1.5 },
  };
}

/** What the disk that attains the measure shows. */
function attained(measure: Measure, value: number, depth: number): string {
  if (measure === "diametral") return `this disk has your two points as its diameter and holds ${only(value)}`;
  return value < depth
    ? `this disk passes through your two points and leaves ${only(value)} outside`
    : `this disk holds your two points and ${only(value)}`;
}

async function value({ scene, pair, exercise }: Variant, { number }: Answer): Promise<Verdict> {
  if (!Number.isInteger(number)) return incomplete("Type a whole number.");
  const measure = exercise.task.measure ?? "depth";
  const seen = await inspectPair(scene, pair);
  const show = { pair, slide: null };
  if (number === seen[measure])
    return { correct: true, message: `Right. The ${NOUNS[measure]} is ${number}, and this disk attains it.`, show };
  if ((number as number) > seen[measure])
    return { correct: false, message: `Too high: ${attained(measure, seen[measure], seen.depth)}.`, show };
  const reason =
    measure === "diametral"
      ? "the diametral disk holds more than that"
      : `no disk through the two gets down to ${number}. This one comes closest`;
  return { correct: false, message: `Too low: ${reason}.`, show };
}

async function deepPair(variant: Variant, { pair }: Answer): Promise<Verdict> {
  const { scene, target, exercise } = variant;
  if (!isPicked(variant, pair)) return incomplete("Pick two points first.");
  if (exercise.task.bichromatic && scene.colors[pair[0]] === scene.colors[pair[1]]) {
    return { correct: false, message: "Those two have the same colour. Pick one red triangle and one blue square." };
  }
  const measure = exercise.task.measure ?? "depth";
  const seen = await inspectPair(scene, pair);
  const show = { pair, slide: null };
  if (seen[measure] >= target)
    return {
      correct: true,
      message: `Right. Their ${NOUNS[measure]} is ${seen[measure]}, which reaches ${target}. This disk attains it.`,
      show,
    };
  return {
    correct: false,
    message: `Not yet: ${attained(measure, seen[measure], seen.depth)}. You need ${target}.`,
    show,
  };
}

async function matching(variant: Variant, { links = [] }: Answer): Promise<Verdict> {
  const { scene, pair } = variant;
  if (!Array.isArray(links) || !links.every((link) => areIndices(link, 2, sizeOf(variant))))
    return incomplete("Draw links between points.");
  const [seen, stays] = await Promise.all([inspectPair(scene, pair), run("stays", { scene: geometryOf(scene), pair })]);
  const ends = links.flat();
  if (new Set([...ends, ...pair, ...seen.always]).size < ends.length + 2 + seen.always.length) {
    return {
      correct: false,
      message: "Links must not share a point, and must leave out the pair itself and any point that is in every disk.",
    };
  }
  for (const link of links) {
    const missed = seen.weights.findIndex((_, s) =>
      link.every((point) => s < stays.first[point] || s > stays.last[point]),
    );
    if (missed < 0) continue;
    const inner = seen.weights.findLastIndex((_, s) =>
      link.every((point) => s < stays.first[point] || s > stays.last[point]),
    );
    const slide = Math.min(Math.max(seen.weights.length >> 1, missed), inner) + 0.5;
    return {
      correct: false,
      message: `This disk holds the pair but neither end of the link from point ${link[0]} to point ${link[1]}, so that link proves nothing.`,
      show: { pair, slide },
    };
  }
  const proved = links.length + seen.always.length;
  if (proved === seen.depth)
    return {
      correct: true,
      message: `Right. Every disk holds an end of each link, so at least ${others(proved)}, and this disk holds no more.`,
      show: { pair, slide: null },
    };
  return {
    correct: false,
    message: `Your links are sound, but they prove only ${proved}. Even this emptiest disk holds ${others(seen.depth)}, so more links are possible.`,
    show: { pair, slide: null },
  };
}

async function edge(variant: Variant, { pair }: Answer): Promise<Verdict> {
  if (!isPicked(variant, pair)) return incomplete("Pick two points first.");
  const weight = (variant.exercise.task.order ?? 1) - 1;
  const { weights } = await inspectPair(variant.scene, pair);
  const nearest = weights.reduce((at, w, s) => (Math.abs(w - weight) < Math.abs(weights[at] - weight) ? s : at), 0);
  const show = { pair, slide: nearest + 0.5 };
  if (weights[nearest] === weight)
    return {
      correct: true,
      message: `Right. This disk through the two holds exactly ${others(weight)}, so its centre is on an edge of the diagram.`,
      show,
    };
  return {
    correct: false,
    message: `No disk through those two holds exactly ${others(weight)}. This one comes closest, with ${weights[nearest]}.`,
    show,
  };
}

async function noCenter(variant: Variant, { selected }: Answer): Promise<Verdict> {
  if (!areIndices(selected, 3, sizeOf(variant))) return incomplete("Select exactly three points.");
  const [p, q, third] = selected;
  const pair: Pair = [p, q];
  if (![pair, [p, third], [q, third]].every((two) => isPicked(variant, two)))
    return incomplete("Select three different positions.");
  const scene = geometryOf(variant.scene);
  if (!(await run("center", { scene, pair, third }))) {
    return {
      correct: true,
      message:
        "Right. The bisector of two of them runs from wall to wall, and the third never reaches the rim on the way.",
      show: { pair, slide: null },
    };
  }
  const stays = await run("stays", { scene, pair });
  const [first, last] = [stays.first[third], stays.last[third]];
  return {
    correct: false,
    message: "Those three do have a centre: this geodesic disk has all of them on its rim.",
    show: { pair, slide: first > 0 ? first : last + 0.999 },
  };
}

async function adversary(variant: Variant, { points }: Answer): Promise<Verdict> {
  const size = sizeOf(variant);
  if (!Array.isArray(points) || points.length !== size) return incomplete(`Place exactly ${size} points.`);
  const best = await run("solve", { scene: flatten({ points }) });
  const depth = best.value ?? 0;
  const show = { pair: best.pair as Pair, slide: null };
  if (depth <= variant.target)
    return {
      correct: true,
      message: `Right. The deepest pair has depth ${depth}, and the goal was ${variant.target} or less.`,
      show,
    };
  return {
    correct: false,
    message: `Not yet: every disk around these two holds at least ${others(depth)}. Get every pair down to ${variant.target}.`,
    show,
  };
}

const JUDGES = { shrink, predict, value, pair: deepPair, matching, edge, "no-center": noCenter, adversary };

export const judge = (variant: Variant, answer: Answer): Promise<Verdict> =>
  JUDGES[variant.exercise.task.type](variant, answer);

/** One right answer. For the adversary it is the best that a search finds, starting from three arms. */
export async function rightAnswer(variant: Variant): Promise<Answer> {
  const { scene, pair, segment, third, exercise, target } = variant;
  const { type, measure = "depth" } = exercise.task;
  if (type === "pair" || type === "edge") return { pair };
  if (type === "no-center") return { selected: [...pair, third] };
  if (type === "adversary") {
    const size = sizeOf(variant);
    const arms = await run("generate", { scene: geometryOf(scene), family: "arms", size, seed: 1, colors: false });
    for (let seed = 1; seed < 6 && ((await run("solve", { scene: arms })).value ?? 0) > target; seed++) {
      arms.points = await run("shallower", { scene: arms, moves: movesFor(size), seed });
    }
    return { points: pairsOf(arms.points) };
  }
  const seen = await inspectPair(scene, pair);
  if (type === "matching") return { links: pairsOf(seen.matching) };
  return type === "shrink"
    ? { segment: seen.weights.indexOf(seen.depth) }
    : { number: type === "value" ? seen[measure] : seen.weights[segment + 1] };
}

/** A local search of about a second. */
export const movesFor = (size: number): number => Math.ceil(8e6 / size ** 3);
