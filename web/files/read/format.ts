// Which grammar a file is in. A reader accepts a file only if all of it fits, and loads only when it is tried.
import { DiskDepthError } from "../../base/error.js";
import { fromToken, SCENE_MARK } from "../stored/token.js";
import { type Dataset, emptyDataset, MOST_FILE_BYTES, type ReadOptions } from "./dataset.js";
import { decode, isPng, isShapefile } from "./decode.js";

type Reader = (text: string, options: ReadOptions) => Promise<Dataset>;

const readList: Reader = async (text) => (await import("./formats/json.js")).readList(text);

/** The saved scene inside a drawing that we wrote. */
async function savedIn(text: string): Promise<Dataset | undefined> {
  // What comes before the mark in SVG, Ipe, TikZ and PNG cannot occur in an escaped label.
  const token = new RegExp(`(?:<metadata>|<!-- |\\n% |Comment\\0)${SCENE_MARK}([\\w+\\n%-]*)`).exec(text)?.[1];
  if (token === undefined) return;
  return readList(await fromToken(token.replace(/[\n%]/g, ""), MOST_FILE_BYTES, "The scene in the drawing"), {});
}

/** By the root element. */
const MARKUP: Record<string, Reader> = {
  kml: async (text) => (await import("./formats/gps.js")).readKml(text),
  gpx: async (text) => (await import("./formats/gps.js")).readGpx(text),
  graphml: async (text) => (await import("./formats/graphml.js")).readGraphMl(text),
  svg: async (text) => (await import("./formats/svg.js")).readSvg(text),
  ipe: async (text) => (await import("./formats/ipe.js")).readIpe(text),
  ipeselection: async (text) => (await import("./formats/ipe.js")).readIpe(text),
};

const rootOf = (text: string) => /<(?:\w+:)?(\w+)/.exec(text.slice(0, 1e5).replace(/<!--.*?-->/gs, ""))?.[1] ?? "";

async function readPicture(text: string, options: ReadOptions): Promise<Dataset> {
  const root = rootOf(text);
  const dataset = (await savedIn(text)) ?? (Object.hasOwn(MARKUP, root) && (await MARKUP[root](text, options)));
  if (dataset) return dataset;
  throw new DiskDepthError(
    "no-coordinates",
    "This is a picture, a web page or XML with no scene in it. Of those, SVG, Ipe, KML, GPX, GraphML and what Disk Depth wrote can be read.",
  );
}

const dataLines = (start: string) => start.replace(/(?:#|\/\/).*/g, "").match(/\S.*\S|\S/g) ?? [];

/** A line of counts whose second is the dimension, and under it numbered vertices of the width that it announces. */
function opensAsTriangle(start: string, name = ""): boolean {
  const [counts = [], first = [], second = []] = dataLines(start).map((line) => line.split(/\s+/, 99).map(Number));
  const [size, dimension, attributes = 0, markers = 0] = counts;
  if (counts.length < 2 || counts.length > 4 || !counts.every(Number.isInteger)) return false;
  if (/\.(?:node|poly)$/i.test(name) || (size === 0 && dimension === 2 && counts.length === 4 && first.length === 2))
    return true;
  const isNumbered = (first[0] === 0 || first[0] === 1) && second[0] === first[0] + 1;
  const isAsAnnounced = size > 1 && dimension === 2 && markers <= 1 && first.length === 3 + attributes + markers;
  return isNumbered && isAsAnnounced && (counts.length !== 3 || first.length !== 3);
}

/** The formats that name themselves in their first words. */
const SIGNED: [opens: (start: string, name?: string) => boolean, read: Reader][] = [
  [(start) => /^(?:<[?!\p{L}]|% Disk Depth)/u.test(start), readPicture],
  [
    (start) =>
      /^\p{Cc}?(?:\/\/.*\n\s*|\/\*[^*]*\*\/\s*)*(?:\{(?![\p{L} ]+\})|\[\s*(?:[[{\]"\d/-]|null|$))/u.test(start),
    readList,
  ],
  [
    (start) =>
      /^(?:SRID=\d+;\s*)?(?:(?:MULTI)?(?:POINT|POLYGON|LINESTRING)|GEOMETRYCOLLECTION)\s*(?:ZM?|M)?\s?(?:\((?!\s*[^\s,()]+,)|EMPTY)/i.test(
        start,
      ),
    async (text) => ({ ...(await import("./wkt.js")).readWkt(text), isUnnamed: true }),
  ],
  [
    (start) => /^[ \t]*(?:EDGE_WEIGHT_TYPE[ \t]*:|NODE_COORD_SECTION|DISPLAY_DATA_SECTION)/im.test(start),
    async (text) => (await import("./formats/tsplib.js")).readTsplib(text),
  ],
  [
    (start) => /^(?:ST)?C?N?OFF(?:$|\s+\d)/.test(dataLines(start)[0] ?? ""),
    async (text) => (await import("./formats/meshes.js")).readOff(text),
  ],
  [opensAsTriangle, async (text) => (await import("./formats/meshes.js")).readTriangle(text)],
];

/** Most lines with a digit have a bracket, as a printed list's do. */
function hasBrackets(start: string): boolean {
  const lines = dataLines(start).filter((line) => /\d/.test(line));
  return lines.length > 0 && lines.filter((line) => /[([{].*\d/.test(line)).length >= lines.length / 2;
}

/** One way to read a file. It is refused if the file does not fit. */
export type Reading = () => Promise<Dataset>;

/** A signature decides, where the rest fits too. A table's signature is a header that names its geometry. With none, the
 * text may be a printed list or a bare table, and so has two readings. */
async function readingsOfText(text: string, options: ReadOptions): Promise<Reading[]> {
  const start = text.trimStart().slice(0, 8192);
  if (start === "") throw new DiskDepthError("no-coordinates", "The file is empty.");
  const cut = async () => (await import("./formats/delimited.js")).cutIntoTable(text);
  const asTable = async () => ({ ...emptyDataset(), tables: [await cut()] });
  const asList = () => readList(text, options);
  if (options.format) return [options.format === "table" ? asTable : asList];
  const read = SIGNED.find(([opens]) => opens(start, options.name))?.[1];
  const unlessHeaded = async (error: unknown) =>
    (error as DiskDepthError).code !== "too-large" && (await cut()).isHeaded ? asTable() : Promise.reject(error);
  if (read) return [() => read(text, options).catch(unlessHeaded)];
  return hasBrackets(start) && !(await cut()).isHeaded ? [asList, asTable] : [asTable];
}

export async function readingsOf(data: string | Uint8Array, options: ReadOptions): Promise<Reading[]> {
  if (typeof data !== "string") {
    if (isPng(data)) return [() => readPicture(new TextDecoder("latin1").decode(data), options)];
    if (isShapefile(data)) return [async () => (await import("./formats/shapefile.js")).readShapefile(data, options)];
  }
  const warnings: string[] = [];
  const readings = await readingsOfText(decode(data, warnings, options.encoding), options);
  return readings.map(
    (read) => () => read().then((dataset) => ({ ...dataset, warnings: [...warnings, ...dataset.warnings] })),
  );
}
