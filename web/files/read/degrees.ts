// Numbers of which a file does not say that they are longitude and latitude, or in which order.
import { firstOffGlobe } from "../../base/projection.js";
import type { Dataset, ReadOptions } from "./dataset.js";

const swapped = (flat: Float64Array) => flat.map((_, i) => flat[i ^ 1]);
const fitGlobe = (lists: Float64Array[]) => lists.every((list) => firstOffGlobe(list) < 0);

/** Whole numbers, and the unit square, are far more often a plane's. */
const lookLikePlaces = (lists: Float64Array[]) =>
  lists.some((list) => !list.every(Number.isInteger)) && lists.some((list) => list.some((x) => Math.abs(x) > 1));

/** Makes a map of the dataset where that is asked for. Returns true if it stays planar and could be one. */
export function settleDegrees(dataset: Dataset, { project, degrees }: ReadOptions): boolean {
  if (!dataset.isUnnamed || dataset.crs !== undefined || project === false || degrees === false) return false;
  const lists = [dataset.scene.points, ...dataset.parts.map(({ ring }) => ring)];
  const isAsked = dataset.geographic || project;
  if (!isAsked && !lookLikePlaces(lists)) return false;
  const fits = fitGlobe(lists);
  const isTurned = !fits && fitGlobe(lists.map(swapped));
  const { x, y } = dataset.preview?.roles ?? {};
  const [first, second] = [x?.name ?? "x", y?.name ?? "y"];
  if (!isAsked) {
    if (!fits && !isTurned) return false;
    dataset.warnings.push(
      `${first} and ${second} were taken as a plane, but they may be degrees. The option project (--project) makes a map of them.`,
    );
    return true;
  }
  dataset.geographic = true;
  if (isTurned) {
    for (const list of lists) list.set(swapped(list));
    dataset.warnings.push(
      `${second} was taken as the longitude and ${first} as the latitude, since only that order fits.`,
    );
  } else if (fits && !degrees)
    dataset.warnings.push(`${first} was taken as the longitude, and ${second} as the latitude.`);
  return false;
}
