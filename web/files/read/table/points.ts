import { DiskDepthError, quote } from "../../../base/error.js";
import { checkCount } from "../../../base/flat.js";
import { FORMULA_START } from "../../formula.js";
import { type Cell, type Dataset, leaveOut, noteSrid, type ReadOptions, type Row, textOf } from "../dataset.js";
import { coordinateIn, type DecimalMark, isMissing, numberIn } from "../numbers.js";
import { Heights, Tally } from "../tally.js";
import { readWkt } from "../wkt.js";
import { type Axis, degreesIn } from "./angles.js";
import type { Columns } from "./columns.js";
import { coupleIn, isWkt } from "./couples.js";
import type { Field } from "./fields.js";

const TOTAL = /^\s*(?:(?:grand |sub)?totals?|summe?|gesamt|mean|average):?\s*$/i;

/** Gathers the points of a table into a dataset, row by row, once its columns are chosen. */
export class Points {
  readonly rows: number[] = [];
  private readonly coordinates: number[] = [];
  private readonly labels: string[] = [];
  private readonly colors: string[] = [];
  private readonly skipped: Tally;
  private readonly heights: Heights;
  private lines = 0;
  private last: Cell[] = [];

  constructor(
    private readonly dataset: Dataset,
    private readonly columns: Columns,
    private readonly mark: DecimalMark,
    private readonly noun: string,
  ) {
    this.skipped = new Tally((rows) => `Skipped ${rows} with a missing coordinate`, noun.toLowerCase());
    this.heights = new Heights(noun.toLowerCase());
  }

  add(row: Row): void {
    const { x, y } = this.columns;
    if (x.columns[0] === y.columns[0] && this.addGeometry(row.cells[x.columns[0]] ?? "", row)) return;
    const first = this.read(x, "longitude", row);
    const second = this.read(y, "latitude", row);
    if (first === undefined || second === undefined) this.skipped.add(row.line);
    else this.addPoint(first, second, row);
  }

  private read(field: Field, axis: Axis, { cells, line }: Row): number | undefined {
    const cell = field.cellIn(cells);
    const plain = numberIn(cell, this.mark);
    if (Number.isFinite(plain)) return plain;
    const text = textOf(cell);
    if (isMissing(text)) return;
    const value = this.columns.geographic ? degreesIn(text, this.mark, axis, field.strange) : plain;
    return coordinateIn(text, this.mark, () => `${this.noun} ${line}, column ${field.name}`, value);
  }

  /** Notes what a whole position says. Anything more than one point is added here, and then it returns true. */
  private addGeometry(cell: Cell, row: Row): boolean {
    const couple = coupleIn(cell);
    if (couple) this.heights.note(couple.hasHeight === true, row.line);
    noteSrid(this.dataset, couple?.srid);
    if (couple || !isWkt(cell)) return false;
    const { scene, parts, lines, crs } = readWkt(textOf(cell), `${this.noun} ${row.line}`);
    noteSrid(this.dataset, Number(crs?.replace("EPSG:", "")));
    for (const part of parts) this.dataset.parts.push(part);
    this.lines += lines;
    for (let i = 0; i < scene.points.length; i += 2) this.addPoint(scene.points[i], scene.points[i + 1], row);
    if (scene.points.length + parts.length + lines === 0) this.skipped.add(row.line);
    return true;
  }

  private addPoint(first: number, second: number, { cells, line }: Row): void {
    const { label, color } = this.columns;
    this.last = cells;
    this.coordinates.push(first, second);
    checkCount(this.rows.push(line));
    if (color !== undefined) this.colors.push(textOf(cells[color]).trim().toLowerCase().normalize("NFKC"));
    if (label === undefined) return;
    const text = textOf(cells[label]);
    this.labels.push(text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text);
  }

  private finishColors(names: string[], column: string, isAsked: boolean): void {
    const { scene, warnings } = this.dataset;
    const [a, b, third] = new Set(names);
    const odd = names.findIndex((name) => name === "" || name === third);
    if (odd >= 0) {
      const fault = `${this.noun} ${this.rows[odd]}, column ${column}: a color column has two values, and this is ${names[odd] ? `a third, ${quote(third)}` : "empty"}.`;
      if (isAsked) throw new DiskDepthError("bad-file", fault);
      warnings.push(`${fault} The colors were left out.`);
      return;
    }
    const red = a === "blue" || b === "red" ? (b ?? "red") : a;
    scene.colors = Uint8Array.from(names, (name) => Number(name !== red));
    if (![a, b ?? "red"].every((name) => name === "red" || name === "blue"))
      warnings.push(`Points with ${quote(red)} are red, and the others blue.`);
  }

  finish(options: ReadOptions): void {
    const { scene, warnings, preview } = this.dataset;
    if (TOTAL.test(textOf(this.last[0])))
      warnings.push(`Skipped ${this.noun.toLowerCase()} ${this.rows.pop()}, which holds the table's totals.`);
    const size = this.rows.length;
    this.coordinates.length = 2 * size;
    for (const list of [this.labels, this.colors]) list.splice(size);
    scene.points = Float64Array.from(this.coordinates);
    if (this.labels.length > 0) scene.labels = this.labels;
    warnings.push(...this.skipped.warnings(), ...this.heights.warnings());
    leaveOut(this.dataset, this.lines, "line");
    if (this.colors.length > 0) this.finishColors(this.colors, preview?.roles.color?.name ?? "", options.color != null);
  }
}
