// Zip files: workbooks, KMZ, shapefiles with their companions, and any one file that is read unzipped.
import { gzipSync, unzipSync } from "fflate/browser";
import { DiskDepthError, quote } from "../../../base/error.js";
import { badFile, checkSize, type Raw, type ReadOptions, unlessDamaged } from "../raw.js";

type Unzipped = Record<string, Uint8Array>;

const CLUTTER =
  /(?:^|\/)(?:__MACOSX\/|\.|readme|licen[cs]e)|\/$|\.(?:png|jpe?g|gif|pdf|html?|md|shp\.xml|version\.txt)$/i;

/** fflate does not compare checksums. A gzip file ends with the same CRC-32, which the zip's directory must list. */
function isIntact(file: Uint8Array, zip: Uint8Array): boolean {
  const checksum = gzipSync(file, { level: 0 }).subarray(-8, -4);
  return zip.findLastIndex((_, at) => checksum.every((byte, i) => zip[at + i] === byte)) >= 0;
}

function unzip(zip: Uint8Array): Unzipped {
  let total = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }) => {
    if (CLUTTER.test(name)) return false;
    total += originalSize + 1000; // Which also limits their number.
    checkSize(total);
    return true;
  };
  const files = unzipSync(zip, { filter });
  const damaged = Object.keys(files).find((name) => !isIntact(files[name], zip));
  if (damaged) throw badFile(`In the zip file, ${quote(damaged)} is damaged or locked with a password.`);
  return files;
}

/** `readFile` reads one unzipped file. Of several, one may have the points and the others outlines. */
export async function readZip(
  zip: Uint8Array,
  options: ReadOptions,
  readFile: (bytes: Uint8Array, options: ReadOptions) => Promise<Raw>,
): Promise<Raw> {
  const files = await unlessDamaged("zip file", () => unzip(zip));
  if (files["xl/workbook.xml"]) return (await import("./xlsx.js")).readWorkbook(files, options);
  const names = Object.keys(files);
  if (names.some((name) => /^(?:content\.xml|xl\/.*|Index\/.*\.iwa)$/.test(name)))
    throw badFile("This workbook is not an .xlsx. Save it as .xlsx or CSV, or copy its cells and paste them.");
  const maps = names.filter((name) => /\.(?:shp|kml)$/i.test(name));
  const chosen = maps.length > 0 ? maps : names;
  if (chosen.length === 0) throw new DiskDepthError("no-coordinates", "The zip file has no file of points.");
  const several = (list: string[]) =>
    badFile(
      `The zip file has more than one set of points: ${list.slice(0, 5).map(quote).join(", ")}. Unzip it, and open one.`,
    );
  if (chosen.length > 8) throw several(chosen);
  const layers: Raw[] = [];
  for (const name of chosen) {
    const stem = name.replace(/[^.]*$/, "");
    const beside = names
      .filter((other) => other.startsWith(stem))
      .map((other) => [other.slice(stem.length).toLowerCase(), files[other]]);
    layers.push(await readFile(files[name], { ...options, name, companions: Object.fromEntries(beside) }));
  }
  const withPoints = layers.filter((layer) => layer.scene.points.length > 0);
  if (withPoints.length > 1) throw several(chosen.filter((_, i) => withPoints.includes(layers[i])));
  const main = withPoints[0] ?? layers[0];
  if (layers.some((layer) => layer.crs !== main.crs))
    throw badFile("The zip file's layers have different reference systems. Unzip it, and open one.");
  return {
    ...main,
    parts: layers.flatMap((layer) => layer.parts),
    loops: layers.flatMap((layer) => layer.loops),
    warnings: layers.flatMap((layer) => layer.warnings),
  };
}
