// The student slides a pair's disk to its emptiest.
import { Board } from "../board.js";
import { givenDisk, sliding, sweepOnPaper } from "../stage.js";
import { incomplete, right, shortAnswer, type Task, wrong } from "../task.js";
import { areIndices, givenPair, inspectPair } from "../variant.js";

export const shrink: Task = {
  fields: {},
  offers: [
    {
      label: "Shrink the disk",
      make: ({ pair }) => ({
        task: { pair },
        prompt: "Slide the disk until it holds as few other points as possible.",
      }),
    },
  ],
  check() {},
  vary: (exercise, scene, seed) => givenPair(exercise, scene, seed),
  play(desk) {
    const source = () => {
      const { slide } = desk.figure.view();
      return { segment: slide === null ? undefined : Math.floor(slide) };
    };
    return new Board(desk, { stage: givenDisk(desk.variant), rules: sliding, source });
  },
  async judge({ scene, pair }, { segment = -1 }) {
    const { weights, depth } = await inspectPair(scene, pair);
    if (!areIndices([segment], 1, weights.length)) return incomplete("ask.slide");
    if (weights[segment] === depth) return right(undefined, ["judge.emptiest", { count: depth }]);
    // A better disk on the figure would become the student's next answer.
    return wrong(undefined, ["judge.not-yet"], ["judge.not-emptiest", { count: weights[segment] }]);
  },
  async solve({ scene, pair }) {
    const { weights, depth } = await inspectPair(scene, pair);
    return { segment: weights.indexOf(depth) };
  },
  async print({ scene, pair }, pen) {
    const [{ text, stage }, { weights, depth }] = await Promise.all([
      sweepOnPaper(scene, pair, pen),
      inspectPair(scene, pair),
    ]);
    const key = pen.words.say("paper.key-weights", { count: depth, weights: weights.join(", ") });
    return [{ text: `${text} ${pen.words.say("paper.shrink")}`, stage, key }];
  },
  longestAnswer: shortAnswer,
};
