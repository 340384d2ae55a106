import { openDbf, openShp } from "shapefile";
import { badFile, type Dataset, type ReadOptions, unlessDamaged } from "../dataset.js";
import { decode, isEncoding } from "../decode.js";
import { collectionOf, readGeoJson } from "./geojson.js";

async function all<T>(opening: Promise<{ read(): Promise<{ done: boolean; value: T }> }>): Promise<T[]> {
  const [source, values] = [await opening, [] as T[]];
  for (let next = await source.read(); !next.done; next = await source.read()) values.push(next.value);
  return values;
}

/** The library reads as far as it can, so a file that is cut short, or whose records do not add up, is caught here. */
function checkRecords(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 100;
  while (at + 12 <= bytes.length && [0, view.getInt32(32, true)].includes(view.getInt32(at + 8, true)))
    at += 8 + 2 * view.getUint32(at + 4);
  if (at !== bytes.length || at !== 2 * view.getUint32(24))
    throw badFile("The shapefile is damaged or cut short, or it is the .shx and not the .shp.");
}

/** Code pages by a .dbf's language byte, and their names where those are not "windows-" and the number. */
const LANGUAGES: Record<number, number[]> = {
  ...{
    866: [0x26, 0x65],
    874: [0x50, 0x7c],
    932: [0x13, 0x7b],
    936: [0x4d, 0x7a],
    949: [0x4e, 0x79],
    950: [0x4f, 0x78],
  },
  ...{
    1250: [0xc8],
    1251: [0xc9],
    1252: [3, 0x57, 0x58, 0x59],
    1253: [0xcb],
    1254: [0xca],
    1255: [0x7d],
    1256: [0x7e],
    1257: [0xcc],
  },
};
const PAGES: Record<string, string> = {
  866: "ibm866",
  932: "sjis",
  936: "gbk",
  950: "big5",
  20866: "koi8-r",
  65001: "utf-8",
};

const encodingNamed = (name: string) =>
  name
    .replace(/^(?:iso.?)?(?:8859|2859)-?/i, "iso-8859-")
    .replace(/^(?:ANSI |OEM |CP-?)?(\d+)$/i, (_, page) => PAGES[page] ?? `windows-${page}`);

/** The first that fits the records, of the .cpg's encoding, UTF-8 and the language byte's. */
function encodingOf(records: Uint8Array, language: number, cpg?: Uint8Array): string | undefined {
  const page = Object.keys(LANGUAGES).find((key) => LANGUAGES[Number(key)].includes(language));
  return [cpg ? decode(cpg).trim() : "", "utf-8", page ?? ""]
    .map(encodingNamed)
    .find((name) => isEncoding(name) && !new TextDecoder(name).decode(records).includes("\uFFFD"));
}

export async function readShapefile(bytes: Uint8Array, options: ReadOptions): Promise<Dataset> {
  const { dbf, prj, cpg } = options.companions ?? {};
  const warnings = prj ? [] : ["No .prj came with the shapefile, so its coordinates were taken as they are."];
  const features = await unlessDamaged("shapefile", async () => {
    checkRecords(bytes);
    const shapes = await all(openShp(new Uint8Array(bytes)));
    if (!dbf) return shapes;
    const [records, length] = [dbf.subarray(dbf[8] + 256 * dbf[9]), dbf[10] + 256 * dbf[11]];
    const encoding = options.encoding ?? encodingOf(records, dbf[29], cpg);
    if (!encoding)
      warnings.push(
        "The .dbf was read as Windows-1252. If its labels look wrong, give it a .cpg. The option encoding (--encoding) names another.",
      );
    const rows = await all(openDbf(new Uint8Array(dbf), { encoding: encoding ?? "windows-1252" }));
    if (rows.length !== shapes.length)
      throw badFile(`The .shp has ${shapes.length} shapes, and its .dbf has ${rows.length} rows.`);
    const isDeleted = (i: number) => records[i * length] === "*".charCodeAt(0);
    return shapes.flatMap((geometry, i) => (isDeleted(i) ? [] : { type: "Feature", geometry, properties: rows[i] }));
  });
  const dataset = readGeoJson(collectionOf(features), "the shapefile");
  return {
    ...dataset,
    warnings: [...dataset.warnings, ...warnings],
    geographic: false,
    isUnnamed: true,
    crs: prj && decode(prj),
  };
}
