// A whole position in one cell.
import { isNumeric } from "../numbers.js";
import { angleIn, isAngle } from "./angles.js";

export interface Couple {
  cells: [string, string];
  /** Whether the notation says that x comes first, as WKT does. People who type degrees put the latitude first. */
  ordered: boolean;
  geographic?: boolean;
  hasHeight?: boolean;
}

const NUMBER = "[+\\-−]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[+-]?\\d+)?";
const WKT_POINT = new RegExp(
  `^(?:SRID=(\\d+);\\s*)?POINT\\s*(?:ZM?|M)?\\s*\\(\\s*(${NUMBER})\\s+(${NUMBER})(\\s+${NUMBER}){0,2}\\s*\\)$`,
  "i",
);
const TWO = new RegExp(`^(${NUMBER})(?:\\s*[,;|]\\s*|\\s+)(${NUMBER})(,\\s*${NUMBER})?$`, "i");
const BRACKETS = /^(?:c?\((.*)\)|\[(.*)\]|\{(.*)\})$/;

export const WKT_START =
  /^\s*(?:SRID=\d+;\s*)?(?:(?:MULTI)?(?:POINT|POLYGON|LINESTRING)|GEOMETRYCOLLECTION)\s*(?:ZM?|M)?\s?(?:\(|EMPTY)/i;

/** A point in well-known binary, in hexadecimal, as PostGIS prints it. */
function binaryPoint(text: string): Couple | undefined {
  const match = /^010100(?:00[08]0|00[2A]0([\dA-F]{8}))([\dA-F]{32})(?:[\dA-F]{16})?$/i.exec(text);
  if (!match) return;
  const view = new DataView(Uint8Array.from(match[2].match(/../g) ?? [], (byte) => Number.parseInt(byte, 16)).buffer);
  const geographic = match[1] ? match[1].toUpperCase() === "E6100000" || undefined : undefined;
  return { cells: [String(view.getFloat64(0, true)), String(view.getFloat64(8, true))], ordered: true, geographic };
}

function twoAngles(text: string): Couple | undefined {
  for (const { index, 0: gap } of text.matchAll(/\s*[,;/]\s*|\s+/g)) {
    const cells: [string, string] = [text.slice(0, index), text.slice(index + gap.length)];
    const [first, second] = cells.map((cell) => (isAngle(cell) ? angleIn(cell) : undefined));
    if (first && second && (first.axis ? second.axis && first.axis !== second.axis : !second.axis))
      return { cells, ordered: false, geographic: true };
  }
}

export function coupleIn(cell: string): Couple | undefined {
  const text = cell.trim();
  if (text.length > 200) return;
  const point = WKT_POINT.exec(text);
  if (point)
    return {
      cells: [point[2], point[3]],
      ordered: true,
      hasHeight: Boolean(point[4]),
      geographic: point[1] === "4326" || undefined,
    };
  const geoJson = /^\{\s*["']type["']:\s*["']Point["'],\s*["']coordinates["']:\s*(\[[^\]]*\])\s*\}$/.exec(text);
  if (geoJson) return coupleIn(geoJson[1]);
  const inner = BRACKETS.exec(text)?.slice(1).join("").trim();
  const two = TWO.exec(inner ?? text);
  // Alone, "1,5" is one number. A third number is a height, which only a bracket makes sure of.
  if (two && (inner !== undefined || !(isNumeric(text) || two[3])))
    return { cells: [two[1], two[2]], ordered: text.startsWith("["), hasHeight: Boolean(two[3]) };
  return binaryPoint(text) ?? twoAngles(inner ?? text);
}

/** How many coordinates a cell could be: 0, 1 or 2. */
export const coordinatesIn = (cell: string): number =>
  isNumeric(cell) || isAngle(cell) ? 1 : coupleIn(cell) || WKT_START.test(cell) ? 2 : 0;
