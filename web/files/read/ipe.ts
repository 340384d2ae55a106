// Ipe drawings: the marks of the first page are the points, and its closed paths the outline.
import { parse, type TNode } from "txml/txml";
import { DiskDepthError } from "../../base/error.js";
import { flatPoints } from "../../base/flat.js";
import { coordinateIn } from "./numbers.js";
import { checkNesting, emptyRaw, type Raw } from "./raw.js";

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

function elementsOf(text: string): (TNode | string)[] {
  let depth = 0;
  for (const [tag] of text.matchAll(/<\/?[a-zA-Z][^<>]*>/g)) {
    depth += tag[1] === "/" ? -1 : Number(!tag.endsWith("/>"));
    checkNesting(depth);
  }
  if (depth !== 0)
    throw new DiskDepthError("bad-file", "The Ipe file is malformed or cut short: its tags do not close.");
  try {
    return parse(text, { noChildNodes: [] });
  } catch (error) {
    throw new DiskDepthError(
      "bad-file",
      `The Ipe file is malformed: ${(error as Error).message.split("\n").join(", ")}`,
    );
  }
}

export function readIpe(text: string): Raw {
  const raw = emptyRaw();
  const points: number[] = [];
  const strokes: string[] = [];
  let pages = 0;
  const visit = (node: TNode | string, outer: Matrix): void => {
    if (typeof node === "string" || node.tagName === "ipestyle" || (node.tagName === "page" && ++pages > 1)) return;
    const matrix = compose(outer, node.attributes.matrix);
    if (node.tagName === "mark" || (node.tagName === "use" && node.attributes.name?.startsWith("mark/"))) {
      points.push(...apply(matrix, ...(numbers(node.attributes.pos ?? "0 0", "position") as [number, number])));
      strokes.push(node.attributes.stroke ?? "");
    } else if (node.tagName === "path") {
      const [ring, ...holes] = ringsOf(node.children.filter((child) => typeof child === "string").join(" "), matrix);
      if (ring) raw.parts.push({ ring: flatPoints(Float64Array.from(ring), "Polygon vertex"), holes: holes.length });
    } else {
      for (const child of node.children) visit(child, matrix);
    }
  };
  for (const node of elementsOf(text.slice(text.search(/<ipe(?:selection)?[\s>]/)))) visit(node, [1, 0, 0, 1, 0, 0]);
  raw.scene.points = flatPoints(Float64Array.from(points));
  if (strokes.every((stroke) => stroke === "red" || stroke === "blue"))
    raw.scene.colors = Uint8Array.from(strokes, (stroke) => Number(stroke === "blue"));
  if (pages > 1) raw.warnings.push(`Only the first of the drawing's ${pages} pages was read.`);
  return raw;
}
