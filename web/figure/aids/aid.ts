// An aid is a small picture or text beside a figure. It explains the figure, and computes no geometry of its own.
import type { AidData, Circles, PairTable, Status } from "../../base/calls.generated.js";
import type { HUES } from "../../base/names.generated.js";
import type { Mark, Pair } from "../../base/types.js";
import type { Words } from "../../base/words.js";
import type { Screen } from "../app.js";
import type { Settings } from "../settings.js";

/** For the table, while an exercise rules the pairs out: those that are left, and those that it has just struck. */
export interface Cover {
  open: Pair[];
  fresh: Pair[];
}

/** What an exercise adds to the aids. Its callouts stay on the figure, whatever the reader points at. */
export interface Staging {
  cover?: Cover;
  callouts?: Mark[];
}

/** Everything that the aids draw from. */
export interface Facts {
  status: Status;
  data: AidData;
  screen: Screen;
  words: Words;
  /** A point's name, or else its number. */
  nameOf(point: number): string;
  /** The value that the reader asks the pairs to reach. */
  k: number;
  /** How far the reader has turned the lift, in degrees. */
  turn: number;
  /** Missing until the solvers have counted. A string says why they cannot. */
  table?: PairTable | string;
  circles?: Circles | string;
  cover?: Cover;
}

export interface Content {
  picture?: Part;
  /** In place of a picture. */
  code?: { text: string; indent: number; isCurrent: boolean }[];
  caption: string;
  /** The circles that the figure shows for it while the reader points at nothing. */
  callouts?: Mark[];
}

/** What a part of a picture does: pointing at it calls out a pair or circles, and a click changes the figure. */
export interface Link {
  /** The pair that it stands for, if it does. */
  pair?: Pair;
  callouts?: () => Mark[];
  settings?: Settings;
}

type Tint = [hue: (typeof HUES)[number], opacity?: number];

/** How a shape or a text is painted, on the screen and in a file. Text is centred, and by default in ink. */
export interface Look {
  fill?: Tint;
  stroke?: Tint;
  width?: number;
  dash?: boolean;
  size?: number;
  strong?: boolean;
}

export const TEXT_SIZE = 11;
export const MUTED: Tint = ["ink", 0.7];

/** An element of SVG, as plain data, so that the command can draw it too. */
export interface Part {
  tag: "svg" | "g" | "rect" | "circle" | "polygon" | "polyline" | "text";
  attributes: Record<string, string | number>;
  look?: Look;
  link?: Link;
  children: (Part | string)[];
}

export function part(
  tag: Part["tag"],
  { look, ...attributes }: { look?: Look; [name: string]: unknown },
  ...children: Part["children"]
): Part {
  return { tag, attributes: attributes as Part["attributes"], look, children };
}

export const linked = (linkless: Part, link: Link): Part => ({ ...linkless, link });
