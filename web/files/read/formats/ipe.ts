// Ipe drawings: the marks of the first page are the points, and its closed paths the outline.
import { quote } from "../../../base/error.js";
import { flatPoints } from "../../../base/flat.js";
import { type Dataset, emptyDataset, leaveOut } from "../dataset.js";
import { coordinateIn } from "../numbers.js";
import { type Element, parseXml } from "../xml.js";

type Matrix = number[];

const numbers = (text: string, what: string) =>
  text
    .trim()
    .split(/\s+/)
    .map((cell) => coordinateIn(cell, ".", () => `In the ${what} of an Ipe object`));

const apply = ([a, b, c, d, e, f]: Matrix, x: number, y: number) => [a * x + c * y + e, b * x + d * y + f];

function compose(outer: Matrix, text: string | null | undefined): Matrix {
  if (!text) return outer;
  const [a, b, c, d, e, f] = numbers(text, "matrix");
  const linear = [...outer.slice(0, 4), 0, 0];
  return [...apply(linear, a, b), ...apply(linear, c, d), ...apply(outer, e, f)];
}

/** The rings of a path made of closed polygons only. */
function ringsOf(path: string, matrix: Matrix): number[][] {
  const text = path.trim();
  if (!text.endsWith("h") || /[cqasuCL]|(?:^|\s)e(?:\s|$)/.test(text)) return [];
  return text
    .split("h")
    .slice(0, -1)
    .map((ring) =>
      ring
        .split(/[ml]/)
        .slice(0, -1)
        .flatMap((position) => apply(matrix, ...(numbers(position, "path") as [number, number]))),
    );
}

/** The objects that some view shows. One that names no layer is on that of the object before it. */
function shownOn({ children }: Element, warnings: string[]): Element[] {
  const views = children.filter(({ tag }) => tag === "view").map(({ attributes }) => attributes.layers?.split(/\s+/));
  const hidden = new Set<string>();
  let current = children.find(({ tag }) => tag === "layer")?.attributes.name ?? "alpha";
  const shown = children.filter(({ tag, attributes }) => {
    if (/^(?:layer|view|notes)$/.test(tag)) return false;
    current = attributes.layer ?? current;
    return views.length === 0 || views.some((names) => names?.includes(current) ?? true) || !hidden.add(current);
  });
  for (const name of hidden) warnings.push(`Left out the layer ${quote(name)}, which no view shows.`);
  return shown;
}

export function readIpe(text: string): Dataset {
  const dataset = emptyDataset("the Ipe drawing's marks");
  const points: number[] = [];
  const strokes: string[] = [];
  let [pages, paths] = [0, 0];
  const visit = (node: Element, outer: Matrix): void => {
    if (node.tag === "ipestyle" || (node.tag === "page" && ++pages > 1)) return;
    const matrix = compose(outer, node.attributes.matrix);
    if (node.tag === "mark" || (node.tag === "use" && node.attributes.name?.startsWith("mark/"))) {
      points.push(...apply(matrix, ...(numbers(node.attributes.pos ?? "0 0", "position") as [number, number])));
      strokes.push(node.attributes.stroke ?? "");
    } else if (node.tag === "path") {
      const rings = ringsOf(node.text, matrix).map((ring) => flatPoints(Float64Array.from(ring), "Polygon vertex"));
      if (rings.length > 0) dataset.loops.push(rings);
      else paths++;
    } else {
      for (const child of node.tag === "page" ? shownOn(node, dataset.warnings) : node.children) visit(child, matrix);
    }
  };
  visit(parseXml(text, "Ipe file"), [1, 0, 0, 1, 0, 0]);
  leaveOut(dataset, paths, "open or curved path");
  dataset.scene.points = flatPoints(Float64Array.from(points));
  if (strokes.every((stroke) => stroke === "red" || stroke === "blue"))
    dataset.scene.colors = Uint8Array.from(strokes, (stroke) => Number(stroke === "blue"));
  if (pages > 1) dataset.warnings.push(`Only the first of the drawing's ${pages} pages was read.`);
  return dataset;
}
