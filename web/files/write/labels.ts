import type { Overlay } from "../../base/calls.generated.js";
import type { Point } from "../../base/types.js";

export const LABEL_SIZE = 12;

export interface Label {
  text: string;
  /** The end of the baseline that is nearer its point, so that no font makes the label cover it. */
  at: Point;
  /** Which end that is. */
  align: "left" | "right";
  strong: boolean;
}

/** Puts each label beside its point, inside the viewport, and leaves out a plain one that would cover another.
 * The notes follow them. */
export function placeLabels(
  { viewport: { low, high }, labels, notes }: Overlay,
  textOf: (point: number, strong: boolean) => string,
): Label[] {
  const placed: (Label & { point: number; from: number; to: number })[] = [];
  for (const { at, point, strong } of labels) {
    const whole = textOf(point, strong).replace(/\s+/g, " ").trim();
    if (whole === "" || placed.some((label) => label.point === point)) continue;
    const text = [...whole].length > 28 ? `${[...whole].slice(0, 27).join("")}…` : whole;
    const width = 0.58 * LABEL_SIZE * text.length;
    const gap = strong ? 15 : 8;
    const covers = (x: number, y: number, left: number, right: number, line: number) =>
      x < right && x + width > left && Math.abs(y - line) < LABEL_SIZE;
    const isFree = (x: number) =>
      x >= low[0] &&
      x + width <= high[0] &&
      !placed.some((other) => covers(x, at[1] + 4, other.from, other.to, other.at[1])) &&
      !labels.some((other) => other.point !== point && covers(x, at[1], other.at[0] - 5, other.at[0] + 5, other.at[1]));
    const [right, left] = [at[0] + gap, at[0] - gap - width];
    // The pair's labels go on its outer sides, clear of the line between the two.
    const isLeftmost = strong && labels.some((other) => other.strong && other.at[0] > at[0]);
    const x =
      (isLeftmost ? [left, right] : [right, left]).find(isFree) ??
      (strong ? (right + width <= high[0] ? right : left) : undefined);
    if (x === undefined) continue;
    const [align, end] = x === right ? (["left", x] as const) : (["right", x + width] as const);
    placed.push({ text, at: [end, at[1] + 4], align, strong, point, from: x, to: x + width });
  }
  return [...placed, ...notes.map((note) => ({ ...note, strong: false }))];
}
