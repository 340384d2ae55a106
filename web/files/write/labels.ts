import type { Overlay } from "../../base/calls.generated.js";
import type { Formula } from "../../base/math.js";
import type { Point } from "../../base/types.js";

export const LABEL_SIZE = 12;

/** Of a mark's label. */
export const TAG_SIZE = 14;
/** TeX's letters are small for their size, so a formula is set this much larger than the text beside it. */
export const MATH_SCALE = 1.2;

export interface Label {
  text: string;
  /** It is drawn in place of the text. */
  formula?: Formula;
  /** On the baseline, at the end that is nearer its point, so that no font makes the label cover it. */
  at: Point;
  /** Which end that is. */
  align: "left" | "right" | "center";
  size: number;
  strong: boolean;
  /** Red, green, blue and opacity. Without it, the label is in ink. */
  color?: number[];
  layer: string;
}

export interface Naming {
  labelOf(point: number, strong: boolean, end: number): string;
  tagOf(id: number, count: number, length: number): Pick<Label, "text" | "formula">;
}

/** Pixels for one unit of a formula's path. */
export const formulaScale = (size: number): number => (MATH_SCALE * size) / 1000;

/** Where a label starts, and its width: a formula's own, or else a guess. */
export function spanOf({ text, formula, at, align, size }: Label): [from: number, width: number] {
  const width = formula ? formula.width * formulaScale(size) : 0.58 * size * text.length;
  return [at[0] - width * { left: 0, center: 0.5, right: 1 }[align], width];
}

function placeTags({ tags }: Overlay, naming: Naming): Label[] {
  return Array.from(tags.id, (id, i): Label => {
    const { text, formula } = naming.tagOf(id, tags.count[i], tags.length[i]);
    const [ascent, descent] = formula
      ? [formula.ascent, formula.descent].map((height) => height * formulaScale(TAG_SIZE))
      : [0.76 * TAG_SIZE, 0.2 * TAG_SIZE];
    return {
      text: text.replace(/\s+/g, " "),
      formula,
      at: [tags.x[i], tags.y[i] + [-descent, 0.32 * TAG_SIZE, ascent][tags.sideY[i] + 1]],
      align: (["right", "center", "left"] as const)[tags.sideX[i] + 1],
      size: TAG_SIZE,
      strong: false,
      color: [...tags.color.subarray(4 * i, 4 * i + 4)],
      layer: "marks",
    };
  });
}

/** Puts each label beside its point, or else a line above or below, inside the viewport. A plain one with no free place
 * is left out. The notes and the marks' labels follow them. */
export function placeLabels(overlay: Overlay, naming: Naming): Label[] {
  const {
    viewport: { low, high },
    labels,
    notes,
  } = overlay;
  const tags = placeTags(overlay, naming);
  const placed = tags.map((tag) => {
    const [from, width] = spanOf(tag);
    return { ...tag, point: -1, from, to: from + width };
  });
  for (const { at, point, strong, end: whichEnd } of labels) {
    const whole = naming.labelOf(point, strong, whichEnd).replace(/\s+/g, " ").trim();
    if (whole === "" || placed.some((label) => label.point === point)) continue;
    const text = [...whole].length > 28 ? `${[...whole].slice(0, 27).join("")}…` : whole;
    const width = 0.58 * LABEL_SIZE * text.length;
    const gap = strong ? 15 : 8;
    const covers = (x: number, y: number, left: number, right: number, line: number) =>
      x < right && x + width > left && Math.abs(y - line) < LABEL_SIZE;
    const isFree = ([x, y]: Point) =>
      x >= low[0] &&
      x + width <= high[0] &&
      !placed.some((other) => covers(x, y + 4, other.from, other.to, other.at[1])) &&
      !labels.some((other) => other.point !== point && covers(x, y, other.at[0] - 5, other.at[0] + 5, other.at[1]));
    const [right, left] = [at[0] + gap, at[0] - gap - width];
    // The pair's labels go on its outer sides, clear of the line between the two.
    const isLeftmost = strong && labels.some((other) => other.strong && other.at[0] > at[0]);
    const place = [at[1], at[1] - LABEL_SIZE, at[1] + LABEL_SIZE]
      .filter((y) => y === at[1] || (y - LABEL_SIZE / 2 >= low[1] && y + LABEL_SIZE / 2 <= high[1]))
      .flatMap((y) => (isLeftmost ? [left, right] : [right, left]).map((x): Point => [x, y]))
      .find(isFree);
    if (!place && !strong) continue;
    const [x, y] = place ?? [right + width <= high[0] ? right : left, at[1]];
    const [align, end] = x === right ? (["left", x] as const) : (["right", x + width] as const);
    placed.push({
      text,
      at: [end, y + 4],
      align,
      size: LABEL_SIZE,
      strong,
      layer: "labels",
      point,
      from: x,
      to: x + width,
    });
  }
  return [
    ...placed.slice(tags.length),
    ...notes.map((note) => ({ ...note, size: LABEL_SIZE, strong: false, layer: "notes" })),
    ...tags,
  ];
}

/** The text as lines of about this width. */
export function wrapped(text: string, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && 0.54 * size * longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
