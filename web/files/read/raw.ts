import { DiskDepthError } from "../../base/error.js";
import { emptyScene, type LabelledScene } from "../../base/flat.js";
import { counted } from "../../base/names.js";
import type { ParseOptions, View } from "../../base/types.js";

export const MOST_FILE_BYTES = 400e6;
export const MOST_NESTING = 64;

/** The extensions of the files that belong to a .shp. */
export const COMPANIONS = ["dbf", "prj", "cpg"];

export interface ReadOptions extends ParseOptions {
  /** The files that lie beside a shapefile, by extension in lower case. */
  companions?: Record<string, Uint8Array>;
}

/** One part of an outline. */
export interface Part {
  ring: Float64Array;
  holes: number;
}

/** What a reader found, before projecting it and choosing a polygon. All else in the file is in `warnings`. */
export interface Raw {
  scene: LabelledScene;
  /** Where the points came from, as in "Read 5 points from …". */
  origin: string;
  parts: Part[];
  /** Groups of rings of which the file does not say which are holes. */
  loops: Float64Array[][];
  /** Whether x and y are longitude and latitude in degrees. */
  geographic: boolean;
  /** The name or definition of a reference system, which then decides that. */
  crs?: string;
  warnings: string[];
  rows?: number[];
  /** The points before which a blank line or a comment stands. */
  breaks?: number[];
  view?: View;
}

export const emptyRaw = (origin: string): Raw => ({
  scene: emptyScene(),
  origin,
  parts: [],
  loops: [],
  geographic: false,
  warnings: [],
});

export const badFile = (message: string): DiskDepthError => new DiskDepthError("bad-file", message);

/** Reports what the file has that is neither a point nor a polygon. */
export function leaveOut(raw: Raw, count: number, noun: string): void {
  if (count > 0) raw.warnings.push(`Left out ${counted(count, noun)}; only points and polygons are read.`);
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
