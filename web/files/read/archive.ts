// Zip files: workbooks, KMZ, shapefiles with their companions, and any one file that is read unzipped.
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { DiskDepthError, quote } from "../../base/error.js";
import { badFile, checkSize, unlessDamaged } from "./dataset.js";
import { isZip } from "./decode.js";

export type Files = Map<string, Uint8Array>;

interface Member {
  name: string;
  bytes: Uint8Array;
  companions: Record<string, Uint8Array>;
}

const NEVER_DATA = /(?:^|\/)(?:__MACOSX\/|\.(?!\.?\/))|\.(?:png|jpe?g|gif|pdf|html?|md|shp\.xml|version\.txt)$/i;
const NOTES = /(?:^|\/)(?:readme|licen[cs]e)(?!.*\.(?:[ct]sv|\w*json|gpx|wkt)$)/i;
const MOST_DATASETS = 8;

export async function unzip(zip: Uint8Array): Promise<Files> {
  const settings = { useWebWorkers: false, checkCrc32: true, strictness: "tolerant" } as const;
  const listing = () => new ZipReader(new Uint8ArrayReader(zip), settings).getEntries();
  const entries = (await unlessDamaged("zip file", listing)).filter(({ filename }) => !NEVER_DATA.test(filename));
  checkSize(entries.reduce((total, entry) => total + entry.uncompressedSize + 1000, 0)); // That limits their number too.
  const files: Files = new Map();
  for (const entry of entries) {
    if (entry.directory) continue;
    const bytes = await entry.getData(new Uint8ArrayWriter()).catch(() => {
      throw badFile(`In the zip file, ${quote(entry.filename)} is damaged or locked with a password.`);
    });
    files.set(entry.filename.replace(/^\.\//, ""), bytes);
  }
  return files;
}

export function tooMany(members: { name: string }[]): DiskDepthError {
  const names = members.slice(0, 5).map(({ name }) => quote(name));
  return badFile(`The zip file has more than one set of points: ${names.join(", ")}. Unzip it, and open one.`);
}

/** The files to read: the maps, or else all but the notes. */
export function membersOf(files: Files): Member[] {
  const names = [...files.keys()];
  if (names.some((name) => /^(?:content\.xml|xl\/.*|Index\/.*\.iwa)$/.test(name)))
    throw badFile("This workbook is not an .xlsx. Save it as .xlsx or CSV, or copy its cells and paste them.");
  const choices = [
    names.filter((name) => /\.(?:shp|kml)$/i.test(name)),
    names.filter((name) => !NOTES.test(name)),
    names,
  ];
  const chosen = choices.find((choice) => choice.length > 0);
  if (!chosen) throw new DiskDepthError("no-coordinates", "The zip file has no file of points.");
  if (chosen.length > MOST_DATASETS) throw tooMany(chosen.map((name) => ({ name })));
  return chosen.map((name) => {
    const [stem, bytes] = [name.replace(/[^.]*$/, ""), files.get(name) as Uint8Array];
    if (isZip(bytes)) throw badFile("The zip file holds another. Unzip it, and open that one.");
    const beside = [...files].filter(([other]) => other.startsWith(stem));
    const companions = beside.map(([other, content]) => [other.slice(stem.length).toLowerCase(), content]);
    return { name, bytes, companions: Object.fromEntries(companions) };
  });
}
