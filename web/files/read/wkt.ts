// Well-known text: points and polygons, alone, multiple or in collections.
import { DiskDepthError, quote } from "../../base/error.js";
import { checkCount } from "../../base/flat.js";
import { checkNesting, type Dataset, emptyDataset, leaveOut, noteSrid } from "./dataset.js";
import { coordinateIn } from "./numbers.js";

class Tokens {
  private readonly pattern = /[(),;]|[^\s(),;]+/g;
  private at = 0;
  current = "";
  /** Of the positions in the current geometry. */
  dimensions: number | undefined;

  constructor(
    private readonly text: string,
    private readonly row?: string,
  ) {
    this.next();
  }

  /** Returns the current token and moves on. The end is an empty token. */
  next(): string {
    const token = this.current;
    const match = this.at < this.text.length ? this.pattern.exec(this.text) : null;
    this.at = match?.index ?? this.text.length;
    this.current = match?.[0] ?? "";
    return token;
  }

  accept(token: string): boolean {
    return this.current.toUpperCase() === token && this.next() !== "";
  }

  place(): string {
    const before = this.text.slice(0, this.at);
    return this.row ?? `Line ${before.split("\n").length}, column ${this.at - before.lastIndexOf("\n")}`;
  }

  fault(expected: string): DiskDepthError {
    return new DiskDepthError(
      "bad-file",
      `${this.place()}: expected ${expected}, and found ${this.current ? quote(this.current) : "the end of the file"}.`,
    );
  }

  /** Reads `( item, item, … )` or `EMPTY`. */
  list(item: () => void): void {
    if (this.accept("EMPTY")) return;
    if (!this.accept("(")) throw this.fault('"("');
    do item();
    while (this.accept(","));
    if (!this.accept(")")) throw this.fault('"," or ")"');
  }

  /** Keeps x and y, and passes over z and m. */
  position(into: number[]): void {
    let axis = 0;
    for (; axis < 2 || (axis < 4 && !"(),;".includes(this.current)); axis++) {
      const value = coordinateIn(this.current, ".", () => this.place());
      if (axis < 2) checkCount(into.push(value) / 2);
      this.next();
    }
    // A lost comma would otherwise turn a position into the z and m of the one before.
    this.dimensions ??= axis;
    if (axis !== this.dimensions) throw this.fault(`${this.dimensions} numbers in each position, not ${axis}`);
  }
}

/** `row` names the row of a table whose cell the text is. */
export function readWkt(text: string, row?: string): Dataset & { lines: number } {
  const dataset = emptyDataset("the WKT");
  const tokens = new Tokens(text, row);
  const points: number[] = [];
  let lines = 0;
  const line = () => {
    const ring: number[] = [];
    tokens.list(() => tokens.position(ring));
    return ring;
  };
  const point = () => tokens.list(() => tokens.position(points));
  const polygon = () => {
    const rings: number[][] = [];
    tokens.list(() => rings.push(line()));
    if (rings.length > 0) dataset.parts.push({ ring: Float64Array.from(rings[0]), holes: rings.length - 1 });
  };
  const geometry = (depth: number): void => {
    checkNesting(depth);
    const readers = new Map<string, () => unknown>([
      ["POINT", point],
      [
        "MULTIPOINT",
        () => tokens.list(() => (/^(\(|empty)$/i.test(tokens.current) ? point() : tokens.position(points))),
      ],
      ["POLYGON", polygon],
      ["MULTIPOLYGON", () => tokens.list(polygon)],
      ["LINESTRING", () => line() && lines++],
      ["MULTILINESTRING", () => tokens.list(() => line() && lines++)],
      ["GEOMETRYCOLLECTION", () => tokens.list(() => geometry(depth + 1))],
    ]);
    const read = readers.get(tokens.current.toUpperCase().replace(/(ZM|Z|M)$/, ""));
    if (!read) throw tokens.fault("a geometry such as POINT or POLYGON");
    tokens.next();
    tokens.dimensions = undefined;
    if (/^(zm|z|m)$/i.test(tokens.current)) tokens.next();
    read();
  };
  while (tokens.current !== "") {
    if (/^SRID=/i.test(tokens.current)) noteSrid(dataset, Number(tokens.next().slice(5)));
    else if (!tokens.accept(";") && !tokens.accept(",")) geometry(0);
  }
  dataset.scene.points = Float64Array.from(points);
  leaveOut(dataset, lines, "line");
  return { ...dataset, lines };
}
