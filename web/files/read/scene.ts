// The one reader behind dropping, pasting, `src`, `parse` and the command.

import { breathe } from "../../base/breathe.js";
import { DiskDepthError } from "../../base/error.js";
import type { LabelledScene } from "../../base/flat.js";
import { oneOf } from "../../base/names.js";
import type { ParsedScene, ParseOptions } from "../../base/types.js";
import { readRaw } from "./format.js";
import { choosePolygon } from "./outline.js";
import { centerOf, firstOffGlobe, project } from "./projection.js";
import type { Raw } from "./raw.js";

export interface ReadScene extends Pick<ParsedScene, "warnings" | "rows" | "view" | "projection"> {
  scene: LabelledScene;
}

/** Puts the file's name before a refusal's message. */
async function named<T>(name: string | undefined, reading: Promise<T>): Promise<T> {
  return reading.catch((error: unknown) => {
    throw name && error instanceof DiskDepthError
      ? new DiskDepthError(error.code, `${name}: ${error.message}`, error.candidates)
      : error;
  });
}

/** A file that is to be an outline may hold polygons, or just list the vertices. */
function asOutline(raw: Raw): Raw {
  const ring = raw.scene.polygon.length > 0 ? raw.scene.polygon : raw.scene.points;
  if (raw.parts.length === 0 && ring.length === 0)
    throw new DiskDepthError("no-coordinates", "The file has no outline.");
  return raw.parts.length > 0 ? raw : { ...raw, parts: [{ ring, holes: 0 }] };
}

function projectInPlace(raw: Raw): ReadScene["projection"] {
  const lists = [raw.scene.points, raw.scene.polygon, ...raw.parts.map((part) => part.ring)];
  const off = lists.find((list) => firstOffGlobe(list) >= 0);
  if (off) {
    const at = firstOffGlobe(off);
    const place = off === raw.scene.points && raw.rows ? `Row ${raw.rows[at]}` : "A position";
    raw.warnings.push(
      `${place} (${off[2 * at]}, ${off[2 * at + 1]}) is not a longitude and a latitude, so the coordinates were taken as they are.`,
    );
    return;
  }
  const center = centerOf(lists.find((list) => list.length > 0) ?? lists[0]);
  raw.scene.points = project(raw.scene.points, center);
  raw.scene.polygon = project(raw.scene.polygon, center);
  for (const part of raw.parts) part.ring = project(part.ring, center);
  raw.warnings.push(
    `Longitude and latitude were projected to kilometres (stereographic, about longitude ${center[0]}, latitude ${center[1]}), which keeps circles as circles.`,
  );
  return { center };
}

export async function readScene(
  data: string | Uint8Array,
  options: ParseOptions & { polygonName?: string },
): Promise<ReadScene> {
  if (options.decimal != null) oneOf([".", ","], options.decimal, "decimal");
  const raw = await named(options.name, readRaw(data, options));
  if (options.polygon != null) {
    const outline = await named(
      options.polygonName ?? "The polygon",
      readRaw(options.polygon, { decimal: options.decimal }).then(asOutline),
    );
    raw.parts = outline.parts;
    raw.warnings.push(...outline.warnings);
    raw.geographic ||= outline.geographic;
  }
  if (raw.scene.points.length + raw.scene.polygon.length + raw.parts.length === 0 && !raw.view) {
    throw new DiskDepthError(
      "no-coordinates",
      [`${options.name ?? "The file"} has no points.`, ...raw.warnings].join(" "),
    );
  }
  await breathe();
  const projection = raw.geographic && options.project !== false ? projectInPlace(raw) : undefined;
  if (raw.parts.length > 0)
    raw.scene.polygon = await named(
      options.polygonName ?? options.name,
      choosePolygon(raw.parts, raw.scene.points, raw.warnings),
    );
  const { scene, warnings, rows, view } = raw;
  return { scene, warnings, ...(rows && { rows }), ...(view && { view }), ...(projection && { projection }) };
}
