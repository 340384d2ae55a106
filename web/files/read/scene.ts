// The one reader behind dropping, pasting, `src`, `parse` and the command.
import { breathe } from "../../base/breathe.js";
import { DiskDepthError } from "../../base/error.js";
import { type LabelledScene, pairsOf } from "../../base/flat.js";
import { counted, numeral, oneOf } from "../../base/names.js";
import { centerOf, firstOffGlobe, project, unproject } from "../../base/projection.js";
import type { ParsedScene, Point } from "../../base/types.js";
import { readRaw } from "./format.js";
import type { Raw, ReadOptions } from "./raw.js";

export interface ReadScene extends Pick<ParsedScene, "warnings" | "rows" | "view"> {
  scene: LabelledScene;
  /** One line: how many points were read, from where, and whether they were projected. */
  summary: string;
}

export interface SceneOptions extends ReadOptions {
  /** The name and the companions of the file `polygon`. */
  outline?: Pick<ReadOptions, "name" | "companions">;
  /** Refuse points outside the polygon now. `parse` leaves that to the solvers. */
  strict?: boolean;
}

/** Puts the file's name before a refusal's message. */
async function named<T>(name: string | undefined, reading: Promise<T>): Promise<T> {
  return reading.catch((error: unknown) => {
    if (name && error instanceof DiskDepthError) error.message = `${name}: ${error.message}`;
    throw error;
  });
}

/** Reads a file, and turns all its polygons into parts. */
async function readParts(data: unknown, options: ReadOptions, isOutline: boolean): Promise<Raw> {
  const raw = await readRaw(data, options);
  const { scene, parts } = raw;
  for (const rings of raw.loops) for (const part of await (await import("./rings.js")).nest(rings)) parts.push(part);
  if (scene.polygon.length > 0) parts.push({ ring: scene.polygon, holes: 0 });
  if (!isOutline || parts.length > 0) return raw;
  if (scene.points.length === 0) throw new DiskDepthError("no-coordinates", "The file has no outline.");
  return { ...raw, parts: await (await import("./rings.js")).partsOfList(raw) };
}

/** The centre to project about, unless some position is not on the globe. */
async function centerFor({ scene, parts, rows, warnings }: Raw): Promise<Point | undefined> {
  const off = [scene.points, ...parts.map((part) => part.ring)].find((list) => firstOffGlobe(list) >= 0);
  if (!off)
    return centerOf(
      scene.points.length > 0
        ? scene.points
        : ((await import("./outline.js")).largestFirst(parts, true)[0]?.ring ?? scene.points),
    );
  const at = firstOffGlobe(off);
  const place = off === scene.points && rows ? `Row ${rows[at]}` : "A position";
  warnings.push(
    `${place} (${off[2 * at]}, ${off[2 * at + 1]}) is not a longitude and a latitude, so the coordinates were taken as they are.`,
  );
}

function summaryOf({ scene, origin }: Raw, center: Point | undefined): string {
  const points = scene.points.length > 0 ? `${counted(scene.points.length / 2, "point")} from ${origin}` : "no points";
  const outline = scene.polygon.length > 0 ? ` and an outline of ${numeral(scene.polygon.length / 2)} vertices` : "";
  return `Read ${points}${outline && `,${outline}`}; ${center ? "projected to kilometres" : "not projected"}.`;
}

export async function readScene(data: string | Uint8Array, options: SceneOptions): Promise<ReadScene> {
  if (options.decimal != null) oneOf([".", ","], options.decimal, "decimal");
  const raw = await named(options.name, readParts(data, options, false));
  if (options.polygon != null) {
    const reading = readParts(options.polygon, { ...options.outline, decimal: options.decimal }, true);
    const outline = await named(options.outline?.name ?? "The polygon", reading);
    raw.parts = outline.parts;
    raw.warnings.push(...outline.warnings);
    raw.geographic ||= outline.geographic;
  }
  const { scene, warnings } = raw;
  if (scene.points.length + raw.parts.length === 0 && !raw.view)
    throw new DiskDepthError("no-coordinates", [`${options.name ?? "The file"} has no points.`, ...warnings].join(" "));
  await breathe();
  // A saved map keeps its projection, and a new outline in degrees gets the same.
  const saved = raw.geographic ? scene.projection?.center : undefined;
  const degrees = saved
    ? Float64Array.from(pairsOf(scene.points).flatMap((point) => unproject(point, saved)))
    : scene.points;
  const center = saved ?? (raw.geographic && options.project !== false ? await centerFor(raw) : undefined);
  if (center && !saved) {
    scene.points = project(degrees, center);
    scene.projection = { center };
    warnings.push(
      `Longitude and latitude were projected to kilometres (stereographic, about longitude ${center[0]}, latitude ${center[1]}), which keeps circles as circles.`,
    );
  }
  if (raw.parts.length > 0) {
    const enclosing = (await import("./outline.js")).enclose(raw, degrees, center, options, options.strict === true);
    await named(options.outline?.name ?? options.name, enclosing);
  }
  const { rows, view } = raw;
  return {
    scene,
    summary: summaryOf(raw, center),
    warnings,
    ...(rows && { rows }),
    ...(view && { view }),
  };
}
