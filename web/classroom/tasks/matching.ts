// The student draws a matching that proves a pair's depth.
import { geometryOf, pairsOf } from "../../base/flat.js";
import { run } from "../../solver/pool.js";
import { Board } from "../board.js";
import { sizeOf } from "../exercise.js";
import { givenDisk, pairList, sliding, sweepOnPaper } from "../stage.js";
import { incomplete, right, type Task, wrong } from "../task.js";
import { allPairs, areIndices, givenPair, inspectPair, pointsIn, type Variant } from "../variant.js";

async function sweepOf({ scene, pair }: Variant) {
  const [seen, stays] = await Promise.all([inspectPair(scene, pair), run("stays", { scene: geometryOf(scene), pair })]);
  /** The segments whose disks hold neither end of the link. */
  const gapsOf = (link: number[]) =>
    [...seen.weights.keys()].filter((s) => link.every((point) => s < stays.first[point] || s > stays.last[point]));
  return { ...seen, gapsOf };
}

export const matching: Task = {
  fields: {},
  offers: [
    {
      label: "Draw the matching",
      make: ({ pair }) => ({ task: { pair }, prompt: "Draw a matching that proves this pair's depth." }),
    },
  ],
  check() {},
  vary: (exercise, scene, seed) => givenPair(exercise, scene, seed, (seen) => Math.min(seen.matching.length / 2, 4)),
  play: (desk) =>
    new Board(desk, {
      stage: { ...givenDisk(desk.variant), tool: "link" },
      rules: sliding,
      source: () => ({ links: pairsOf(desk.figure.selection().links) }),
    }),
  async judge(variant, { links = [] }) {
    const { scene, pair } = variant;
    if (!Array.isArray(links) || !links.every((link) => areIndices(link, 2, pointsIn(scene))))
      return incomplete("ask.links");
    const { weights, always, depth, gapsOf } = await sweepOf(variant);
    const ends = links.flat();
    if (new Set([...ends, ...pair, ...always]).size < ends.length + 2 + always.length)
      return wrong(undefined, ["judge.links-overlap"]);
    for (const link of links) {
      const gaps = gapsOf(link);
      if (gaps.length === 0) continue;
      const slide = Math.min(Math.max(weights.length >> 1, gaps[0]), gaps[gaps.length - 1]) + 0.5;
      return wrong({ pair, slide }, ["judge.link-fails", { from: link[0], to: link[1] }]);
    }
    const proved = links.length + always.length;
    if (proved === depth) return right({ pair, slide: null }, ["judge.proved", { count: proved }]);
    // The emptiest disk would show one end of every link.
    return wrong(undefined, ["judge.links-too-few", { proved }]);
  },
  solve: async ({ scene, pair }) => ({ links: pairsOf((await inspectPair(scene, pair)).matching) }),
  async print(variant, pen) {
    const { scene, pair } = variant;
    const [{ text, stage }, { always, depth, gapsOf }] = await Promise.all([
      sweepOnPaper(scene, pair, pen),
      sweepOf(variant),
    ]);
    const isFree = (point: number) => !pair.includes(point) && !always.includes(point);
    const sound = allPairs(pointsIn(scene)).filter((link) => link.every(isFree) && gapsOf(link).length === 0);
    const key = pen.words.say("paper.key-matching", { count: depth - always.length, list: pairList(sound, pen) });
    return [{ text: `${text} ${pen.words.say("paper.matching")}`, stage, key }];
  },
  longestAnswer: (exercise) => sizeOf(exercise) * (String(sizeOf(exercise)).length + 1),
};
