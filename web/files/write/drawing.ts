// A picture as plain shapes, for the file writers and for a canvas without WebGL. The origin is the top left corner, with y down.

import type { Marks, Palette } from "../../base/calls.generated.js";
import { pairsOf } from "../../base/flat.js";
import { DOT_SHAPES } from "../../base/names.generated.js";
import type { Point } from "../../base/types.js";
import { type Label, placeLabels } from "./labels.js";

/** Red, green, blue and opacity, from 0 to 255. */
export type Paint = number[];

interface Style {
  fill?: Paint;
  stroke?: Paint;
  width: number;
}

export type Shape = Style & ({ points: Point[]; closed: boolean } | { center: Point; radius: number });

export interface Drawing {
  width: number;
  height: number;
  background: Paint;
  ink: Paint;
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
export function shapesOf({ viewport: { low, high }, areas, rounds, specks, speckRadius, lines, dots }: Marks): Shape[] {
  const [width, height] = [high[0] - low[0], high[1] - low[1]];
  const reach = Math.hypot(width, height);
  const limited = (value: number) => Math.max(-12000, Math.min(12000, value));
  const place = (x: number, y: number): Point => [limited(x - low[0]), limited(y - low[1])];
  const shapes: Shape[] = areas
    .filter((area) => area.outline.length > 0)
    .map(({ outline, color }) => ({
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
        fill: paintAt(rounds.fill, i),
        stroke: paintAt(rounds.stroke, i),
        width: rounds.width[i],
      });
  });
  specks.x.forEach((x, i) => {
    shapes.push({ center: place(x, specks.y[i]), radius: speckRadius, fill: paintAt(specks.color, i), width: 0 });
  });
  let run: (Style & { points: Point[]; closed: boolean }) | undefined;
  lines.width.forEach((width, i) => {
    const [from, to, stroke] = [
      place(lines.x0[i], lines.y0[i]),
      place(lines.x1[i], lines.y1[i]),
      paintAt(lines.color, i),
    ];
    if (run?.width === width && `${run.points.at(-1)}` === `${from}` && `${run.stroke}` === `${stroke}`) {
      run.points.push(to);
    } else {
      run = { points: [from, to], closed: false, stroke, width };
      shapes.push(run);
    }
  });
  dots.width.forEach((width, i) => {
    const fill = paintAt(dots.fill, i);
    shapes.push({
      ...dotShape(place(dots.x[i], dots.y[i]), dots.radius[i], dots.shape[i]),
      fill: fill[3] > 0 ? fill : undefined,
      stroke: width > 0 ? paintAt(dots.stroke, i) : undefined,
      width,
    });
  });
  return shapes;
}

export function drawingOf(
  marks: Marks,
  { background, ink }: Palette,
  labelOf: (point: number, strong: boolean) => string,
  title: string,
): Omit<Drawing, "token"> {
  const { low, high } = marks.viewport;
  const labels = placeLabels(marks, labelOf).map(
    (label): Label => ({ ...label, at: [label.at[0] - low[0], label.at[1] - low[1]] }),
  );
  return { width: high[0] - low[0], height: high[1] - low[1], background, ink, title, shapes: shapesOf(marks), labels };
}

export const short = (value: number): string => String(Math.round(value * 100) / 100);
