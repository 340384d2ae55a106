// Tells outer rings from holes, where a file only lists rings.
import { emptyScene } from "../../base/flat.js";
import { run } from "../../solver/pool.js";
import type { Dataset, Part } from "./dataset.js";
import { boxOf } from "./globe.js";

/** 1 for each point in the ring. Refuses a ring that is not simple. */
export const locate = (points: Float64Array, polygon: Float64Array): Promise<Uint8Array> =>
  run("locate", { scene: { ...emptyScene(), points, polygon } });

export function planarArea(ring: Float64Array): number {
  let twice = 0;
  for (let i = 2; i + 2 < ring.length; i += 2)
    twice += (ring[i] - ring[0]) * (ring[i + 3] - ring[1]) - (ring[i + 2] - ring[0]) * (ring[i + 1] - ring[1]);
  return Math.abs(twice / 2);
}

const holdsAll = (ring: Float64Array, other: Float64Array) =>
  locate(other, ring).then(
    (inside) => inside.every(Boolean),
    () => false,
  );

/** A ring within an outer one is its hole. */
export async function nest(rings: Float64Array[]): Promise<Part[]> {
  const parts: (Part & { box: number[] })[] = [];
  const byArea = rings.map((ring) => ({ ring, area: planarArea(ring) })).sort((a, b) => b.area - a.area);
  for (const { ring } of byArea) {
    const box = boxOf(ring);
    let outer: Part | undefined;
    for (const part of parts) {
      const isInBox = box.every((value, i) => (i < 2 ? value >= part.box[i] : value <= part.box[i]));
      if (!outer && isInBox && (await holdsAll(part.ring, ring))) outer = part;
    }
    if (outer) outer.holes++;
    else parts.push({ ring, holes: 0, box });
  }
  return parts;
}

/** Cuts a list of vertices where it comes back to a ring's first vertex, and at the breaks. */
function cut(flat: Float64Array, breaks: number[]): Float64Array[] {
  const [rings, isBreak] = [[] as Float64Array[], new Set(breaks)];
  for (let start = 0, end = 2; end <= flat.length; end += 2) {
    const closes = end - start > 6 && flat[end - 2] === flat[start] && flat[end - 1] === flat[start + 1];
    if (!closes && !isBreak.has(end / 2) && end < flat.length) continue;
    rings.push(flat.slice(start, end));
    start = end;
  }
  return rings;
}

/** A list of vertices as an outline. Blank lines and comments may part rings in it, or mean nothing. */
export async function partsOfList({ scene, breaks = [], warnings }: Dataset): Promise<Part[]> {
  const [whole, rings] = [[{ ring: scene.points, holes: 0 }], cut(scene.points, breaks)];
  if (rings.length === 1 || rings.some((ring) => ring.length < 6)) return whole;
  const parts = await nest(rings);
  if (parts.length < rings.length || !(await holdsAll(scene.points, scene.points.subarray(0, 2)))) return parts;
  warnings.push(`The outline's vertices come in ${rings.length} blocks, which were joined into one ring.`);
  return whole;
}
