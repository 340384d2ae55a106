// An aid is a small picture or text beside a figure. It explains the figure, and computes no geometry of its own.
import type { AidData, Circles, PairTable, Status } from "../../base/calls.generated.js";
import type { Pair } from "../../base/types.js";
import type { Words } from "../../base/words.js";
import type { Screen, Settings } from "../app.js";

/** For the table, while an exercise rules the pairs out: those that are left, and those that it has just struck. */
export interface Cover {
  open: Pair[];
  fresh: Pair[];
}

/** What an exercise adds to the aids. Its callouts stay on the figure, whatever the reader points at. */
export interface Staging {
  cover?: Cover;
  callouts?: number[];
}

/** Everything that the aids draw from. */
export interface Facts {
  status: Status;
  data: AidData;
  screen: Screen;
  words: Words;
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
  picture?: Element;
  caption: string;
  /** The circles that the figure shows for it while the reader points at nothing. */
  callouts?: number[];
}

/** What a part of a picture does: pointing at it calls out a pair or circles, and a click changes the figure. */
export interface Link {
  callouts?: () => number[];
  settings?: Settings;
}

const LINKS = new WeakMap<EventTarget, Link>();

export function linked<Part extends Element>(part: Part, link: Link): Part {
  LINKS.set(part, link);
  part.classList.add("linked");
  if (link.settings) part.classList.add("pressable");
  return part;
}

/** Half the width of a fingertip, in CSS pixels. */
const REACH = 22;

/** The link under the pointer. A finger gets the nearest within its reach, and one with callouts before any other. */
export function linkAt(event: MouseEvent, isFinger: boolean): Link | undefined {
  const target = event.target as Element;
  const under = LINKS.get(target.closest(".linked") ?? target);
  if (!isFinger || under?.callouts) return under;
  let [nearest, least] = [under, REACH];
  for (const part of target.closest(".aid")?.querySelectorAll(".linked") ?? []) {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    const [x, y] = [event.clientX, event.clientY];
    const gap = Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
    if (gap < least && LINKS.get(part)?.callouts) [nearest, least] = [LINKS.get(part), gap];
  }
  return nearest;
}
