// Lists of pairs, lists of objects, objects of columns, saved scenes and GeoJSON.
import { DiskDepthError, quote } from "../../base/error.js";
import { flatPoints } from "../../base/flat.js";
import { isRecord } from "../../base/names.js";
import type { ParseOptions } from "../../base/types.js";
import { checkVersion, savedFrom } from "../stored/scene.js";
import { cellOf, keysOf, readRows } from "./json-rows.js";
import { parseJson } from "./json-text.js";
import { emptyRaw, type Raw } from "./raw.js";

const isPair = (item: unknown) =>
  Array.isArray(item) && item.length === 2 && typeof item[0] === "number" && typeof item[1] === "number";

function readList(items: unknown[], options: ParseOptions): Raw {
  if (items.length === 0) throw new DiskDepthError("no-coordinates", "The list has no points.");
  const raw = emptyRaw();
  if (options.x == null && options.y == null && items.every(isPair))
    return { ...raw, scene: { ...raw.scene, points: flatPoints(items) } };
  const [first] = items;
  if (Array.isArray(first) && isPair(first[0]))
    return { ...raw, parts: [{ ring: flatPoints(first, "Polygon vertex"), holes: items.length - 1 }] };
  const hasHeader =
    Array.isArray(first) && first.every((cell) => typeof cell === "string" && Number.isNaN(Number(cell)));
  const header = hasHeader ? first : keysOf(items);
  const cellsOf = (item: unknown, i: number) => {
    if (item === null) return [];
    if (typeof item !== "object")
      throw new DiskDepthError("bad-file", `Item ${i} is ${quote(item)}; a point is [x, y] or an object with x and y.`);
    return (Array.isArray(item) ? item : header.map((key) => (item as Record<string, unknown>)[key])).map(cellOf);
  };
  return readRows(header, hasHeader ? items.slice(1) : items, cellsOf, options);
}

async function readObject(json: Record<string, unknown>, options: ParseOptions): Promise<Raw> {
  if (typeof json.type === "string" && !("points" in json))
    return (await import("./geojson.js")).readGeoJson(json, options);
  const isScene = "points" in json || "polygon" in json;
  if (isScene || typeof json.version === "number") checkVersion(json.version, "scene", "bad-scene");
  if (isScene) {
    const listed =
      Array.isArray(json.points) && json.points.length > 0 && !json.points.every(isPair) && isRecord(json.points[0]);
    if (!listed) return { ...emptyRaw(), ...savedFrom({ points: [], ...json }) };
    const raw = readList(json.points as unknown[], options);
    raw.scene.polygon = savedFrom({ points: [], polygon: json.polygon }).scene.polygon;
    return raw;
  }
  const lists = Object.entries(json).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  if (lists.length === 1) return readList(lists[0][1], options);
  if (lists.length === 0)
    throw new DiskDepthError(
      "no-coordinates",
      'The JSON has no list of points. A scene has the form {"points": [[x, y], …]}.',
    );
  const longest = lists.reduce((a, b) => (b[1].length > a[1].length ? b : a))[1];
  return readRows(
    lists.map(([name]) => name),
    longest,
    (_, i) => lists.map(([, list]) => cellOf(list[i])),
    options,
  );
}

export async function readJson(text: string, options: ParseOptions): Promise<Raw> {
  const lines = /^\s*[[{][^\n]*[\]}] *\n\s*[[{]/.test(text.slice(0, 65536))
    ? text.split("\n").filter((line) => line.trim() !== "")
    : undefined;
  const json = parseJson(lines ? `[${lines.join(",")}]` : text);
  return Array.isArray(json) ? readList(json, options) : readObject(Object(json), options);
}
