import { DiskDepthError, quote } from "../../base/error.js";
import { flatPoints } from "../../base/flat.js";
import { isRecord } from "../../base/names.js";
import type { ParseOptions } from "../../base/types.js";
import { cellOf, keysOf, readRows } from "./json-rows.js";
import { numberIn } from "./numbers.js";
import { emptyRaw, type Part, type Raw, warnOfLines } from "./raw.js";

function listIn(value: unknown, what: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new DiskDepthError("bad-file", `In the GeoJSON, ${what} must be a list, and it is ${quote(value)}.`);
}

function partOf(polygon: unknown): Part[] {
  const [outer, ...holes] = listIn(polygon, "a polygon");
  if (outer === undefined) return [];
  const ring = listIn(outer, "a ring").map((position) =>
    listIn(position, "a position")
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
    else if (type === "point") places.push({ position: each("coordinates"), properties });
    else if (type === "multipoint")
      for (const position of each("coordinates")) places.push({ position: listIn(position, "a position"), properties });
    else if (type === "polygon") parts.push(...partOf(node.coordinates));
    else if (type === "multipolygon") for (const polygon of each("coordinates")) parts.push(...partOf(polygon));
    else if (type === "linestring" || type === "multilinestring") lines++;
    else throw new DiskDepthError("bad-file", `${quote(node.type)} is not a type of GeoJSON.`);
  };
  visit(json, {});

  const keys = keysOf(places.map((place) => place.properties));
  const cellsOf = (item: unknown) => {
    const { position, properties } = item as (typeof places)[number];
    return [position[0], position[1], ...keys.map((key) => properties[key])].map(cellOf);
  };
  const raw =
    places.length > 0
      ? readRows(["longitude", "latitude", ...keys], places, cellsOf, { ...options, x: 1, y: 2 })
      : emptyRaw();
  warnOfLines(raw, lines);
  return { ...raw, parts, geographic: json.crs == null || /CRS84|4326|4269|4258/.test(JSON.stringify(json.crs)) };
}
