// Triangle's .node and .poly files, and OFF. Each announces its counts, and is held to them.
import { DiskDepthError } from "../../../base/error.js";
import { checkCount } from "../../../base/flat.js";
import { counted } from "../../../base/names.js";
import { badFile, type Dataset, emptyDataset, leaveOut } from "../dataset.js";
import { coordinateIn } from "../numbers.js";
import { cyclesOf, ringsOf } from "./cycles.js";

/** The lines that hold numbers, one after another. */
class Lines {
  private readonly lines: string[];
  /** Of the line last taken, from 1. */
  row = 0;

  constructor(text: string) {
    this.lines = text.split("\n").map((line) => line.replace(/#.*/, "").trim());
  }

  get isDone(): boolean {
    while (this.lines[this.row] === "") this.row++;
    return this.row >= this.lines.length;
  }

  /** The next line, which must have from `least` to `most` numbers. */
  take(what: string, least: number, most = least): number[] {
    if (this.isDone) throw badFile(`The file ends where ${what} should be; it may have been cut short.`);
    const cells = this.lines[this.row++].split(/[\s,]+/);
    if (cells.length < least || cells.length > most)
      throw badFile(`Row ${this.row} should be ${what}, and it has ${counted(cells.length, "number")}.`);
    return cells.map((cell, i) => coordinateIn(cell, ".", () => `Row ${this.row}, column ${i + 1}`));
  }

  /** The next line, whose first number says how many of something follow. */
  count(what: string, most: number): number[] {
    const numbers = this.take(`the count of ${what}`, 1, most);
    if (!numbers.every((value) => Number.isInteger(value) && value >= 0))
      throw badFile(`Row ${this.row} should be the count of ${what}.`);
    checkCount(numbers[0]);
    return numbers;
  }

  end(): void {
    if (!this.isDone) throw badFile(`Row ${this.row + 1} comes after all that the file announced.`);
  }

  index(value: number, size: number): number {
    if (Number.isInteger(value) && value >= 0 && value < size) return value;
    throw badFile(`Row ${this.row} names a vertex that the file does not have.`);
  }
}

export function readTriangle(text: string): Dataset {
  const lines = new Lines(text);
  const [size, dimension = 2, attributes = 0, markers = 0] = lines.count("vertices", 4);
  if (size === 0)
    throw new DiskDepthError(
      "no-coordinates",
      "This .poly file keeps its vertices in a .node file. Open that, or paste its lines in place of the first.",
    );
  if (dimension !== 2)
    throw badFile(`The file's points have ${dimension} dimensions, and only the plane's 2 are read.`);
  const dataset = { ...emptyDataset("the Triangle file's vertices"), rows: [] as number[] };
  const points: number[] = [];
  let base = 0;
  for (let i = 0; i < size; i++) {
    const [number, x, y] = lines.take(`vertex ${i + 1} of ${size}`, 3 + attributes, 3 + attributes + markers);
    if (i === 0) base = number;
    if (number !== base + i)
      throw badFile(`Row ${lines.row} should be vertex ${base + i}, and it starts with ${number}.`);
    points.push(x, y);
    dataset.rows.push(lines.row);
  }
  dataset.scene.points = Float64Array.from(points);
  if (lines.isDone) return dataset;
  const segments = Array.from({ length: lines.count("segments", 2)[0] }, (): [number, number] => {
    const [, from, to] = lines.take("a segment", 3, 4);
    return [lines.index(from - base, size), lines.index(to - base, size)];
  });
  const skip = (what: string, most: number) => {
    const count = lines.isDone ? 0 : lines.count(what, 1)[0];
    for (let left = count; left > 0; left--) lines.take(`one of the ${what}`, 3, most);
    return count;
  };
  // An inner ring is a hole only if the file puts a hole's point in it. Otherwise it bounds a region.
  const mostHoles = skip("holes", 3);
  skip("regions", 5);
  lines.end();
  const { cycles, loose } = cyclesOf(segments);
  if (cycles.length > 0) dataset.loops.push(ringsOf(cycles, dataset.scene.points));
  leaveOut(dataset, loose, "loose segment");
  return { ...dataset, mostHoles };
}

export function readOff(text: string): Dataset {
  const lines = new Lines(text.replace(/^[ \t]*(?:ST)?C?N?OFF/m, ""));
  const [size, faces = 0] = lines.count("vertices, faces and edges", 3);
  const dataset = { ...emptyDataset("the OFF file's vertices"), rows: [] as number[] };
  const [points, heights] = [[] as number[], new Set<number>()];
  for (let i = 0, width = 0; i < size; i++) {
    const numbers = lines.take(`vertex ${i + 1} of ${size}`, width || 2, width || 12);
    width = numbers.length;
    points.push(numbers[0], numbers[1]);
    heights.add(numbers[2] ?? 0);
    dataset.rows.push(lines.row);
  }
  dataset.scene.points = Float64Array.from(points);
  const cycles = Array.from({ length: Math.min(faces, text.length) }, () => {
    const [length, ...rest] = lines.take("a face", 2, Infinity);
    if (rest.length < length) throw badFile(`Row ${lines.row} has fewer vertices than it announces.`);
    return rest.slice(0, length).map((vertex) => lines.index(vertex, size));
  });
  lines.end();
  if (faces === 1) dataset.loops.push(ringsOf(cycles, dataset.scene.points));
  else leaveOut(dataset, faces, "face");
  if (heights.size > 1) dataset.warnings.push("The vertices differ in z, which was left out.");
  return dataset;
}
