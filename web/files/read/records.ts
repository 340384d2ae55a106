import { DiskDepthError, quote } from "../../base/error.js";
import { checkCount } from "../../base/flat.js";
import { numeral } from "../../base/names.js";
import type { ParseOptions } from "../../base/types.js";
import { FORMULA_START } from "../formula.js";
import type { Columns, Table } from "./columns.js";
import { coordinateIn, type DecimalMark, decimalMarkOf, isMissing } from "./numbers.js";
import { emptyRaw, type Raw } from "./raw.js";

const TOTAL = /^\s*(?:(?:grand |sub)?totals?|summe?|gesamt|mean|average):?\s*$/i;

/** Gathers the points of a table, row by row. */
export class Records {
  readonly columns: Columns;
  private readonly mark: DecimalMark;
  private readonly coordinates: number[] = [];
  private readonly rows: number[] = [];
  private readonly labels: string[] = [];
  private readonly colors: number[] = [];
  private readonly colorNames: string[] = [];
  private readonly skipped = { count: 0, first: 0 };
  private lastIsTotal = false;
  private colorFault: string | undefined;

  constructor(
    private readonly table: Table,
    private readonly options: ParseOptions,
    delimiter: string,
    private readonly noun = "Row",
  ) {
    this.columns = table.choose(options);
    this.mark =
      options.decimal ?? decimalMarkOf([...table.cells(this.columns.x), ...table.cells(this.columns.y)], delimiter);
  }

  add(cells: string[], row: number): void {
    const { x, y, label, color } = this.columns;
    const read = (column: number) => {
      const cell = cells[column] ?? "";
      return isMissing(cell)
        ? undefined
        : coordinateIn(cell, this.mark, () => `${this.noun} ${row}, column ${this.table.nameOf(column)}`);
    };
    const [first, second] = [read(x), read(y)];
    if (first === undefined || second === undefined) {
      if (this.skipped.count++ === 0) this.skipped.first = row;
      return;
    }
    this.lastIsTotal = TOTAL.test(cells[0] ?? "");
    this.coordinates.push(first, second);
    checkCount(this.rows.push(row));
    if (label !== undefined) {
      const text = cells[label] ?? "";
      this.labels.push(text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text);
    }
    if (color !== undefined && !this.colorFault && !(this.lastIsTotal && !cells[color]?.trim()))
      this.addColor((cells[color] ?? "").trim().toLowerCase().normalize("NFKC"), row, color);
  }

  private addColor(name: string, row: number, column: number): void {
    if (!this.colorNames.includes(name)) this.colorNames.push(name);
    this.colors.push(this.colorNames.indexOf(name));
    if (this.colorNames.length <= 2 && name !== "") return;
    this.colorFault = `${this.noun} ${row}, column ${this.table.nameOf(column)}: a color column has two values, and this is ${name ? `a third, ${quote(name)}` : "empty"}.`;
    if (this.options.color != null) throw new DiskDepthError("bad-file", this.colorFault);
  }

  finish(): Raw {
    const raw: Raw = {
      ...emptyRaw(),
      geographic: this.columns.geographic,
      warnings: this.columns.warnings,
      rows: this.rows,
    };
    if (this.lastIsTotal)
      raw.warnings.push(`Skipped ${this.noun.toLowerCase()} ${this.rows.pop()}, which holds the table's totals.`);
    const size = this.rows.length;
    this.coordinates.length = 2 * size;
    this.labels.splice(size);
    this.colors.splice(size);
    raw.scene.points = Float64Array.from(this.coordinates);
    if (this.columns.label !== undefined) raw.scene.labels = this.labels;
    const { count, first } = this.skipped;
    const noun = this.noun.toLowerCase();
    if (count > 0)
      raw.warnings.push(
        `Skipped ${numeral(count)} ${noun}${count > 1 ? "s" : ""} with a missing coordinate; the first is ${noun} ${first}.`,
      );
    if (this.colorFault) {
      raw.warnings.push(`${this.colorFault} The colors were left out.`);
    } else if (this.colors.length === size && size > 0) {
      const [a, b = "red"] = this.colorNames;
      const swapped = a === "blue" || (a !== "red" && this.colorNames[1] === "red");
      raw.scene.colors = Uint8Array.from(this.colors, (color) => color ^ Number(swapped));
      if (![a, b].every((name) => name === "red" || name === "blue"))
        raw.warnings.push(`Points with ${quote(swapped ? b : a)} are red, and the others blue.`);
    }
    return raw;
  }
}
