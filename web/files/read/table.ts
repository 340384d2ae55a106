// CSV, TSV, whitespace columns and pasted cells.

import { breathe } from "../../base/breathe.js";
import { DiskDepthError } from "../../base/error.js";
import { numeral } from "../../base/names.js";
import type { ParseOptions } from "../../base/types.js";
import { namedAxes, Table } from "./columns.js";
import { COMMENT, chunksOf, delimiterOf, type Row, WHITESPACE } from "./lines.js";
import { isMissing, isNumeric } from "./numbers.js";
import type { Raw } from "./raw.js";
import { Records } from "./records.js";

/** Up to the last cell that is not blank. */
function widthOf({ cells }: Row): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1].trim() === "") width--;
  return width;
}

const numbersIn = (row: Row) => row.cells.filter(isNumeric).length;
const isComment = (row: Row) => COMMENT.test(row.cells[0] ?? "");
const uncommented = ({ cells }: Row) =>
  /^\s*[#%/]+$/.test(cells[0]) && cells.length > 2 ? cells : [cells[0].replace(COMMENT, ""), ...cells.slice(1)];

function usualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const row of rows) counts.set(widthOf(row), (counts.get(widthOf(row)) ?? 0) + 1);
  return [...counts].reduce((a, b) => (b[1] >= a[1] ? b : a), [0, 0])[0];
}

/** Finds the header, if there is one, and the first row after the title, comments and count above the data. */
function findStart(rows: Row[], delimiter: string): { header: string[]; start: number } {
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
    const fits = delimiter === WHITESPACE || isComment(row) ? header.length === (width || header.length) : true;
    if (fits && namedAxes(header).length > 0) return { header, start: rows.indexOf(row) + 1 };
  }
  if (rows[0]?.cells.join() === ",0,1") return { header: ["", "x", "y"], start: 1 }; // A data frame with unnamed columns.
  const heading = above.findLast(
    (row) =>
      !isComment(row) && numbersIn(row) === 0 && widthOf(row) >= Math.max(2, width) && !row.cells.every(isMissing),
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

export async function readTable(whole: string, options: ParseOptions): Promise<Raw> {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  const delimiter = declared?.[1] ?? delimiterOf(text);
  const chunks = chunksOf(text, delimiter);
  const isFilled = (row: Row) => widthOf(row) > 0;
  let rows: Row[] = [];
  for (let next = chunks.next(); !next.done; next = chunks.next()) {
    rows = rows.concat(next.value.filter(isFilled));
    if (rows.filter((row) => !isComment(row)).length > 60 || rows.length > 50_000) break;
  }
  const { header, start } = findStart(rows, delimiter);
  const body = rows.slice(start);
  const sample = body.filter((row) => !isComment(row)).slice(0, 400);
  if (sample.length === 0) throw new DiskDepthError("no-coordinates", "The file has no rows of numbers.");
  // R writes row names under a header that has no name for them.
  const hasRowNames =
    header.length > 0 && sample.every((row, i) => widthOf(row) === header.length + 1 && row.cells[0] === String(i + 1));
  const names = hasRowNames ? ["", ...header] : header;
  const width = names.length || (delimiter === WHITESPACE ? usualWidth(sample) : Math.max(...sample.map(widthOf)));
  const records = new Records(
    new Table(
      names,
      sample.map((row) => row.cells.slice(0, width)),
    ),
    options,
    delimiter,
  );
  const { x, y } = records.columns;

  const add = (row: Row) => {
    const { cells, line } = row;
    // "#1 Dock" may be a label. A comment has a space after its mark, or no coordinates.
    if (
      isComment(row) &&
      (/^\s*[#%/]+(\s|$)/.test(cells[0]) || !isNumeric(cells[x] ?? "") || !isNumeric(cells[y] ?? ""))
    )
      return;
    if (names.length > 0 && cells[x] === names[x] && cells[y] === names[y]) return; // The header again, where files were joined.
    const surplus = cells.slice(width).find((cell) => cell.trim() !== "");
    if (surplus !== undefined && !COMMENT.test(surplus)) {
      throw new DiskDepthError(
        "bad-file",
        `Row ${line} has ${widthOf(row)} cells, and the table has ${width} columns. Put quotes around a cell that contains the separator.`,
      );
    }
    records.add(cells, line);
  };
  body.forEach(add);
  for (const chunk of chunks) {
    for (const row of chunk) if (isFilled(row)) add(row);
    await breathe();
  }
  const raw = records.finish();
  const count = rows.slice(0, start).findLast((row) => widthOf(row) === 1 && /^\s*\d+\s*$/.test(row.cells[0]));
  const size = raw.scene.points.length / 2;
  if (count && Number(count.cells[0]) !== size)
    raw.warnings.push(`Row ${count.line} announces ${count.cells[0].trim()} points, and ${numeral(size)} were read.`);
  return raw;
}
