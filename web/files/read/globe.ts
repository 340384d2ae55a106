// Outlines in longitude and latitude, whose edges are straight in those (RFC 7946, 3.1.1) and so curved on our map.
import { pairsOf } from "../../base/flat.js";
import { project } from "../../base/projection.js";
import type { Point } from "../../base/types.js";

/** An edge is halved until it strays from its curve by less than this share of the outline's size. */
const STRAY = 0.002;
const RADIAN = Math.PI / 180;

/** The short way round, from -180 to 180. */
const eastward = (from: number, to: number) => to - from - 360 * Math.round((to - from) / 360);

/** In steradians. A ring round a pole encloses the nearer one. */
export function areaOnGlobe(ring: Float64Array): number {
  let [area, turn] = [0, 0];
  for (let i = 0; i < ring.length; i += 2) {
    const next = (i + 2) % ring.length;
    const east = eastward(ring[i], ring[next]) * RADIAN;
    area += (east * (Math.sin(ring[i + 1] * RADIAN) + Math.sin(ring[next + 1] * RADIAN))) / 2;
    turn += east;
  }
  return Math.abs(turn) > Math.PI ? 2 * Math.PI - Math.abs(area) : Math.abs(area);
}

export function boxOf(flat: Float64Array): [left: number, bottom: number, right: number, top: number] {
  const box: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
  flat.forEach((value, i) => {
    box[i % 2] = Math.min(box[i % 2], value);
    box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], value);
  });
  return box;
}

/** Projects rings so that each of the points, given in degrees, stays on its side of every edge. */
export function ringProjector(points: Float64Array, center: Point): (ring: Float64Array) => Float64Array {
  const onMap = (place: Point) => [...project(Float64Array.from(place), center)] as Point;
  const byLatitude = pairsOf(points).sort((a, b) => a[1] - b[1]);
  const firstFrom = (latitude: number) => {
    let [low, high] = [0, byLatitude.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (byLatitude[middle][1] < latitude) low = middle + 1;
      else high = middle;
    }
    return low;
  };

  /** The vertices to add between two. */
  function between(from: Point, to: Point, tolerance: number, depth: number): Point[] {
    const [east, north] = [eastward(from[0], to[0]), to[1] - from[1]];
    const at = (t: number): Point => [from[0] + t * east, from[1] + t * north];
    const [[ax, ay], [bx, by]] = [onMap(from), onMap(to)];
    const chord = Math.hypot(bx - ax, by - ay);
    const offChord = (place: Point) => {
      const [x, y] = onMap(place);
      return ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / chord;
    };
    if (!(chord > 0)) return [];
    const stray = Math.max(...[0.25, 0.5, 0.75].map((t) => Math.abs(offChord(at(t)))));
    if (stray > tolerance && depth < 10)
      return [...between(from, at(0.5), tolerance, depth + 1), at(0.5), ...between(at(0.5), to, tolerance, depth + 1)];

    // A point between the chord and the curve would change sides, so the curve gets a vertex beside it.
    const squeeze = Math.cos(at(0.5)[1] * RADIAN) ** 2;
    const margin = (2 * stray * Math.sqrt(squeeze * east ** 2 + north ** 2)) / chord + 1e-9;
    const feet = new Map<number, Point>();
    const top = Math.max(from[1], to[1]) + margin;
    for (let i = firstFrom(Math.min(from[1], to[1]) - margin); byLatitude[i]?.[1] <= top; i++) {
      const point = byLatitude[i];
      const [dx, dy] = [eastward(from[0], point[0]), point[1] - from[1]];
      const t = (squeeze * dx * east + dy * north) / (squeeze * east ** 2 + north ** 2);
      const gap = Math.hypot(Math.sqrt(squeeze) * (dx - t * east), dy - t * north);
      if (!(t > 1e-9 && t < 1 - 1e-9 && gap <= margin)) continue;
      if (gap < 1e-11) feet.set(t, point);
      else if (Math.abs(offChord(point)) <= 3 * stray && !feet.has(t)) feet.set(t, at(t));
    }
    return [...feet].sort(([s], [t]) => s - t).map(([, foot]) => foot);
  }

  return (ring) => {
    const [left, bottom, right, top] = boxOf(project(ring, center));
    const tolerance = STRAY * Math.max(right - left, top - bottom);
    const vertices = pairsOf(ring);
    const all = vertices.flatMap((vertex, i) => [
      vertex,
      ...between(vertex, vertices[(i + 1) % vertices.length], tolerance, 0),
    ]);
    return project(Float64Array.from(all.flat()), center);
  };
}
