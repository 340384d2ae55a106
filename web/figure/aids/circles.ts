// The folded histogram: the circles that hold j points, under those that leave j outside.
import { circleCallouts } from "../marks.js";
import { type Content, type Facts, type Look, linked, MUTED, part } from "./aid.js";

const [WIDTH, HEIGHT] = [300, 180];

/** The triples whose circles hold j others, in the order in which the solver lists them. */
function circlesHolding(j: number, n: number, held: Int32Array): number[][] {
  const triples: number[][] = [];
  let at = 0;
  for (let p = 0; p < n && held.length > 0; p++)
    for (let q = p + 1; q < n; q++) for (let x = q + 1; x < n; x++) if (held[at++] === j) triples.push([p, q, x]);
  return triples;
}

export function circlesAid({ circles, words }: Facts): Content {
  if (typeof circles !== "object") return { caption: circles ?? "" };
  const { counts, held } = circles;
  const n = counts.length + 2;
  const stacks = Math.floor((n - 1) / 2);
  const parabola = (j: number) => 2 * (j + 1) * (n - 2 - j);
  const pitch = WIDTH / stacks;
  const y = (count: number) => HEIGHT * (1 - count / parabola((n - 3) / 2));
  const isNumbered = stacks <= 10;
  const label = (j: number, height: number, text: number, kind = "", look: Look = {}) =>
    isNumbered ? [part("text", { class: kind, look, x: (j + 0.5) * pitch, y: height }, `${text}`)] : [];
  const bar = (j: number, holds: number, base: number, kind: string) => {
    const [top, height] = [y(base + counts[holds]), y(0) - y(counts[holds])];
    const look: Look = { fill: ["highlight", kind === "inside" ? 0.62 : 0.24] };
    const area = part("rect", { look, x: (j + 0.12) * pitch, y: top, width: 0.76 * pitch, height });
    const number = height > 13 ? label(j, top + height / 2 + 4, counts[holds]) : [];
    return linked(part("g", { class: kind }, area, ...number), {
      callouts: () => circleCallouts(circlesHolding(holds, n, held)),
    });
  };
  const curve = Array.from({ length: 41 }, (_, i) => `${(i / 40) * WIDTH},${y(parabola((i / 40) * stacks - 0.5))}`);
  const parts = Array.from({ length: stacks }, (_, j) => {
    const sum = counts[j] + counts[n - 3 - j];
    return [
      bar(j, j, 0, "inside"),
      bar(j, n - 3 - j, counts[j], "outside"),
      ...label(j, y(sum) - 7, sum, "sum", { strong: true }),
      ...label(j, HEIGHT + 15, j, "axis", { fill: MUTED }),
    ];
  });
  const picture = part(
    "svg",
    { viewBox: `0 -22 ${WIDTH} ${HEIGHT + 40}` },
    part("polyline", { look: { stroke: MUTED, dash: true }, points: curve.join(" ") }),
    ...parts.flat(),
  );
  return { picture, caption: words.say("circles.caption", { last: n - 2 }) };
}
