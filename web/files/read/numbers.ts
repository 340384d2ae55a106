import { DiskDepthError, quote } from "../../base/error.js";
import type { Cell } from "./dataset.js";

export type DecimalMark = "." | ",";

function pattern(decimal: string, group: string): RegExp {
  const whole = `(?:\\d+|[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+)`;
  return new RegExp(`^[+-]?(?:${whole}(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:[eE][+-]?\\d+)?$`);
}

const PATTERNS = { ".": pattern(".", ","), ",": pattern(",", ".") };
const PLAIN = /^-?\d+(?:\.\d+)?$/;
const MISSING = /^(?:|na|n\/a|#n\/a|null|none|nil|missing|[-–—?.]|--|\\n)$/i;

export const tidy = (cell: string) =>
  cell
    .replace(/[\uFF0B-\uFF19]/g, (wide) => wide.normalize("NFKC"))
    .trim()
    .replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, "-$1$2") // Accountants' negatives.
    .replace(/^="(.*)"$|^'(.*)$/, "$1$2")
    .replace(/[−–]/g, "-")
    .replace(/[\u00a0\u202f\u2009]/g, " ");

export const isMissing = (cell: string): boolean => MISSING.test(cell.trim());

export const isNumeric = (cell: string): boolean => PATTERNS["."].test(tidy(cell)) || PATTERNS[","].test(tidy(cell));

/** NaN unless the cell is a number, or text that spells one with this decimal mark. */
export function numberIn(cell: Cell, mark: DecimalMark): number {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : Number.NaN;
  if (mark === "." && PLAIN.test(cell)) return Number(cell);
  const text = tidy(cell);
  if (!PATTERNS[mark].test(text)) return Number.NaN;
  return Number(mark === "." ? text.replace(/[, '’]/g, "") : text.replace(/[. '’]/g, "").replace(",", "."));
}

/** The finite number in a cell. `place` says where the cell is, and is asked only for a refusal. */
export function coordinateIn(
  cell: string,
  mark: DecimalMark,
  place: () => string,
  value = numberIn(cell, mark),
): number {
  if (Number.isFinite(value)) return value;
  if (!Number.isNaN(value) || /^[+-]?(nan|inf|infinity)$/i.test(cell.trim())) {
    throw new DiskDepthError("not-finite", `${place()}: ${quote(cell)} is not finite, and coordinates must be.`);
  }
  throw new DiskDepthError(
    "bad-number",
    `${place()}: ${quote(cell)} is not a number${isNumeric(cell) ? ` with the decimal mark "${mark}"` : ""}.`,
  );
}

/** The mark that the cells show. Where they could be read both ways, only semicolons between them settle it. */
export function decimalMarkOf(cells: string[], delimiter?: string): DecimalMark {
  const only = (mark: DecimalMark, other: DecimalMark) =>
    cells.filter((cell) => PATTERNS[mark].test(tidy(cell)) && !PATTERNS[other].test(tidy(cell))).length;
  const [points, commas] = [only(".", ","), only(",", ".")];
  if (points + commas > 0) return commas > points ? "," : ".";
  const open = cells.find((cell) => cell.includes(",") && isNumeric(cell));
  if (open === undefined) return ".";
  if (delimiter === ";" && !cells.some((cell) => cell.includes("."))) return ",";
  throw new DiskDepthError(
    "ambiguous",
    `The comma in ${quote(open)} could mark decimals or thousands. Give the decimal mark with the option decimal (--decimal).`,
  );
}
