import { DiskDepthError, quote } from "../../../base/error.js";
import { flatPoints } from "../../../base/flat.js";
import { isRecord } from "../../../base/names.js";
import type { ParseOptions } from "../../../base/types.js";
import { numberIn } from "../numbers.js";
import { emptyRaw, leaveOut, type Part, type Raw } from "../raw.js";
import { Heights } from "../tally.js";
import { cellAt, cellOf, pathsOf, readRows } from "./json-rows.js";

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

export function readGeoJson(json: Record<string, unknown>, options: ParseOptions): Raw {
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
  const raw =
    places.length > 0
      ? readRows(["longitude", "latitude", ...paths.map((path) => path.join("."))], places, cellsOf, {
          ...options,
          x: 1,
          y: 2,
        })
      : emptyRaw("");
  const heights = new Heights("item");
  for (const [i, { position }] of places.entries()) if (position.length > 0) heights.note(position.length > 2, i);
  raw.warnings.push(...heights.warnings());
  leaveOut(raw, lines, "line");
  return {
    ...raw,
    origin: "the GeoJSON",
    parts,
    geographic: true,
    crs: json.crs == null ? undefined : JSON.stringify(json.crs),
  };
}
