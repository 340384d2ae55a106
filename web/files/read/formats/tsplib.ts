import { DiskDepthError, quote } from "../../../base/error.js";
import { checkCount } from "../../../base/flat.js";
import { type Dataset, emptyDataset } from "../dataset.js";
import { coordinateIn } from "../numbers.js";

/** TSPLIB writes 38°24′ as 38.24. */
const degrees = (value: number) => Math.trunc(value) + ((value - Math.trunc(value)) * 5) / 3;

export function readTsplib(text: string): Dataset {
  const lines = text.split("\n");
  const header = lines.slice(0, 200).join("\n");
  const field = (name: string) =>
    new RegExp(`^[ \\t]*${name}[ \\t]*:[ \\t]*(\\w+)`, "im").exec(header)?.[1].toUpperCase();
  const section = (name: string) => lines.findIndex((line) => line.trim().toUpperCase().startsWith(name));
  const nodes = section("NODE_COORD_SECTION");
  const start = nodes >= 0 ? nodes : section("DISPLAY_DATA_SECTION");
  if (start < 0)
    throw new DiskDepthError(
      "no-coordinates",
      "This TSPLIB file gives only distances between its nodes, and no coordinates.",
    );

  const dataset = emptyDataset("the TSPLIB file");
  const kind = field("EDGE_WEIGHT_TYPE");
  dataset.geographic = nodes >= 0 && (kind === "GEO" || kind === "GEOM");
  const points: number[] = [];
  const labels: string[] = [];
  dataset.rows = [];
  for (let i = start + 1; i < lines.length && !/^\s*(?:EOF|\w+_SECTION|-1\s*$)/i.test(lines[i]); i++) {
    const cells = lines[i].trim().split(/\s+/);
    if (cells[0] === "" || cells[0].startsWith("#")) continue;
    if (cells.length !== 3)
      throw new DiskDepthError(
        "bad-file",
        `Row ${i + 1} must have a node's number and two coordinates, and it has ${cells.length} cells.`,
      );
    const [a, b] = [1, 2].map((column) => coordinateIn(cells[column], ".", () => `Row ${i + 1}, column ${column + 1}`));
    if (!dataset.geographic) points.push(a, b);
    else points.push(...(kind === "GEO" ? [degrees(b), degrees(a)] : [b, a]));
    labels.push(cells[0]);
    checkCount(dataset.rows.push(i + 1));
  }
  dataset.scene = { ...dataset.scene, points: Float64Array.from(points), labels };
  if (nodes < 0)
    dataset.warnings.push("The coordinates are those of the file's display section; its distances are not used.");
  const announced = field("DIMENSION") ?? labels.length;
  if (Number(announced) !== labels.length)
    dataset.warnings.push(
      `The file announces ${Number(announced) || quote(announced)} nodes, and ${labels.length} were read.`,
    );
  return dataset;
}
