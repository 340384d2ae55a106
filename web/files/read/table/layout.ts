// Where a table's header and data are, below any title, comments and count.

import { type Cell, type Row, textOf } from "../dataset.js";
import { affixedAxes, namedAxes, PLACE, plain } from "../headers.js";
import { isMissing, isNumeric } from "../numbers.js";
import { coordinatesIn, coupleIn, isWkt } from "./couples.js";

/** As a delimiter, any run of spaces and tabs. */
export const WHITESPACE = " ";
export const COMMENT = /^\s*(?:#|\/\/|%)/;

/** Up to the last cell that is not blank. */
export function widthOf({ cells }: Row): number {
  let width = cells.length;
  while (width > 0 && textOf(cells[width - 1]).trim() === "") width--;
  return width;
}

const numbersIn = (row: Row) => row.cells.reduce((sum: number, cell) => sum + coordinatesIn(cell), 0);
export const isComment = ({ cells: [first] }: Row): boolean => typeof first === "string" && COMMENT.test(first);
/** Under a header, "#1 Dock" or "#ff0000" may start a row of data. A remark has a space after its mark, or no numbers. */
export const isRemark = (row: Row): boolean =>
  isComment(row) && (/^\s*[#%/]+(\s|$)/.test(textOf(row.cells[0])) || numbersIn(row) < 2);
const isData = (row: Row) => !isComment(row) && numbersIn(row) >= 2;

/** The line that Markdown and databases draw under a header. */
export const isRule = ({ cells }: Row): boolean => /^(?=.*(?:---|===|:-|-:))[\s:+=|-]+$/.test(cells.join("|"));

export function usualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const row of rows) counts.set(widthOf(row), (counts.get(widthOf(row)) ?? 0) + 1);
  return [...counts].reduce((a, b) => (b[1] >= a[1] ? b : a), [0, 0])[0];
}

function headerIn(row: Row, delimiter?: string): string[] {
  const [first, ...rest] = row.cells.map(textOf);
  if (!isComment(row)) return [first, ...rest];
  const names = [/^\s*[#%/]+$/.test(first) && rest.length > 1 ? first : first.replace(COMMENT, ""), ...rest];
  return delimiter === WHITESPACE ? names.filter((name) => !/^[#%/]+$/.test(name)) : names;
}

/** For each way in which a header may name geometry, whether a row has it there. */
function claimsOf(header: string[], mayNamePositions: boolean): { isNamed: boolean; holds(cells: Cell[]): boolean }[] {
  const isOne = (cell?: Cell) => cell !== undefined && (coordinatesIn(cell) === 1 || isMissing(textOf(cell)));
  const ofAxes = [...namedAxes(header), ...affixedAxes(header)].map(({ x, y }) => ({
    isNamed: true,
    // R and pandas give the column of row names no header.
    holds: (cells: Cell[]) =>
      [0, 1].some(
        (shift) => isOne(cells[x + shift]) && isOne(cells[y + shift]) && (!shift || cells.length > header.length),
      ),
  }));
  const ofPositions = (mayNamePositions ? header : []).flatMap((name, column) => {
    const isPosition = PLACE.test(plain(name)) ? (cell: Cell) => isWkt(cell) || Boolean(coupleIn(cell)) : isWkt;
    const holds = (cells: Cell[]) => cells.length === header.length && isPosition(cells[column]);
    return isMissing(name) || coordinatesIn(name) > 0 ? [] : { isNamed: false, holds };
  });
  return [...ofAxes, ...ofPositions];
}

export interface Layout {
  header: string[];
  /** The first row after it. */
  start: number;
}

/** The row that names the geometry. Its `support` is the number of rows below that bear it out, less those above. */
export function namedHeader(rows: Row[], delimiter?: string): (Layout & { support: number }) | undefined {
  const sample = rows.filter((row) => !isRemark(row)).slice(0, 100);
  const data = sample.filter(isData);
  const width = usualWidth(data);
  let best: ReturnType<typeof namedHeader>;
  for (const [i, row] of rows.entries()) {
    if (row.line > (data[10] ?? sample.at(-1) ?? row).line) break;
    const header = headerIn(row, delimiter);
    const lacks = (width || header.length) - header.length;
    if (isComment(row) ? lacks !== 0 : delimiter === WHITESPACE && lacks !== 0 && lacks !== 1) continue;
    for (const { isNamed, holds } of claimsOf(header, i < 20 && !isComment(row))) {
      const support = sample.reduce(
        (sum, other) => sum + (holds(other.cells) ? Math.sign(other.line - row.line) : 0),
        0,
      );
      const isAboveData = !(data[0]?.line <= row.line);
      const counts = isComment(row) ? isAboveData : support > 0 || (isNamed && isAboveData);
      if (counts && support >= (best?.support ?? 0)) best = { header, start: i + 1, support };
    }
  }
  return best;
}

/** The header, which is empty if there is none, and the first row of data. */
export function layoutOf(rows: Row[], delimiter?: string): Layout {
  const named = namedHeader(rows, delimiter);
  if (named) return named;
  if (rows[0]?.cells.join() === ",0,1") return { header: ["", "x", "y"], start: 1 }; // A data frame with unnamed columns.
  const isSpaced = delimiter === WHITESPACE;
  const width = usualWidth(rows.slice(0, 200).filter(isData));
  const first = rows.findIndex(
    (row) =>
      isData(row) && (widthOf(row) === width || (!isSpaced && widthOf(row) > 1 && numbersIn(row) === widthOf(row))),
  );
  const above = rows.slice(0, first < 0 ? 50 : first);
  const isWords = (row: Row) =>
    !isComment(row) && !isRule(row) && numbersIn(row) === 0 && !row.cells.map(textOf).every(isMissing);
  const heading = above.findLast((row) => isWords(row) && widthOf(row) >= (width || 2));
  if (heading && (!isSpaced || widthOf(heading) === width))
    return { header: headerIn(heading), start: rows.indexOf(heading) + 1 };
  // With no header, a row that is shaped like the data is data, even if one of its numbers is faulty.
  const isFaulty = (row: Row) =>
    !isComment(row) &&
    numbersIn(row) > 0 &&
    row.cells.length >= Math.max(2, width) &&
    (!isSpaced || (widthOf(row) === width && isNumeric(textOf(row.cells[0]))));
  const faulty = above.findIndex(isFaulty);
  return { header: [], start: faulty >= 0 ? faulty : Math.max(first, 0) };
}
