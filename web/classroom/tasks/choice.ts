// The student picks the true ones of some statements.
import { make } from "../../base/dom.js";
import { Fault } from "../exercise.js";
import { exhibit, exhibitOf } from "../exhibit.js";
import type { Field } from "../fields.js";
import { paragraph } from "../prose.js";
import { incomplete, right, type Task, wrong } from "../task.js";
import { anyScene, areIndices, promptOf } from "../variant.js";

declare module "../exercise.js" {
  interface TaskFields {
    choices?: string[];
    right?: number[];
  }
}

const MOST_CHOICES = 10;

function choiceField(choices: string[], isSingle: boolean, legend: string): Field {
  const boxes = choices.map(() => make("input", { type: isSingle ? "radio" : "checkbox", name: "choice" }));
  const rows = choices.map((text, i) => make("label", {}, boxes[i], make("span", {}, ...paragraph(text).childNodes)));
  return {
    element: make("fieldset", {}, make("legend", {}, legend), ...rows),
    read: () => ({ selected: [...boxes.keys()].filter((i) => boxes[i].checked) }),
    show: ({ selected }) => boxes.map((box, i) => Object.assign(box, { checked: selected?.includes(i) })),
  };
}

export const choice: Task = {
  fields: {
    choices: {
      description: "For choice: the statements.",
      type: "array",
      minItems: 2,
      maxItems: MOST_CHOICES,
      items: { $ref: "#/definitions/paragraph" },
    },
    right: {
      description: "For choice: the indices of the true ones, from 0.",
      type: "array",
      minItems: 1,
      items: { type: "integer", minimum: 0 },
    },
  },
  wording: ["choices"],
  offers: [
    {
      label: "Choose among statements",
      asks: { statements: "Statements, one on each line. Begin each true one with +" },
      make: ({ statements, pair, view }) => ({
        task: {
          choices: statements.map((text) => text.replace(/^\+\s*/, "")),
          right: [...statements.keys()].filter((i) => statements[i].startsWith("+")),
          pair: view.pair ? pair : undefined,
        },
        prompt: "Which of these is true?",
      }),
    },
  ],
  check({ task: { choices, right } }) {
    if (!choices || !right) throw new Fault(choices ? "task.right" : "task.choices", "is missing");
    if (new Set(right).size < right.length || Math.max(...right) >= choices.length)
      throw new Fault("task.right", `must be different indices below ${choices.length}`);
  },
  vary: anyScene,
  play(desk) {
    const { choices = [], right = [] } = desk.variant.exercise.task;
    return exhibit(
      desk,
      choiceField(choices, right.length === 1, desk.phrase(["player.choose", { count: right.length }])),
    );
  },
  async judge({ exercise: { task } }, { selected = [] }) {
    const { choices = [], right: truths = [] } = task;
    if (!areIndices(selected, selected?.length || 1, choices.length)) return incomplete("ask.choice");
    const isRight = new Set(selected).size === truths.length && truths.every((i) => selected.includes(i));
    return isRight ? right(undefined) : wrong(undefined, ["judge.not-yet"]);
  },
  solve: async ({ exercise }) => ({ selected: exercise.task.right }),
  async print(variant, { words }) {
    const { choices, right = [] } = variant.exercise.task;
    const text = `${promptOf(variant)} ${words.say("player.choose", { count: right.length })}`;
    const key = [...right].sort().map((i) => `(${String.fromCharCode(97 + i)})`);
    return [{ text, stage: exhibitOf(variant), choices, key: key.join(", ") }];
  },
  longestAnswer: () => 2 * MOST_CHOICES,
};
