// The table of pairs: a triangle with a cell for each. In a step-through it shows what is ruled out, and otherwise
// how many pairs the count allows to be shallow.
import type { PairTable } from "../../base/calls.generated.js";
import { CELLS, MOST_FOR_TABLE } from "../../base/names.generated.js";
import { shape } from "../../base/shape.js";
import type { Pair } from "../../base/types.js";
import { type Content, type Cover, type Facts, linked } from "./aid.js";

const CELL = 20;
/** Beyond this many points a cell is too small for a number. */
const MOST_NUMBERED = 20;
/** Up to this many, the cells keep the size of a finger on a touch screen. */
const MOST_FOR_FINGERS = 12;

function triangle({ status, data, cover }: Facts, states: string[], values: ArrayLike<number>): SVGElement {
  const n = status.size;
  const isAt = (pair: Pair | null, p: number, q: number) => pair?.includes(p) && pair.includes(q);
  const parts: SVGElement[] = [];
  for (let q = 1, at = 0; q < n; q++) {
    for (let p = 0; p < q; p++, at++) {
      if (states[at] === "none") continue;
      const [x, y] = [p * CELL, (q - 1) * CELL];
      const isShown = isAt(data.pair, p, q) || isAt(data.probed, p, q);
      const kind = `cell ${states[at]}${isShown ? " shown" : ""}${[p, q].includes(data.hovered) ? " lit" : ""}`;
      const cell = shape("g", { class: kind, "data-pair": `${p},${q}` });
      cell.append(shape("rect", { x: x + 1, y: y + 1, width: CELL - 2, height: CELL - 2, rx: 3 }));
      if (/shallow|spare/.test(kind)) cell.append(shape("circle", { cx: x + 10, cy: y + 10, r: 7 }));
      if (values[at] < 0 && /struck|fresh/.test(kind)) cell.append(shape("path", { d: `M${x + 5} ${y + 15}l10-10` }));
      if (values[at] >= 0 && n <= MOST_NUMBERED)
        cell.append(shape("text", { x: x + 10, y: y + 13.5 }, `${values[at]}`));
      const settings = status.view.steps === "none" && !cover ? { pair: [p, q] as Pair } : undefined;
      parts.push(linked(cell, { callouts: () => [p, q, -1], settings }));
    }
  }
  const picture = shape("svg", { viewBox: `0 0 ${(n - 1) * CELL} ${(n - 1) * CELL}` }, ...parts);
  if (n <= MOST_FOR_FINGERS) picture.style.setProperty("--cells", String(n - 1));
  return picture;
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
