// The task `simulate`: the student makes the decisions of a step-through.
import type { ShownStep } from "../base/calls.generated.js";
import { geometryOf } from "../base/flat.js";
import { circleCallouts } from "../figure/marks.js";
import { run } from "../solver/pool.js";
import { allPairs, type Decision, numbers, type Stage } from "./decisions.js";
import { inspectPair, type Variant } from "./variant.js";

/** A longer run would test patience. The last decision is always kept. */
const MOST_DECISIONS = 8;

async function sweepDecisions({ scene, pair }: Variant): Promise<Decision[]> {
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
    const crossers = entering.length > 0 ? entering : leaving;
    return {
      ask: [entering.length > 0 ? "run.enters" : "run.leaves"],
      size: 1,
      valid: crossers.map((x) => [x]),
      asking: at(cut),
      after: { ...at(cut + 1), callouts: circleCallouts([[...pair, crossers[0]]]) },
      why: ["run.crossed", { count: weights[cut + 1] }],
    };
  });
  const why: Decision["why"] = ["judge.value.depth", { count: depth }];
  return [
    ...crossings,
    { ask: ["run.returns"], size: 0, valid: numbers(depth), asking: at(last), after: at(last), why },
  ];
}

async function methodDecisions({ scene, exercise }: Variant): Promise<Decision[]> {
  const { method = "best", bichromatic = false } = exercise.task;
  const measure = method === "enclosing" ? "diametral" : (exercise.task.measure ?? "depth");
  const job = { scene: geometryOf(scene), method, measure, bichromatic };
  const [steps, { values }] = await Promise.all([run("steps", job), run("table", job)]);
  const pairs = allPairs(scene.points.length / 2);
  const valueAt = ([p, q]: number[]) => values[pairs.findIndex((pair) => pair.includes(p) && pair.includes(q))];
  const reaching = (k: number, among: number[][] = pairs) => among.filter((pair) => valueAt(pair) >= k);

  const sidesOf = ({ pair: [a, b], third }: ShownStep) => [
    [a, b],
    [b, third],
    [third, a],
  ];
  const at = (step: number, callouts?: Stage["callouts"]): Stage => ({
    method,
    measure,
    bichromatic,
    steps: "method",
    step,
    callouts,
    rules: { disk: true },
    aids: ["code", "table"],
  });

  const decisions = steps.flatMap((step, i): Decision[] => {
    const [before, next] = [steps[i - 1], steps[i + 1]];
    const { kind, pair, value, bar, low, high, bound } = step;
    const decide = (key: string, size: Decision["size"], valid: number[][], asking = at(i - 1)): Decision[] => {
      const blanks = { k: bar, low, high, count: value, most: bar + 2 };
      return [{ ask: [`run.${key}`, blanks], size, valid, asking, after: at(i), why: [`run.${key}-why`, blanks] }];
    };
    if (!before) return [];
    // Stored answers were marked against the bound, so any k up to that is accepted.
    if (kind === "deciding") return decide("next-k", 0, numbers(low + 1, bound));
    if (kind === "marked" && before.kind === "deciding" && bar <= 2 && measure === "depth")
      return decide("owner", 2, [pair], at(i - 1, [{ type: "edges", of: pair, color: "highlight" }]));
    if (kind === "unmarked") return decide("unmarked", 2, reaching(bar));
    if (kind === "refuted") return decide("none-left", 0, numbers(bar - 1));
    if (kind === "pruned" && step.rule === "witness" && before.kind === "tried")
      return decide("witness", 0, numbers(bar + 2));
    if (kind === "diametral" && before.kind === "enclosing") {
      const sides = reaching(bar, sidesOf(before));
      const [decision] = decide("support", 2, sides);
      return [{ ...decision, after: at(steps.length - 1) }];
    }
    if (next || method === "enclosing") return [];
    if (method !== "convex") return decide("kept", 2, reaching(value));
    return decide("chord", 2, reaching(bar, [pair, ...steps.slice(0, -1).flatMap(sidesOf)]));
  });
  const possible = decisions.filter(({ valid }) => valid.length > 0);
  return possible.filter((_, i) => i < MOST_DECISIONS - 1 || i === possible.length - 1);
}

export const simulation = (variant: Variant): Promise<Decision[]> =>
  variant.exercise.task.method ? methodDecisions(variant) : sweepDecisions(variant);
