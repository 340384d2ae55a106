// The student gives a pair's depth, balanced depth or diametral count.
import type { Inspection } from "../../base/calls.generated.js";
import { NOUNS } from "../../base/names.js";
import { Board } from "../board.js";
import { numberField } from "../fields.js";
import { givenDisk, sliding, sweepOnPaper } from "../stage.js";
import { incomplete, right, shortAnswer, type Task, wrong } from "../task.js";
import { givenPair, hidesItsDepth, inspectPair, type Variant } from "../variant.js";

const measureOf = ({ exercise }: Variant) => exercise.task.measure ?? "depth";
const valueIn = async (variant: Variant) => (await inspectPair(variant.scene, variant.pair))[measureOf(variant)];
const isUnevenOutside = ({ balanced, depth }: Inspection) => Number(balanced < depth) + Number(balanced > 0) * 2;

export const value: Task = {
  fields: {},
  offers: [
    {
      label: "Give the pair's value",
      make: ({ pair, view: { measure = "depth" } }) => ({
        task: { measure, pair },
        prompt: `What is this pair's ${NOUNS[measure]}?`,
      }),
    },
  ],
  check() {},
  vary: (exercise, scene, seed) =>
    givenPair(exercise, scene, seed, exercise.task.measure === "balanced" ? isUnevenOutside : hidesItsDepth),
  play: (desk) =>
    new Board(desk, {
      stage: { ...givenDisk(desk.variant), measure: measureOf(desk.variant) },
      rules: sliding,
      source: numberField(desk.phrase(["player.answer"])),
    }),
  async judge(variant, { number }) {
    if (number === undefined || !Number.isInteger(number)) return incomplete("ask.number");
    const [measure, value, blanks] = [measureOf(variant), await valueIn(variant), { count: number }];
    if (number === value) return right({ pair: variant.pair, slide: null }, [`judge.value.${measure}`, blanks]);
    // A disk that refutes the answer would be the student's next one.
    if (number > value) return wrong(undefined, ["judge.too-high"], [`judge.fewer.${measure}`, blanks]);
    return wrong(undefined, [measure === "diametral" ? "judge.too-low-diametral" : "judge.too-low", blanks]);
  },
  solve: async (variant) => ({ number: await valueIn(variant) }),
  async print(variant, pen) {
    const { scene, pair } = variant;
    const [measure, count] = [measureOf(variant), await valueIn(variant)];
    const ask = pen.words.say(`paper.value.${measure}`, { p: pen.nameOf(pair[0]), q: pen.nameOf(pair[1]) });
    if (measure === "diametral")
      return [{ text: ask, stage: { pair, callouts: [{ type: "disk", of: pair, color: "disk" }] }, key: `${count}` }];
    const [{ text, stage }, { weights }] = await Promise.all([
      sweepOnPaper(scene, pair, pen),
      inspectPair(scene, pair),
    ]);
    return [
      {
        text: `${text} ${ask}`,
        stage,
        key: pen.words.say("paper.key-weights", { count, weights: weights.join(", ") }),
      },
    ];
  },
  longestAnswer: shortAnswer,
};
