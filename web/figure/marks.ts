// Marks as authors write them, and as the app takes them.
import type { Mark as AppMark, Given, MarkAnchor } from "../base/calls.generated.js";
import { pigmentOf } from "../base/color.js";
import type { Anchor, Mark, Point } from "../base/types.js";
import { TAG_SIZE } from "../files/write/labels.js";

export const anchorOf = ({ kind, point, at }: MarkAnchor): Anchor =>
  kind === "point" ? point : kind === "position" ? at : kind;

const anchorInApp = (anchor: Anchor): Given<MarkAnchor> =>
  typeof anchor === "number"
    ? { point: anchor }
    : typeof anchor === "string"
      ? { kind: anchor }
      : { kind: "position", at: anchor };

/** A guess that needs no typeface, so that a label has one place on every screen and in every file. */
function labelSizeOf({ label = "", math }: Mark): Point {
  const shown =
    math
      ?.replace(/\\[a-z]+(?![a-z{])/gi, "x")
      .replace(/\\[a-z]+|[\s{}_^]/gi, "")
      .replace(/[=+<>-]/g, "xx") ?? label.replaceAll("{count}", "00").replaceAll("{length}", "0.00");
  return [0.54 * TAG_SIZE * shown.length, TAG_SIZE];
}

function directionOf(side = ""): Point {
  const has = (word: string) => Number(side.includes(word));
  const [x, y] = [has("right") - has("left"), has("below") - has("above")];
  return [x / (Math.hypot(x, y) || 1), y / (Math.hypot(x, y) || 1)];
}

function fillOf({ fill, color = "ink" }: Mark): Given<AppMark>["fill"] {
  if (fill !== true) return fill ? pigmentOf(fill) : undefined;
  const { hue, fixed } = pigmentOf(color) ?? {};
  return fixed ? { fixed: [fixed[0], fixed[1], fixed[2], 0.15 * fixed[3]] } : { hue };
}

/** Requires a mark that has been checked. */
export const markInApp = (mark: Mark, id = -1): Given<AppMark> => ({
  ...mark,
  id,
  of: mark.of.map(anchorInApp),
  color: mark.color === undefined ? undefined : pigmentOf(mark.color),
  fill: fillOf(mark),
  labelSize: labelSizeOf(mark),
  side: directionOf(mark.side),
  quotesCount: mark.label?.includes("{count}"),
});

// What aids and exercises point with.

export const ringsAround = (points: number[]): Mark => ({
  type: "point",
  of: points,
  color: "highlight",
  fill: "transparent",
});

export const pairCallout = (pair: number[]): Mark[] => [
  { type: "segment", of: pair, color: "highlight", width: 2 },
  ringsAround(pair),
];

/** The circles through these triples. A few have their points ringed: one all three, and several each its last. */
export function circleCallouts(triples: number[][]): Mark[] {
  const areMany = triples.length > 8;
  const circles = triples.map(
    (of): Mark => ({ type: "disk", of, color: "highlight", width: 1, opacity: areMany ? 0.5 : 1 }),
  );
  if (areMany || triples.length === 0) return circles;
  return [...circles, ringsAround(triples.length === 1 ? triples[0] : triples.map((triple) => triple[2]))];
}
