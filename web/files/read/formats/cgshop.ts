// Instances of the CG:SHOP challenges that have an outline. Those of points alone are ordinary JSON.
import { quote } from "../../../base/error.js";
import { flatPoints } from "../../../base/flat.js";
import { isRecord } from "../../../base/names.js";
import { badFile, type Dataset, emptyDataset, leaveOut } from "../dataset.js";

function listOf(value: unknown, name: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw badFile(`In the CG:SHOP instance, ${name} must be a list, and it is ${quote(value)}.`);
}

function zipped(xs: unknown, ys: unknown, names: string): unknown[][] {
  const [x, y] = [listOf(xs, names), listOf(ys, names)];
  if (x.length !== y.length) throw badFile(`In the CG:SHOP instance, ${names} differ in length.`);
  return x.map((value, i) => [value, y[i]]);
}

export function readChallenge(json: Record<string, unknown>): Dataset {
  const dataset = emptyDataset("the CG:SHOP instance");
  const lengthOf = (name: string) => listOf(json[name] ?? [], name).length;
  let ring: unknown[];
  if ("region_boundary" in json) {
    const points = zipped(json.points_x, json.points_y, "points_x and points_y");
    dataset.scene.points = flatPoints(points);
    ring = listOf(json.region_boundary, "region_boundary").map((i) =>
      Number.isInteger(i) ? points[i as number] : undefined,
    );
  } else if (isRecord(json.container)) {
    ring = zipped(json.container.x, json.container.y, "the container's x and y");
  } else {
    ring = listOf(json.outer_boundary, "outer_boundary").map((vertex) =>
      isRecord(vertex) ? [vertex.x, vertex.y] : vertex,
    );
  }
  dataset.parts.push({ ring: flatPoints(ring, "Polygon vertex"), holes: lengthOf("holes") });
  leaveOut(dataset, lengthOf("additional_constraints"), "constraint");
  leaveOut(dataset, lengthOf("items"), "item");
  return dataset;
}
