import type * as Calls from "./calls.generated.js";
import { DiskDepthError, quote } from "./error.js";
import { COLORS, MOST_POINTS } from "./names.generated.js";
import { isRecord, numeral } from "./names.js";
import type { Point, Scene } from "./types.js";

/** A scene as the WebAssembly takes it. Colors are indices into COLORS; an empty array is absent. */
export type FlatScene = Calls.Scene;

export interface LabelledScene extends FlatScene {
  labels?: string[];
  projection?: Scene["projection"];
  marks?: Scene["marks"];
}

export const emptyScene = (): FlatScene => ({
  points: new Float64Array(),
  colors: new Uint8Array(),
  polygon: new Float64Array(),
});

/** The solvers need no labels, and a message to a worker would copy them. */
export const geometryOf = ({ points, colors, polygon }: FlatScene): FlatScene => ({ points, colors, polygon });

export function checkCount(count: number): void {
  if (count > MOST_POINTS)
    throw new DiskDepthError("too-large", `A scene is limited to ${numeral(MOST_POINTS)} points, and this has more.`);
}

function checkFinite(flat: Float64Array, noun: string): Float64Array {
  for (let i = 0; i < flat.length; i++) {
    if (Number.isFinite(flat[i])) continue;
    const kind = Number.isNaN(flat[i]) ? "NaN" : "infinite";
    throw new DiskDepthError(
      "not-finite",
      `${noun} ${i >> 1} has a coordinate that is ${kind}; coordinates must be finite.`,
    );
  }
  return flat;
}

export function flatPoints(points: unknown, noun = "Point"): Float64Array {
  if (ArrayBuffer.isView(points) && Object.prototype.toString.call(points) === "[object Float64Array]") {
    const given = points as Float64Array;
    if (given.length % 2 !== 0)
      throw new DiskDepthError("bad-scene", `A flat list of points has an even length, and this has ${given.length}.`);
    checkCount(given.length / 2);
    return checkFinite(new Float64Array(given), noun);
  }
  if (!Array.isArray(points))
    throw new DiskDepthError(
      "bad-scene",
      `${noun}s must be a list of [x, y] or a Float64Array, and this is ${quote(points)}.`,
    );
  checkCount(points.length);
  const flat = new Float64Array(2 * points.length);
  for (let i = 0; i < points.length; i++) {
    const point: unknown = points[i];
    if (!Array.isArray(point) || point.length !== 2 || typeof point[0] !== "number" || typeof point[1] !== "number") {
      throw new DiskDepthError("bad-scene", `${noun} ${i} must be two numbers, [x, y].`);
    }
    flat[2 * i] = point[0];
    flat[2 * i + 1] = point[1];
  }
  return checkFinite(flat, noun);
}

function flatPolygon(polygon: unknown): Float64Array {
  if (!Array.isArray(polygon) || !Array.isArray(polygon[0]?.[0])) return flatPoints(polygon, "Polygon vertex");
  if (polygon.length > 1) throw new DiskDepthError("holes", ofHoles(polygon.length - 1));
  return flatPoints(polygon[0], "Polygon vertex");
}

export const ofHoles = (holes: number): string =>
  `The polygon has ${holes === 1 ? "a hole" : `${numeral(holes)} holes`}, and the theory needs a simple polygon, which has none.`;

function listFor(list: unknown, size: number, name: string): unknown[] {
  if (Array.isArray(list) && list.length === size) return list;
  throw new DiskDepthError(
    "bad-scene",
    `${name} must be a list with one entry for each of the ${numeral(size)} points.`,
  );
}

export const checkLabels = (labels: unknown, size: number): string[] =>
  listFor(labels, size, "labels").map((label, i) => {
    if (typeof label === "string" || typeof label === "number") return String(label);
    throw new DiskDepthError("bad-scene", `The label of point ${i} must be text, and it is ${quote(label)}.`);
  });

/** Checks the shape of a scene from outside, and copies all but its marks. */
export function flatten(scene: unknown): LabelledScene {
  if (!isRecord(scene))
    throw new DiskDepthError("bad-scene", `A scene is an object with points, and this is ${quote(scene)}.`);
  const flat: LabelledScene = { ...emptyScene(), points: flatPoints(scene.points) };
  const size = flat.points.length / 2;
  if (scene.polygon != null) flat.polygon = flatPolygon(scene.polygon);
  if (scene.colors != null) {
    flat.colors = Uint8Array.from(listFor(scene.colors, size, "colors"), (color, i) => {
      if (color === "red" || color === "blue") return COLORS.indexOf(color);
      throw new DiskDepthError(
        "bad-scene",
        `The color of point ${i} must be "red" or "blue", and it is ${quote(color)}.`,
      );
    });
  }
  if (scene.labels != null) flat.labels = checkLabels(scene.labels, size);
  // Earlier releases ignored this field, so anything else in it is still ignored.
  const center: unknown = isRecord(scene.projection) && scene.projection.center;
  if (Array.isArray(center) && center.length === 2 && center.every(Number.isFinite) && Math.abs(center[1]) <= 90)
    flat.projection = { center: [center[0], center[1]] };
  return flat;
}

export function pairsOf(flat: ArrayLike<number>): Point[] {
  const pairs = new Array<Point>(flat.length / 2);
  for (let i = 0; i < pairs.length; i++) pairs[i] = [flat[2 * i], flat[2 * i + 1]];
  return pairs;
}

export function unflatten({
  points,
  colors,
  labels,
  polygon,
  projection,
  marks,
}: LabelledScene): Scene & { points: Point[] } {
  return {
    points: pairsOf(points),
    ...(colors.length > 0 && { colors: Array.from(colors, (color) => COLORS[color]) }),
    ...(labels && { labels }),
    ...(polygon.length > 0 && { polygon: pairsOf(polygon) }),
    ...(projection && { projection }),
    ...(marks && { marks }),
  };
}
