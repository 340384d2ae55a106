// Paints a drawing, with its aids, on a canvas of its own.
import { type Drawing, isAid } from "../files/write/drawing.js";
import { paintShapes } from "./canvas-2d.js";
import { paintLabels } from "./lettering.js";
import { cssColor } from "./palette.js";

/** `ratio` is the canvas's pixels for one of the drawing's. A `header` of that height stays free above it. */
export function rasterOf(
  drawing: Omit<Drawing, "token">,
  family: string,
  ratio: number,
  header = 0,
): CanvasRenderingContext2D {
  const { frame, palette, shapes, labels } = drawing;
  const [width, height] = [drawing.width, drawing.height + header].map((side) => Math.round(side * ratio));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  Object.assign(context, { fillStyle: cssColor(palette.background) }).fillRect(0, 0, width, height);
  context.setTransform(ratio, 0, 0, ratio, 0, header * ratio);
  context.save();
  context.rect(0, 0, ...frame);
  context.clip();
  paintShapes(
    context,
    shapes.filter((shape) => !isAid(shape)),
  );
  context.restore();
  paintShapes(context, shapes.filter(isAid));
  paintLabels(context, labels, palette, family);
  return context;
}
