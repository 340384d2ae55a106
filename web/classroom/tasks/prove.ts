// The student takes one step of a proof. In the plane it requires general position.
import { geometryOf } from "../../base/flat.js";
import type { Mark, Pair } from "../../base/types.js";
import { circleCallouts } from "../../figure/marks.js";
import { run } from "../../solver/pool.js";
import { type Decision, numbers } from "../decisions.js";
import { Fault, sizeOf } from "../exercise.js";
import { asRun } from "../run.js";
import { sweepOnPaper } from "../stage.js";
import type { Reason, Stage, Task } from "../task.js";
import { allPairs, inspectPair, isPair, type Variant } from "../variant.js";

declare module "../exercise.js" {
  interface TaskFields {
    claim?: "crossings" | "stack" | "floor" | "cover" | "caps" | "centres";
  }
}

/** A circle shares its colour with its third point, so that two which run close can be told apart. */
const CIRCLE_COLORS = ["disk", "red", "blue", "highlight", "ink"];
const FREE: Stage["rules"] = { move: true, pick: true, slide: true, disk: true, values: true };

/** For each third point, how many others the circle through it and the pair holds. */
async function circlesThrough({ scene }: Variant, pair: Pair): Promise<Map<number, number[]>> {
  const { first, last } = await run("stays", { scene: geometryOf(scene), pair });
  const others = [...first.keys()].filter((x) => !pair.includes(x));
  const heldAt = (x: number, segment: number) =>
    others.filter((y) => y !== x && first[y] <= segment && segment <= last[y]);
  return new Map(others.map((x) => [x, heldAt(x, first[x] > 0 ? first[x] : last[x])]));
}

/** The first pair with just two crossings of the band of k = 2, which are both at its lower edge. */
async function crossings(variant: Variant): Promise<Decision[]> {
  const n = variant.scene.points.length / 2;
  for (const pair of allPairs(n)) {
    const circles = [...(await circlesThrough(variant, pair))];
    const [low, high] = [1, n - 4].map((j) => circles.filter(([, held]) => held.length === j).map(([x]) => x));
    if (low.length !== 2 || high.length > 0) continue;
    const asking: Stage = { pair, controls: "minimal", rules: { disk: true, slide: true, neutral: true } };
    const after: Stage = { pair, rules: { ...FREE, move: false, pick: false }, aids: ["band"] };
    const onPaper: Decision["onPaper"] = async (pen) => {
      const sweep = await sweepOnPaper(variant.scene, pair, pen);
      return { ...sweep, text: `${sweep.text} ${pen.words.say("paper.crossings")}` };
    };
    return [
      {
        ask: ["run.crossings"],
        size: 2,
        valid: [low],
        asking,
        outcome: () => ({ after, why: ["run.crossings-why"] }),
        onPaper,
      },
    ];
  }
  return [];
}

function stack({ scene, seed }: Variant): Decision[] {
  const n = scene.points.length / 2;
  const j = 1 + (seed % Math.floor((n - 3) / 2));
  const blanks = { n, j, count: 2 * (j + 1) * (n - 2 - j) };
  const after: Stage = { tool: "move", rules: { move: true }, aids: ["circles"] };
  return [
    {
      ask: ["run.stack", blanks],
      size: 0,
      valid: numbers(blanks.count),
      asking: {},
      outcome: () => ({ after, why: ["run.stack-why", blanks] }),
      onPaper: () => ({ stage: undefined }),
    },
  ];
}

/** First for the scene, with its table, and then for a number of points too large to draw. */
function floor({ scene, seed }: Variant): Decision[] {
  const tokens = (n: number, k: number) => 3 * k * (n - k - 1);
  return [scene.points.length / 2, 40 + (seed % 60)].map((n) => {
    const pairs = (n * (n - 1)) / 2;
    let k = 0;
    while (tokens(n, k + 1) < pairs) k++;
    const blanks = { n, pairs, k, most: tokens(n, k), next: tokens(n, k + 1) };
    const after: Stage = { tool: "move", rules: FREE, aids: ["table"] };
    return {
      ask: ["run.floor", blanks],
      size: 0,
      valid: numbers(k),
      asking: {},
      outcome: () => ({ after, why: ["run.floor-why", blanks] }),
      // The scene's own number of points is the same on every sheet.
      onPaper: n > scene.points.length / 2 ? () => ({ stage: undefined }) : null,
    };
  });
}

/** Each decision takes a pair that no witness holds yet, the deepest first. The fullest witness through it goes on. */
async function cover(variant: Variant): Promise<Decision[]> {
  const { values } = await run("table", { scene: geometryOf(variant.scene) });
  const best = Math.max(...values);
  const pairs = allPairs(variant.scene.points.length / 2);
  let open = [...pairs].sort((a, b) => values[pairs.indexOf(b)] - values[pairs.indexOf(a)]);
  const decisions: Decision[] = [];
  while (open.length > 0) {
    const [pair] = open;
    const circles = await circlesThrough(variant, pair);
    const witnesses = [...circles].filter(([, held]) => held.length < best);
    // A deepest pair may have no witness with a third point on its rim. Its own emptiest disk settles it.
    const [third, held] = witnesses.sort((a, b) => b[1].length - a[1].length)[0] ?? [-1, []];
    const before = open;
    open = open.filter((other) => !other.every((x) => x === third || pair.includes(x) || held.includes(x)));
    if (third < 0) continue;
    const after: Stage = {
      pair,
      callouts: circleCallouts([[...pair, third]]),
      aids: ["table"],
      cover: { open, fresh: before.filter((other) => !open.includes(other)) },
    };
    const why: Reason = ["run.cover-why", { count: open.length, best }];
    const callouts = [...circles.keys()].flatMap((x, i): Mark[] => {
      const color = CIRCLE_COLORS[i % CIRCLE_COLORS.length];
      return [
        { type: "disk", of: [...pair, x], color, width: 1.25 },
        { type: "point", of: [x], color, width: 6 },
      ];
    });
    decisions.push({
      ask: ["run.cover", { best, most: best + 2 }],
      size: 1,
      valid: witnesses.map(([x]) => [x]),
      asking: { pair, callouts, aids: ["table"], cover: { open: before, fresh: [] } },
      outcome: () => ({ after, why }),
      onPaper: ({ words }) => ({ text: words.say("paper.cover", { best, most: best + 2 }), stage: { pair, callouts } }),
    });
  }
  return decisions;
}

/** Up to three pairs, of different depths, that have a disk around all the points. */
async function caps(variant: Variant): Promise<Decision[]> {
  const n = variant.scene.points.length / 2;
  const byDepth = new Map<number, Decision>();
  for (const pair of allPairs(n)) {
    const { weights, depth } = await inspectPair(variant.scene, pair);
    const fullest = weights.indexOf(n - 2);
    if (fullest < 0 || depth === 0 || byDepth.has(depth)) continue;
    byDepth.set(depth, {
      ask: ["run.caps"],
      size: 0,
      valid: numbers(depth),
      asking: { pair, slide: fullest + 0.5, order: n - 1, rules: { disk: true } },
      outcome: () => ({
        after: {
          pair,
          slide: null,
          order: n - 1,
          controls: "minimal",
          rules: { disk: true, slide: true, values: true },
        },
        why: ["run.caps-why", { count: depth, other: n - 2 - depth }],
      }),
    });
    if (byDepth.size === 3) break;
  }
  return [...byDepth.values()];
}

/** Up to three pairs that have a centre with most of the other points, but not with all. */
async function centres(variant: Variant): Promise<Decision[]> {
  const scene = geometryOf(variant.scene);
  const n = scene.points.length / 2;
  const decisions: Decision[] = [];
  const used = new Set<number>();
  for (const pair of allPairs(n).filter((pair) => isPair(variant.scene, pair))) {
    if (decisions.length === 3 || pair.some((x) => used.has(x))) continue;
    const others = [...Array(n).keys()].filter((x) => pair.every((end) => isPair(variant.scene, [end, x])));
    const hasCentre = await Promise.all(others.map((third) => run("center", { scene, pair, third })));
    const valid = others.filter((_, i) => !hasCentre[i]).map((x) => [x]);
    if (valid.length === 0 || 3 * valid.length > others.length) continue;
    for (const x of pair) used.add(x);
    const asking: Stage = { pair, controls: "minimal", rules: { disk: true, slide: true, neutral: true } };
    const { weights } = await inspectPair(variant.scene, pair);
    const ends = [0.002, weights.length - 0.002].map(
      (slide, i): Mark => ({ type: "disk", of: pair, slide, color: ["blue", "red"][i], dash: i > 0, fill: true }),
    );
    decisions.push({
      ask: ["run.centres"],
      size: 1,
      valid,
      asking,
      outcome: () => ({ after: asking, why: ["run.centres-why", { count: valid.length }] }),
      onPaper: ({ words }) => ({ text: words.say("paper.centres"), stage: { pair, callouts: ends } }),
    });
  }
  return decisions;
}

const CLAIMS = { crossings, stack, floor, cover, caps, centres };

export const prove: Task = {
  fields: { claim: { description: "For prove.", enum: Object.keys(CLAIMS) } },
  offers: [],
  check({ task }, { size, hasWalls }) {
    if (size < 5 || size > 20) throw new Fault("task.type", "prove needs 5 to 20 points");
    if (!task.claim || hasWalls !== (task.claim === "centres"))
      throw new Fault("task.claim", "must be given, and needs the plane, or for centres a polygon");
  },
  ...asRun({
    async vary({ generator }, scene) {
      if (scene.polygon.length > 0) return {};
      return run("circles", { scene: geometryOf(scene) }).then(
        () => ({}),
        (error) => (generator ? undefined : Promise.reject(error)),
      );
    },
    decide: async (variant) => CLAIMS[variant.exercise.task.claim ?? "floor"](variant),
  }),
  /** Eight choices of two points, or for a cover one point for each pair. */
  longestAnswer: (exercise) => 56 + (exercise.task.claim === "cover" ? 2 * sizeOf(exercise) ** 2 : 0),
};
