// Lists of pairs or objects, objects of columns or rows, saved scenes, and the JSON formats that others define.
import { DiskDepthError, quote } from "../../../base/error.js";
import { flatPoints } from "../../../base/flat.js";
import { isRecord } from "../../../base/names.js";
import type { ParseOptions } from "../../../base/types.js";
import { checkVersion, savedFrom } from "../../stored/scene.js";
import { badFile, emptyRaw, type Raw } from "../raw.js";
import { affixedAxes, namedAxes } from "../table/headers.js";
import { cellAt, cellOf, pathsOf, readRows } from "./json-rows.js";

type Json = Record<string, unknown>;

const GEOJSON = /^\s*(?:feature(?:collection)?|geometrycollection|(?:multi)?(?:point|linestring|polygon))\s*$/i;

const isPair = (item: unknown) =>
  Array.isArray(item) && item.length === 2 && typeof item[0] === "number" && typeof item[1] === "number";
const isGeoJson = (item: unknown) =>
  isRecord(item) &&
  GEOJSON.test(String(item.type)) &&
  ["geometry", "geometries", "features", "coordinates"].some((key) => key in item);
const namesAxes = (names: string[]) => namedAxes(names).length + affixedAxes(names).length > 0;

function reportUnread(raw: Raw, json: Json, read: string[]): Raw {
  const unread = Object.keys(json).filter(
    (key) => !read.includes(key) && typeof json[key] === "object" && Object.keys(json[key] ?? {}).length > 0,
  );
  if (unread.length > 0)
    raw.warnings.push(`The JSON also has ${unread.slice(0, 5).map(quote).join(", ")}, which was not read.`);
  return raw;
}

function readList(items: unknown[], options: ParseOptions, origin = "the list"): Raw {
  if (items.length === 0) throw new DiskDepthError("no-coordinates", "The list has no points.");
  const raw = emptyRaw(origin);
  if (options.x == null && options.y == null && items.every(isPair))
    return { ...raw, scene: { ...raw.scene, points: flatPoints(items) } };
  const [first] = items;
  if (Array.isArray(first) && first.every(isPair) && first.length > 0)
    return { ...raw, loops: [items.map((ring) => flatPoints(ring, "Polygon vertex"))] };
  const hasHeader =
    Array.isArray(first) && first.every((cell) => typeof cell === "string" && Number.isNaN(Number(cell)));
  const paths = pathsOf(items);
  const cellsOf = (item: unknown, i: number) => {
    if (item === null) return [];
    if (typeof item !== "object")
      throw badFile(`Item ${i} is ${quote(item)}; a point is [x, y] or an object with x and y.`);
    if (!Array.isArray(item)) return paths.map((path) => cellAt(item, path));
    if (Array.isArray(first) && item.length > first.length)
      throw badFile(`Item ${i} has ${item.length} values, and the first has ${first.length}.`);
    return item.map(cellOf);
  };
  return readRows(
    hasHeader ? first : paths.map((path) => path.join(".")),
    hasHeader ? items.slice(1) : items,
    cellsOf,
    options,
  );
}

function readScene(json: Json, options: ParseOptions): Raw {
  checkVersion(json.version, "scene", "bad-scene");
  const isListed = Array.isArray(json.points) && isRecord(json.points[0]);
  const raw = isListed
    ? readList(json.points as unknown[], options)
    : { ...emptyRaw("the scene"), ...savedFrom({ points: [], ...json }) };
  if (isListed) raw.scene.polygon = savedFrom({ points: [], polygon: json.polygon }).scene.polygon;
  return reportUnread(raw, json, [
    "points",
    "polygon",
    ...(isListed ? [] : ["colors", "labels", "view", "projection", "n", "measure", "value", "floor"]),
  ]);
}

/** Columns are lists, or objects with the rows' names as keys, as pandas writes them. */
function readColumns(columns: [string, object][], options: ParseOptions): Raw {
  const longest = columns.reduce((a, b) => (Object.keys(b[1]).length > Object.keys(a[1]).length ? b : a))[1];
  const cellsOf = (key: string) => columns.map(([, cells]) => cellOf((cells as Json)[key]));
  return readRows(
    columns.map(([name]) => name),
    Object.keys(longest),
    cellsOf,
    options,
  );
}

async function readObject(json: Json, options: ParseOptions): Promise<Raw> {
  if ("points" in json || "polygon" in json) return readScene(json, options);
  if (json.type === "Topology") return (await import("./topojson.js")).readTopoJson(json, options);
  if (GEOJSON.test(String(json.type))) return (await import("./geojson.js")).readGeoJson(json, options);
  if ("region_boundary" in json || "outer_boundary" in json || "container" in json)
    return (await import("./cgshop.js")).readChallenge(json);
  if (Number.isInteger(json.version) && json.kind === undefined && !Object.values(json).some(Array.isArray))
    checkVersion(json.version, "scene", "bad-scene");
  if (Array.isArray(json.columns) && Array.isArray(json.data))
    return readList(
      [json.columns.map((name, i) => (name === i ? `column ${i + 1}` : cellOf(name))), ...json.data],
      options,
    );

  const entries = Object.entries(json).filter(
    (entry): entry is [string, object] => typeof entry[1] === "object" && entry[1] !== null,
  );
  const names = entries.map(([name]) => name);
  const isFlat = ([, value]: [string, object]) =>
    Object.values(value).every((cell) => typeof cell !== "object" || cell === null);
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const tables = lists.filter(([, list]) => typeof list[0] === "object" && list[0] !== null);
  if (namesAxes(names) || (tables.length === 0 && lists.length === 2)) {
    const columns = lists.length > 1 ? lists : entries;
    return reportUnread(
      readColumns(columns, options),
      json,
      columns.map(([name]) => name),
    );
  }
  if (tables.length > 0) {
    const placed = tables.filter(
      ([, list]) => isPair(list[0]) || namesAxes(pathsOf(list).map((path) => path.join("."))),
    );
    const [[name, list], ...others] = placed.length > 0 ? placed : tables;
    if (others.length > 0)
      throw badFile(
        `The JSON has points under both ${quote(name)} and ${quote(others[0][0])}. Keep one, or call it "points".`,
      );
    const raw = await readValue(list, options, `the list ${quote(name)}`);
    const wkid = isRecord(json.spatialReference) ? json.spatialReference.wkid : undefined;
    return reportUnread(typeof wkid === "number" ? { ...raw, crs: `EPSG:${wkid}` } : raw, json, [
      name,
      "spatialReference",
    ]);
  }
  if (entries.length === 1 && !isFlat(entries[0])) return readObject(entries[0][1] as Json, options);
  if (entries.length < 2)
    throw new DiskDepthError(
      "no-coordinates",
      'The JSON has no list of points. A scene has the form {"points": [[x, y], …]}.',
    );
  const areRows =
    entries.every(([, value]) => isPair(value)) || namesAxes(pathsOf([entries[0][1]]).map((path) => path.join(".")));
  if (!areRows) return readColumns(lists.length > 1 ? lists : entries, options);
  const rows = entries.map(([name, value]) => ({
    ...(Number.isNaN(Number(name)) && { name }),
    ...(Array.isArray(value) ? { x: value[0], y: value[1] } : value),
  }));
  return readList(rows, options);
}

/** Reads what was parsed from JSON, or from a list as a programming language prints it. */
export async function readValue(value: unknown, options: ParseOptions, origin?: string): Promise<Raw> {
  if (!Array.isArray(value)) return readObject(Object(value), options);
  if (isGeoJson(value[0]) && (value[0].type === "Feature" || Object.keys(value[0]).length === 2))
    return readObject({ type: "FeatureCollection", features: value }, options);
  return readList(value, options, origin);
}
