// Degrees, with minutes, seconds and a hemisphere's letter.
import { type DecimalMark, isNumeric, numberIn, tidy } from "../numbers.js";

export type Axis = "longitude" | "latitude";

export interface Angle {
  degrees: number;
  /** Where a letter tells it. */
  axis?: Axis;
}

const NUMBER = "(\\d+(?:[.,]\\d*)?)";
const LETTER = "([NSEW]|north|south|east|west)?";
const ANGLE = new RegExp(
  `^${LETTER} ?([+-])?${NUMBER}(?:(?: ?(?:[°º˚:]|deg|d) ?|[ -])(?:${NUMBER}(?:(?: ?['′’:m] ?|[ -])(?:${NUMBER} ?(?:["″”]|''|′′|’’)?)?)?)?)? ?${LETTER}$`,
  "i",
);
const HEMISPHERE = new RegExp(`^${LETTER.slice(0, -1)}$`, "i");

/** The axis of a cell that is just a hemisphere. */
export const axisOfLetter = (cell: string): Axis | undefined =>
  HEMISPHERE.test(cell.trim()) ? (/^\s*[ns]/i.test(cell) ? "latitude" : "longitude") : undefined;

export const hasDegreeSign = (cell: string): boolean => /\d ?(?:[°º˚]|deg)/.test(cell);

/** Nothing unless every character is understood. Without a letter or a sign of degrees it could be a time or a date,
 * so then the caller must know that the cell is `meant` as an angle. */
export function angleIn(cell: string, meant = false): Angle | undefined {
  const match = cell.length < 60 && ANGLE.exec(tidy(cell).replace(/\s+/g, " "));
  if (!match) return;
  const [, before, sign, ...rest] = match;
  const letter = before ?? rest[3];
  if ((before && rest[3]) || !(letter || meant || hasDegreeSign(cell))) return;
  const texts = rest.slice(0, 3).filter(Boolean);
  const parts = texts.map((part) => Number(part.replace(",", ".")));
  const [degrees, minutes = 0, seconds = 0] = parts;
  const isNegative = /^[sw]/i.test(letter ?? "");
  if (texts.slice(0, -1).some((part) => /[.,](?!0*$)|,/.test(part)) || minutes >= 60 || seconds > 60) return;
  if (letter && sign && isNegative !== (sign === "-")) return;
  const axis = letter === undefined ? undefined : axisOfLetter(letter);
  const size = parts.length === 1 ? degrees : (degrees * 3600 + minutes * 60 + seconds) / 3600;
  if (axis && size > (axis === "latitude" ? 90 : 360)) return;
  return { degrees: isNegative || sign === "-" ? 0 - size : size, axis };
}

/** Unlike a label such as "N1" or "E5", an angle has a degree sign, decimals or minutes. */
export const isAngle = (cell: string): boolean => /\d[°º˚.,: -]/.test(cell) && angleIn(cell) !== undefined;

export const isCoordinate = (cell: string): boolean => isNumeric(cell) || isAngle(cell);

/** Spellings that a stray key also makes: minutes after a bare space, and a decimal comma. */
const DOUBTFUL = [/^[^°º˚:d]*[\d.][\s-]+\d/, /\d,\d/];

/** Those spellings that a column's cells, going by a sample, do not use. */
export const strangeTo = (sample: string[]): RegExp[] =>
  DOUBTFUL.filter((spelling) => sample.filter((cell) => spelling.test(cell)).length < sample.length / 4);

/** The value of a cell in a column of longitudes or latitudes; NaN if it has none, or the other axis's letter. */
export function degreesIn(cell: string, mark: DecimalMark, axis: Axis, strange: RegExp[] = []): number {
  if (isNumeric(cell)) return numberIn(cell, mark);
  const angle = strange.some((spelling) => spelling.test(cell)) ? undefined : angleIn(cell, true);
  return angle && (angle.axis ?? axis) === axis ? angle.degrees : Number.NaN;
}
