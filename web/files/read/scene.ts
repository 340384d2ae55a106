// The one reader behind dropping, pasting, `src`, `parse` and the command. Data goes one way:
//
//   bytes → text, or an archive's files    decode.ts, archive.ts
//         → records with typed cells       format.ts chooses among formats/
//         → geometry                       table/ finds it in the records; a drawing's reader gives it at once
//         → in its reference system        crs.ts, or degrees.ts where it has none
//         → a scene                        here: the projection, and the one polygon of outline.ts
import { breathe } from "../../base/breathe.js";
import { DiskDepthError } from "../../base/error.js";
import { type LabelledScene, pairsOf } from "../../base/flat.js";
import { counted, numeral, oneOf } from "../../base/names.js";
import { centerOf, firstOffGlobe, project, unproject } from "../../base/projection.js";
import type { ParsedScene, Point } from "../../base/types.js";
import type { Dataset, Preview, ReadOptions } from "./dataset.js";
import { settleDegrees } from "./degrees.js";
import { readFile } from "./file.js";

export interface ReadScene extends Pick<ParsedScene, "warnings" | "rows" | "view"> {
  scene: LabelledScene;
  /** One line: how many points were read, from where, and whether they were projected. */
  summary: string;
  preview?: Preview;
  /** It is planar, and its numbers could be longitudes and latitudes. */
  mayBeMap?: boolean;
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

/** A file with no polygons is a list of the outline's vertices. */
async function readOutline(data: unknown, options: ReadOptions): Promise<Dataset> {
  const dataset = await readFile(data, options);
  if (dataset.parts.length > 0) return dataset;
  if (dataset.scene.points.length === 0) throw new DiskDepthError("no-coordinates", "The file has no outline.");
  return { ...dataset, parts: await (await import("./rings.js")).partsOfList(dataset) };
}

/** The centre to project about, unless some position is not on the globe. */
async function centerFor({ scene, parts, rows, warnings }: Dataset): Promise<Point | undefined> {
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

function summaryOf({ scene, origin }: Dataset, center: Point | undefined): string {
  const points = scene.points.length > 0 ? `${counted(scene.points.length / 2, "point")} from ${origin}` : "no points";
  const outline = scene.polygon.length > 0 ? ` and an outline of ${numeral(scene.polygon.length / 2)} vertices` : "";
  return `Read ${points}${outline && `,${outline}`}; ${center ? "projected to kilometres" : "not projected"}.`;
}

export async function readScene(data: string | Uint8Array, options: SceneOptions): Promise<ReadScene> {
  if (options.decimal != null) oneOf([".", ","], options.decimal, "decimal");
  if (options.format != null) oneOf(["table", "list"], options.format, "format");
  const dataset = await named(options.name, readFile(data, options));
  if (options.polygon != null) {
    const { decimal, project } = options;
    const reading = readOutline(options.polygon, { ...options.outline, decimal, project });
    const outline = await named(options.outline?.name ?? "The polygon", reading).catch((error: Error) => {
      throw Object.assign(error, { preview: undefined }); // The options are for the table of points.
    });
    dataset.parts = outline.parts;
    dataset.warnings.push(...outline.warnings);
    if (outline.geographic) Object.assign(dataset, { geographic: true, isUnnamed: false });
  }
  const { scene, warnings } = dataset;
  if (scene.points.length + dataset.parts.length === 0 && !dataset.view)
    throw new DiskDepthError("no-coordinates", [`${options.name ?? "The file"} has no points.`, ...warnings].join(" "));
  await breathe();
  const mayBeMap = settleDegrees(dataset, options);
  // A saved map keeps its projection, and a new outline in degrees gets the same.
  const saved = dataset.geographic ? scene.projection?.center : undefined;
  const degrees = saved
    ? Float64Array.from(pairsOf(scene.points).flatMap((point) => unproject(point, saved)))
    : scene.points;
  const center = saved ?? (dataset.geographic && options.project !== false ? await centerFor(dataset) : undefined);
  if (center && !saved) {
    scene.points = project(degrees, center);
    scene.projection = { center };
    warnings.push(
      `Longitude and latitude were projected to kilometres (stereographic, about longitude ${center[0]}, latitude ${center[1]}), which keeps circles as circles.`,
    );
  }
  if (dataset.parts.length > 0) {
    const enclosing = (await import("./outline.js")).enclose(
      dataset,
      degrees,
      center,
      options,
      options.strict === true,
    );
    await named(options.outline?.name ?? options.name, enclosing);
  }
  const { rows, view } = dataset;
  return {
    scene,
    summary: summaryOf(dataset, center),
    warnings,
    preview: dataset.preview,
    mayBeMap,
    ...(rows && { rows }),
    ...(view && { view }),
  };
}
