// A run is an exercise that asks for one decision after another. Its decisions follow from the variant alone, so
// the command grades a run as the page does.
import type { Aid, Pair } from "../base/types.js";
import type { Blanks } from "../base/words.js";
import type { Staging } from "../figure/aids/aid.js";
import type { Settings } from "../figure/settings.js";

/** A phrase of the catalogue, with its blanks. */
export type Reason = [key: string, blanks?: Blanks];

/** What the figure shows. Rules that are not given stay locked. */
export type Stage = Settings & Staging & { aids?: Aid[] };

export interface Decision {
  ask: Reason;
  /** How many points to select, or 0 for a number. */
  size: 0 | 1 | 2;
  /** Every choice that is accepted. The run goes on from the first. */
  valid: number[][];
  asking: Stage;
  /** Shows the right choice, and so refutes a wrong one. */
  after: Stage;
  why: Reason;
}

const keyOf = (choice: number[]) => String([...choice].sort((a, b) => a - b));

/** The choice may come from a file, so nothing about it is trusted. */
export const accepts = ({ valid }: Decision, choice: unknown): boolean =>
  Array.isArray(choice) && choice.every(Number.isInteger) && valid.some((right) => keyOf(right) === keyOf(choice));

/** The pairs of n points, in the order of the table's cells. */
export const allPairs = (n: number): Pair[] =>
  Array.from({ length: n }, (_, q) => Array.from({ length: q }, (_, p): Pair => [p, q])).flat();

/** The whole numbers from `low` to `high`, as choices. */
export const numbers = (low: number, high = low): number[][] =>
  Array.from({ length: high - low + 1 }, (_, i) => [low + i]);
