// The student selects three points that have no centre in their polygon.
import { geometryOf } from "../../base/flat.js";
import type { Pair } from "../../base/types.js";
import { run } from "../../solver/pool.js";
import { Board } from "../board.js";
import { Fault, hash } from "../exercise.js";
import { sliding } from "../stage.js";
import { incomplete, right, shortAnswer, type Task, wrong } from "../task.js";
import { areIndices, isPair, isPicked, pointsIn, somePairs } from "../variant.js";

export const noCenter: Task = {
  fields: {},
  offers: [
    {
      label: "Find three with no centre",
      make: () => ({ task: {}, prompt: "Select three points that have no centre in this room." }),
    },
  ],
  check(_, { hasWalls }) {
    if (!hasWalls) throw new Fault("task.type", "no-center needs a polygon");
  },
  async vary(_, scene, seed) {
    for (const pair of somePairs(scene, seed, 300)) {
      const third = hash(`${pair} ${seed}`) % pointsIn(scene);
      const apart = isPair(scene, [pair[0], third]) && isPair(scene, [pair[1], third]);
      if (apart && !(await run("center", { scene: geometryOf(scene), pair, third }))) return { pair, third };
    }
  },
  play: (desk) =>
    new Board(desk, {
      stage: { tool: "select" },
      rules: (isSolved) => (isSolved ? sliding(true) : {}),
      source: () => ({ selected: [...desk.figure.selection().selected] }),
      retract: { pair: null },
    }),
  async judge(variant, { selected }) {
    if (!areIndices(selected, 3, pointsIn(variant.scene))) return incomplete("ask.three");
    const [p, q, third] = selected;
    const pair: Pair = [p, q];
    if (![pair, [p, third], [q, third]].every((two) => isPicked(variant.scene, two)))
      return incomplete("ask.three-apart");
    const scene = geometryOf(variant.scene);
    if (!(await run("center", { scene, pair, third }))) return right({ pair, slide: null }, ["judge.no-centre"]);
    const stays = await run("stays", { scene, pair });
    const [first, last] = [stays.first[third], stays.last[third]];
    return wrong({ pair, slide: first > 0 ? first : last + 0.999 }, ["judge.has-centre"]);
  },
  solve: async ({ pair, third }) => ({ selected: [...pair, third] }),
  // No ruler measures around corners well enough.
  print: async () => [],
  longestAnswer: shortAnswer,
};
