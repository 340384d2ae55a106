import systems from "epsg:geographic";
import type { Dataset } from "./dataset.js";

/** Degrees east of Greenwich. */
const MERIDIANS = new Map(
  Object.entries({
    ...{ athens: 23.7163375, bern: 7.4395833, bogota: -74.0809167, brussels: 4.367975, ferro: -17.6666667 },
    ...{ jakarta: 106.8077194, lisbon: -9.1319061, madrid: -3.687375, oslo: 10.7229167, paris: 2.3372292 },
    ...{ rome: 12.4523333, stockholm: 18.0582778 },
  }),
);

/** For a system of longitudes and latitudes, given by a name, a code, WKT or PROJ text: what defines its angles. */
function geographicDefinition(crs: string): string | undefined {
  if (/PROJC(?:RS|S)|\+proj=(?!longlat|latlong)/i.test(crs)) return undefined;
  if (/GEOG(?:CS|CRS)|GEODCRS|\+proj=|CRS:?(?:84|83|27)|^\W*WGS ?84\W*$/i.test(crs)) return crs.replaceAll("\\", "");
  const code = Number(crs.match(/(?<![\d.])\d{4,6}(?![\d.])/g)?.at(-1));
  const isEsris = (code >= 104_000 && code < 105_000) || (code > 37_000 && code < 37_300);
  return isEsris ? "" : Object.keys(systems).find((definition) => systems[definition].includes(code));
}

/** Settles whether the dataset is geographic, and makes its angles degrees. For a map, they count from Greenwich. */
export function applyReference(dataset: Dataset, crs: string, isForMap: boolean): void {
  const definition = geographicDefinition(crs);
  dataset.geographic = definition !== undefined;
  const [, unit = "", radians] =
    [...(definition ?? "").matchAll(/(?<!LENGTH)UNIT\["([^"]*)",\s*([\d.e-]+)/gi)].findLast(
      ([, name]) => !/met/i.test(name),
    ) ?? [];
  const scale = Number(((Number(radians ?? Math.PI / 180) * 180) / Math.PI).toPrecision(6));
  const [, city = "", east = city] =
    /(?:PRIMEM\["|\+pm=)([\w.-]*)(?:[^",]*",\s*([\d.-]+))?/i.exec(definition ?? "") ?? [];
  const meridian = isForMap ? (MERIDIANS.get(city.toLowerCase()) ?? (Number(east) || 0)) : 0;
  if (scale !== 1) dataset.warnings.push(`The file's angles are in the unit ${unit}, and were converted to degrees.`);
  if (meridian !== 0) dataset.warnings.push(`The file's longitudes count from ${meridian}° east, which was added.`);
  if (scale === 1 && meridian === 0) return;
  for (const flat of [dataset.scene.points, ...dataset.parts.map(({ ring }) => ring)])
    for (let i = 0; i < flat.length; i++) flat[i] = scale * flat[i] + (i % 2 === 0 ? meridian : 0);
}
