// A picture as plain shapes, for the file writers and for a canvas without WebGL. The origin is the top left corner, with y down.

import type { FlatPicture, Palette } from "../../base/calls.generated.js";
import { pairsOf } from "../../base/flat.js";
import { AIDS, DASH_PERIOD, DOT_SHAPES } from "../../base/names.generated.js";
import type { Pair, Point } from "../../base/types.js";
import type { Label } from "./labels.js";

/** Red, green, blue and opacity, from 0 to 255. */
export type Paint = number[];

interface Style {
  fill?: Paint;
  stroke?: Paint;
  width: number;
  dash?: boolean;
  /** The layer or the aid that it belongs to. */
  layer: string;
  /** It is a dot, and not a region. */
  dot?: (typeof DOT_SHAPES)[number];
}

/** The lengths of a dash and its gap, in pixels. */
export const DASHES = [0.6 * DASH_PERIOD, 0.4 * DASH_PERIOD];

export type Shape = Style & ({ points: Point[]; closed: boolean } | { center: Point; radius: number });

export interface Drawing {
  width: number;
  height: number;
  /** Of the picture, which is cut off there. Any aids stand to its right. */
  frame: Point;
  palette: Palette;
  /** The scene's points, unless there are very many, and the pair on show. */
  points: Point[];
  pair: Pair | null;
  title: string;
  shapes: Shape[];
  labels: Label[];
  /** The saved scene, so that the file can be opened again exactly. */
  token: string;
}

const paintAt = (colors: Uint8Array, i: number): Paint => [
  colors[4 * i],
  colors[4 * i + 1],
  colors[4 * i + 2],
  colors[4 * i + 3],
];

/** Viewers and TeX fail on huge circles, so one becomes a polygon that is right across the page. */
function roundShape(
  [x, y]: Point,
  [dx, dy]: Point,
  curvature: number,
  reach: number,
): { points: Point[]; closed: true } | { center: Point; radius: number } {
  if (curvature * reach > 0.4) return { center: [x + dx / curvature, y + dy / curvature], radius: 1 / curvature };
  const at = (across: number, inward: number): Point => [x - dy * across + dx * inward, y + dx * across + dy * inward];
  const rim = Array.from({ length: 81 }, (_, i) => {
    const across = (i / 40 - 1) * reach;
    return at(across, (curvature * across * across) / (1 + Math.sqrt(1 - (curvature * across) ** 2)));
  });
  return { points: [...rim, at(reach, 3 * reach), at(-reach, 3 * reach)], closed: true };
}

function dotShape(
  [x, y]: Point,
  radius: number,
  shape: number,
): { points: Point[]; closed: true } | { center: Point; radius: number } {
  if (DOT_SHAPES[shape] === "circle") return { center: [x, y], radius };
  const corners =
    DOT_SHAPES[shape] === "triangle"
      ? [0, -1.44, 1.247, 0.72, -1.247, 0.72]
      : [-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9];
  return { points: pairsOf(corners).map(([dx, dy]) => [x + dx * radius, y + dy * radius]), closed: true };
}

/** From the back to the front, with the viewport's corner as the origin. */
export function shapesOf(picture: FlatPicture): Shape[] {
  const {
    viewport: { low, high },
    areas,
    rounds,
    specks,
    speckRadius,
    lines,
    dots,
    coats,
  } = picture;
  const layerOf = (kind: "areas" | "rounds" | "lines" | "dots", i: number) =>
    coats.find((end) => i < end[kind])?.coat ?? "";
  const [width, height] = [high[0] - low[0], high[1] - low[1]];
  const reach = Math.hypot(width, height);
  const limited = (value: number) => Math.max(-12000, Math.min(12000, value));
  const place = (x: number, y: number): Point => [limited(x - low[0]), limited(y - low[1])];
  const shapes: Shape[] = areas.map(({ outline, color }, i) => ({
    layer: layerOf("areas", i),
    points: pairsOf(outline).map(([x, y]) => place(x, y)),
    closed: true,
    fill: color,
    width: 0,
  }));
  rounds.curvature.forEach((curvature, i) => {
    const [x, y, dx, dy] = [rounds.x[i] - low[0], rounds.y[i] - low[1], rounds.inwardX[i], rounds.inwardY[i]];
    // A rim far off the page leaves it all inside or all outside; bring that rim just near enough.
    const gap = (x - width / 2) * dx + (y - height / 2) * dy;
    const shift = gap - Math.max(-reach, Math.min(reach, gap));
    const shape = roundShape([x - shift * dx, y - shift * dy], [dx, dy], curvature, reach);
    if (gap < reach)
      shapes.push({
        ...shape,
        layer: layerOf("rounds", i),
        dash: rounds.dash[i] > 0,
        fill: rounds.fill[4 * i + 3] > 0 ? paintAt(rounds.fill, i) : undefined,
        stroke: paintAt(rounds.stroke, i),
        width: rounds.width[i],
      });
  });
  specks.x.forEach((x, i) => {
    shapes.push({
      center: place(x, specks.y[i]),
      radius: speckRadius,
      fill: paintAt(specks.color, i),
      width: 0,
      layer: "points",
      dot: "circle",
    });
  });
  let run: (Style & { points: Point[]; closed: boolean }) | undefined;
  lines.width.forEach((width, i) => {
    const [from, to, stroke] = [
      place(lines.x0[i], lines.y0[i]),
      place(lines.x1[i], lines.y1[i]),
      paintAt(lines.color, i),
    ];
    const [layer, dash] = [layerOf("lines", i), lines.dash[i] >= 0];
    const isAlike = run?.width === width && run.layer === layer && run.dash === dash && `${run.stroke}` === `${stroke}`;
    if (run && isAlike && !run.closed && `${run.points.at(-1)}` === `${from}`) {
      if (run.points.length > 2 && `${run.points[0]}` === `${to}`) run.closed = true;
      else run.points.push(to);
    } else {
      run = { points: [from, to], closed: false, stroke, width, layer, dash };
      shapes.push(run);
    }
  });
  dots.width.forEach((width, i) => {
    const fill = paintAt(dots.fill, i);
    shapes.push({
      ...dotShape(place(dots.x[i], dots.y[i]), dots.radius[i], dots.shape[i]),
      layer: layerOf("dots", i),
      dot: DOT_SHAPES[dots.shape[i]],
      fill: fill[3] > 0 ? fill : undefined,
      stroke: width > 0 ? paintAt(dots.stroke, i) : undefined,
      width,
    });
  });
  return shapes;
}

/** `labels` are in the picture's own pixels. */
export function drawingOf(
  picture: FlatPicture,
  palette: Palette,
  labels: Label[],
  title: string,
): Omit<Drawing, "token"> {
  const { low, high } = picture.viewport;
  const placed = ([x, y]: Point): Point => [x - low[0], y - low[1]];
  const frame = placed(high);
  return {
    width: frame[0],
    height: frame[1],
    frame,
    palette,
    points: pairsOf(picture.points).map(placed),
    pair: picture.pair,
    title,
    shapes: shapesOf(picture),
    labels: labels.map((label) => ({ ...label, at: placed(label.at) })),
  };
}

export const isAid = ({ layer }: { layer: string }): boolean => AIDS.some((name) => name === layer);

/** The runs of neighbours that share a layer. A layer can have several, since all lines lie under all dots. */
export function runsOf<Item extends { layer: string }>(items: Item[]): [layer: string, run: Item[]][] {
  const runs: [string, Item[]][] = [];
  for (const item of items) {
    if (runs.at(-1)?.[0] !== item.layer) runs.push([item.layer, []]);
    runs[runs.length - 1][1].push(item);
  }
  return runs;
}

export const short = (value: number): string => String(Math.round(value * 100) / 100);
