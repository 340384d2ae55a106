import { unflatten } from "./api/flat.js";
import type { ParsedScene, ParseOptions } from "./api/types.js";

export { DiskDepthError, type ErrorCode } from "./api/error.js";
export { inspect, solve, voronoi } from "./api/solve.js";
export type * from "./api/types.js";

/** Reads a table, JSON, GeoJSON, WKT, TSPLIB, an Ipe drawing, or any file that Disk Depth wrote. */
export async function parse(data: string | Uint8Array, options?: ParseOptions): Promise<ParsedScene> {
  const { readScene } = await import("./read/scene.js");
  const { scene, ...notes } = await readScene(data, options ?? {});
  return { ...unflatten(scene), ...notes };
}
