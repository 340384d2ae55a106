// Where a table's header and data are, below any title, comments and count.
import { isMissing, isNumeric } from "../numbers.js";
import { coordinatesIn } from "./couples.js";
import { affixedAxes, namedAxes } from "./headers.js";
import { COMMENT, type Row, WHITESPACE } from "./lines.js";

/** Up to the last cell that is not blank. */
export function widthOf({ cells }: Row): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1].trim() === "") width--;
  return width;
}

export const numbersIn = (row: Row): number => row.cells.reduce((sum, cell) => sum + coordinatesIn(cell), 0);
export const isComment = (row: Row): boolean => COMMENT.test(row.cells[0] ?? "");
const uncommented = ({ cells }: Row) =>
  /^\s*[#%/]+$/.test(cells[0]) && cells.length > 2 ? cells : [cells[0].replace(COMMENT, ""), ...cells.slice(1)];

export function usualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const row of rows) counts.set(widthOf(row), (counts.get(widthOf(row)) ?? 0) + 1);
  return [...counts].reduce((a, b) => (b[1] >= a[1] ? b : a), [0, 0])[0];
}

/** Finds the header, if there is one, and the first row after the title, comments and count above the data. */
export function findStart(rows: Row[], delimiter: string): { header: string[]; start: number } {
  const isData = (row: Row) => !isComment(row) && numbersIn(row) >= 2;
  const width = usualWidth(rows.slice(0, 200).filter(isData));
  const first = rows.findIndex(
    (row) =>
      isData(row) &&
      (widthOf(row) === width || (delimiter !== WHITESPACE && widthOf(row) > 1 && numbersIn(row) === widthOf(row))),
  );
  const above = first < 0 ? rows.slice(0, 50) : rows.slice(0, first);
  for (const row of above.toReversed()) {
    const header = !isComment(row)
      ? row.cells
      : delimiter === WHITESPACE
        ? uncommented(row).filter((cell) => !/^[#%/]+$/.test(cell))
        : uncommented(row);
    // R and pandas give the column of row names no header.
    const lacks = (width || header.length) - header.length;
    const fits = isComment(row) ? lacks === 0 : delimiter !== WHITESPACE || lacks === 0 || lacks === 1;
    if (fits && namedAxes(header).length + affixedAxes(header).length > 0)
      return { header, start: rows.indexOf(row) + 1 };
  }
  if (rows[0]?.cells.join() === ",0,1") return { header: ["", "x", "y"], start: 1 }; // A data frame with unnamed columns.
  const heading = above.findLast(
    (row) => !isComment(row) && numbersIn(row) === 0 && widthOf(row) >= (width || 2) && !row.cells.every(isMissing),
  );
  if (heading && (delimiter !== WHITESPACE || widthOf(heading) === width))
    return { header: heading.cells, start: rows.indexOf(heading) + 1 };
  // With no header, a row that is shaped like the data is data, even if one of its numbers is faulty.
  const isFaulty = (row: Row) =>
    !isComment(row) &&
    numbersIn(row) > 0 &&
    row.cells.length >= Math.max(2, width) &&
    (delimiter !== WHITESPACE || (widthOf(row) === width && isNumeric(row.cells[0])));
  const faulty = above.findIndex(isFaulty);
  return { header: [], start: faulty >= 0 ? faulty : Math.max(first, 0) };
}
