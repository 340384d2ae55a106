// Features with geometry and properties: GeoJSON's own, and those of KML, GPX, TopoJSON and shapefiles.
import { DiskDepthError, quote } from "../../../base/error.js";
import { flatPoints } from "../../../base/flat.js";
import { isRecord } from "../../../base/names.js";
import { type Dataset, emptyDataset, leaveOut, type Part } from "../dataset.js";
import { numberIn } from "../numbers.js";
import { Heights } from "../tally.js";
import { cellAt, cellOf, pathsOf, tableOf } from "./objects.js";

function listIn(value: unknown, what: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new DiskDepthError("bad-file", `In the GeoJSON, ${what} must be a list, and it is ${quote(value)}.`);
}

function positionIn(value: unknown): unknown[] {
  const position = listIn(value, "a position");
  if (position.length > 4 || position.some((part) => typeof part === "object" && part !== null))
    throw new DiskDepthError("bad-file", "In the GeoJSON, a position must be two to four numbers.");
  return position;
}

function partOf(polygon: unknown): Part[] {
  const [outer, ...holes] = listIn(polygon, "a polygon");
  if (outer === undefined) return [];
  const ring = listIn(outer, "a ring").map((position) =>
    positionIn(position)
      .slice(0, 2)
      .map((value) => (typeof value === "string" ? numberIn(value, ".") : value)),
  );
  return [{ ring: flatPoints(ring, "Polygon vertex"), holes: holes.length }];
}

/** A format with a `noun` of its own counts its places from 1. */
export function readGeoJson(json: Record<string, unknown>, origin = "the GeoJSON", noun?: string): Dataset {
  const places: { position: unknown[]; properties: Record<string, unknown> }[] = [];
  const parts: Part[] = [];
  let lines = 0;
  const visit = (node: unknown, properties: Record<string, unknown>): void => {
    if (!isRecord(node)) {
      places.push({ position: [], properties });
      return;
    }
    const type = String(node.type).trim().toLowerCase();
    const each = (key: string) => listIn(node[key], `${key} of a ${node.type}`);
    if (type === "featurecollection") for (const feature of each("features")) visit(feature, {});
    else if (type === "geometrycollection") for (const geometry of each("geometries")) visit(geometry, properties);
    else if (type === "feature") visit(node.geometry, isRecord(node.properties) ? node.properties : {});
    else if (type === "point") places.push({ position: positionIn(node.coordinates), properties });
    else if (type === "multipoint")
      for (const position of each("coordinates")) places.push({ position: positionIn(position), properties });
    else if (type === "polygon") parts.push(...partOf(node.coordinates));
    else if (type === "multipolygon") for (const polygon of each("coordinates")) parts.push(...partOf(polygon));
    else if (type === "linestring" || type === "multilinestring") lines++;
    else throw new DiskDepthError("bad-file", `Each object needs a type of GeoJSON, and one is ${quote(node.type)}.`);
  };
  visit(json, {});

  const paths = pathsOf(places.map((place) => place.properties));
  const cellsOf = ({ position, properties }: (typeof places)[number]) => [
    cellOf(position[0]),
    cellOf(position[1]),
    ...paths.map((path) => cellAt(properties, path)),
  ];
  const header = ["longitude", "latitude", ...paths.map((path) => path.join("."))];
  const table = { ...tableOf(header, places, cellsOf, noun ? 1 : 0), hasAxes: true, ...(noun && { noun }) };
  const crs = json.crs == null ? undefined : JSON.stringify(json.crs);
  const dataset = {
    ...emptyDataset(origin),
    tables: places.length > 0 ? [table] : undefined,
    parts,
    geographic: true,
    crs,
  };
  const heights = new Heights("item");
  for (const [i, { position }] of places.entries()) if (position.length > 0) heights.note(position.length > 2, i);
  dataset.warnings.push(...heights.warnings());
  leaveOut(dataset, lines, "line");
  return dataset;
}

export const collectionOf = (features: unknown[]): Record<string, unknown> => ({ type: "FeatureCollection", features });
