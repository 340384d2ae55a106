import { DiskDepthError } from "../../base/error.js";
import { emptyScene, type LabelledScene } from "../../base/flat.js";
import type { View } from "../../base/types.js";

export const MOST_FILE_BYTES = 400e6;
export const MOST_NESTING = 64;

/** One part of an outline. */
export interface Part {
  ring: Float64Array;
  holes: number;
}

/** What a reader found, before projecting it and choosing a polygon. */
export interface Raw {
  scene: LabelledScene;
  parts: Part[];
  /** Whether x and y are longitude and latitude in degrees. */
  geographic: boolean;
  warnings: string[];
  rows?: number[];
  view?: View;
}

export const emptyRaw = (): Raw => ({ scene: emptyScene(), parts: [], geographic: false, warnings: [] });

export function warnOfLines(raw: Raw, lines: number): void {
  if (lines > 0) raw.warnings.push(`Left out ${lines} line${lines > 1 ? "s" : ""}; only points and polygons are read.`);
}

export function checkSize(bytes: number): void {
  if (bytes > MOST_FILE_BYTES)
    throw new DiskDepthError("too-large", `A file is limited to ${MOST_FILE_BYTES / 1e6} MB, and this is larger.`);
}

export function checkNesting(depth: number): void {
  if (depth > MOST_NESTING)
    throw new DiskDepthError("too-large", `Nesting is limited to ${MOST_NESTING} levels, and this file is deeper.`);
}
