// What tasks share in setting a figure up, on the screen and on paper.
import type * as Calls from "../base/calls.generated.js";
import { geometryOf, type LabelledScene } from "../base/flat.js";
import type { Mark, Pair } from "../base/types.js";
import { run } from "../solver/pool.js";
import type { Pen, Question, Stage } from "./task.js";
import { inspectPair, pointsIn, type Variant } from "./variant.js";

export type Rules = Partial<Calls.Rules>;

export const LOCKED: Rules = {
  move: false,
  add: false,
  pick: false,
  slide: false,
  settings: false,
  best: false,
  disk: false,
  values: false,
  extras: false,
};

/** While a task is open the figure shows no pair's value. */
export const sliding = (isSolved: boolean): Rules => ({ disk: true, slide: true, values: isSolved });

export const givenDisk = ({ pair, segment }: Variant): Stage => ({ pair, slide: segment + 0.5 });

/** The order of the diagram that the exercise shows, or 0. */
export function orderOf({ exercise: { controls }, scene }: Variant): number {
  return controls?.order === "farthest" ? pointsIn(scene) - 1 : (controls?.order ?? 0);
}

export const letterOf = (i: number): string =>
  (i >= 26 ? letterOf(Math.floor(i / 26) - 1) : "") + String.fromCharCode(65 + (i % 26));

/** The scene with a name on every point. Numbers would look like answers, so the names are letters. They are drawn as
 * marks, since the layer `labels` leaves out a name that has no room; so hide that layer. */
export function lettered(scene: LabelledScene): LabelledScene & { labels: string[] } {
  const labels = Array.from({ length: pointsIn(scene) }, (_, i) => scene.labels?.[i] || letterOf(i));
  const names = labels.map((label, i): Mark => ({ type: "text", of: [i], label }));
  return { ...scene, labels, marks: [...(scene.marks ?? []), ...names] };
}

/** Every pair of a list, by its first point: "AC, AF; BD". */
export function pairList(pairs: number[][], { nameOf }: Pen): string {
  const sorted = pairs.map(([p, q]) => [Math.min(p, q), Math.max(p, q)]).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const names = sorted.map((pair) => pair.map(nameOf));
  return [...new Set(names.map(([p, q]) => (p.length + q.length > 2 ? `${p}–${q}` : p + q)))].join(", ");
}

/** For each cut of the pair's bisector, the points that cross the rim there. */
export async function crossersOf(scene: LabelledScene, pair: Pair): Promise<number[][]> {
  const [{ weights }, { first, last }] = await Promise.all([
    inspectPair(scene, pair),
    run("stays", { scene: geometryOf(scene), pair }),
  ]);
  const moving = [...first.keys()].filter((x) => !pair.includes(x) && first[x] <= last[x]);
  return Array.from(weights.subarray(1), (_, cut) => moving.filter((x) => first[x] === cut + 1 || last[x] === cut));
}

/** No disk slides on paper. So the picture has the first disk, and the words say which points its rim then meets. */
export async function sweepOnPaper(
  scene: LabelledScene,
  pair: Pair,
  { words, nameOf }: Pen,
): Promise<Omit<Question, "key">> {
  const order = (await crossersOf(scene, pair)).map((together) => together.map(nameOf).join(" + ")).join(", ");
  const [p, q] = pair.map(nameOf);
  const text = words.say(order ? "paper.sweep" : "paper.no-sweep", { p, q, order });
  return { text, stage: { pair, slide: 0.02, hide: ["bisector"], rules: { disk: true } } };
}
