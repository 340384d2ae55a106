// The student picks a pair that reaches a target.
import { geometryOf } from "../../base/flat.js";
import { NOUNS } from "../../base/names.js";
import { questionOf } from "../../solver/api.js";
import { run } from "../../solver/pool.js";
import { Board, type Setup } from "../board.js";
import { DrawingBoard } from "../draws.js";
import { Fault } from "../exercise.js";
import { orderOf, pairList, sliding } from "../stage.js";
import { type Desk, incomplete, right, type Stage, shortAnswer, type Task, wrong } from "../task.js";
import { allPairs, farPairs, inspectPair, isPicked, pointsIn, type Variant } from "../variant.js";

declare module "../exercise.js" {
  interface TaskFields {
    atLeast?: number | "best" | "floor" | "half" | "third" | "guarantee";
  }
}

/** Among more points than this, no pair can be judged by eye, and no table can be read. */
const MOST_BY_EYE = 20;

async function rightPairs({ scene, exercise: { task }, target }: Variant) {
  const { values } = await run("table", {
    scene: geometryOf(scene),
    measure: task.measure,
    bichromatic: task.bichromatic,
  });
  return allPairs(pointsIn(scene)).filter((_, cell) => values[cell] >= target);
}

/** With `table`, the pairs that fall short are struck out of it. */
async function stageOf(variant: Variant): Promise<Stage> {
  const { task, controls } = variant.exercise;
  const table: Stage = controls?.table
    ? { aids: ["table"], cover: { open: await rightPairs(variant), fresh: [] } }
    : {};
  return { measure: task.measure ?? "depth", tool: "pair", ...table };
}

/** For a task whose answer is a pair on the figure. */
export function picking({ figure, variant }: Desk): Setup {
  const { controls } = variant.exercise;
  return {
    stage: { tool: "pair" },
    rules: (isSolved) => ({
      pick: !controls?.draw,
      ...((controls?.slide || isSolved) && sliding(isSolved)),
      neutral: !isSolved,
    }),
    source: () => ({ pair: figure.view().pair }),
  };
}

export const pair: Task = {
  fields: {
    atLeast: {
      description:
        "For pair. The default is best. Of the floors, only guarantee uses the better bound for red-blue pairs.",
      anyOf: [{ enum: ["best", "floor", "half", "third", "guarantee"] }, { type: "integer", minimum: 0, maximum: 500 }],
    },
  },
  shuns: true,
  offers: [
    {
      label: "Find a deep pair",
      asks: { goal: "The value to reach" },
      make: ({ goal, view: { measure = "depth", bichromatic } }) => ({
        task: { measure, atLeast: goal ?? "best", bichromatic: bichromatic || undefined },
        prompt: `Pick ${bichromatic ? "a red and a blue point" : "two points"} whose ${NOUNS[measure]} is at least {target}.`,
      }),
    },
  ],
  check({ controls }, { size }) {
    if (controls?.table && size > MOST_BY_EYE) throw new Fault("controls.table", `needs at most ${MOST_BY_EYE} points`);
  },
  async vary({ task }, scene) {
    const job = { ...questionOf({ measure: task.measure, bichromatic: task.bichromatic }), scene: geometryOf(scene) };
    const [best, floors] = await Promise.all([run("solve", job), run("floors", job)]);
    const wanted = task.atLeast ?? "best";
    const target = typeof wanted === "number" ? wanted : { ...floors, best: best.value, floor: floors.some }[wanted];
    if (!best.pair || best.value < target) return undefined;
    const far = await Promise.all(farPairs(scene, task).map((two) => inspectPair(scene, two)));
    return far.some((seen) => seen[task.measure ?? "depth"] >= target) ? undefined : { pair: best.pair, target };
  },
  play(desk) {
    const { controls } = desk.variant.exercise;
    const setup = { ...picking(desk), stage: stageOf(desk.variant), isLettered: controls?.table };
    return new (controls?.draw ? DrawingBoard : Board)(desk, setup);
  },
  async judge({ scene, target, exercise: { task } }, { pair }) {
    if (!isPicked(scene, pair)) return incomplete("ask.pair");
    if (task.bichromatic && scene.colors[pair[0]] === scene.colors[pair[1]])
      return wrong(undefined, ["judge.same-colour"]);
    const measure = task.measure ?? "depth";
    const seen = await inspectPair(scene, pair);
    const [show, count] = [{ pair, slide: null }, seen[measure]];
    if (count >= target) return right(show, [`judge.reaches.${measure}`, { count, target }]);
    const disk =
      measure === "diametral" ? "judge.holds-diametral" : count < seen.depth ? "judge.leaves" : "judge.holds";
    return wrong(show, ["judge.not-yet"], [disk, { count }], ["judge.need", { count: target }]);
  },
  solve: async ({ pair }) => ({ pair }),
  async print(variant, pen) {
    const { exercise, scene, target } = variant;
    const { measure = "depth", bichromatic } = exercise.task;
    if (exercise.controls?.draw || pointsIn(scene) > MOST_BY_EYE) return [];
    const phrases = [
      `paper.pair.${measure}`,
      ...(bichromatic ? ["paper.red-blue"] : []),
      ...(exercise.controls?.table ? ["paper.table"] : []),
    ];
    const text = phrases.map((key) => pen.words.say(key, { target, order: orderOf(variant) })).join(" ");
    const key = pen.words.say("paper.key-any", { list: pairList(await rightPairs(variant), pen) });
    return [{ text, stage: { ...(await stageOf(variant)), order: orderOf(variant) }, key }];
  },
  longestAnswer: shortAnswer,
};
