import { DiskDepthError } from "../../base/error.js";
import { emptyScene, holesRefusal } from "../../base/flat.js";
import { numeral } from "../../base/names.js";
import { run } from "../../solver/pool.js";
import type { Part } from "./raw.js";

function boxOf(ring: Float64Array): number[] {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  ring.forEach((value, i) => {
    box[i % 2] = Math.min(box[i % 2], value);
    box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], value);
  });
  return box;
}

/** The part that holds most of a sample of the points, or with no points the widest. */
async function bestPart(parts: Part[], points: Float64Array): Promise<Part> {
  const boxes = parts.map((part) => boxOf(part.ring));
  const areas = boxes.map(([left, bottom, right, top]) => (right - left) * (top - bottom) || 0);
  if (points.length === 0) return parts[areas.indexOf(areas.reduce((a, b) => Math.max(a, b)))];
  const stride = Math.ceil(points.length / 400);
  const sample = points.filter((_, i) => (i >> 1) % stride === 0);
  let best: { part: Part; held: number } | undefined;
  let fault: unknown;
  for (const [i, part] of parts.entries()) {
    const [left, bottom, right, top] = boxes[i];
    if (
      !sample.some((x, j) => j % 2 === 0 && x >= left && x <= right && sample[j + 1] >= bottom && sample[j + 1] <= top)
    )
      continue;
    try {
      const held = (await run("locate", { scene: { ...emptyScene(), points: sample, polygon: part.ring } })).reduce(
        (a, b) => a + b,
      );
      if (held > (best?.held ?? 0)) best = { part, held };
    } catch (error) {
      fault ??= error;
    }
  }
  if (best) return best.part;
  throw (
    fault ??
    new DiskDepthError("outside-polygon", `None of the outline's ${numeral(parts.length)} parts holds the points.`)
  );
}

export async function choosePolygon(parts: Part[], points: Float64Array, warnings: string[]): Promise<Float64Array> {
  const part = parts.length === 1 ? parts[0] : await bestPart(parts, points);
  if (part.holes > 0) throw holesRefusal(part.holes);
  if (parts.length > 1) {
    const reason = points.length > 0 ? "which holds the points" : "the largest";
    warnings.push(
      `The outline has ${numeral(parts.length)} parts; part ${parts.indexOf(part) + 1}, ${reason}, was taken.`,
    );
  }
  return part.ring;
}
