// Every kind of task, by its `type`.
import type { Exercise } from "./exercise.js";
import type { Answer, Task, Verdict } from "./task.js";
import { adversary } from "./tasks/adversary.js";
import { choice } from "./tasks/choice.js";
import { edge } from "./tasks/edge.js";
import { edges } from "./tasks/edges.js";
import { matching } from "./tasks/matching.js";
import { noCenter } from "./tasks/no-center.js";
import { number } from "./tasks/number.js";
import { pair } from "./tasks/pair.js";
import { predict } from "./tasks/predict.js";
import { prove } from "./tasks/prove.js";
import { shrink } from "./tasks/shrink.js";
import { simulate } from "./tasks/simulate.js";
import { value } from "./tasks/value.js";
import { type Variant, varied } from "./variant.js";

export const TASKS: Record<string, Task> = {
  shrink,
  predict,
  value,
  pair,
  matching,
  edge,
  "no-center": noCenter,
  adversary,
  simulate,
  prove,
  choice,
  number,
  edges,
};

export const taskOf = ({ task }: Exercise): Task => TASKS[task.type];

export const variantOf = (exercise: Exercise, seed: number): Promise<Variant> =>
  varied(exercise, seed, taskOf(exercise).vary);

export const judge = (variant: Variant, answer: Answer): Promise<Verdict> =>
  taskOf(variant.exercise).judge(variant, answer);

export const rightAnswer = (variant: Variant): Promise<Answer> => taskOf(variant.exercise).solve(variant);
