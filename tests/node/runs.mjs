// The decisions of a run, for the tests that play one.
import { internals } from "./support.mjs";

const { taskOf, roundOf, EDITION } = await internals("classroom/tasks", "classroom/decisions");

export const isRun = (exercise) => taskOf(exercise).isRun === true;
export const decisionsOf = (variant, round, edition = EDITION) =>
  roundOf(taskOf(variant.exercise).script, variant, round, edition);
