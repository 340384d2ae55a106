// The student gives a number.
import { Fault } from "../exercise.js";
import { exhibit, exhibitOf } from "../exhibit.js";
import { numberField } from "../fields.js";
import { incomplete, right, type Task, wrong } from "../task.js";
import { anyScene, promptOf } from "../variant.js";

declare module "../exercise.js" {
  interface TaskFields {
    value?: number;
    tolerance?: number;
  }
}

export const number: Task = {
  fields: {
    value: { description: "For number: the answer.", type: "number" },
    tolerance: {
      description: "For number: how far off a right answer may be. The default is 0.",
      type: "number",
      minimum: 0,
    },
  },
  offers: [
    {
      label: "Give a number",
      asks: { goal: "The right number", tolerance: "How far off it may be" },
      make: ({ goal, tolerance, pair, view }) => ({
        task: { value: goal, tolerance, pair: view.pair ? pair : undefined },
        prompt: "Give the number.",
      }),
    },
  ],
  check({ task }) {
    if (task.value === undefined) throw new Fault("task.value", "is missing");
  },
  vary: anyScene,
  play: (desk) => exhibit(desk, numberField(desk.phrase(["player.answer"]), "text")),
  async judge({ exercise: { task } }, { number }) {
    if (number === undefined || !Number.isFinite(number)) return incomplete("ask.decimal");
    const { value = 0, tolerance = 0 } = task;
    // The slack takes in the rounding of decimals, so that 0.3 is within 0.1 of 0.2.
    const slack = 4 * Number.EPSILON * (Math.abs(value) + tolerance);
    return Math.abs(number - value) <= tolerance + slack
      ? right(undefined)
      : wrong(undefined, ["judge.not", { count: number }]);
  },
  solve: async ({ exercise }) => ({ number: exercise.task.value }),
  async print(variant, { words }) {
    const { value = 0, tolerance } = variant.exercise.task;
    const key = [value, ...(tolerance ? [tolerance] : [])]
      .map((part) => words.say("number", { value: part }))
      .join(" ± ");
    return [{ text: promptOf(variant), stage: exhibitOf(variant), key }];
  },
  /** The longest way to write a double. */
  longestAnswer: () => 26,
};
