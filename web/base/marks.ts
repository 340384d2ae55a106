// Checks the shape of marks from outside. color.ts and math.ts check what their strings mean.
import { DiskDepthError, quote } from "./error.js";
import { flatten, type LabelledScene } from "./flat.js";
import { MARK_TYPES } from "./names.generated.js";
import { isPoint, isRecord, numeral, oneOf } from "./names.js";
import type { Mark, Scene } from "./types.js";

export const MOST_MARKS = 2000;
export const MOST_ANCHORS = 20_000;
export const MOST_LETTERS = 200;
export const SIDES = [
  "above",
  "below",
  "left",
  "right",
  "above-left",
  "above-right",
  "below-left",
  "below-right",
] as const;

/** The fewest and the most anchors, where that is not two. */
const ANCHORS: Record<string, number[]> = { point: [1, Infinity], disk: [2, 3], polygon: [3, Infinity], text: [1, 1] };
export const anchorsFor = (type: Mark["type"]): number[] => ANCHORS[type] ?? [2, 2];

type Rule = [fits: (value: unknown) => boolean, expected: string];
const within = (least: number, most: number): Rule => [
  (value) => typeof value === "number" && value >= least && value <= most,
  `a number from ${least} to ${numeral(most)}`,
];
const TEXT: Rule = [
  (value) => typeof value === "string" && [...value].length <= MOST_LETTERS,
  `text of at most ${MOST_LETTERS} characters`,
];
const FLAG: Rule = [(value) => typeof value === "boolean", "true or false"];
const STYLE: Record<Exclude<keyof Mark, "type" | "of">, Rule> = {
  slide: within(0, 1e7),
  color: TEXT,
  fill: [(value) => TEXT[0](value) || FLAG[0](value), "a colour, true or false"],
  opacity: within(0, 1),
  width: within(0, 20),
  dash: FLAG,
  arrow: FLAG,
  label: TEXT,
  math: TEXT,
  side: [(value) => SIDES.some((side) => side === value), `one of ${SIDES.join(", ")}`],
};

export const badMark = (index: number, field: string, fault: string): DiskDepthError =>
  new DiskDepthError("bad-scene", `marks[${index}]${field && "."}${field} ${fault}.`);

function checkMark(given: unknown, index: number, size: number): Mark {
  const refuse = (field: string, expected: string, value: unknown) =>
    badMark(index, field, `must be ${expected}, and it is ${quote(value)}`);
  if (!isRecord(given)) throw refuse("", "an object", given);
  const { type: word, of, ...rest } = given;
  const type = oneOf(MARK_TYPES, word, `marks[${index}].type`, "bad-scene");
  if (!Array.isArray(of)) throw refuse("of", "a list of anchors", of);
  const [least, most] = anchorsFor(type);
  if (of.length < least || of.length > most) {
    const count = least + (most === least ? "" : most > 3 ? " or more" : ` or ${most}`);
    throw badMark(
      index,
      "of",
      `must have ${count} ${most > 1 ? "anchors" : "anchor"} for a ${type}, and it has ${of.length}`,
    );
  }
  const anchors = Array.from(of, (anchor, i) => {
    if (isPoint(anchor)) return [...anchor];
    if (anchor === "p" || anchor === "q" || (Number.isInteger(anchor) && anchor >= 0 && anchor < size)) return anchor;
    throw refuse(
      `of[${i}]`,
      `an index${size < Infinity ? ` below ${size}` : ""}, "p", "q" or a position [x, y]`,
      anchor,
    );
  });
  const style = Object.entries(rest).filter(([, value]) => value !== undefined);
  for (const [field, value] of style) {
    if (!Object.hasOwn(STYLE, field))
      throw badMark(
        index,
        "",
        `has the unknown field ${quote(field)}. The fields are type, of, ${Object.keys(STYLE).join(", ")}`,
      );
    const [fits, expected] = STYLE[field as keyof typeof STYLE];
    if (!fits(value)) throw refuse(field, expected, value);
  }
  if (rest.label !== undefined && rest.math !== undefined) throw badMark(index, "math", "cannot go with a label");
  if (rest.slide !== undefined && (type !== "disk" || of.length > 2 || of.some(isPoint)))
    throw badMark(index, "slide", "is only for a disk of two of the points");
  return { type, of: anchors, ...Object.fromEntries(style) };
}

/** A copy of the marks, for a scene of `size` points. */
export function checkMarks(given: unknown, size: number): Mark[] {
  if (!Array.isArray(given)) throw new DiskDepthError("bad-scene", `marks must be a list, and it is ${quote(given)}.`);
  const limit = (count: number, most: number, noun: string) => {
    if (count > most)
      throw new DiskDepthError(
        "too-large",
        `A figure is limited to ${numeral(most)} ${noun}, and this has ${numeral(count)}.`,
      );
  };
  limit(given.length, MOST_MARKS, "marks");
  const marks = Array.from(given, (mark, index) => checkMark(mark, index, size));
  limit(
    marks.reduce((sum, { of }) => sum + of.length, 0),
    MOST_ANCHORS,
    "anchors of marks",
  );
  return marks;
}

/** As `flatten`, with the marks. */
export function flattenMarked(scene: unknown): LabelledScene {
  const flat = flatten(scene);
  const marks = checkMarks((scene as Scene).marks ?? [], flat.points.length / 2);
  return marks.length > 0 ? { ...flat, marks } : flat;
}
