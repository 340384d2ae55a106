import { DiskDepthError, quote } from "../../../base/error.js";
import { checkCount } from "../../../base/flat.js";
import type { ParseOptions } from "../../../base/types.js";
import { FORMULA_START } from "../../formula.js";
import { readWkt } from "../formats/wkt.js";
import { coordinateIn, type DecimalMark, decimalMarkOf, isMissing, numberIn } from "../numbers.js";
import { emptyRaw, leaveOut, type Raw } from "../raw.js";
import { Heights, Tally } from "../tally.js";
import { type Axis, degreesIn } from "./angles.js";
import { type Columns, chooseColumns } from "./columns.js";
import { coupleIn, WKT_START } from "./couples.js";
import type { Field } from "./fields.js";
import type { Sample } from "./sample.js";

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
  private readonly skipped: Tally;
  private readonly heights: Heights;
  private readonly raw: Raw;
  private lines = 0;
  private lastIsTotal = false;
  private colorFault: string | undefined;

  constructor(
    private readonly table: Sample,
    private readonly options: ParseOptions,
    delimiter: string,
    private readonly noun = "Row",
  ) {
    this.columns = chooseColumns(table, options, delimiter);
    const { x, y, geographic, doubt } = this.columns;
    const texts = [x, y].flatMap((field) => table.rows.map(field.textIn));
    this.mark =
      options.decimal ??
      decimalMarkOf(
        texts.filter((text) => !isMissing(text)),
        delimiter,
      );
    this.skipped = new Tally((rows) => `Skipped ${rows} with a missing coordinate`, noun.toLowerCase());
    this.heights = new Heights(noun.toLowerCase());
    const origin =
      x.columns[0] === y.columns[0]
        ? `the column ${table.nameOf(x.columns[0])}`
        : `the columns ${x.name} and ${y.name}`;
    this.raw = { ...emptyRaw(origin), geographic, warnings: doubt ? [doubt] : [], rows: this.rows };
  }

  get size(): number {
    return this.rows.length;
  }

  add(cells: string[], row: number): void {
    const { x, y } = this.columns;
    const whole = x.columns[0] === y.columns[0] ? (cells[x.columns[0]] ?? "") : "";
    const couple = whole && coupleIn(whole);
    if (couple) this.heights.note(couple.hasHeight === true, row);
    if (whole && !couple && WKT_START.test(whole)) {
      this.addGeometry(whole, cells, row);
      return;
    }
    const first = this.read(x, "longitude", cells, row);
    const second = this.read(y, "latitude", cells, row);
    if (first === undefined || second === undefined) this.skipped.add(row);
    else this.addPoint(first, second, cells, row);
  }

  private read(field: Field, axis: Axis, cells: string[], row: number): number | undefined {
    const text = field.textIn(cells);
    const plain = numberIn(text, this.mark);
    if (Number.isFinite(plain)) return plain;
    if (isMissing(text)) return;
    const value = this.columns.geographic ? degreesIn(text, this.mark, axis, field.strange) : plain;
    return coordinateIn(text, this.mark, () => `${this.noun} ${row}, column ${field.name}`, value);
  }

  private addGeometry(text: string, cells: string[], row: number): void {
    const { scene, parts, lines } = readWkt(text, `${this.noun} ${row}`);
    for (const part of parts) this.raw.parts.push(part);
    this.lines += lines;
    for (let i = 0; i < scene.points.length; i += 2) this.addPoint(scene.points[i], scene.points[i + 1], cells, row);
    if (scene.points.length + parts.length + lines === 0) this.skipped.add(row);
  }

  private addPoint(first: number, second: number, cells: string[], row: number): void {
    const { label, color } = this.columns;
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
    const { raw } = this;
    if (this.lastIsTotal)
      raw.warnings.push(`Skipped ${this.noun.toLowerCase()} ${this.rows.pop()}, which holds the table's totals.`);
    const size = this.rows.length;
    this.coordinates.length = 2 * size;
    this.labels.splice(size);
    this.colors.splice(size);
    raw.scene.points = Float64Array.from(this.coordinates);
    if (this.columns.label !== undefined && size > 0) raw.scene.labels = this.labels;
    raw.warnings.push(...this.skipped.warnings(), ...this.heights.warnings());
    leaveOut(raw, this.lines, "line");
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
