import { openDbf, openShp } from "shapefile";
import { decode } from "../decode.js";
import { badFile, type Raw, type ReadOptions, unlessDamaged } from "../raw.js";
import { readGeoJson } from "./geojson.js";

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

function encodingOf({ cpg, dbf }: Record<string, Uint8Array>): string {
  const named =
    cpg &&
    decode(cpg)
      .trim()
      .replace(/^(?:ANSI )?(125\d)$/, "windows-$1")
      .replace(/^8859-?/, "iso-8859-");
  for (const encoding of named ? [named, "utf-8"] : ["utf-8"]) {
    try {
      const headerLength = dbf[8] + 256 * dbf[9];
      new TextDecoder(encoding, { fatal: true }).decode(dbf.subarray(headerLength));
      return encoding;
    } catch {}
  }
  return "windows-1252";
}

export async function readShapefile(bytes: Uint8Array, options: ReadOptions): Promise<Raw> {
  const companions = options.companions ?? {};
  const { dbf, prj } = companions;
  const features = await unlessDamaged("shapefile", async () => {
    checkRecords(bytes);
    const shapes = await all(openShp(new Uint8Array(bytes)));
    const rows = dbf
      ? await all(openDbf(new Uint8Array(dbf), { encoding: options.encoding ?? encodingOf(companions) }))
      : [];
    if (dbf && rows.length !== shapes.length)
      throw badFile(`The .shp has ${shapes.length} shapes, and its .dbf has ${rows.length} rows.`);
    return shapes.map((geometry, i) => ({ type: "Feature", geometry, properties: rows[i] }));
  });
  const raw = readGeoJson({ type: "FeatureCollection", features }, options);
  if (!prj) raw.warnings.push("No .prj came with the shapefile, so its coordinates were taken as they are.");
  return { ...raw, origin: "the shapefile", geographic: false, crs: prj && decode(prj) };
}
