// Drawings: circles and a plot's markers are points, and closed straight shapes are outlines. y points down, so it is negated.
import svgPath from "svgpath";
import { DiskDepthError, quote } from "../../../base/error.js";
import { flatPoints } from "../../../base/flat.js";
import { badFile, type Dataset, emptyDataset, leaveOut } from "../dataset.js";
import { coordinateIn } from "../numbers.js";
import { type Element, parseXml } from "../xml.js";
import { type Style, stylesOf } from "./svg-style.js";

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
function transformOf({ attributes: { transform = "" }, tag }: Element, style: Style): string {
  const rest = transform.replace(/(\w+)\s*\(([^()]*)\)/g, (whole, name: string, list: string) =>
    Object.hasOwn(ARGUMENTS, name) &&
    ARGUMENTS[name].includes(list.match(NUMBER)?.length ?? 0) &&
    /^[\s,]*$/.test(list.replace(NUMBER, ""))
      ? ""
      : whole,
  );
  const origin = (transform && style["transform-origin"]) || "0 0";
  const [, x, y] = /^(-?[\d.]+)(?:px)?\s+(-?[\d.]+)(?:px)?$/.exec(origin.trim()) ?? [];
  const byStyle = ["transform", "translate", "rotate", "scale"]
    .map((name) => style[name])
    .find((value) => value && value !== "none");
  const box = transform && style["transform-box"] !== "view-box" && style["transform-box"];
  const unknown = (/[^\s,]/.test(rest) && rest.trim()) || byStyle || (y === undefined && origin) || box;
  if (unknown) throw badFile(`The transform of a ${tag} is not understood: ${quote(unknown)}.`);
  const plain = transform.replace(/\(([^()]*)\)/g, (_, list: string) => `(${list.match(NUMBER)?.join(" ")})`);
  return origin === "0 0" ? plain : `translate(${x} ${y}) ${plain} translate(${-x} ${-y})`;
}

/** A switch draws the first child whose conditions hold. We have no extensions, and take any language. */
const drawnChildren = ({ tag, children }: Element) =>
  tag === "switch"
    ? children
        .filter((child) => !NOT_DRAWN.test(child.tag) && child.attributes.requiredExtensions === undefined)
        .slice(0, 1)
    : children;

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

const descendantsOf = (element: Element): Element[] => [element, ...element.children.flatMap(descendantsOf)];

/** Whether a path lies evenly about the origin, as a plot's marker does, and no tick or letter. */
function isMarker({ attributes: { d = "" } }: Element): boolean {
  const ends: number[][] = [];
  // Each segment tells where the one before it ended, so one more is added.
  svgPath(`${d} M0 0`).iterate((_, __, x, y) => void ends.push([x, y]));
  return [0, 1].every((axis) => {
    const [low, high] = [Math.min, Math.max].map((most) => ends.reduce((a, end) => most(a, end[axis]), 0));
    return Math.abs(low + high) < (high - low) / 4;
  });
}

export function readSvg(text: string): Dataset {
  const dataset = emptyDataset("the SVG's circles");
  const points: number[][] = [];
  const fills: string[] = [];
  let others = 0;
  const root = parseXml(text, "SVG");
  const styleOf = stylesOf(root, dataset.warnings);
  const byAddress = new Map(descendantsOf(root).map((element) => [`#${element.attributes.id}`, element]));
  const visit = (path: Element[], outer: string, inherited = "visible"): void => {
    const element = path[path.length - 1];
    const [{ tag, attributes }, style] = [element, styleOf(path)];
    const visibility = style.visibility && style.visibility !== "inherit" ? style.visibility : inherited;
    const isHidden = visibility !== "visible" && !/^(?:g|a|switch|svg)$/.test(tag);
    if (NOT_DRAWN.test(tag) || style.display === "none" || Number.parseFloat(style.opacity ?? "1") === 0 || isHidden)
      return;
    const length = (name: string) =>
      coordinateIn((attributes[name] ?? "0").replace(/px$/, ""), ".", () => `The ${name} of a ${tag}`);
    const transform = `${outer} ${transformOf(element, style)}`;
    const used = tag === "use" ? byAddress.get(attributes.href ?? "") : undefined;
    if (used?.tag === "circle" || used?.tag === "ellipse") {
      visit([...path, used], `${transform} translate(${length("x")} ${length("y")})`, visibility);
    } else if (used && isMarker(used)) {
      points.push(...(subpathsOf(`M${length("x")} ${length("y")}z`, transform)[0] ?? []));
      fills.push(attributes.fill ?? "");
    } else if (tag === "circle" || tag === "ellipse") {
      points.push(...(subpathsOf(`M${length("cx")} ${length("cy")}z`, transform)[0] ?? []));
      fills.push(attributes.fill ?? "");
    } else if (tag === "polygon" || tag === "polyline" || tag === "path") {
      const data = tag === "path" ? (attributes.d ?? "") : `M${attributes.points}${tag === "polygon" ? "z" : ""}`;
      const subpaths = subpathsOf(data, transform);
      const rings = subpaths.flatMap((ring) => (ring && ring.length >= 3 ? [flatPoints(ring, "Polygon vertex")] : []));
      others += subpaths.length - rings.length;
      if (rings.length > 0) dataset.loops.push(rings);
    } else if (/^(?:g|a|switch)$/.test(tag) || (tag === "svg" && path.length === 1)) {
      for (const child of drawnChildren(element)) visit([...path, child], transform, visibility);
    } else if (tag === "svg" && !attributes.viewBox) {
      const moved = `${transform} translate(${length("x")} ${length("y")})`;
      for (const child of element.children) visit([...path, child], moved, visibility);
    } else if (/^(?:rect|line|use|image|svg)$/.test(tag)) {
      others++;
    }
  };
  visit([root], "");
  if (points.length + dataset.loops.length === 0)
    throw new DiskDepthError(
      "no-coordinates",
      "This picture has no circles and no closed straight shapes, and no scene of Disk Depth's in it.",
    );
  dataset.scene.points = flatPoints(points);
  if (fills.length > 0 && fills.every((fill) => fill === "red" || fill === "blue"))
    dataset.scene.colors = Uint8Array.from(fills, (fill) => Number(fill === "blue"));
  leaveOut(dataset, others, "other shape");
  dataset.warnings.push("In an SVG y points down, so it was negated to keep the drawing upright.");
  return dataset;
}
