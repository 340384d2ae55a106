// Ten points on the rising half of a parabola, the circle through three of them, and the four runs that those cut.
import type { Mark, Point, Scene } from "../base/types.js";

const onParabola = (x: number): Point => [x, x * x];
/** They are about evenly spaced along the curve. */
const POINTS = [0.1, 0.3, 0.48, 0.63, 0.76, 0.88, 0.99, 1.09, 1.18, 1.27].map(onParabola);
const CURVE = Array.from({ length: 31 }, (_, i) => onParabola(i / 20 - 0.05));

/** For each point its run, from 0, or -1 if it is chosen. */
export const runsOf = (chosen: number[]): number[] =>
  POINTS.map((_, i) => (chosen.includes(i) ? -1 : chosen.filter((cut) => cut < i).length));

export function parabolaScene(chosen: number[]): Scene {
  const marks: Mark[] = CURVE.slice(1).map((end, i) => ({
    type: "segment",
    of: [CURVE[i], end],
    width: 1,
    opacity: 0.4,
  }));
  marks.push({ type: "disk", of: chosen, color: "highlight", fill: true });
  const runs = runsOf(chosen);
  for (const run of [0, 1, 2, 3]) {
    const members = [...runs.keys()].filter((i) => runs[i] === run);
    if (members.length === 0) continue;
    const [color, side] = run % 2 === 0 ? (["disk", "above-left"] as const) : (["red", "below-right"] as const);
    const label = `run ${run + 1}: ${run % 2 === 0 ? "inside" : "outside"}`;
    marks.push({ type: "point", of: members, color, width: 3 });
    marks.push({ type: "text", of: [members[members.length >> 1]], color, side, label });
  }
  return { points: POINTS, marks: [...marks, { type: "point", of: chosen, color: "highlight", fill: true }] };
}
