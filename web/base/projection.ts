// Stereographic projection: the one map of the sphere that keeps every circle a circle.
import type { Point } from "./types.js";

const EARTH_RADIUS_KM = 6371.0088;
const RADIAN = Math.PI / 180;

/** The index of the first point that cannot be a longitude and a latitude, or -1. */
export function firstOffGlobe(flat: Float64Array): number {
  return flat.findIndex((value, i) => Math.abs(value) > (i % 2 === 0 ? 360 : 90)) >> 1;
}

/** The direction of the mean on the sphere, which knows no date line; to a hundredth of a degree. */
export function centerOf(flat: Float64Array): Point {
  let [x, y, z] = [0, 0, 0];
  for (let i = 0; i < flat.length; i += 2) {
    const ring = Math.cos(flat[i + 1] * RADIAN);
    x += ring * Math.cos(flat[i] * RADIAN);
    y += ring * Math.sin(flat[i] * RADIAN);
    z += Math.sin(flat[i + 1] * RADIAN);
  }
  const rounded = (angle: number) => Math.round((100 * angle) / RADIAN) / 100;
  return [rounded(Math.atan2(y, x)), rounded(Math.atan2(z, Math.hypot(x, y)))];
}

/** Kilometres east and north of the centre. */
export function project(flat: Float64Array, [longitude, latitude]: Point): Float64Array {
  const [sin0, cos0] = [Math.sin(latitude * RADIAN), Math.cos(latitude * RADIAN)];
  const mapped = new Float64Array(flat.length);
  for (let i = 0; i < flat.length; i += 2) {
    const east = ((flat[i] >= 180 ? flat[i] - 360 : flat[i]) - longitude) * RADIAN;
    const sin = Math.sin(flat[i + 1] * RADIAN);
    const cos = Math.abs(flat[i + 1]) === 90 ? 0 : Math.cos(flat[i + 1] * RADIAN);
    const scale = (2 * EARTH_RADIUS_KM) / Math.max(1e-15, 1 + sin0 * sin + cos0 * cos * Math.cos(east));
    mapped[i] = scale * cos * Math.sin(east);
    mapped[i + 1] = scale * (cos0 * sin - sin0 * cos * Math.cos(east));
  }
  return mapped;
}

/** The longitude and latitude of a projected position. */
export function unproject([x, y]: Point, [longitude, latitude]: Point): Point {
  const [sin0, cos0] = [Math.sin(latitude * RADIAN), Math.cos(latitude * RADIAN)];
  const [east, north] = [x / EARTH_RADIUS_KM, y / EARTH_RADIUS_KM];
  // The direction on the sphere, along the centre's own and then in the plane of its meridian.
  const along = 1 - (east * east + north * north) / 4;
  const [outward, up] = [along * cos0 - north * sin0, along * sin0 + north * cos0];
  const turned = longitude + Math.atan2(east, outward) / RADIAN;
  return [((turned + 540) % 360) - 180, Math.atan2(up, Math.hypot(east, outward)) / RADIAN];
}

/** Whether two projected positions are as far apart as two longitudes and latitudes. The centre is no matter. */
export function agreeInDistance(mapped: [Point, Point], degrees: [Point, Point]): boolean {
  const [from, to] = mapped.map((point) => unproject(point, [0, 0]));
  const gap = (origin: Point, other: Point) =>
    Math.atan(Math.hypot(...project(Float64Array.from(other), origin)) / (2 * EARTH_RADIUS_KM));
  return Math.abs(gap(from, to) - gap(...degrees)) < 1e-9;
}
