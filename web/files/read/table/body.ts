// The rows of a table that people wrote. Each is data, or a header, comment or count, or it is reported.
import { quote } from "../../../base/error.js";
import { numeral } from "../../../base/names.js";
import { badFile, type Row, textOf } from "../dataset.js";
import { Tally } from "../tally.js";
import { coordinatesIn } from "./couples.js";
import { COMMENT, isComment, isRemark, isRule, usualWidth, WHITESPACE, widthOf } from "./layout.js";

const isWhole = (text: string) => /^\s*\d+\s*$/.test(text);
const quoted = (row: Row) => quote(row.cells.join(" ").trim());

export class Body {
  /** The points before which a blank line or a comment stands. */
  readonly breaks: number[] = [];
  readonly width: number;
  private readonly usualLength: number;
  private readonly tallies = {
    comments: new Tally((rows) => `Skipped ${rows} that start like a comment and have a coordinate`),
    uneven: new Tally((rows) => `Read ${rows} with more or fewer cells than the others, counting cells from the left`),
    quotes: new Tally((rows) => `Kept a stray quote as text in ${rows}`),
  };
  private lastLine = Infinity;

  /** `top` has the rows above the header, and `sample` the first of the data. */
  constructor(
    private readonly header: string[],
    private readonly top: Row[],
    private readonly sample: Row[],
    private readonly delimiter = "\t",
  ) {
    this.width = header.length || (delimiter === WHITESPACE ? usualWidth(sample) : Math.max(...sample.map(widthOf)));
    const lengths = sample.map(({ cells }) => Math.min(cells.length, this.width));
    this.usualLength = lengths.sort((a, b) => a - b)[lengths.length >> 1];
  }

  /** Whether the row is data. `x` and `y` are the columns of its coordinates, and `size` points came before it. */
  admits(row: Row, x: number, y: number, size: number): boolean {
    const { cells, line } = row;
    if (widthOf(row) === 0 || (!/\d$/.test(textOf(cells[x])) && isRule(row))) return false;
    if (isComment(row)) {
      const held = [x, y].filter((column) => coordinatesIn(cells[column] ?? "") > 0).length;
      if (held < 2 || isRemark(row)) {
        if (held > 0 && cells.length === this.usualLength) this.tallies.comments.add(line);
        return false;
      }
    }
    if (this.header.length > 0 && cells[x] === this.header[x] && cells[y] === this.header[y]) return false; // Joined files.
    if (cells.length > this.width) this.checkSurplus(row);
    if (row.hasStrayQuote) this.tallies.quotes.add(line);
    if (row.hasSeveralLines)
      for (const cell of cells.map(textOf)) if (cell.includes("\n")) this.checkQuotes(cell, x, y, line);
    if (line > this.lastLine + 1) this.breaks.push(size);
    this.lastLine = line;
    return true;
  }

  /** For a row that gave a point. */
  noteLength({ cells, line }: Row): void {
    if (Math.min(cells.length, this.width) !== this.usualLength) this.tallies.uneven.add(line);
  }

  private checkSurplus(row: Row): void {
    const surplus = row.cells
      .slice(this.width)
      .map(textOf)
      .find((cell) => cell.trim() !== "");
    if (surplus !== undefined && !COMMENT.test(surplus))
      throw badFile(
        `Row ${row.line} has ${widthOf(row)} cells, and the table has ${this.width} columns. Put quotes around a cell that contains the separator.`,
      );
  }

  /** Two stray quotes make a well-formed cell of all that lies between them, the rows' coordinates too. */
  private checkQuotes(cell: string, x: number, y: number, line: number): void {
    const hasPosition = (cells: string[]) =>
      [x, y].every((column) => coordinatesIn(cells[column] ?? "") === (x === y ? 2 : 1));
    const [opening, ...lines] = cell.split("\n").map((text) => text.split(this.delimiter));
    const endOfRow = [...Array(Math.max(0, this.width - opening.length)).fill(""), ...opening];
    const areWholeRows = (opening.length + lines.flat().length) % this.width === 1;
    if (areWholeRows && [endOfRow, ...lines].some(hasPosition))
      throw badFile(
        `Row ${line}: a quoted cell runs over lines that look like rows. Remove or double the stray quote.`,
      );
  }

  /** Once all `size` points are read. */
  warnings(size: number): string[] {
    const warnings = Object.values(this.tallies).flatMap((tally) => tally.warnings());
    const names = widthOf({ cells: this.header, line: 0 });
    if (names > this.usualLength)
      warnings.unshift(
        `The header has ${names} names, and most rows have ${this.usualLength} cells, which were counted from the left.`,
      );
    const count = this.top.findLast((row) => widthOf(row) === 1 && isWhole(textOf(row.cells[0])));
    if (count && Number(count.cells[0]) !== size)
      warnings.push(`Row ${count.line} announces ${Number(count.cells[0])} points, and ${numeral(size)} were read.`);
    const titles = new Tally((rows) => `Skipped ${rows} above the data`);
    for (const row of this.top) if (row !== count && !isComment(row) && !isRule(row)) titles.add(row.line, quoted(row));
    warnings.push(...titles.warnings());
    const [first] = this.sample;
    if (this.header.length > 0 || !first.cells.map(textOf).every(isWhole)) return warnings;
    const numbers = first.cells.map(Number);
    const isCount = size > 3 && (numbers[0] === size - 1 || `${numbers}` === `2,${size - 1}`) && !count;
    const role = numbers.every((value, i) => value === i)
      ? "the header that pandas writes for unnamed columns"
      : isCount && "a count of the rows below it";
    if (role)
      warnings.push(
        `Row ${first.line} (${quoted(first)}) was read as a point, but it may be ${role}. If so, delete it.`,
      );
    return warnings;
  }
}
