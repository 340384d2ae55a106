import { unflatten } from "./base/flat.js";
import type { ParsedScene, ParseOptions } from "./base/types.js";

export { DiskDepthError, type ErrorCode } from "./base/error.js";
export type {
  Anchor,
  BisectorPiece,
  Color,
  Disk,
  Found,
  Inspection,
  Mark,
  Measure,
  Method,
  NotFound,
  Pair,
  ParsedScene,
  ParseOptions,
  Point,
  Progress,
  Result,
  Scene,
  SolveOptions,
  View,
  VoronoiDiagram,
  VoronoiEdge,
} from "./base/types.js";
export { circles, inspect, pairs, solve, voronoi } from "./solver/api.js";

/** Reads a table, a list, a map, a drawing, or any file that Disk Depth wrote. docs/files.md lists the formats. */
export async function parse(data: string | Uint8Array, options?: ParseOptions): Promise<ParsedScene> {
  const { readScene } = await import("./files/read/scene.js");
  const { scene, summary: _, preview: __, mayBeMap: ___, ...notes } = await readScene(data, options ?? {});
  return { ...unflatten(scene), ...notes };
}
