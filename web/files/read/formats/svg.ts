// Drawings: circles are points, and closed straight shapes are outlines. y points down, so it is negated.
import svgPath from "svgpath";
import { DiskDepthError, quote } from "../../../base/error.js";
import { flatPoints } from "../../../base/flat.js";
import { coordinateIn } from "../numbers.js";
import { badFile, emptyRaw, leaveOut, type Raw } from "../raw.js";
import { type Element, parseXml } from "../xml.js";

const NOT_DRAWN = /^(?:defs|clipPath|mask|marker|pattern|symbol|metadata|namedview|style|title|desc)$/;
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;
const ARGUMENTS: Record<string, number[]> = {
  matrix: [6],
  translate: [1, 2],
  scale: [1, 2],
  rotate: [1, 3],
  skewX: [1],
  skewY: [1],
};

/** The library passes over a transform that it cannot read. */
function transformOf({ attributes: { transform = "", style = "" }, tag }: Element): string {
  const rest = transform.replace(/(\w+)\s*\(([^()]*)\)/g, (whole, name: string, list: string) =>
    Object.hasOwn(ARGUMENTS, name) &&
    ARGUMENTS[name].includes(list.match(NUMBER)?.length ?? 0) &&
    /^[\s,]*$/.test(list.replace(NUMBER, ""))
      ? ""
      : whole,
  );
  if (/[^\s,]/.test(rest) || /(?<![\w-])transform\s*:/.test(style))
    throw badFile(`The transform of a ${tag} is not understood: ${quote(rest.trim() || style)}.`);
  return transform.replace(/\(([^()]*)\)/g, (_, list: string) => `(${list.match(NUMBER)?.join(" ")})`);
}

/** Each subpath's vertices, or nothing for one that is open or curved. */
function subpathsOf(data: string, transform: string): (number[][] | undefined)[] {
  const path = svgPath(data);
  const { err } = path as { err?: string };
  if (err) throw badFile(`A shape in the SVG is malformed: ${err.replace("SvgPath: ", "")}.`);
  const subpaths: { vertices: number[][]; isClosed: boolean; isCurved: boolean }[] = [];
  path
    .abs()
    .transform(transform)
    .iterate(([command, ...numbers], _, x, y) => {
      let last = subpaths[subpaths.length - 1];
      if (command === "M" || last.isClosed) {
        last = { vertices: command === "M" ? [] : [[x, 0 - y]], isClosed: false, isCurved: false };
        subpaths.push(last);
      }
      const [a = 0, b = 0] = numbers;
      if (/z/i.test(command)) last.isClosed = true;
      else if (/[MLHV]/.test(command))
        last.vertices.push(command === "H" ? [a, 0 - y] : command === "V" ? [x, 0 - a] : [a, 0 - b]);
      else last.isCurved = true;
    });
  return subpaths.map(({ vertices, isClosed, isCurved }) =>
    !isCurved && (isClosed || `${vertices[0]}` === `${vertices.at(-1)}`) ? vertices : undefined,
  );
}

export function readSvg(text: string): Raw {
  const raw = emptyRaw("the SVG's circles");
  const points: number[][] = [];
  const fills: string[] = [];
  let others = 0;
  const visit = (element: Element, outer: string, depth: number): void => {
    const { tag, attributes, children } = element;
    if (NOT_DRAWN.test(tag) || attributes.display === "none" || /display:\s*none/.test(attributes.style ?? "")) return;
    const length = (name: string) =>
      coordinateIn((attributes[name] ?? "0").replace(/px$/, ""), ".", () => `The ${name} of a ${tag}`);
    const transform = `${outer} ${transformOf(element)}`;
    if (tag === "circle" || tag === "ellipse") {
      points.push(...(subpathsOf(`M${length("cx")} ${length("cy")}z`, transform)[0] ?? []));
      fills.push(attributes.fill ?? "");
    } else if (tag === "polygon" || tag === "polyline" || tag === "path") {
      const data = tag === "path" ? (attributes.d ?? "") : `M${attributes.points}${tag === "polygon" ? "z" : ""}`;
      const subpaths = subpathsOf(data, transform);
      const rings = subpaths.flatMap((ring) => (ring && ring.length >= 3 ? [flatPoints(ring, "Polygon vertex")] : []));
      others += subpaths.length - rings.length;
      if (rings.length > 0) raw.loops.push(rings);
    } else if (/^(?:g|a|switch)$/.test(tag) || (tag === "svg" && depth === 0)) {
      for (const child of children) visit(child, transform, depth + 1);
    } else if (tag === "svg" && !attributes.viewBox) {
      for (const child of children) visit(child, `${transform} translate(${length("x")} ${length("y")})`, depth + 1);
    } else if (/^(?:rect|line|use|image|svg)$/.test(tag)) {
      others++;
    }
  };
  visit(parseXml(text, "SVG"), "", 0);
  if (points.length + raw.loops.length === 0)
    throw new DiskDepthError(
      "no-coordinates",
      "This picture has no circles and no closed straight shapes, and no scene of Disk Depth's in it.",
    );
  raw.scene.points = flatPoints(points);
  if (fills.length > 0 && fills.every((fill) => fill === "red" || fill === "blue"))
    raw.scene.colors = Uint8Array.from(fills, (fill) => Number(fill === "blue"));
  leaveOut(raw, others, "other shape");
  raw.warnings.push("In an SVG y points down, so it was negated to keep the drawing upright.");
  return raw;
}
