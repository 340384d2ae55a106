// One student's instance of an exercise. Stored answers are judged against it, so for one exercise and seed it
// must stay the same in every release; tests/node/compatibility.test.mjs holds it to that.
import { emptyScene, geometryOf, type LabelledScene } from "../base/flat.js";
import { flattenMarked } from "../base/marks.js";
import type { Pair } from "../base/types.js";
import { questionOf } from "../solver/api.js";
import { run } from "../solver/pool.js";
import { allPairs } from "./decisions.js";
import { type Exercise, fault, hash } from "./format.js";

export interface Variant {
  exercise: Exercise;
  /** The student's. */
  seed: number;
  scene: LabelledScene;
  /** The given pair, or for the other tasks one that is right. */
  pair: Pair;
  /** Where the disk starts. */
  segment: number;
  /** The value to reach, or not to exceed. */
  target: number;
  /** For no-center, with `pair`: a right answer. */
  third: number;
}

type Details = Partial<Variant> | undefined;

const ATTEMPTS = 40;
/** Scenes on which the far pairs fail are rare. */
export const ATTEMPTS_AGAINST_FAR_PAIRS = 400;

export const promptOf = ({ exercise: { prompt, task }, target }: Variant): string =>
  prompt.replaceAll("{target}", String(target)).replaceAll("{order}", String(task.order));

export const inspectPair = (scene: LabelledScene, pair: Pair) => run("inspect", { scene: geometryOf(scene), pair });

export const isPair = ({ points }: LabelledScene, [i, j]: Pair): boolean =>
  points[2 * i] !== points[2 * j] || points[2 * i + 1] !== points[2 * j + 1];

/** Up to `most` pairs, in an order that depends on the seed. */
export function* somePairs(scene: LabelledScene, seed: number, most: number): Generator<Pair> {
  const size = scene.points.length / 2;
  for (let draw = 0; draw < most; draw++) {
    const pair: Pair = [(hash(`${draw} first ${seed}`) >>> 7) % size, (hash(`${draw} second ${seed}`) >>> 7) % size];
    if (isPair(scene, pair)) yield pair;
  }
}

/** The answers of a student who only looks for two points far apart. The task wants these to be wrong. */
export function farPairs(
  { points, colors }: LabelledScene,
  { notFarthest = 0, bichromatic }: Exercise["task"],
): Pair[] {
  const gap = ([i, j]: Pair) => (points[2 * i] - points[2 * j]) ** 2 + (points[2 * i + 1] - points[2 * j + 1]) ** 2;
  return (notFarthest ? allPairs(points.length / 2) : [])
    .filter(([i, j]) => !bichromatic || colors[i] !== colors[j])
    .sort((a, b) => gap(b) - gap(a))
    .slice(0, notFarthest);
}

/** The teacher's pair, or the first that makes the task worth doing. */
async function givenPair({ task }: Exercise, scene: LabelledScene, seed: number): Promise<Details> {
  let best: { details: Details; merit: number } = { details: undefined, merit: -1 };
  for (const pair of task.pair ? [task.pair] : somePairs(scene, seed, 40)) {
    const { weights, depth, balanced, matching } = await inspectPair(scene, pair);
    if (task.type === "predict" && weights.length < 2) continue;
    const last = weights.length - 1;
    // Where the next two crossings go the same way, the eye need not split a near tie.
    const clear = [...weights.keys()].filter(
      (s) => s >= last / 4 && s <= (2 * last) / 3 && weights[s + 2] - weights[s + 1] === weights[s + 1] - weights[s],
    );
    const near = clear[hash(`segment ${seed}`) % clear.length] ?? last >> 1;
    const fullest = weights.reduce(
      (at, weight, s) => (s >= last / 4 && s <= (3 * last) / 4 && weight > weights[at] ? s : at),
      last >> 1,
    );
    const inner = Math.min(weights[0], weights[last]) - depth;
    const merit =
      task.type === "predict"
        ? Math.min(depth, 1) + 2 * Math.min(clear.length, 1)
        : task.type === "matching"
          ? Math.min(matching.length / 2, 4)
          : task.type === "value" && task.measure === "balanced"
            ? Number(balanced < depth) + Number(balanced > 0) * 2
            : Math.min(depth, 2) + 3 * Math.min(inner, 1) + 6 * Number(weights[fullest] > depth);
    if (merit > best.merit)
      best = { details: { pair, segment: task.type === "predict" ? Math.min(near, last - 1) : fullest }, merit };
  }
  return best.details;
}

async function pairTarget({ task }: Exercise, scene: LabelledScene): Promise<Details> {
  const job = { ...questionOf({ measure: task.measure, bichromatic: task.bichromatic }), scene: geometryOf(scene) };
  const [best, floors] = await Promise.all([run("solve", job), run("floors", job)]);
  const wanted = task.atLeast ?? "best";
  const target =
    typeof wanted === "number"
      ? wanted
      : {
          best: best.value ?? 0,
          floor: floors.some,
          half: floors.half,
          third: floors.third,
          guarantee: floors.guarantee,
        }[wanted];
  if (!best.pair || best.value < target) return undefined;
  const far = await Promise.all(farPairs(scene, task).map((pair) => inspectPair(scene, pair)));
  return far.some((seen) => seen[task.measure ?? "depth"] >= target) ? undefined : { pair: best.pair, target };
}

async function edgeOwner({ task }: Exercise, scene: LabelledScene): Promise<Details> {
  const { edges } = await run("voronoi", { scene: geometryOf(scene), order: task.order ?? 1, cells: false });
  return edges.pair.length > 0 ? { pair: [edges.pair[0], edges.pair[1]] } : undefined;
}

async function tripleWithoutCenter(scene: LabelledScene, seed: number): Promise<Details> {
  const size = scene.points.length / 2;
  for (const pair of somePairs(scene, seed, 300)) {
    const third = hash(`${pair} ${seed}`) % size;
    const apart = isPair(scene, [pair[0], third]) && isPair(scene, [pair[1], third]);
    if (apart && !(await run("center", { scene: geometryOf(scene), pair, third }))) return { pair, third };
  }
}

async function adversaryTarget(
  { task, generator }: Exercise,
  scene: LabelledScene,
  isLastAttempt: boolean,
): Promise<Details> {
  const target = task.atMost ?? Math.ceil(scene.points.length / 6);
  const { value } = await run("solve", { scene: geometryOf(scene) });
  return !generator || isLastAttempt || (value ?? 0) > target ? { target } : undefined;
}

function detailsFor(exercise: Exercise, scene: LabelledScene, seed: number, attempt: number): Promise<Details> {
  switch (exercise.task.type) {
    case "pair":
      return pairTarget(exercise, scene);
    case "edge":
      return edgeOwner(exercise, scene);
    case "prove":
      if (scene.polygon.length > 0) return Promise.resolve({});
      return run("circles", { scene: geometryOf(scene) }).then(
        () => ({}),
        (error) => (exercise.generator ? undefined : Promise.reject(error)),
      );
    case "simulate":
      return exercise.task.method ? Promise.resolve({}) : givenPair(exercise, scene, seed);
    case "no-center":
      return tripleWithoutCenter(scene, seed);
    case "adversary":
      return adversaryTarget(exercise, scene, attempt === ATTEMPTS - 1);
    default:
      return givenPair(exercise, scene, seed);
  }
}

/** Tries the generator's scenes in turn until one can be solved. */
export async function variantOf(exercise: Exercise, studentSeed: number): Promise<Variant> {
  const { generator, task } = exercise;
  const attempts = !generator ? 1 : task.notFarthest ? ATTEMPTS_AGAINST_FAR_PAIRS : ATTEMPTS;
  for (let attempt = 0; attempt < attempts; attempt++) {
    const seed = hash(`${attempt} ${studentSeed} ${exercise.id}`);
    const scene = generator
      ? await run("generate", { ...generator, scene: emptyScene(), seed, colors: task.bichromatic === true })
      : flattenMarked(exercise.scene);
    const details = await detailsFor(exercise, scene, seed, attempt);
    if (details)
      return { exercise, seed: studentSeed, scene, pair: [0, 1], segment: 0, target: 0, third: 0, ...details };
  }
  if (task.notFarthest) throw fault("task.notFarthest", "leaves no right answer among these points");
  throw fault(task.type === "pair" ? "task.atLeast" : "task", "has no right answer among these points");
}
