import geographicCodes from "epsg:geographic";

/** Whether a reference system, given by a name, a code, WKT or PROJ text, has its coordinates in degrees. */
export function isGeographic(crs: string): boolean {
  if (/PROJC(?:RS|S)|\+proj=(?!longlat|latlong)/i.test(crs)) return false;
  if (/GEOG(?:CS|CRS)|GEODCRS|\+proj=|CRS:?(?:84|83|27)|^\W*WGS ?84\W*$/i.test(crs)) return true;
  const code = Number(crs.match(/(?<![\d.])\d{4,6}(?![\d.])/g)?.at(-1));
  const isEsris = (code >= 104_000 && code < 105_000) || (code > 37_000 && code < 37_300);
  return isEsris || geographicCodes.includes(code);
}
