// The student makes the decisions of a method, or without one those of the sweep.
import type { ShownStep } from "../../base/calls.generated.js";
import { geometryOf, pairsOf } from "../../base/flat.js";
import type { Mark, Method, Pair } from "../../base/types.js";
import { circleCallouts, pairCallout, ringsAround } from "../../figure/marks.js";
import { run } from "../../solver/pool.js";
import { type Decision, numbers } from "../decisions.js";
import { Fault } from "../exercise.js";
import { asRun } from "../run.js";
import { sliding, sweepOnPaper } from "../stage.js";
import type { Reason, Stage, Task } from "../task.js";
import { allPairs, givenPair, inspectPair, pointsIn, type Variant } from "../variant.js";

declare module "../exercise.js" {
  interface TaskFields {
    method?: Method;
  }
}

/** A longer run would test patience. The last decision is always kept. */
const MOST_DECISIONS = 8;
/** Of the points' extent: an edge that is shorter than this among them is hard to see. */
const SHORTEST_EDGE = 0.12;

/** The student slides a pair's disk, and gives its value. */
function valueDecision({ scene }: Variant, pair: Pair, value: number, ask: Reason, stage: Stage): Decision {
  const { measure = "depth" } = stage;
  const asking: Stage = { ...stage, pair, controls: "minimal", rules: { ...sliding(false), neutral: true } };
  return {
    ask,
    size: 0,
    valid: numbers(value),
    asking,
    outcome: () => ({ after: { ...asking, rules: sliding(true) }, why: [`judge.value.${measure}`, { count: value }] }),
    async onPaper(pen) {
      const asked = pen.words.say(`paper.value.${measure}`, { p: pen.nameOf(pair[0]), q: pen.nameOf(pair[1]) });
      if (measure === "diametral") return { text: asked };
      const sweep = await sweepOnPaper(scene, pair, pen);
      return { ...sweep, text: `${sweep.text} ${asked}` };
    },
  };
}

async function sweepDecisions(variant: Variant): Promise<Decision[]> {
  const { scene, pair } = variant;
  const [{ weights, depth }, stays] = await Promise.all([
    inspectPair(scene, pair),
    run("stays", { scene: geometryOf(scene), pair }),
  ]);
  const at = (step: number): Stage => ({ pair, steps: "sweep", step, rules: { disk: true }, aids: ["code"] });
  const last = weights.length - 1;
  // The far disks are too flat for the eye to tell which point they reach first.
  const cuts = [...weights.keys()].filter((cut) => cut >= last / 4 && cut < (3 * last) / 4);
  const crossings = cuts.map((cut): Decision => {
    const entering = [...stays.first.keys()].filter((x) => stays.first[x] === cut + 1 && stays.last[x] > cut);
    const leaving = [...stays.last.keys()].filter((x) => stays.last[x] === cut && stays.first[x] <= cut);
    const way = entering.length > 0 ? "enters" : "leaves";
    return {
      ask: [`run.${way}`],
      size: 1,
      valid: (entering.length > 0 ? entering : leaving).map((x) => [x]),
      asking: at(cut),
      outcome: ([x]) => ({
        after: { ...at(cut + 1), callouts: circleCallouts([[...pair, x]]) },
        why: ["run.crossed", { count: weights[cut + 1] }],
      }),
      onPaper: ({ words }) => ({
        text: words.say(`paper.${way}`),
        stage: { pair, slide: cut + 0.5, rules: { disk: true } },
      }),
    };
  });
  return [...crossings, valueDecision(variant, pair, depth, ["run.returns"], {})];
}

/** The method's question, and the value of every pair. */
async function tableFor({ scene, exercise }: Variant) {
  const { method = "best", bichromatic = false } = exercise.task;
  const measure = method === "enclosing" ? "diametral" : (exercise.task.measure ?? "depth");
  const question = { method, measure, bichromatic } as const;
  const { values } = await run("table", { scene: geometryOf(scene), ...question });
  const pairs = allPairs(pointsIn(scene));
  const valueAt = ([p, q]: number[]) => values[pairs.findIndex((pair) => pair.includes(p) && pair.includes(q))];
  const reaching = (k: number, among: number[][] = pairs) => among.filter((pair) => valueAt(pair) >= k);
  return { question, pairs, valueAt, reaching };
}

/** The order in which `best` tries pairs is a matter of tuning, so its run follows from the table alone: a middling
 * pair, the witnesses that it allows, a better pair, and the best. */
async function bestDecisions(variant: Variant): Promise<Decision[]> {
  const { question, pairs, valueAt, reaching } = await tableFor(variant);
  const ranked = pairs.filter((pair) => valueAt(pair) >= 0).sort((a, b) => valueAt(a) - valueAt(b));
  const [first, best] = [ranked[Math.floor(0.75 * (ranked.length - 1))], ranked[ranked.length - 1]];
  const k = valueAt(first);
  const shown = (pair: number[]): Stage => ({ ...question, pair: pair as Pair, rules: { disk: true } });
  const witness: Decision = {
    ask: ["run.witness-for", { k }],
    size: 0,
    valid: numbers(k + 2),
    asking: shown(first),
    outcome: () => ({ after: shown(first), why: ["run.witness-why", { k, most: k + 2 }] }),
    onPaper: () => ({ stage: undefined }),
  };
  const open = reaching(k + 1) as Pair[];
  const better: Decision = {
    ask: ["run.better", { k }],
    size: 2,
    valid: open,
    asking: { ...question, aids: ["table"], cover: { open, fresh: [] } },
    outcome: (pair) => ({ after: shown(pair), why: ["run.better-why", { count: valueAt(pair) }] }),
  };
  return [
    valueDecision(variant, first, k, ["run.value"], question),
    ...(question.measure === "diametral" ? [] : [witness]),
    ...(open.length > 0 ? [better, valueDecision(variant, best, valueAt(best), ["run.last-value"], question)] : []),
  ];
}

/** The owner of the longest edge that has both ends among the points, unless that is too short to see. */
async function plainestOwner(
  { scene }: Variant,
  order: number,
  isCandidate: (pair: Pair) => boolean,
): Promise<Pair | undefined> {
  const { vertices, edges } = await run("voronoi", { scene: geometryOf(scene), order, cells: false });
  const axes = [0, 1].map((axis) => pairsOf(scene.points).map((point) => point[axis]));
  const [low, high] = [Math.min, Math.max].map((end) => axes.map((all) => end(...all)));
  const corners = pairsOf(vertices);
  const isAmong = (corner?: number[]) => corner?.every((value, axis) => value >= low[axis] && value <= high[axis]);
  let [owner, longest] = [undefined as Pair | undefined, SHORTEST_EDGE * Math.max(high[0] - low[0], high[1] - low[1])];
  pairsOf(edges.pair).forEach((pair, i) => {
    const [from, to] = [corners[edges.from[i]], corners[edges.to[i]]];
    const length = isAmong(from) && isAmong(to) && isCandidate(pair) ? Math.hypot(from[0] - to[0], from[1] - to[1]) : 0;
    if (length > longest) [owner, longest] = [pair, length];
  });
  return owner;
}

const sidesOf = ({ pair: [a, b], third }: ShownStep) => [
  [a, b],
  [b, third],
  [third, a],
];

/** These follow the solver's own steps. */
async function stepDecisions(variant: Variant, edition: number): Promise<Decision[]> {
  const { question, valueAt, reaching } = await tableFor(variant);
  const { method, measure } = question;
  const steps = await run("steps", { scene: geometryOf(variant.scene), ...question });
  const at = (step: number): Stage => ({
    ...question,
    steps: "method",
    step,
    rules: { disk: true },
    aids: ["code", "table"],
  });

  const decisionAt = async (step: ShownStep, i: number): Promise<Decision | undefined> => {
    const [before, next] = [steps[i - 1], steps[i + 1]];
    const { kind, pair, value, bar, low, high, bound } = step;
    const blanks = { k: bar, low, high, count: value, most: bar + 2 };
    const decide = (key: string, size: Decision["size"], valid: number[][], asking = at(i - 1)): Decision => ({
      ask: [`run.${key}`, blanks],
      size,
      valid,
      asking,
      outcome: () => ({ after: at(i), why: [`run.${key}-why`, blanks] }),
      onPaper: ({ words }) => ({
        text: words.say(`paper.${key}`, blanks),
        stage: size === 0 ? undefined : { ...asking, aids: ["table"] },
      }),
    });
    /** The picture has what the pair is chosen from, and no pair of its own. Afterwards it has the one that was chosen. */
    const choose = (key: string, valid: number[][], asking: Stage): Decision => ({
      ...decide(key, 2, valid, asking),
      outcome: (chosen) => ({
        after: { ...asking, callouts: [...(asking.callouts ?? []), ...pairCallout(chosen)] },
        why: [`run.${key}-why`, { ...blanks, count: valueAt(chosen) }],
      }),
      onPaper: ({ words }) => ({ text: words.say(`paper.${key}`, blanks) }),
    });
    if (!before) return undefined;
    // The method's last round only checks that no collinear points lift a pair above the ceiling.
    if (edition > 1 && method === "voronoi" && bar > (variant.scene.points.length / 2 - 2) / 2) return undefined;
    // The first edition's answers were marked against the bound.
    if (kind === "deciding") return decide("next-k", 0, numbers(low + 1, edition > 1 ? high : bound));
    if (kind === "marked" && before.kind === "deciding" && bar <= 2 && measure === "depth") {
      const owner = edition === 1 ? pair : await plainestOwner(variant, bar, (two) => valueAt(two) >= 0);
      return (
        owner &&
        choose("owner", [owner], {
          order: bar,
          hide: ["cells"],
          callouts: [{ type: "edges", of: owner, color: "highlight" }],
        })
      );
    }
    // The pair of the step before is struck out, and would look like the student's choice.
    if (kind === "unmarked") return decide("unmarked", 2, reaching(bar), { ...at(i - 1), hide: ["pair"] });
    if (kind === "refuted") return decide("none-left", 0, numbers(bar - 1));
    if (kind === "pruned" && step.rule === "witness" && before.kind === "tried")
      return decide("witness", 0, numbers(bar + 2));
    if (kind === "diametral" && before.kind === "enclosing") {
      const sides = sidesOf(before).filter((side) => !side.includes(-1));
      const disks = sides.map((of): Mark => ({ type: "disk", of, color: "disk", dash: true }));
      const callouts = [...disks, ringsAround([...new Set(sides.flat())])];
      // All three often reach the floor, so later editions ask for as many as the fullest holds.
      if (edition > 1) blanks.k = Math.max(...sides.map(valueAt));
      return choose("support", reaching(blanks.k, sides), { show: ["words", "points", "enclosing"], callouts });
    }
    if (next || method === "enclosing") return undefined;
    // The pair that `voronoi` keeps was chosen some decisions ago, and is no longer on show.
    if (method === "voronoi" && edition > 1) return undefined;
    if (method !== "convex") return decide("kept", 2, reaching(value));
    const sides = [pair, ...steps.slice(0, -1).flatMap(sidesOf)].filter((side) => !side.includes(-1));
    return choose("chord", reaching(bar, [pair, ...steps.slice(0, -1).flatMap(sidesOf)]), {
      callouts: sides.map((of) => ({ type: "segment", of })),
    });
  };
  const possible = (await Promise.all(steps.map(decisionAt)))
    .filter((decision) => decision !== undefined)
    .filter(({ valid }) => valid.length > 0);
  return possible.filter((_, i) => i < MOST_DECISIONS - 1 || i === possible.length - 1);
}

export const simulate: Task = {
  fields: {
    method: {
      description: "For simulate. Without it, the student runs the sweep.",
      enum: ["best", "brute", "voronoi", "random", "convex", "enclosing"],
    },
  },
  shuns: true,
  offers: [
    {
      label: "Be the chosen method",
      make: ({ view: { method, measure } }) => ({
        task: { method, measure },
        prompt: "Make each decision as the algorithm would.",
      }),
    },
  ],
  check(_, { size }) {
    if (size < 5 || size > 20) throw new Fault("task.type", "simulate needs 5 to 20 points");
  },
  ...asRun({
    vary: async (exercise, scene, seed) => (exercise.task.method ? {} : givenPair(exercise, scene, seed)),
    decide(variant, edition) {
      const { method } = variant.exercise.task;
      if (!method) return sweepDecisions(variant);
      return method === "best" && edition > 1 ? bestDecisions(variant) : stepDecisions(variant, edition);
    },
  }),
  /** Eight choices of two points. */
  longestAnswer: () => 56,
};
