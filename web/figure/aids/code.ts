// The open step-through's pseudocode. Its text is in the catalogues, one line of code to a line.
import type { ShownStep } from "../../base/calls.generated.js";
import { make } from "../../base/dom.js";
import type { Content, Facts } from "./aid.js";

/** The line that each kind of step belongs to, counted from 0. The answer is always the last. */
function lineOf({ kind, value, bar, disk }: ShownStep & { disk: boolean }, method: string): number | undefined {
  if (kind === "tried") return method === "brute" ? (value > bar ? 6 : 4) : value > bar ? 4 : 2;
  if (kind === "drawn") return value < bar ? 5 : 4;
  if (kind === "pruned") return disk ? 6 : 7;
  const lines = {
    bounded: 7,
    deciding: 3,
    marked: 5,
    unmarked: 7,
    refuted: 8,
    farthest: 4,
    enclosing: method === "convex" ? 0 : 2,
    diametral: 6,
  };
  return kind === "answer" ? undefined : lines[kind];
}

export function codeAid({ status, seen, words }: Facts): Content {
  const { step } = seen;
  if (!step) return { caption: words.say("code.closed") };
  const isSweep = status.subject === "sweep";
  const { method, measure } = status.view;
  const name = isSweep ? "sweep" : method;
  const variants = [`code.${name}-${measure}`, ...(seen.geodesic ? [`code.${name}-geodesic`] : [])];
  const lines = words.say(variants.find((key) => words.has(key)) ?? `code.${name}`).split("\n");
  const disk = step.rule === "witness" || step.rule === "outside";
  const current = !isSweep
    ? (lineOf({ ...step, disk }, method) ?? lines.length - 1)
    : seen.segment === 0
      ? 3
      : [7, 5, 6][step.count + 1];
  const items = lines.map((line, i) =>
    make("li", { class: `indent-${line.search(/\S/)}`, ...(i === current && { "aria-current": "step" }) }, line.trim()),
  );
  const hasValue = !["pruned", "bounded", "enclosing"].includes(step.kind);
  const values = {
    v: hasValue ? step.value : "–",
    best: seen.best < 0 ? "–" : seen.best,
    k: step.kind === "answer" && method === "voronoi" ? "–" : step.bar,
    low: seen.low,
    high: seen.high,
  };
  const caption = words.say(words.has(`values.${name}`) ? `values.${name}` : "values.best", values);
  return { picture: make("ol", { tabindex: "0", "aria-label": words.say("code.title") }, ...items), caption };
}
