// What passes between the stages of reading. scene.ts names the stages.
import { DiskDepthError } from "../../base/error.js";
import { emptyScene, type LabelledScene } from "../../base/flat.js";
import { counted } from "../../base/names.js";
import type { ParseOptions, View } from "../../base/types.js";
import { exactly } from "../stored/scene.js";

export const MOST_FILE_BYTES = 400e6;
export const MOST_NESTING = 64;

/** The extensions of the files that belong to a .shp. */
export const COMPANIONS = ["dbf", "prj", "cpg"];

export interface ReadOptions extends ParseOptions {
  /** The files that lie beside a shapefile, by extension in lower case. */
  companions?: Record<string, Uint8Array>;
  /** Overrules what the file suggests: whether x and y are longitude and latitude. */
  degrees?: boolean;
  without?: ("label" | "color")[];
}

/** Text as it was written, or a number or position that the format has already read. Those are never parsed again. */
export type Cell = string | number | number[];

export const textOf = (cell: Cell = ""): string =>
  typeof cell === "string" ? cell : typeof cell === "number" ? exactly(cell) : `[${cell.map(exactly).join(", ")}]`;

export interface Row {
  cells: Cell[];
  /** Its number in messages: for text, the line on which it starts. */
  line: number;
  /** A quote in it opened no cell, and was kept as text. */
  hasStrayQuote?: boolean;
  /** A quoted cell in it runs over a line's end. */
  hasSeveralLines?: boolean;
}

/** Records whose columns have no meaning yet. */
export interface Table {
  /** The rows, some at a time, so that memory follows the points and not the cells. */
  chunks: Iterable<Row[]>;
  /** Where the format gives it. Otherwise it is sought among the rows, as are titles and comments. */
  header?: string[];
  /** The format says that the first two columns are x and y. */
  hasAxes?: boolean;
  /** What messages call a row. */
  noun?: string;
  delimiter?: string;
  /** Each row's first cell had quotes. */
  isQuoted?: boolean;
  sheet?: string;
  isHidden?: boolean;
}

/** How a table was read, or how far, for the page to show. Columns and fields have the names that options take. */
export interface Preview {
  columns: string[];
  rows: string[][];
  /** What may be chosen as x or y; nothing if the format decides. */
  fields: string[];
  /** For each role that is settled, its field and the columns that this reads. */
  roles: Partial<Record<"x" | "y" | "label" | "color", { name: string; columns: number[] }>>;
  decimal?: "." | ",";
  sheet?: string;
  sheets?: string[];
}

/** One part of an outline. */
export interface Part {
  ring: Float64Array;
  holes: number;
}

/** The geometry that a reader found. All else in the file is in `warnings`. */
export interface Dataset {
  scene: LabelledScene;
  /** Where the points are still to be found: in a table, or in one of a workbook's. */
  tables?: Table[];
  /** A list of pairs as a table, in case columns are chosen. */
  pairs?: Table;
  preview?: Preview;
  /** Where the points came from, as in "Read 5 points from …". A table without one names its columns. */
  origin: string;
  parts: Part[];
  /** Groups of rings of which the file does not say which are holes, and how many it allows. */
  loops: Float64Array[][];
  mostHoles?: number;
  /** Whether x and y are longitude and latitude. */
  geographic: boolean;
  /** Its format may hold a plane or a map, and it names no longitude and latitude. */
  isUnnamed?: boolean;
  /** The name or definition of a reference system, which then decides that. */
  crs?: string;
  warnings: string[];
  rows?: number[];
  /** The points before which a blank line or a comment stands. */
  breaks?: number[];
  view?: View;
}

export const emptyDataset = (origin = ""): Dataset => ({
  scene: emptyScene(),
  origin,
  parts: [],
  loops: [],
  geographic: false,
  warnings: [],
});

export const badFile = (message: string): DiskDepthError => new DiskDepthError("bad-file", message);

/** Reports what the file has that is neither a point nor a polygon. */
export function leaveOut(dataset: Dataset, count: number, noun: string): void {
  if (count > 0) dataset.warnings.push(`Left out ${counted(count, noun)}; only points and polygons are read.`);
}

/** Notes the reference system that one geometry states. 0 means that it is unknown. */
export function noteSrid(dataset: Dataset, srid: number | undefined): void {
  if (!srid) return;
  dataset.crs ??= `EPSG:${srid}`;
  if (dataset.crs !== `EPSG:${srid}`)
    throw badFile(`The file mixes the reference systems ${dataset.crs} and EPSG:${srid}. Convert it to one of them.`);
}

/** Runs a library on the file, and names the format if that fails. */
export async function unlessDamaged<T>(format: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof DiskDepthError) throw error;
    // A library that trips over a missing part says so in the engine's words, which help nobody.
    const cause = error instanceof TypeError ? "a part is missing or of a wrong kind." : (error as Error).message;
    throw badFile(`The ${format} is damaged: ${String(cause).replaceAll("\n", ", ")}`);
  }
}

export function checkSize(bytes: number): void {
  if (bytes > MOST_FILE_BYTES)
    throw new DiskDepthError("too-large", `A file is limited to ${MOST_FILE_BYTES / 1e6} MB, and this is larger.`);
}

export function checkNesting(depth: number): void {
  if (depth > MOST_NESTING)
    throw new DiskDepthError("too-large", `Nesting is limited to ${MOST_NESTING} levels, and this file is deeper.`);
}
