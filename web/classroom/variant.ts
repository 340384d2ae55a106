// One student's instance of an exercise. Stored answers are judged against it, so for one exercise and seed it
// must stay the same in every release; tests/node/compatibility.test.mjs holds it to that.
import type { Inspection } from "../base/calls.generated.js";
import { emptyScene, geometryOf, type LabelledScene } from "../base/flat.js";
import { flattenMarked } from "../base/marks.js";
import type { Pair } from "../base/types.js";
import { run } from "../solver/pool.js";
import { type Exercise, Fault, hash } from "./exercise.js";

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

/** What a task adds to a scene, or nothing if the scene does not suit it. */
export type Vary = (exercise: Exercise, scene: LabelledScene, seed: number, isLastAttempt: boolean) => Promise<Details>;

export const anyScene: Vary = async () => ({});

export const pointsIn = ({ points }: LabelledScene): number => points.length / 2;

/** The pairs of n points, in the order of the table's cells. */
export const allPairs = (n: number): Pair[] =>
  Array.from({ length: n }, (_, q) => Array.from({ length: q }, (_, p): Pair => [p, q])).flat();

export const areIndices = (list: unknown, length: number, size: number): list is number[] =>
  Array.isArray(list) && list.length === length && list.every((i) => Number.isInteger(i) && i >= 0 && i < size);

export const isPicked = (scene: LabelledScene, pair: unknown): pair is Pair =>
  areIndices(pair, 2, pointsIn(scene)) && isPair(scene, pair as Pair);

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

/** What makes a pair worth asking about, where its disk starts on the fullest segment near the middle. */
export function hidesItsDepth({ weights, depth }: Inspection, start: number): number {
  const inner = Math.min(weights[0], weights[weights.length - 1]) - depth;
  return Math.min(depth, 2) + 3 * Math.min(inner, 1) + 6 * Number(weights[start] > depth);
}

function fullestNearMiddle({ weights }: Inspection): number {
  const last = weights.length - 1;
  return weights.reduce(
    (at, weight, s) => (s >= last / 4 && s <= (3 * last) / 4 && weight > weights[at] ? s : at),
    last >> 1,
  );
}

/** The teacher's pair, or the first of the greatest merit. One of negative merit is never taken. */
export async function givenPair(
  { task }: Exercise,
  scene: LabelledScene,
  seed: number,
  meritOf: (seen: Inspection, start: number) => number = hidesItsDepth,
  startOf: (seen: Inspection) => number = fullestNearMiddle,
): Promise<Details> {
  let best: { details: Details; merit: number } = { details: undefined, merit: -1 };
  for (const pair of task.pair ? [task.pair] : somePairs(scene, seed, 40)) {
    const seen = await inspectPair(scene, pair);
    const segment = startOf(seen);
    const merit = meritOf(seen, segment);
    if (merit > best.merit) best = { details: { pair, segment }, merit };
  }
  return best.details;
}

/** Tries the generator's scenes in turn until one can be solved. */
export async function varied(exercise: Exercise, studentSeed: number, vary: Vary): Promise<Variant> {
  const { generator, task } = exercise;
  const attempts = !generator ? 1 : task.notFarthest ? ATTEMPTS_AGAINST_FAR_PAIRS : ATTEMPTS;
  for (let attempt = 0; attempt < attempts; attempt++) {
    const seed = hash(`${attempt} ${studentSeed} ${exercise.id}`);
    const scene = generator
      ? await run("generate", { ...generator, scene: emptyScene(), seed, colors: task.bichromatic === true })
      : flattenMarked(exercise.scene);
    const details = await vary(exercise, scene, seed, attempt === attempts - 1);
    if (details)
      return { exercise, seed: studentSeed, scene, pair: [0, 1], segment: 0, target: 0, third: 0, ...details };
  }
  if (task.notFarthest) throw new Fault("task.notFarthest", "leaves no right answer among these points");
  throw new Fault(task.atLeast === undefined ? "task" : "task.atLeast", "has no right answer among these points");
}
