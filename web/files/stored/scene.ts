// The saved scene: JSON, version 1. docs/files.md describes it.
import { checkColors } from "../../base/color.js";
import { DiskDepthError, type ErrorCode, quote } from "../../base/error.js";
import { type LabelledScene, unflatten } from "../../base/flat.js";
import { flattenMarked } from "../../base/marks.js";
import type { View } from "../../base/types.js";
import { checkView } from "./view.js";

export interface Saved {
  scene: LabelledScene;
  view?: View;
}

/** Every stored format is at version 1, and one with no version is read as that. */
export function checkVersion(version: unknown, what: string, code: ErrorCode): void {
  if (version === undefined || version === 1) return;
  if (typeof version !== "number" || !(version > 1))
    throw new DiskDepthError(code, `The version of ${what} must be 1, and it is ${quote(version)}.`);
  throw new DiskDepthError(
    "newer-version",
    `This ${what} has version ${version}, and this release of Disk Depth reads version 1. Update Disk Depth to open it.`,
  );
}

export function savedFrom(json: Record<string, unknown>): Saved {
  checkVersion(json.version, "scene", "bad-scene");
  const scene = flattenMarked(json);
  checkColors(scene.marks ?? []);
  return json.view == null ? { scene } : { scene, view: checkView(json.view, scene.points.length / 2) };
}

/** The shortest text that reads back as the same double, the sign of zero included. */
export const exactly = (value: number): string => (Object.is(value, -0) ? "-0.0" : String(value));

/** The JSON, in parts small enough for a page to pause between. */
export function* savedParts({ scene, view }: Saved): Generator<string> {
  yield '{"version":1';
  for (const name of scene.polygon.length > 0 ? (["points", "polygon"] as const) : (["points"] as const)) {
    const flat = scene[name];
    let part = `,"${name}":[`;
    for (let i = 0; i < flat.length; i += 2) {
      part += `${i > 0 ? "," : ""}[${exactly(flat[i])},${exactly(flat[i + 1])}]`;
      if (part.length < 100_000) continue;
      yield part;
      part = "";
    }
    yield `${part}]`;
  }
  const { colors, labels, projection, marks } = unflatten({
    ...scene,
    points: new Float64Array(),
    polygon: new Float64Array(),
  });
  const rest = JSON.stringify({ colors, labels, projection, marks, view }).slice(1);
  yield rest === "}" ? rest : `,${rest}`;
}

export const savedText = (saved: Saved): string => [...savedParts(saved)].join("");
