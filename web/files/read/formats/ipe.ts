// Ipe drawings: the marks of the first page are the points, and its closed paths the outline.
import { flatPoints } from "../../../base/flat.js";
import { coordinateIn } from "../numbers.js";
import { emptyRaw, leaveOut, type Raw } from "../raw.js";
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

export function readIpe(text: string): Raw {
  const raw = emptyRaw("the Ipe drawing's marks");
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
      const [ring, ...holes] = ringsOf(node.text, matrix);
      if (ring) raw.parts.push({ ring: flatPoints(Float64Array.from(ring), "Polygon vertex"), holes: holes.length });
      else paths++;
    } else {
      for (const child of node.children) visit(child, matrix);
    }
  };
  visit(parseXml(text, "Ipe file"), [1, 0, 0, 1, 0, 0]);
  leaveOut(raw, paths, "open or curved path");
  raw.scene.points = flatPoints(Float64Array.from(points));
  if (strokes.every((stroke) => stroke === "red" || stroke === "blue"))
    raw.scene.colors = Uint8Array.from(strokes, (stroke) => Number(stroke === "blue"));
  if (pages > 1) raw.warnings.push(`Only the first of the drawing's ${pages} pages was read.`);
  return raw;
}
