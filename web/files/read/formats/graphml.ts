// GraphML with coordinates, as in the Salzburg database of polygons.
import { DiskDepthError, quote } from "../../../base/error.js";
import { flatPoints } from "../../../base/flat.js";
import { badFile, type Dataset, emptyDataset, leaveOut } from "../dataset.js";
import { affixedAxes, namedAxes } from "../headers.js";
import { coordinateIn } from "../numbers.js";
import { allOf, childOf, parseXml } from "../xml.js";
import { cyclesOf, ringsOf } from "./cycles.js";

/** A graph that is all cycles is an outline. Of any other the nodes are the points. */
export function readGraphMl(text: string): Dataset {
  const root = parseXml(text, "GraphML");
  const keys = allOf(root, "key").filter(({ attributes }) => attributes.for !== "edge");
  const names = keys.map(({ attributes }) => attributes["attr.name"] ?? attributes.id ?? "");
  const [axes] = [...namedAxes(names), ...affixedAxes(names)];
  if (!axes) throw new DiskDepthError("no-coordinates", "The GraphML has no keys for its nodes' x and y.");
  const nodes = allOf(root, "node");
  const points = flatPoints(
    nodes.map(({ attributes: { id }, children }, i) =>
      [keys[axes.x], keys[axes.y]].map((key) => {
        const datum =
          children.find(({ attributes }) => attributes.key === key.attributes.id) ?? childOf(key, "default");
        return coordinateIn(datum?.text ?? "", ".", () => `Node ${quote(id ?? i + 1)}`);
      }),
    ),
  );
  const numbers = new Map(nodes.map(({ attributes }, i) => [attributes.id, i]));
  const numberOf = (id: string | undefined) => {
    const number = id === undefined ? id : numbers.get(id);
    if (number === undefined)
      throw badFile(`An edge of the GraphML must end at one of its nodes, and an end is ${quote(id)}.`);
    return number;
  };
  const edges = allOf(root, "edge").map(({ attributes }): [number, number] => [
    numberOf(attributes.source),
    numberOf(attributes.target),
  ]);
  const { cycles, loose } = cyclesOf(edges);
  const dataset = { ...emptyDataset("the GraphML's nodes"), geographic: axes.geographic };
  if (loose === 0 && cycles.length > 0 && cycles.flat().length === nodes.length)
    return { ...dataset, loops: [ringsOf(cycles, points)] };
  dataset.scene.points = points;
  leaveOut(dataset, edges.length, "edge");
  return dataset;
}
