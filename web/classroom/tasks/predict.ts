// The student gives the weight of the next segment.
import type { Inspection } from "../../base/calls.generated.js";
import { Board } from "../board.js";
import { hash } from "../exercise.js";
import { numberField } from "../fields.js";
import { crossersOf, givenDisk, sliding } from "../stage.js";
import { incomplete, type Reason, right, shortAnswer, type Task, wrong } from "../task.js";
import { givenPair, inspectPair, type Variant } from "../variant.js";

/** Where the next two crossings go the same way, the eye need not split a near tie. */
function clearSegments({ weights }: Inspection): number[] {
  const last = weights.length - 1;
  return [...weights.keys()].filter(
    (s) => s >= last / 4 && s <= (2 * last) / 3 && weights[s + 2] - weights[s + 1] === weights[s + 1] - weights[s],
  );
}

const nextWeight = async ({ scene, pair, segment }: Variant) => (await inspectPair(scene, pair)).weights[segment + 1];

export const predict: Task = {
  fields: {},
  offers: [
    {
      label: "Predict the next weight",
      make: ({ pair }) => ({
        task: { pair },
        prompt: "The centre moves the way the arrow points. What is the next weight?",
      }),
    },
  ],
  check() {},
  vary(exercise, scene, seed) {
    const meritOf = (seen: Inspection) =>
      seen.weights.length < 2 ? -1 : Math.min(seen.depth, 1) + 2 * Math.min(clearSegments(seen).length, 1);
    const startOf = (seen: Inspection) => {
      const [clear, last] = [clearSegments(seen), seen.weights.length - 1];
      return Math.min(clear[hash(`segment ${seed}`) % clear.length] ?? last >> 1, last - 1);
    };
    return givenPair(exercise, scene, seed, meritOf, startOf);
  },
  play: (desk) =>
    new Board(desk, {
      stage: givenDisk(desk.variant),
      rules: (isSolved) => (isSolved ? sliding(true) : { disk: true }),
      source: numberField(desk.phrase(["player.answer"])),
    }),
  async judge({ scene, pair, segment }, { number }) {
    if (number === undefined || !Number.isInteger(number)) return incomplete("ask.number");
    const { weights } = await inspectPair(scene, pair);
    const [before, after] = [weights[segment], weights[segment + 1]];
    const change = Math.abs(after - before) !== 1 ? "several" : after > before ? "enters" : "leaves";
    const show = { pair, slide: segment + 1.5 };
    const story: Reason = [`judge.next-${change}`, { count: after }];
    return number === after ? right(show, story) : wrong(show, ["judge.not", { count: number }], story);
  },
  solve: async (variant) => ({ number: await nextWeight(variant) }),
  async print(variant, { words, nameOf }) {
    const { scene, pair, segment } = variant;
    const [p, q] = pair.map(nameOf);
    const next = (await crossersOf(scene, pair))[segment].map(nameOf).join(" + ");
    const stage = { ...givenDisk(variant), rules: { disk: true } };
    return [{ text: words.say("paper.predict", { p, q, next }), stage, key: `${await nextWeight(variant)}` }];
  },
  longestAnswer: shortAnswer,
};
