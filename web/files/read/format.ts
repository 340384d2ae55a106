// Tells a file's format from its content, and loads that reader alone.

import { gunzip } from "../../base/bytes.js";
import { DiskDepthError, quote } from "../../base/error.js";
import { fromToken, SCENE_MARK } from "../stored/token.js";
import { decode, isGzip, isPng, isShapefile, isZip } from "./decode.js";
import { badFile, checkSize, MOST_FILE_BYTES, type Raw, type ReadOptions } from "./raw.js";
import { refuseUnread } from "./unread.js";

async function bytesOrText(data: unknown): Promise<string | Uint8Array> {
  if (typeof data === "string") return data;
  const bytes =
    data instanceof ArrayBuffer
      ? new Uint8Array(data)
      : ArrayBuffer.isView(data)
        ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
        : undefined;
  if (!bytes)
    throw new DiskDepthError("bad-file", `A file is given as a string or a Uint8Array, and this is ${quote(data)}.`);
  if (!isGzip(bytes)) return bytes;
  return gunzip(bytes, MOST_FILE_BYTES, "A file").catch((error) => {
    throw error instanceof DiskDepthError ? error : new DiskDepthError("bad-file", "The gzip file is damaged.");
  });
}

/** The saved scene inside a drawing that we wrote. */
async function embeddedScene(text: string): Promise<string | undefined> {
  // What comes before the mark in SVG, Ipe, TikZ and PNG cannot occur in an escaped label.
  const token = new RegExp(`(?:<metadata>|<!-- |\\n% |Comment\\0)${SCENE_MARK}([\\w+\\n%-]*)`).exec(text)?.[1];
  if (token === undefined) return;
  return fromToken(token.replace(/[\n%]/g, ""), MOST_FILE_BYTES, "The scene in the drawing");
}

async function readPicture(text: string, options: ReadOptions): Promise<Raw> {
  const saved = await embeddedScene(text);
  if (saved !== undefined) return (await import("./formats/json-file.js")).readJson(saved, options);
  if (/<ipe(?:selection)?[\s>]/.test(text)) return (await import("./formats/ipe.js")).readIpe(text);
  if (hasRoot("svg")(text.slice(0, 8192))) return (await import("./formats/svg.js")).readSvg(text);
  throw new DiskDepthError(
    "no-coordinates",
    "This is a picture, a web page or XML with no scene in it. Of those, SVG, Ipe, KML, GPX, GraphML and what Disk Depth wrote can be read.",
  );
}

const hasRoot = (tag: string) => (start: string) =>
  start.trimStart().startsWith("<") && /<(?:\w+:)?(\w+)/.exec(start.replace(/<!--.*?-->/gs, ""))?.[1] === tag;

const dataLines = (start: string) =>
  start
    .split("\n")
    .map((line) => line.replace(/(?:#|\/\/).*/, "").trim())
    .filter(Boolean);

/** A line of counts whose second is the dimension, and under it numbered vertices of the width that it announces. */
function isTriangle(start: string, name = ""): boolean {
  const [counts = [], first = [], second = []] = dataLines(start)
    .slice(0, 3)
    .map((line) => line.split(/\s+/).map(Number));
  const [size, dimension, attributes = 0, markers = 0] = counts;
  if (counts.length < 2 || counts.length > 4 || !counts.every(Number.isInteger)) return false;
  if (
    /\.(?:node|poly)$/i.test(name) ||
    (`${counts.slice(0, 2)}` === "0,2" && counts.length === 4 && first.length === 2)
  )
    return true;
  const isNumbered = (first[0] === 0 || first[0] === 1) && second[0] === first[0] + 1;
  return (
    size > 1 &&
    dimension === 2 &&
    markers <= 1 &&
    first.length === 3 + attributes + markers &&
    isNumbered &&
    (counts.length !== 3 || first.length !== 3)
  );
}

/** Most lines with a digit end in a bracket of several numbers, and have no columns of their own before it. */
function isLiteral(start: string): boolean {
  const lines = dataLines(start)
    .filter((line) => /\d/.test(line))
    .slice(0, 20);
  const listed =
    /^(?:\d+[.):,]?\s*)?(?:[^\d"();\t[{]+\d*[^\d"();\t[{]*|\w_\{\w+\}\W*|Out\[\d+\]\W*|\s*)(?:(?:[([{]|[a-z][\w.]*\(|'[^']*'\s*[:,]|\w+=)\s*)+[-+−.\d][^,;|\s]*\)?\s*[,;|\s]/i;
  return lines.length > 0 && lines.filter((line) => listed.test(line.slice(0, 300))).length >= lines.length / 2;
}

/** The formats of text, in the order in which they are tried on a file's start. What is none of them is a table. */
const FORMATS: [
  fits: (start: string, name?: string) => boolean,
  read: (text: string, options: ReadOptions) => Promise<Raw>,
][] = [
  [hasRoot("kml"), async (text, options) => (await import("./formats/gps.js")).readKml(text, options)],
  [hasRoot("gpx"), async (text, options) => (await import("./formats/gps.js")).readGpx(text, options)],
  [hasRoot("graphml"), async (text) => (await import("./formats/graphml.js")).readGraphMl(text)],
  [(start) => /^(?:<(?:\?xml|!|svg|ipe|html)|% Disk Depth)/i.test(start), readPicture],
  [
    (start) => /^\p{Cc}?(?:\/\/.*\n\s*)*(?:\{|\[\s*(?:[[{\]"\d-]|null|$))/u.test(start),
    async (text, options) => (await import("./formats/json-file.js")).readJson(text, options),
  ],
  [
    (start) =>
      /^(?:SRID=\d+;\s*)?(?:(?:MULTI)?(?:POINT|POLYGON|LINESTRING)|GEOMETRYCOLLECTION)\s*(?:ZM?|M)?\s?(?:\((?!\s*[^\s,()]+,)|EMPTY)/i.test(
        start,
      ),
    async (text) => (await import("./formats/wkt.js")).readWkt(text),
  ],
  [
    (start) => /^[ \t]*(?:EDGE_WEIGHT_TYPE[ \t]*:|NODE_COORD_SECTION|DISPLAY_DATA_SECTION)/im.test(start),
    async (text) => (await import("./formats/tsplib.js")).readTsplib(text),
  ],
  [
    (start) => /^(?:ST)?C?N?OFF(?:$|\s+\d)/.test(dataLines(start)[0] ?? ""),
    async (text) => (await import("./formats/meshes.js")).readOff(text),
  ],
  [isTriangle, async (text) => (await import("./formats/meshes.js")).readTriangle(text)],
  [isLiteral, async (text, options) => (await import("./formats/literal.js")).readLiteral(text, options)],
];

async function readText(text: string, options: ReadOptions): Promise<Raw> {
  const start = text.trimStart().slice(0, 8192);
  if (start === "") throw new DiskDepthError("no-coordinates", "The file is empty.");
  const format = FORMATS.find(([fits]) => fits(start, options.name));
  if (!format && /^[[({].*[{,] ?['"]\w+['"]: ?[-\d]/.test(start))
    throw badFile(`This looks like a list of records, but it starts with ${quote(start.slice(0, 12))}.`);
  return format ? format[1](text, options) : (await import("./table/table.js")).readTable(text, options);
}

async function readUnzipped(data: string | Uint8Array, options: ReadOptions): Promise<Raw> {
  if (typeof data !== "string") {
    if (isZip(data)) throw badFile("The zip file holds another. Unzip it, and open that one.");
    if (isPng(data)) return readPicture(new TextDecoder("latin1").decode(data), options);
    if (isShapefile(data)) return (await import("./formats/shapefile.js")).readShapefile(data, options);
  }
  refuseUnread(data);
  const warnings: string[] = [];
  const raw = await readText(decode(data, warnings, options.encoding), options);
  return { ...raw, warnings: [...warnings, ...raw.warnings] };
}

export async function readRaw(given: unknown, options: ReadOptions): Promise<Raw> {
  const data = await bytesOrText(given);
  checkSize(data.length);
  const isZipped = typeof data !== "string" && isZip(data);
  const raw = await (isZipped
    ? (await import("./formats/zip.js")).readZip(data, options, readUnzipped)
    : readUnzipped(data, options));
  return raw.crs === undefined ? raw : { ...raw, geographic: (await import("./crs.js")).isGeographic(raw.crs) };
}
