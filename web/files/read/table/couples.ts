// A whole position in one cell.
import { type Cell, textOf } from "../dataset.js";
import { isNumeric } from "../numbers.js";
import { angleIn, isAngle, isCoordinate } from "./angles.js";

export interface Couple {
  cells: Cell[];
  /** Whether the notation says that x comes first, as WKT does. People who type degrees put the latitude first. */
  ordered: boolean;
  geographic?: boolean;
  srid?: number;
  hasHeight?: boolean;
}

const NUMBER = "[+\\-−]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[+-]?\\d+)?";
const WKT_POINT = new RegExp(
  `^(?:SRID=(\\d+);\\s*)?POINT\\s*(?:ZM?|M)?\\s*\\(\\s*(${NUMBER})\\s+(${NUMBER})(\\s+${NUMBER}){0,2}\\s*\\)$`,
  "i",
);
const TWO = new RegExp(`^(${NUMBER})(?:\\s*[,;|]\\s*|\\s+)(${NUMBER})(,\\s*${NUMBER})?$`, "i");
const BRACKETS = /^(?:c?\((.*)\)|\[(.*)\]|\{(.*)\})$/;

const WKT_START =
  /^\s*(?:SRID=\d+;\s*)?(?:(?:MULTI)?(?:POINT|POLYGON|LINESTRING)|GEOMETRYCOLLECTION)\s*(?:ZM?|M)?\s?(?:\(\s*(?:\(|[\d.e+−-]+\s|(?:MULTI|POINT|POLY|LINE|GEOM|NaN))|EMPTY)/i;

export const isWkt = (cell: Cell): boolean => typeof cell === "string" && WKT_START.test(cell);
const numbersOf = (texts: string[]) => texts.map((text) => Number(text.replace("−", "-")));

/** A point in well-known binary, in hexadecimal, as PostGIS prints it. */
function binaryPoint(text: string): Couple | undefined {
  const match = /^010100(?:00[08]0|00[2A]0([\dA-F]{8}))([\dA-F]{32})(?:[\dA-F]{16})?$/i.exec(text);
  if (!match) return;
  const bytesOf = (hex: string) => Uint8Array.from(hex.match(/../g) ?? [], (byte) => Number.parseInt(byte, 16)).buffer;
  const srid = match[1] ? new DataView(bytesOf(match[1])).getUint32(0, true) : undefined;
  return { cells: [0, 8].map((at) => new DataView(bytesOf(match[2])).getFloat64(at, true)), ordered: true, srid };
}

function twoAngles(text: string): Couple | undefined {
  for (const { index, 0: gap } of text.matchAll(/\s*[,;/]\s*|\s+/g)) {
    const cells = [text.slice(0, index), text.slice(index + gap.length)];
    const [first, second] = cells.map((cell) => (isAngle(cell) ? angleIn(cell) : undefined));
    if (first && second && (first.axis ? second.axis && first.axis !== second.axis : !second.axis))
      return { cells, ordered: false, geographic: true };
  }
}

export function coupleIn(cell: Cell): Couple | undefined {
  if (typeof cell !== "string")
    return Array.isArray(cell) ? { cells: cell, ordered: true, hasHeight: cell.length > 2 } : undefined;
  const text = cell.trim();
  if (/^\{.*["']type["']\s*:\s*["']Point["'].*\}$/s.test(text.length < 10_000 ? text : "")) {
    const [only, another] = text.matchAll(/["']coordinates["']\s*:\s*(\[[^\]]*\])/g);
    return only && !another ? coupleIn(only[1].replace(/\s+/g, " ")) : undefined;
  }
  if (text.length > 200) return;
  const point = WKT_POINT.exec(text);
  if (point)
    return { cells: numbersOf(point.slice(2, 4)), ordered: true, hasHeight: Boolean(point[4]), srid: Number(point[1]) };
  const inner = BRACKETS.exec(text)?.slice(1).join("").trim();
  const two = TWO.exec(inner ?? text);
  // Alone, "1,5" is one number. A third number is a height, which only a bracket makes sure of.
  if (two && (inner !== undefined || !(isNumeric(text) || two[3])))
    return { cells: numbersOf(two.slice(1, 3)), ordered: text.startsWith("["), hasHeight: Boolean(two[3]) };
  return binaryPoint(text) ?? twoAngles(inner ?? text);
}

/** How many coordinates a cell could be: 0, 1 or 2. */
export const coordinatesIn = (cell: Cell): number =>
  isCoordinate(textOf(cell)) ? 1 : coupleIn(cell) || isWkt(cell) ? 2 : 0;
