// The student picks a pair that owns an edge of a Voronoi diagram.
import { geometryOf, type LabelledScene, pairsOf } from "../../base/flat.js";
import type { Pair } from "../../base/types.js";
import { run } from "../../solver/pool.js";
import { Board } from "../board.js";
import { type Exercise, Fault } from "../exercise.js";
import { pairList } from "../stage.js";
import { incomplete, right, shortAnswer, type Task, wrong } from "../task.js";
import { inspectPair, isPicked, pointsIn } from "../variant.js";
import { picking } from "./pair.js";

declare module "../exercise.js" {
  interface TaskFields {
    order?: number;
  }
}

/** More points than this leave no room for their names. */
const MOST_ON_PAPER = 26;

async function ownersIn({ task }: Exercise, scene: LabelledScene): Promise<Pair[]> {
  const { edges } = await run("voronoi", { scene: geometryOf(scene), order: task.order ?? 1, cells: false });
  return pairsOf(edges.pair);
}

export const edge: Task = {
  fields: { order: { description: "For edge.", type: "integer", minimum: 1, maximum: 499 } },
  offers: [
    {
      label: "Find an edge's owners",
      asks: { goal: "The order" },
      make: ({ goal, view }) => ({
        task: { order: goal ?? ([view.order].flat()[0] || 1) },
        prompt: "Pick a pair that owns an edge of the Voronoi diagram of order {order}.",
      }),
    },
  ],
  check({ task }, { size }) {
    if (!(task.order && task.order < size)) throw new Fault("task.order", `must be from 1 to ${size - 1}`);
  },
  async vary(exercise, scene) {
    const [pair] = await ownersIn(exercise, scene);
    return pair && { pair };
  },
  play: (desk) => new Board(desk, picking(desk)),
  async judge({ scene, exercise }, { pair }) {
    if (!isPicked(scene, pair)) return incomplete("ask.pair");
    const count = (exercise.task.order ?? 1) - 1;
    const { weights } = await inspectPair(scene, pair);
    const nearest = weights.reduce((at, w, s) => (Math.abs(w - count) < Math.abs(weights[at] - count) ? s : at), 0);
    const show = { pair, slide: nearest + 0.5 };
    if (weights[nearest] === count) return right(show, ["judge.edge", { count }]);
    return wrong(show, ["judge.no-edge", { count, nearest: weights[nearest] }]);
  },
  solve: async ({ pair }) => ({ pair }),
  async print({ exercise, scene }, pen) {
    if (pointsIn(scene) > MOST_ON_PAPER) return [];
    const { order = 1 } = exercise.task;
    const key = pen.words.say("paper.key-any", { list: pairList(await ownersIn(exercise, scene), pen) });
    return [{ text: pen.words.say("paper.edge", { order }), stage: { order, hide: ["cells"] }, key }];
  },
  longestAnswer: shortAnswer,
};
