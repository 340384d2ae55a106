// The shown pair's weights against the band from k to n − 2 − k. Each crossing of its edges is a circle.
import { MOST_FOR_BAND } from "../../base/names.generated.js";
import { circleCallouts } from "../marks.js";
import { type Content, type Facts, linked, MUTED, part } from "./aid.js";

const [WIDTH, HEIGHT, LEFT] = [300, 200, 24];

export function bandAid({ status, data, k, words }: Facts): Content {
  const { pair, weights, crossers } = data;
  if (!pair) return { caption: words.say("band.no-pair") };
  if (weights.length === 0) return { caption: words.say("aid.too-large", { count: MOST_FOR_BAND }) };
  const others = status.size - 2;
  const x = (cut: number) => {
    const share = cut / weights.length;
    return LEFT + (WIDTH - LEFT) * (data.leftward ? 1 - share : share);
  };
  const y = (weight: number) => HEIGHT * (1 - (weight + 0.5) / (others + 1));
  const edges = [k - 0.5, others - k + 0.5];
  const crossings = [...crossers.keys()].flatMap((cut) =>
    edges.filter((edge) => weights[cut] < edge !== weights[cut + 1] < edge).map((edge) => ({ cut, edge })),
  );
  const circleAt = (cut: number) => [...pair, crossers[cut]];
  const goTo = (segment: number) => (status.view.steps === "sweep" ? { step: segment } : { slide: segment + 0.5 });
  const column = (segment: number) => {
    const [from, to] = [x(segment), x(segment + 1)].sort((a, b) => a - b);
    const area = part("rect", { class: "column", x: from, y: 0, width: to - from, height: HEIGHT });
    return linked(area, { settings: goTo(segment) });
  };
  const stairs = Array.from(weights, (weight, s) => `${x(s)},${y(weight)} ${x(s + 1)},${y(weight)}`);
  const picture = part(
    "svg",
    { viewBox: `0 -18 ${WIDTH + 6} ${HEIGHT + 38}` },
    part("polyline", { look: { stroke: ["ink", 0.35] }, points: `${LEFT},0 ${LEFT},${HEIGHT} ${WIDTH},${HEIGHT}` }),
    part("text", { look: { fill: MUTED }, x: 60, y: -6 }, words.say("band.up")),
    part("text", { look: { fill: MUTED }, x: (LEFT + WIDTH) / 2, y: HEIGHT + 15 }, words.say("band.across")),
    part("rect", {
      class: "strip",
      look: { fill: ["pair", 0.14] },
      x: LEFT,
      y: y(edges[1]),
      width: WIDTH - LEFT,
      height: y(edges[0]) - y(edges[1]),
    }),
    ...[...new Set([0, k, others - k, others])].map((weight) =>
      part("text", { look: { fill: MUTED }, x: LEFT / 2 - 2, y: y(weight) + 4 }, `${weight}`),
    ),
    part("polyline", { class: "stairs", look: { stroke: ["disk"], width: 2.5 }, points: stairs.join(" ") }),
    ...(weights.length <= 200 ? [...weights.keys()].map(column) : []),
    part("circle", {
      class: "centre",
      look: { fill: ["disk"] },
      cx: x(data.segment + 0.5),
      cy: y(weights[data.segment]),
      r: 6,
    }),
    ...crossings.map(({ cut, edge }) =>
      linked(part("circle", { class: "crossing", look: { fill: ["highlight"] }, cx: x(cut + 1), cy: y(edge), r: 6 }), {
        callouts: () => circleCallouts([circleAt(cut)]),
        settings: goTo(cut),
      }),
    ),
  );
  const stays = weights.every((weight) => weight > edges[0] && weight < edges[1]);
  const isGeneral = weights.length === others + 1;
  // Such a pair takes no token from a table of depths, and the words should say why.
  const isOnlyAbove = status.view.measure === "depth" && weights.every((weight) => weight > edges[0]);
  const leaves = isOnlyAbove ? "band.leaves-above" : "band.leaves";
  const key = data.geodesic ? "band.geodesic" : !isGeneral ? "band.degenerate" : stays ? "band.stays" : leaves;
  const caption = words.say(key, { k, count: crossings.length });
  return { picture, caption, callouts: circleCallouts(crossings.map(({ cut }) => circleAt(cut))) };
}
