// Chooses the polygon among an outline's parts, and settles what becomes of its holes and of points outside it.
import { DiskDepthError } from "../../base/error.js";
import { ofHoles } from "../../base/flat.js";
import { counted, numeral } from "../../base/names.js";
import { ofOutside, outsideOf, pointNames } from "../../base/outside.js";
import { project } from "../../base/projection.js";
import type { ParseOptions, Point } from "../../base/types.js";
import type { Dataset, Part } from "./dataset.js";
import { areaOnGlobe, boxOf, ringProjector } from "./globe.js";
import { locate, planarArea } from "./rings.js";

/** A part on the map, and 1 for each point that it holds; nothing if its ring is not simple. */
interface Choice {
  part: Part;
  polygon: Float64Array;
  inside?: Uint8Array;
}

const held = (inside: Uint8Array | undefined) => inside?.reduce((sum, flag) => sum + flag, 0) ?? 0;

/** The part that holds most points, or with no points the largest. `center` is the map's, if the parts are in degrees. */
async function choose(
  parts: Part[],
  points: Float64Array,
  degrees: Float64Array,
  center: Point | undefined,
): Promise<Choice> {
  const onMap = center ? ringProjector(degrees, center) : (ring: Float64Array) => ring;
  const byArea = largestFirst(parts, center !== undefined);
  if (points.length === 0) return { part: byArea[0], polygon: onMap(byArea[0].ring) };
  if (parts.length === 1) {
    const polygon = onMap(parts[0].ring);
    return { part: parts[0], polygon, inside: await locate(points, polygon).catch(() => undefined) };
  }
  const inBox = ({ ring }: Part) => {
    const [left, bottom, right, top] = boxOf(center ? project(ring, center) : ring);
    const margin = 0.5 * Math.max(right - left, top - bottom); // For the curves of its edges.
    let count = 0;
    for (let i = 0; i < points.length; i += 2)
      count += Number(
        points[i] >= left - margin &&
          points[i] <= right + margin &&
          points[i + 1] >= bottom - margin &&
          points[i + 1] <= top + margin,
      );
    return count;
  };
  let best: Choice | undefined;
  const faults: string[] = [];
  // The smallest come first, so that of a country and its continent the country is taken.
  for (const { part, most } of byArea
    .reverse()
    .map((part) => ({ part, most: inBox(part) }))
    .sort((a, b) => b.most - a.most)) {
    if (most === 0 || most < held(best?.inside)) break;
    const polygon = onMap(part.ring);
    const inside = await locate(points, polygon).catch(
      (error: Error) => void faults.push(`Part ${parts.indexOf(part) + 1}: ${error.message}`),
    );
    const lead = held(inside) - held(best?.inside);
    if (lead > 0 || (lead === 0 && best && inside && byArea.indexOf(part) < byArea.indexOf(best.part)))
      best = { part, polygon, inside };
  }
  if (faults.length > 0 && 2 * held(best?.inside) < points.length / 2)
    throw new DiskDepthError("not-simple", faults[0]);
  if (!best)
    throw new DiskDepthError(
      "outside-polygon",
      `None of the outline's ${numeral(parts.length)} parts holds the points.`,
    );
  return best;
}

export function largestFirst(parts: Part[], isGeographic: boolean): Part[] {
  const areas = new Map(parts.map((part) => [part, (isGeographic ? areaOnGlobe : planarArea)(part.ring) || 0]));
  return parts.toSorted((a, b) => (areas.get(b) ?? 0) - (areas.get(a) ?? 0));
}

function keepOnly(inside: Uint8Array, dataset: Dataset): void {
  const { scene } = dataset;
  const isKept = (_: unknown, i: number) => inside[i] === 1;
  scene.points = scene.points.filter((_, i) => inside[i >> 1] === 1);
  scene.colors = scene.colors.filter(isKept);
  scene.labels &&= scene.labels.filter(isKept);
  dataset.rows &&= dataset.rows.filter(isKept);
  let kept = 0;
  const places = Array.from(inside, (isIn) => (isIn ? kept++ : -1));
  const follow = <T>(list: (number | T)[]) =>
    list.map((item) => (typeof item === "number" ? places[item] : item)).filter((item) => item !== -1);
  scene.marks &&= scene.marks.flatMap((mark) => {
    const of = follow(mark.of);
    return of.length === mark.of.length || (mark.type === "point" && of.length > 0) ? [{ ...mark, of }] : [];
  });
  if (dataset.view?.fixed) dataset.view = { ...dataset.view, fixed: follow(dataset.view.fixed) };
  if (dataset.view?.pair) dataset.view = { ...dataset.view, pair: null, slide: null };
}

/** Gives the scene its polygon. `degrees` are the points before they were projected about `center`.
 * Points outside are refused only if `strict`; otherwise they are a warning, and the solvers refuse them. */
export async function enclose(
  dataset: Dataset,
  degrees: Float64Array,
  center: Point | undefined,
  options: ParseOptions,
  strict: boolean,
): Promise<void> {
  const { scene, parts, warnings } = dataset;
  const size = scene.points.length / 2;
  const { part, polygon, inside } = await choose(parts, scene.points, degrees, center);
  const outside = inside ? outsideOf(inside) : [];
  const naming = { labels: scene.labels, rows: dataset.rows };
  const ofParts = `The outline has ${numeral(parts.length)} parts; part ${parts.indexOf(part) + 1}, ${size === 0 ? "the largest" : outside.length > 0 ? "which holds the most points" : "which holds the points"}, was taken.`;
  const drops = options.dropOutside && outside.length < size;
  const faults = {
    ...(part.holes > 0 &&
      !options.fillHoles && {
        fillHoles: `${ofHoles(part.holes)} The option fillHoles (--fill-holes) fills ${part.holes > 1 ? "them" : "it"}.`,
      }),
    ...(outside.length > 0 && !drops && { dropOutside: ofOutside(outside, size, naming) }),
  };
  if (faults.fillHoles || (faults.dropOutside && (strict || options.dropOutside))) {
    const message = [...(parts.length > 1 ? [ofParts] : []), ...Object.values(faults)].join(" ");
    const offers = size > 0 && outside.length === size ? [] : Object.keys(faults);
    throw Object.assign(new DiskDepthError(faults.fillHoles ? "holes" : "outside-polygon", message), { offers });
  }
  scene.polygon = polygon;
  if (part.holes > 0) warnings.push(`Filled the polygon's ${counted(part.holes, "hole")}.`);
  if (faults.dropOutside) warnings.push(faults.dropOutside);
  else if (inside && outside.length > 0) {
    warnings.push(`Left out ${counted(outside.length, "point")} outside the polygon: ${pointNames(outside, naming)}.`);
    keepOnly(inside, dataset);
  }
  if (parts.length > 1) warnings.push(ofParts);
}
