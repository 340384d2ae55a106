// Coasts and borders from Natural Earth, in a scene's projection.
import { feature, mesh } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import { breathe } from "../base/breathe.js";
import type { Atlas, Paths } from "../base/calls.generated.js";
import { project } from "../base/projection.js";
import type { Point } from "../base/types.js";
import { unpack } from "../base/wasm.js";

/** By the app's `wantedMap`, less one. */
export const PACKED_ATLASES: (() => Promise<{ default: string }>)[] = [
  () => import("packed:atlas110m"),
  () => import("packed:atlas50m"),
];

/** An offline page carries its atlases in elements, and only if its scene is a map. */
export const atlasId = (index: number): string => `disk-depth-atlas-${index}`;

/** A border that is straight in degrees is curved on the map. */
function projected(line: number[][], center: Point): number[] {
  const degrees: number[] = [];
  line.forEach(([longitude, latitude], i) => {
    const [east, north] = [(line[i + 1]?.[0] ?? longitude) - longitude, (line[i + 1]?.[1] ?? latitude) - latitude];
    const steps = Math.abs(east) > 180 ? 1 : Math.max(1, Math.ceil(Math.hypot(east, north)));
    for (let step = 0; step < steps; step++)
      degrees.push(longitude + (east * step) / steps, latitude + (north * step) / steps);
  });
  return [...project(Float64Array.from(degrees), center)];
}

function twiceArea(ring: number[]): number {
  let sum = 0;
  for (let i = 2; i < ring.length; i += 2) sum += ring[i - 2] * ring[i + 1] - ring[i] * ring[i - 1];
  return sum;
}

/** One ring for a piece of land, going out to each lake and back. Land runs clockwise, unless it holds the point
 * opposite the centre: then it is the outside of its coast. */
function landOf(rings: number[][]): number[] {
  const far = 1e7;
  const all = twiceArea(rings[0]) > 1e8 ? [[-far, -far, -far, far, far, far, far, -far, -far, -far], ...rings] : rings;
  return all.flatMap((ring, i) => (i === 0 ? ring : ring.concat(all[0].slice(0, 2))));
}

function pathsOf(paths: number[][]): Paths {
  const corners = new Float64Array(paths.reduce((sum, path) => sum + path.length, 0));
  let end = 0;
  const ends = Int32Array.from(paths, (path) => {
    corners.set(path, end);
    end += path.length;
    return end / 2;
  });
  return { corners, ends };
}

export async function loadAtlas(detail: number, center: Point): Promise<Atlas> {
  const packed =
    globalThis.document?.getElementById(atlasId(detail - 1))?.textContent ??
    (await PACKED_ATLASES[detail - 1]()).default;
  const world: Topology<Record<"land" | "countries", GeometryCollection>> = JSON.parse(
    new TextDecoder().decode(await unpack(packed)),
  );
  await breathe();
  const polygons = feature(world, world.objects.land).features.flatMap(({ geometry }) =>
    geometry.type === "MultiPolygon" ? geometry.coordinates : [],
  );
  const land = pathsOf(polygons.map((rings) => landOf(rings.map((ring) => projected(ring, center)))));
  await breathe();
  const lines = mesh(world, world.objects.countries).coordinates;
  await breathe();
  return { projection: center, land, lines: pathsOf(lines.map((line) => projected(line, center))) };
}
