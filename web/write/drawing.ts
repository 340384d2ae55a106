// A picture as plain shapes, for the file writers. The origin is the top left corner, with y down.
import { pairsOf } from "../api/flat.js";
import type { Point } from "../api/types.js";
import type { Picture } from "../figure/app.js";
import { type Label, placeLabels } from "../figure/labels.js";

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

/** Reads structs of `floats` floats followed by `paints` colours. */
function structs(bytes: Uint8Array, floats: number, paints: number): { values: number[]; paints: Paint[] }[] {
  const size = 4 * (floats + paints);
  return Array.from({ length: bytes.length / size }, (_, i) => ({
    values: [...new Float32Array(bytes.buffer, i * size, floats)],
    paints: Array.from({ length: paints }, (_, k) => [...new Uint8Array(bytes.buffer, i * size + 4 * (floats + k), 4)]),
  }));
}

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
  if (shape === 0) return { center: [x, y], radius };
  const corners = shape === 1 ? [0, -1.44, 1.247, 0.72, -1.247, 0.72] : [-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9];
  return { points: pairsOf(corners).map(([dx, dy]) => [x + dx * radius, y + dy * radius]), closed: true };
}

export function drawingOf(
  picture: Picture,
  palette: Uint8Array,
  labelOf: (point: number, strong: boolean) => string,
  title: string,
  token: string,
): Drawing {
  const [low, high] = picture.viewport;
  const [width, height] = [high[0] - low[0], high[1] - low[1]];
  const reach = Math.hypot(width, height);
  const limited = (value: number) => Math.max(-12000, Math.min(12000, value));
  const place = (x: number, y: number): Point => [limited(x - low[0]), limited(y - low[1])];
  const shapes: Shape[] = picture.areas
    .filter((area) => area.outline.length > 0)
    .map((area) => ({
      points: pairsOf(area.outline).map(([x, y]) => place(x, y)),
      closed: true,
      fill: [...area.color],
      width: 0,
    }));
  for (const { values, paints } of structs(picture.rounds, 6, 2)) {
    const [x, y, dx, dy, curvature, stroke] = values;
    // A rim far off the page leaves it all inside or all outside; bring that rim just near enough.
    const gap = (x - low[0] - width / 2) * dx + (y - low[1] - height / 2) * dy;
    const shift = gap - Math.max(-reach, Math.min(reach, gap));
    const shape = roundShape([x - low[0] - shift * dx, y - low[1] - shift * dy], [dx, dy], curvature, reach);
    if (gap < reach) shapes.push({ ...shape, fill: paints[0], stroke: paints[1], width: stroke });
  }
  for (const { values, paints } of structs(picture.specks, 3, 1))
    shapes.push({ center: place(values[0], values[1]), radius: values[2], fill: paints[0], width: 0 });
  let run: (Style & { points: Point[]; closed: boolean }) | undefined;
  for (const { values, paints } of structs(picture.lines, 5, 1)) {
    const [from, to] = [place(values[0], values[1]), place(values[2], values[3])];
    if (run && run.width === values[4] && `${run.stroke}` === `${paints[0]}` && `${run.points.at(-1)}` === `${from}`) {
      run.points.push(to);
    } else {
      run = { points: [from, to], closed: false, stroke: paints[0], width: values[4] };
      shapes.push(run);
    }
  }
  for (const { values, paints } of structs(picture.dots, 5, 2)) {
    const [x, y, radius, stroke, shape] = values;
    shapes.push({
      ...dotShape(place(x, y), radius, shape),
      fill: paints[0][3] > 0 ? paints[0] : undefined,
      stroke: stroke > 0 ? paints[1] : undefined,
      width: stroke,
    });
  }
  const labels = placeLabels(picture, labelOf).map((label) => ({ ...label, at: place(...label.at) }));
  return {
    width,
    height,
    background: [...palette.subarray(0, 4)],
    ink: [...palette.subarray(4, 8)],
    title,
    shapes,
    labels,
    token,
  };
}

export const short = (value: number): string => String(Math.round(value * 100) / 100);
