// Which columns of a table hold what.
import { DiskDepthError, quote } from "../../base/error.js";
import type { ParseOptions } from "../../base/types.js";
import { isMissing, isNumeric } from "./numbers.js";

export interface Columns {
  x: number;
  y: number;
  geographic: boolean;
  color?: number;
  label?: number;
  warnings: string[];
}

const axis = (letter: string) =>
  new RegExp(
    `^(?:(?:coord|pos|position|point|loc|utm|c|p)?${letter}|${letter}(?:coord|coordinate|pos|position|val|value|axis|m|km|cm|mm|px))$`,
  );
const LONGITUDE =
  /^(?:decimal|gps|geo)?(?:lon|lng|long|longitude|longitud|lange|laenge|langengrad)(?:deg|degrees|dd|wgs84)?$/;
const LATITUDE = /^(?:decimal|gps|geo)?(?:lat|latitude|latitud|breite|breitengrad)(?:deg|degrees|dd|wgs84)?$/;
const AXES = [
  [axis("x"), axis("y")],
  [LONGITUDE, LATITUDE],
  [/^(?:utm)?(?:e|east|eastings?|rechtswert)m?$/, /^(?:utm)?(?:n|north|northings?|hochwert)m?$/],
];
const INDEX = /^(?:|id|i|idx|index|no|nr|num|number|row|rowid|fid|gid|objectid|pointid|node|key|unnamed0)$/;
const LABELS = [/^labels?$/, /^(?:name|names|title|town|city|place|site|station|stadt|ort|nom|nombre)$/];
const COLORS = /^(?:colou?r|class|group|team|category|kind|type|side)$/;

/** A header without its case, accents, unit and punctuation. */
const plain = (name: string) =>
  name
    .slice(0, 80)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[([].*[)\]]/, "")
    .replace(/[^\p{L}\d]/gu, "");

const matching = (header: string[], pattern: RegExp) =>
  header.flatMap((name, i) => (pattern.test(plain(name)) ? [i] : []));

/** The ways in which the header names an x and a y column. */
export function namedAxes(header: string[]): [number, number][] {
  return AXES.flatMap(([x, y]) =>
    matching(header, x)
      .slice(0, 3)
      .flatMap((i) =>
        matching(header, y)
          .slice(0, 3)
          .map((j): [number, number] => [i, j]),
      ),
  );
}

export class Table {
  readonly width: number;

  /** `header` is empty when the table has none. `sample` is its first rows. */
  constructor(
    readonly header: string[],
    readonly sample: string[][],
  ) {
    this.width = sample.reduce((widest, row) => Math.max(widest, row.length), header.length);
    if (this.width > 2000)
      throw new DiskDepthError("too-large", "A table is limited to 2,000 columns, with one point in each row.");
  }

  /** As a user would give it: by name, or else by position. */
  nameOf(column: number): string {
    const name = this.header[column]?.trim();
    return name && this.header.filter((other) => other.trim() === name).length === 1 ? name : String(column + 1);
  }

  cells(column: number): string[] {
    return this.sample.map((row) => row[column] ?? "").filter((cell) => !isMissing(cell));
  }

  choose(options: ParseOptions): Columns {
    const warnings: string[] = [];
    const [x, y] = this.chooseAxes(this.find(options.x, "x"), this.find(options.y, "y"), warnings);
    if (x === y) throw new DiskDepthError("bad-option", `x and y are both the column ${this.nameOf(x)}.`);
    const others = this.columns().filter((column) => column !== x && column !== y);
    const color = this.find(options.color, "color") ?? others.find((column) => this.isColor(column));
    const rest = others.filter((column) => column !== color);
    const named = LABELS.flatMap((pattern) => matching(this.header, pattern)).find((column) => rest.includes(column));
    const label =
      this.find(options.label, "label") ??
      named ??
      rest.find((column) => this.isText(column) && !/^disk$/.test(this.header[column] ?? ""));
    const geographic = LONGITUDE.test(plain(this.header[x] ?? "")) && LATITUDE.test(plain(this.header[y] ?? ""));
    return { x, y, geographic, color, label, warnings };
  }

  private columns(): number[] {
    return Array.from({ length: this.width }, (_, column) => column);
  }

  private isText(column: number): boolean {
    return this.cells(column).filter(isNumeric).length < this.cells(column).length / 2;
  }

  private isColor(column: number): boolean {
    const values = new Set(this.cells(column).map((cell) => cell.trim().toLowerCase()));
    if (values.size > 0 && [...values].every((value) => value === "red" || value === "blue")) return true;
    const name = plain(this.header[column] ?? "");
    return values.size === 2 ? COLORS.test(name) : values.size > 2 && /^colou?r$/.test(name);
  }

  private countsUp(column: number): boolean {
    const values = this.cells(column).map(Number);
    return values.length > 2 && Number.isInteger(values[0]) && values.every((value, i) => value === values[0] + i);
  }

  private find(wanted: string | number | undefined, role: string): number | undefined {
    if (wanted == null) return;
    const text = String(wanted).trim();
    const exact = this.header.findIndex((name) => name.trim() === text);
    const named =
      typeof wanted === "number"
        ? -1
        : exact >= 0
          ? exact
          : this.header.findIndex((name) => name.trim().toLowerCase() === text.toLowerCase());
    if (named >= 0) return named;
    if (/^[1-9]\d*$/.test(text) && Number(text) <= this.width) return Number(text) - 1;
    const names = this.columns().map((column) => this.nameOf(column));
    throw new DiskDepthError(
      "bad-option",
      `There is no column ${quote(wanted)} for ${role}. The columns are ${names.slice(0, 30).join(", ")}.`,
    );
  }

  private chooseAxes(x: number | undefined, y: number | undefined, warnings: string[]): [number, number] {
    if (x !== undefined && y !== undefined) return [x, y];
    const named = namedAxes(this.header).filter(([i, j]) => i === (x ?? i) && j === (y ?? j));
    if (named.length === 1) return named[0];

    const numeric = this.columns().filter((column) => this.cells(column).length > 0 && !this.isText(column));
    const isIndex = (column: number) =>
      this.header.length > 0 && INDEX.test(plain(this.header[column] ?? ""))
        ? true
        : column === numeric[0] && numeric.length > 2 && this.countsUp(column);
    const free = numeric.filter((column) => column !== x && column !== y && !isIndex(column));
    if (named.length === 0 && free.length === (x === undefined && y === undefined ? 2 : 1)) {
      const chosen: [number, number] = [x ?? free[0], y ?? free[free.length - 1]];
      const taken = `Columns ${this.nameOf(chosen[0])} and ${this.nameOf(chosen[1])} were taken as x and y`;
      if (numeric.length > 2) warnings.push(`${taken}; the other numbers look like an index.`);
      else if (x === undefined && this.countsUp(chosen[0]))
        warnings.push(`${taken}, though the first counts up like an index.`);
      return chosen;
    }
    const candidates = numeric.map((column) => this.nameOf(column));
    if (numeric.length < 2)
      throw new DiskDepthError("no-coordinates", "The file does not have two columns of numbers.");
    const message = `It is not clear which columns are x and y. The candidates are ${candidates.slice(0, 30).join(", ")}. Choose with the options x and y (--x and --y).`;
    throw new DiskDepthError("ambiguous", message, candidates);
  }
}
