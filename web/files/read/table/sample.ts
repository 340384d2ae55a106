import { DiskDepthError } from "../../../base/error.js";
import { type Cell, textOf } from "../dataset.js";
import { findNamed } from "../headers.js";
import { isMissing } from "../numbers.js";
import { isCoordinate } from "./angles.js";

/** A table's header, which is empty when it has none, and its first rows. */
export class Sample {
  readonly columns: number[];

  constructor(
    readonly header: string[],
    readonly rows: Cell[][],
  ) {
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), header.length);
    if (width > 2000)
      throw new DiskDepthError("too-large", "A table is limited to 2,000 columns, with one point in each row.");
    this.columns = Array.from({ length: width }, (_, column) => column);
  }

  /** As a user would give it: by name, or else by position. */
  nameOf(column: number): string {
    const name = this.header[column]?.trim();
    return name && this.header.filter((other) => other.trim() === name).length === 1 ? name : String(column + 1);
  }

  find(wanted: string | number): number | undefined {
    return findNamed(this.header, wanted, this.columns.length);
  }

  cells(column: number): string[] {
    return this.rows.map((row) => textOf(row[column])).filter((cell) => !isMissing(cell));
  }

  /** Whether the column has cells, and at least half of them are so. */
  mostly(column: number, holds: (cell: string) => unknown): boolean {
    const cells = this.cells(column);
    return cells.length > 0 && cells.filter((cell) => holds(cell)).length >= cells.length / 2;
  }

  isNumeric(column: number): boolean {
    return this.mostly(column, isCoordinate);
  }

  countsUp(column: number): boolean {
    const values = this.cells(column).map(Number);
    return values.length > 2 && Number.isInteger(values[0]) && values.every((value, i) => value === values[0] + i);
  }
}
