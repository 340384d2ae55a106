// A file's geometry, through the first stages that scene.ts names.
import { gunzip } from "../../base/bytes.js";
import { DiskDepthError, quote } from "../../base/error.js";
import { badFile, checkSize, type Dataset, MOST_FILE_BYTES, type ReadOptions } from "./dataset.js";
import { isGzip, isZip } from "./decode.js";
import { readingsOf } from "./format.js";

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

async function withPoints(dataset: Dataset, options: ReadOptions): Promise<Dataset> {
  const tables = dataset.pairs && (options.x != null || options.y != null) ? [dataset.pairs] : dataset.tables;
  return tables ? (await import("./table/table.js")).readTables(dataset, tables, options) : dataset;
}

const agree = ({ scene: { points } }: Dataset, other: Dataset) =>
  points.length === other.scene.points.length && points.every((value, i) => value === other.scene.points[i]);

/** Of a list and a table that agree, the one with less to report is taken. If they disagree, the user is asked. */
async function readAlone(data: string | Uint8Array, options: ReadOptions): Promise<Dataset> {
  const [datasets, refusals] = [[] as Dataset[], [] as DiskDepthError[]];
  for (const read of await readingsOf(data, options)) {
    try {
      const dataset = await withPoints(await read(), options);
      if (dataset.scene.points.length + dataset.parts.length + dataset.loops.length > 0 || datasets.length === 0)
        datasets.push(dataset);
    } catch (error) {
      refusals.push(error as DiskDepthError);
    }
  }
  const [list, table = list] = datasets;
  if (!list) throw refusals.find(({ code }) => code === "ambiguous") ?? refusals[0];
  if (list === table || agree(list, table)) return table.warnings.length < list.warnings.length ? table : list;
  const [inList, inTable] = datasets.map(({ scene }) => scene.points.subarray(0, 2).join(", "));
  const message = `This may be a printed list that starts at (${inList}), or a table that starts at (${inTable}). Choose "list" or "table" with the option format (--format).`;
  throw Object.assign(new DiskDepthError("ambiguous", message), { preview: table.preview, asksFormat: true });
}

/** A format that is known and not read is named only once nothing fits, so that no text can be mistaken for one. */
const readUnzipped = (data: string | Uint8Array, options: ReadOptions) =>
  readAlone(data, options).catch(async (error: unknown) => {
    throw (await import("./unread.js")).refusalOfUnread(data) ?? error;
  });

/** Of an archive's files, one may have the points and the others outlines. */
async function readArchive(zip: Uint8Array, options: ReadOptions): Promise<Dataset> {
  const { unzip, membersOf, tooMany } = await import("./archive.js");
  const files = await unzip(zip);
  if (files.has("xl/workbook.xml")) return withPoints((await import("./formats/xlsx.js")).readWorkbook(files), options);
  const [members, datasets] = [membersOf(files), [] as Dataset[]];
  for (const { bytes, ...file } of members) datasets.push(await readUnzipped(bytes, { ...options, ...file }));
  const hasPoints = (dataset: Dataset) => dataset.scene.points.length > 0;
  if (datasets.filter(hasPoints).length > 1) throw tooMany(members.filter((_, i) => hasPoints(datasets[i])));
  const main = datasets.find(hasPoints) ?? datasets[0];
  if (datasets.some((dataset) => dataset.crs !== main.crs))
    throw badFile("The zip file's datasets have different reference systems. Unzip it, and open one.");
  return {
    ...main,
    parts: datasets.flatMap((dataset) => dataset.parts),
    loops: datasets.flatMap((dataset) => dataset.loops),
    warnings: datasets.flatMap((dataset) => dataset.warnings),
  };
}

/** All its polygons are among its `parts`. */
export async function readFile(given: unknown, options: ReadOptions): Promise<Dataset> {
  const data = await bytesOrText(given);
  checkSize(data.length);
  const dataset = await (typeof data !== "string" && isZip(data)
    ? readArchive(data, options)
    : readUnzipped(data, options));
  const { scene, parts, loops, mostHoles = Infinity } = dataset;
  for (const rings of loops)
    for (const { ring, holes } of await (await import("./rings.js")).nest(rings))
      parts.push({ ring, holes: Math.min(holes, mostHoles) });
  if (scene.polygon.length > 0) parts.push({ ring: scene.polygon, holes: 0 });
  if (dataset.crs !== undefined)
    (await import("./crs.js")).applyReference(dataset, dataset.crs, options.project !== false);
  dataset.geographic = options.degrees ?? dataset.geographic;
  return dataset;
}
