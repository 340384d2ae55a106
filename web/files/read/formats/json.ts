// Lists of pairs or objects, objects of columns or rows, saved scenes, and the JSON formats that others define.
import type { Topology } from "topojson-specification";
import { DiskDepthError, quote } from "../../../base/error.js";
import { flatPoints } from "../../../base/flat.js";
import { isRecord } from "../../../base/names.js";
import { DECK_KIND } from "../../stored/deck.js";
import { checkVersion, savedFrom } from "../../stored/scene.js";
import { badFile, type Cell, type Dataset, emptyDataset, textOf, unlessDamaged } from "../dataset.js";
import { affixedAxes, namedAxes } from "../headers.js";
import { parseJson } from "../json-text.js";
import { cellAt, cellOf, pathsOf, tableOf } from "./objects.js";

type Json = Record<string, unknown>;

const GEOJSON = /^\s*(?:feature(?:collection)?|geometrycollection|(?:multi)?(?:point|linestring|polygon))\s*$/i;

const isPair = (item: unknown) =>
  Array.isArray(item) && item.length === 2 && typeof item[0] === "number" && typeof item[1] === "number";
const isGeoJson = (item: unknown) =>
  isRecord(item) &&
  GEOJSON.test(String(item.type)) &&
  ["geometry", "geometries", "features", "coordinates"].some((key) => key in item);
const namesAxes = (names: string[]) => namedAxes(names).length + affixedAxes(names).length > 0;

function reportUnread(dataset: Dataset, json: Json, read: string[]): Dataset {
  const unread = Object.keys(json).filter(
    (key) => !read.includes(key) && typeof json[key] === "object" && Object.keys(json[key] ?? {}).length > 0,
  );
  if (unread.length > 0)
    dataset.warnings.push(`The JSON also has ${unread.slice(0, 5).map(quote).join(", ")}, which was not read.`);
  return dataset;
}

function readItems(items: unknown[], origin = "the list"): Dataset {
  if (items.length === 0) throw new DiskDepthError("no-coordinates", "The list has no points.");
  const dataset = emptyDataset(origin);
  if (items.every(isPair)) {
    const table = tableOf([], items as Cell[][], (item) => item);
    return { ...dataset, scene: { ...dataset.scene, points: flatPoints(items) }, pairs: table, isUnnamed: true };
  }
  const [first] = items;
  if (Array.isArray(first) && first.every(isPair) && first.length > 0)
    return { ...dataset, loops: [items.map((ring) => flatPoints(ring, "Polygon vertex"))] };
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
  const header = hasHeader ? first : paths.map((path) => path.join("."));
  return { ...emptyDataset(), tables: [tableOf(header, hasHeader ? items.slice(1) : items, cellsOf)] };
}

function readScene(json: Json): Dataset {
  checkVersion(json.version, "scene", "bad-scene");
  const isListed = Array.isArray(json.points) && isRecord(json.points[0]);
  const dataset = isListed
    ? readItems(json.points as unknown[])
    : { ...emptyDataset("the scene"), ...savedFrom({ points: [], ...json }) };
  if (isListed) dataset.scene.polygon = savedFrom({ points: [], polygon: json.polygon }).scene.polygon;
  return reportUnread(dataset, json, [
    "points",
    "polygon",
    ...(isListed
      ? []
      : ["colors", "labels", "marks", "$schema", "view", "projection", "n", "measure", "value", "floor"]),
  ]);
}

/** Columns are lists, or objects with the rows' names as keys, as pandas writes them. */
function readColumns(columns: [string, object][]): Dataset {
  const longest = columns.reduce((a, b) => (Object.keys(b[1]).length > Object.keys(a[1]).length ? b : a))[1];
  const cellsOf = (key: string) => columns.map(([, cells]) => cellOf((cells as Json)[key]));
  return {
    ...emptyDataset(),
    tables: [
      tableOf(
        columns.map(([name]) => name),
        Object.keys(longest),
        cellsOf,
      ),
    ],
  };
}

/** Reads every object of a TopoJSON file, as if they were one collection. */
async function readTopology(topology: Topology & { crs?: unknown }): Promise<Dataset> {
  const [{ feature }, { collectionOf, readGeoJson }] = await Promise.all([
    import("topojson-client"),
    import("./geojson.js"),
  ]);
  const features = await unlessDamaged("TopoJSON", () =>
    Object.values(topology.objects).map((object) => feature(topology, object)),
  );
  return readGeoJson({ ...collectionOf(features), crs: topology.crs }, "the TopoJSON");
}

async function readObject(json: Json): Promise<Dataset> {
  if (json.kind === DECK_KIND) {
    const message = "This is a deck of slides, and not one scene. Open it on the Explore page, or export it.";
    throw Object.assign(badFile(message), { deck: json });
  }
  if ("points" in json || "polygon" in json) return readScene(json);
  if (json.type === "Topology") return readTopology(json as unknown as Topology);
  if (GEOJSON.test(String(json.type))) return (await import("./geojson.js")).readGeoJson(json);
  if ("region_boundary" in json || "outer_boundary" in json || "container" in json)
    return (await import("./cgshop.js")).readChallenge(json);
  if (Number.isInteger(json.version) && json.kind === undefined && !Object.values(json).some(Array.isArray))
    checkVersion(json.version, "scene", "bad-scene");
  if (Array.isArray(json.columns) && Array.isArray(json.data))
    return readItems([
      json.columns.map((name, i) => (name === i ? `column ${i + 1}` : textOf(cellOf(name)))),
      ...json.data,
    ]);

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
      readColumns(columns),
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
    const dataset = await readValue(list, `the list ${quote(name)}`);
    const wkid = isRecord(json.spatialReference) ? json.spatialReference.wkid : undefined;
    return reportUnread(typeof wkid === "number" ? { ...dataset, crs: `EPSG:${wkid}` } : dataset, json, [
      name,
      "spatialReference",
    ]);
  }
  if (entries.length === 1 && !isFlat(entries[0])) return readObject(entries[0][1] as Json);
  if (entries.length < 2)
    throw new DiskDepthError(
      "no-coordinates",
      'The JSON has no list of points. A scene has the form {"points": [[x, y], …]}.',
    );
  const areRows =
    entries.every(([, value]) => isPair(value)) || namesAxes(pathsOf([entries[0][1]]).map((path) => path.join(".")));
  if (!areRows) return readColumns(lists.length > 1 ? lists : entries);
  const rows = entries.map(([name, value]) => ({
    ...(Number.isNaN(Number(name)) && { name }),
    ...(Array.isArray(value) ? { x: value[0], y: value[1] } : value),
  }));
  return readItems(rows);
}

/** Reads what was parsed from JSON, or from a list as a programming language prints it. */
async function readValue(value: unknown, origin?: string): Promise<Dataset> {
  if (!Array.isArray(value)) return readObject(Object(value));
  if (isGeoJson(value[0]) && (value[0].type === "Feature" || Object.keys(value[0]).length === 2))
    return readObject({ type: "FeatureCollection", features: value });
  return readItems(value, origin);
}

/** One JSON value, or one to a line, or else a list as some language prints it. */
export async function readList(text: string): Promise<Dataset> {
  const isSequence = /^\s*\p{Cc}?[[{][^\n]*[\]}] *\n\s*\p{Cc}?[[{]/u.test(text.slice(0, 1e6));
  let value: unknown;
  try {
    value = parseJson(
      isSequence
        ? `[${text
            .replaceAll("\x1e", "")
            .split("\n")
            .filter((line) => line.trim())}]`
        : text,
    );
  } catch (error) {
    if (!(error instanceof DiskDepthError) || error.code !== "bad-file" || /"\s*:/.test(text)) throw error;
    const { value: printed, names, rows, warnings } = (await import("./literal.js")).parseLiteral(text);
    const dataset = await readValue(printed);
    return {
      ...dataset,
      scene: { ...dataset.scene, ...(names && { labels: names }) },
      rows,
      warnings: [...dataset.warnings, ...warnings],
    };
  }
  return readValue(value);
}
