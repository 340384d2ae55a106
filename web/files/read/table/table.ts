// CSV, TSV, whitespace columns, pasted cells and worksheets. Every row becomes a point, is a header, a comment or a
// count, or is reported.
import { breathe } from "../../../base/breathe.js";
import { DiskDepthError, quote } from "../../../base/error.js";
import { checkCount } from "../../../base/flat.js";
import { MOST_POINTS } from "../../../base/names.generated.js";
import { numeral } from "../../../base/names.js";
import type { ParseOptions } from "../../../base/types.js";
import { badFile, type Raw } from "../raw.js";
import { Tally } from "../tally.js";
import { coordinatesIn, WKT_START } from "./couples.js";
import { findStart, isComment, usualWidth, widthOf } from "./layout.js";
import { COMMENT, chunksOf, delimiterOf, type Row, WHITESPACE } from "./lines.js";
import { Records } from "./records.js";
import { Sample } from "./sample.js";

const isFilled = (row: Row) => widthOf(row) > 0;
const isWhole = (cell: string) => /^\s*\d+\s*$/.test(cell);
const textOf = (row: Row) => quote(row.cells.join(" ").trim());

/** R and pandas write row names under a header that has no name for them. After a filter they no longer count up. */
function hasRowNames(header: string[], sample: Row[], delimiter: string, areQuoted: boolean): boolean {
  if (header.length === 0 || !sample.every((row) => widthOf(row) === header.length + 1)) return false;
  const names = sample.map((row) => row.cells[0]);
  const isSeparate = areQuoted || delimiter === WHITESPACE || delimiter === "\t";
  return isSeparate ? new Set(names).size === names.length : names.every((name, i) => name === String(i + 1));
}

/** The rows below the header. */
class Body {
  readonly records: Records;
  readonly breaks: number[] = [];
  private readonly tallies = {
    comments: new Tally((rows) => `Skipped ${rows} that start like a comment and have a coordinate`),
    uneven: new Tally((rows) => `Read ${rows} with more or fewer cells than the others, counting cells from the left`),
    quotes: new Tally((rows) => `Kept a stray quote as text in ${rows}`),
  };
  private readonly usualLength: number;
  private lastLine = Infinity;

  constructor(
    private readonly header: string[],
    private readonly width: number,
    sample: Row[],
    private readonly delimiter: string,
    options: ParseOptions,
  ) {
    const cells = sample.map((row) => row.cells.slice(0, width));
    this.records = new Records(new Sample(header, cells), options, delimiter);
    this.usualLength = cells.map((row) => row.length).sort((a, b) => a - b)[cells.length >> 1];
  }

  add(row: Row): void {
    const { cells, line } = row;
    const [x, y] = [this.records.columns.x.columns[0], this.records.columns.y.columns[0]];
    if (isComment(row)) {
      // "#1 Dock" may be a label. A comment has a space after its mark, or no coordinates.
      const held = [x, y].filter((column) => coordinatesIn(cells[column] ?? "") > 0).length;
      if (held < 2 || /^\s*[#%/]+(\s|$)/.test(cells[0])) {
        if (held > 0 && cells.length === this.usualLength) this.tallies.comments.add(line);
        return;
      }
    }
    if (this.header.length > 0 && cells[x] === this.header[x] && cells[y] === this.header[y]) return; // Joined files.
    this.checkShape(row);
    if (line > this.lastLine + 1) this.breaks.push(this.records.size);
    this.lastLine = line;
    const before = this.records.size;
    this.records.add(cells, line);
    if (Math.min(cells.length, this.width) !== this.usualLength && this.records.size > before)
      this.tallies.uneven.add(line);
  }

  warnings(): string[] {
    const names = widthOf({ cells: this.header, line: 0 });
    const unused = `The header has ${names} names, and most rows have ${this.usualLength} cells, which were counted from the left.`;
    return [
      ...(names > this.usualLength ? [unused] : []),
      ...Object.values(this.tallies).flatMap((tally) => tally.warnings()),
    ];
  }

  private checkShape(row: Row): void {
    const { cells, line } = row;
    const surplus = cells.length > this.width ? cells.slice(this.width).find((cell) => cell.trim() !== "") : undefined;
    if (surplus !== undefined && !COMMENT.test(surplus))
      throw badFile(
        `Row ${line} has ${widthOf(row)} cells, and the table has ${this.width} columns. Put quotes around a cell that contains the separator.`,
      );
    if (row.hasStrayQuote) this.tallies.quotes.add(line);
    // Two stray quotes make a well-formed cell of all that lies between them.
    const endsLikeARow = (text: string, _: number, lines: string[]) => {
      const inner = text.split(this.delimiter);
      return lines.length > 1 && inner.length > 1 && inner.filter((cell) => coordinatesIn(cell) === 1).length >= 2;
    };
    if (cells.some((cell) => cell.includes("\n") && !WKT_START.test(cell) && cell.split("\n").some(endsLikeARow)))
      throw badFile(
        `Row ${line}: a quoted cell runs over lines that look like rows. Remove or double the stray quote.`,
      );
  }
}

/** Checks a count of the rows against them, and reports the other lines above the data. */
function accountForTop(top: Row[], first: Row | undefined, raw: Raw): void {
  const size = raw.scene.points.length / 2;
  const count = top.findLast((row) => widthOf(row) === 1 && isWhole(row.cells[0]));
  if (count && Number(count.cells[0]) !== size)
    raw.warnings.push(`Row ${count.line} announces ${count.cells[0].trim()} points, and ${numeral(size)} were read.`);
  const titles = new Tally((rows) => `Skipped ${rows} above the data`);
  for (const row of top) if (row !== count && !isComment(row)) titles.add(row.line, textOf(row));
  raw.warnings.push(...titles.warnings());
  if (!first?.cells.every(isWhole)) return;
  const numbers = first.cells.map(Number);
  const role = numbers.every((value, i) => value === i)
    ? "the header that pandas writes for unnamed columns"
    : size > 3 && (numbers[0] === size - 1 || `${numbers}` === `2,${size - 1}`) && !count
      ? "a count of the rows below it"
      : undefined;
  if (role)
    raw.warnings.push(
      `Row ${first.line} (${textOf(first)}) was read as a point, but it may be ${role}. If so, delete it.`,
    );
}

/** Reads rows that are cut into cells. `areQuoted` says that each row's first cell had quotes. */
export async function readChunks(
  chunks: Iterator<Row[]>,
  delimiter: string,
  options: ParseOptions,
  areQuoted = false,
): Promise<Raw> {
  await breathe();
  let rows: Row[] = [];
  for (let next = chunks.next(); !next.done; next = chunks.next()) {
    rows = rows.concat(next.value.filter(isFilled));
    if (rows.filter((row) => !isComment(row)).length > 60 || rows.length > 50_000) break;
  }
  await breathe();
  const { header, start } = findStart(rows, delimiter);
  const sample = rows
    .slice(start)
    .filter((row) => !isComment(row))
    .slice(0, 400);
  if (sample.length === 0) throw new DiskDepthError("no-coordinates", "The file has no rows of numbers.");
  const names = hasRowNames(header, sample, delimiter, areQuoted) ? ["", ...header] : header;
  const width = names.length || (delimiter === WHITESPACE ? usualWidth(sample) : Math.max(...sample.map(widthOf)));
  const body = new Body(names, width, sample, delimiter, options);
  for (let chunk: Row[] | undefined = rows.slice(start); chunk; chunk = chunks.next().value) {
    for (let i = 0; i < chunk.length; i++) {
      if (i % 512 === 0) await breathe();
      if (isFilled(chunk[i])) body.add(chunk[i]);
    }
  }
  const raw = { ...body.records.finish(), breaks: body.breaks };
  raw.warnings.push(...body.warnings());
  const hasHeader = header.length > 0;
  accountForTop(rows.slice(0, hasHeader ? start - 1 : start), hasHeader ? undefined : sample[0], raw);
  return raw;
}

/** Refuses too many rows before any is parsed. */
function checkRows(text: string): void {
  if (text.length < 4 * MOST_POINTS) return;
  let rows = -1; // A header.
  for (let at = 0, end = 0; end >= 0 && rows <= MOST_POINTS; at = end + 1) {
    end = text.indexOf("\n", at);
    if ((end < 0 ? text.length : end) - at > 2 && !"#%/".includes(text[at])) rows++;
  }
  checkCount(rows);
}

export function readTable(whole: string, options: ParseOptions): Promise<Raw> {
  checkRows(whole);
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  const delimiter = declared?.[1] ?? delimiterOf(text);
  return readChunks(chunksOf(text, delimiter), delimiter, options, !/^[^"\n]/m.test(text.slice(0, 4096)));
}
