// A file's geometry, through the first stages that scene.ts names.
import { gunzip } from "../../base/bytes.js";
import { DiskDepthError, quote } from "../../base/error.js";
import { isGzip, isZip } from "./decode.js";
import { readingsOf } from "./format.js";
import { badFile, checkSize, type Layer, MOST_FILE_BYTES, type ReadOptions } from "./layer.js";

async function bytesOrText(data: unknown): Promise<string | Uint8Array> {
  if (typeof data === "string") return data;
  if (!(data instanceof ArrayBuffer || ArrayBuffer.isView(data)))
    throw badFile(`A file is given as a string or a Uint8Array, and this is ${quote(data)}.`);
  const bytes =
    data instanceof ArrayBuffer ? new Uint8Array(data) : new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (!isGzip(bytes)) return bytes;
  return gunzip(bytes, MOST_FILE_BYTES, "A file").catch((error) => {
    throw error instanceof DiskDepthError ? error : badFile("The gzip file is damaged.");
  });
}

async function withPoints(layer: Layer, options: ReadOptions): Promise<Layer> {
  const tables = layer.pairs && (options.x != null || options.y != null) ? [layer.pairs] : layer.tables;
  return tables ? (await import("./table/table.js")).readTables(layer, tables, options) : layer;
}

const agree = ({ scene: { points } }: Layer, other: Layer) =>
  points.length === other.scene.points.length && points.every((value, i) => value === other.scene.points[i]);

/** Of a list and a table that agree, the one with less to report is taken. If they disagree, the user is asked. */
async function readAlone(data: string | Uint8Array, options: ReadOptions): Promise<Layer> {
  const [layers, refusals] = [[] as Layer[], [] as DiskDepthError[]];
  for (const read of await readingsOf(data, options)) {
    try {
      const layer = await withPoints(await read(), options);
      if (layer.scene.points.length + layer.parts.length + layer.loops.length > 0 || layers.length === 0)
        layers.push(layer);
    } catch (error) {
      refusals.push(error as DiskDepthError);
    }
  }
  const [list, table = list] = layers;
  if (!list) throw refusals.find(({ code }) => code === "ambiguous") ?? refusals[0];
  if (list === table || agree(list, table)) return table.warnings.length < list.warnings.length ? table : list;
  const [inList, inTable] = layers.map(({ scene }) => scene.points.subarray(0, 2).join(", "));
  const message = `This may be a printed list that starts at (${inList}), or a table that starts at (${inTable}). Choose "list" or "table" with the option format (--format).`;
  throw Object.assign(new DiskDepthError("ambiguous", message), { preview: table.preview, asksFormat: true });
}

/** A format that is known and not read is named only once nothing fits, so that no text can be mistaken for one. */
const readUnzipped = (data: string | Uint8Array, options: ReadOptions) =>
  readAlone(data, options).catch(async (error: unknown) => {
    throw (await import("./unread.js")).refusalOfUnread(data) ?? error;
  });

/** Of an archive's files, one may have the points and the others outlines. */
async function readArchive(zip: Uint8Array, options: ReadOptions): Promise<Layer> {
  const { unzip, membersOf, tooMany } = await import("./archive.js");
  const files = await unzip(zip);
  if (files.has("xl/workbook.xml")) return withPoints((await import("./formats/xlsx.js")).readWorkbook(files), options);
  const [members, layers] = [membersOf(files), [] as Layer[]];
  for (const { bytes, ...file } of members) layers.push(await readUnzipped(bytes, { ...options, ...file }));
  const hasPoints = (layer: Layer) => layer.scene.points.length > 0;
  if (layers.filter(hasPoints).length > 1) throw tooMany(members.filter((_, i) => hasPoints(layers[i])));
  const main = layers.find(hasPoints) ?? layers[0];
  if (layers.some((layer) => layer.crs !== main.crs))
    throw badFile("The zip file's layers have different reference systems. Unzip it, and open one.");
  return {
    ...main,
    parts: layers.flatMap((layer) => layer.parts),
    loops: layers.flatMap((layer) => layer.loops),
    warnings: layers.flatMap((layer) => layer.warnings),
  };
}

/** All its polygons are among its `parts`. */
export async function readFile(given: unknown, options: ReadOptions): Promise<Layer> {
  const data = await bytesOrText(given);
  checkSize(data.length);
  const layer = await (typeof data !== "string" && isZip(data)
    ? readArchive(data, options)
    : readUnzipped(data, options));
  const { scene, parts, loops, mostHoles = Infinity } = layer;
  for (const rings of loops)
    for (const { ring, holes } of await (await import("./rings.js")).nest(rings))
      parts.push({ ring, holes: Math.min(holes, mostHoles) });
  if (scene.polygon.length > 0) parts.push({ ring: scene.polygon, holes: 0 });
  if (layer.crs !== undefined) (await import("./crs.js")).applyReference(layer, layer.crs, options.project !== false);
  layer.geographic = options.degrees ?? layer.geographic;
  return layer;
}
