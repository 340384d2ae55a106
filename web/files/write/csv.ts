import type { Members } from "../../base/calls.generated.js";
import type { LabelledScene } from "../../base/flat.js";
import { COLORS } from "../../base/names.generated.js";
import { unproject } from "../../base/projection.js";
import { exactly } from "../stored/scene.js";
import { csvText } from "./escape.js";

/** The points, with who is in the disk. The mark at the start makes spreadsheets read it as UTF-8. */
export function writeCsv({ points, labels, colors, projection }: LabelledScene, members: Members | null): string {
  const columns: [string, (i: number) => string][] = [
    ["x", (i) => exactly(points[2 * i])],
    ["y", (i) => exactly(points[2 * i + 1])],
  ];
  if (labels) columns.push(["label", (i) => csvText(labels[i])]);
  if (colors.length > 0) columns.push(["color", (i) => COLORS[colors[i]]]);
  if (members)
    columns.push(["disk", (i) => (members.pair.includes(i) ? "pair" : members.inside[i] ? "inside" : "outside")]);
  if (projection) {
    // Nine decimals are a tenth of a millimetre, and hide the rounding of the way there and back.
    const degrees = (i: number, axis: number) =>
      exactly(Number(unproject([points[2 * i], points[2 * i + 1]], projection.center)[axis].toFixed(9)));
    columns.push(["longitude", (i) => degrees(i, 0)], ["latitude", (i) => degrees(i, 1)]);
  }
  const rows = Array.from({ length: points.length / 2 }, (_, i) => columns.map(([, cell]) => cell(i)).join());
  return `\uFEFF${columns.map(([name]) => name).join()}\n${rows.join("\n")}\n`;
}
