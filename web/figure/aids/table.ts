// The table of pairs: a triangle with a cell for each. In a step-through it shows what is ruled out, and otherwise
// how many pairs the count allows to be shallow.
import type { PairTable } from "../../base/calls.generated.js";
import { CELLS, MOST_FOR_TABLE } from "../../base/names.generated.js";
import type { Pair } from "../../base/types.js";
import { pairCallout } from "../marks.js";
import { type Content, type Cover, type Facts, type Look, linked, MUTED, type Part, part } from "./aid.js";

const [CELL, MARGIN] = [20, 14];
/** Beyond this many points a cell is too small for a number. */
const MOST_NUMBERED = 20;
/** Up to this many, the cells keep the size of a finger on a touch screen. */
const MOST_FOR_FINGERS = 12;

function lookOf(state: string, isShown: boolean, isLit: boolean): Look {
  const fill: Look["fill"] = /struck|shallow|spare/.test(state)
    ? ["ink", 0.06]
    : [state === "fresh" ? "highlight" : "pair", 0.38];
  return isShown
    ? { fill, stroke: ["pair"], width: 2 }
    : isLit
      ? { fill, stroke: ["highlight"], width: 1.5 }
      : { fill };
}

/** Each row and each column is a point. A name too long for its place gives way to the point's number. */
function headings(n: number, nameOf: Facts["nameOf"]): Part[] {
  const look: Look = { fill: MUTED, size: 9 };
  return Array.from({ length: n }, (_, point) => {
    const name = nameOf(point).length <= 2 ? nameOf(point) : `${point}`;
    const row = part("text", { class: "heading", look, x: -MARGIN / 2, y: point * CELL - 6.5 }, name);
    const column = part("text", { class: "heading", look, x: point * CELL + 10, y: (n - 1) * CELL + 10 }, name);
    return [...(point > 0 ? [row] : []), ...(point < n - 1 ? [column] : [])];
  }).flat();
}

function triangle({ status, data, cover, nameOf }: Facts, states: string[], values: ArrayLike<number>): Part {
  const n = status.size;
  const isAt = (pair: Pair | null, p: number, q: number) => pair?.includes(p) && pair.includes(q);
  const parts: Part[] = [];
  for (let q = 1, at = 0; q < n; q++) {
    for (let p = 0; p < q; p++, at++) {
      if (states[at] === "none") continue;
      const [x, y] = [p * CELL, (q - 1) * CELL];
      const isShown = isAt(data.pair, p, q) || isAt(data.probed, p, q);
      const isLit = [p, q].includes(data.hovered);
      const kind = `cell ${states[at]}${isShown ? " shown" : ""}${isLit ? " lit" : ""}`;
      const look = lookOf(states[at], isShown === true, isLit);
      const box = part("rect", { look, x: x + 1, y: y + 1, width: CELL - 2, height: CELL - 2, rx: 3 });
      const cell = part("g", { class: kind, "data-pair": `${p},${q}` }, box);
      if (/shallow|spare/.test(kind)) {
        const token: Look = { stroke: ["highlight"], ...(states[at] === "shallow" && { fill: ["highlight", 0.45] }) };
        cell.children.push(part("circle", { look: token, cx: x + 10, cy: y + 10, r: 7 }));
      }
      if (values[at] < 0 && /struck|fresh/.test(kind))
        cell.children.push(
          part("polyline", { look: { stroke: ["ink", 0.35] }, points: `${x + 5},${y + 15} ${x + 15},${y + 5}` }),
        );
      if (values[at] >= 0 && n <= MOST_NUMBERED)
        cell.children.push(part("text", { look: { size: 9.5 }, x: x + 10, y: y + 13.5 }, `${values[at]}`));
      const settings = status.view.steps === "none" && !cover ? { pair: [p, q] as Pair } : undefined;
      parts.push(linked(cell, { pair: [p, q], callouts: () => pairCallout([p, q]), settings }));
    }
  }
  const margin = n <= MOST_NUMBERED ? MARGIN : 0;
  if (margin > 0) parts.push(...headings(n, nameOf));
  const size = (n - 1) * CELL + margin;
  return part(
    "svg",
    { viewBox: `${-margin} 0 ${size} ${size}`, ...(n <= MOST_FOR_FINGERS && { "data-cells": n - 1 }) },
    ...parts,
  );
}

/** The shallow pairs take a token each, and the spare ones go to the next shallowest. */
function tokensAgainstPairs(facts: Facts, { values, mostShallow }: PairTable): Content {
  const { k, words } = facts;
  const most = mostShallow[k];
  const ranked = [...values.keys()].filter((at) => values[at] >= 0).sort((a, b) => values[a] - values[b]);
  const states = Array.from(values, () => "none");
  ranked.forEach((at, rank) => {
    states[at] = values[at] < k ? "shallow" : rank < most ? "spare" : "left";
  });
  const shallow = states.filter((state) => state === "shallow").length;
  const key = shallow > most ? "table.degenerate" : most < ranked.length ? "table.left" : "table.enough";
  const caption = words.say(key, { k, most, shallow, pairs: ranked.length, count: ranked.length - most });
  return { picture: triangle(facts, states, values), caption };
}

function openPairs(facts: Facts, states: string[], values: ArrayLike<number>): Content {
  const count = states.filter((state) => state === "open").length;
  const pairs = states.filter((state) => state !== "none").length;
  const caption =
    facts.cover || facts.data.strikesPairs
      ? facts.words.say("table.open", { count, pairs })
      : facts.words.say("table.counted", { count: pairs - count, pairs });
  return { picture: triangle(facts, states, values), caption };
}

function statesOf({ open, fresh }: Cover, n: number): string[] {
  const states = Array<string>((n * (n - 1)) / 2).fill("struck");
  for (const [p, q] of open) states[(q * (q - 1)) / 2 + p] = "open";
  for (const [p, q] of fresh) states[(q * (q - 1)) / 2 + p] = "fresh";
  return states;
}

export function tableAid(facts: Facts): Content {
  const { status, data, table, cover, words } = facts;
  if (cover) {
    const states = statesOf(cover, status.size);
    return openPairs(
      facts,
      states,
      states.map(() => -1),
    );
  }
  const tooLarge = { caption: words.say("table.too-large", { count: MOST_FOR_TABLE }) };
  if (status.view.steps === "method") {
    if (!data.step) return { caption: "" };
    if (data.cells.length === 0) return tooLarge;
    return openPairs(
      facts,
      Array.from(data.cells, (cell) => CELLS[cell]),
      data.values,
    );
  }
  if (typeof table !== "object") return { caption: table ?? "" };
  return table.values.length === 0 ? tooLarge : tokensAgainstPairs(facts, table);
}
