// Paints a figure where there is no WebGL 2: the shapes that the file writers get, and then the panels.

import type { Palette } from "../base/calls.generated.js";
import { DASHES, type Shape, shapesOf } from "../files/write/drawing.js";
import type { Screen } from "./app.js";
import { cssColor } from "./palette.js";
import { PanelRaster } from "./panel-raster.js";

/** Puts the frame that the screen has just drawn on a figure's canvas. `ratio` is device pixels for a layout pixel. */
export type Painter = (target: CanvasRenderingContext2D, screen: Screen, palette: Palette, ratio: number) => void;

const MOST_ROUND = 20_000;

export function paintShapes(context: CanvasRenderingContext2D, shapes: Shape[]): void {
  context.lineJoin = "round";
  let lastFill: number[] = [];
  for (const shape of shapes) {
    const { fill, stroke } = shape;
    if (fill?.some((channel, i) => channel !== lastFill[i])) {
      context.fillStyle = cssColor(fill);
      lastFill = fill;
    }
    if ("center" in shape && shapes.length > MOST_ROUND && shape.radius < 1.2 && !stroke) {
      // A square of the same area looks much the same at this size, and is far quicker.
      const half = 0.886 * shape.radius;
      context.fillRect(shape.center[0] - half, shape.center[1] - half, 2 * half, 2 * half);
      continue;
    }
    context.beginPath();
    if ("center" in shape) context.arc(...shape.center, shape.radius, 0, 2 * Math.PI);
    else for (const [x, y] of shape.points) context.lineTo(x, y);
    if ("center" in shape || shape.closed) context.closePath();
    if (fill) context.fill();
    if (!stroke || shape.width === 0) continue;
    context.setLineDash(shape.dash ? DASHES : []);
    const lineCap = shape.dash ? "butt" : "round";
    Object.assign(context, { strokeStyle: cssColor(stroke), lineWidth: shape.width, lineCap }).stroke();
  }
}

export function createPainter(): Painter {
  const raster = new PanelRaster();
  const layer = document.createElement("canvas");
  return (target, screen, palette, ratio) => {
    const { width, height } = target.canvas;
    const picture = screen.picture();
    const { low, high } = picture.viewport;
    target.clearRect(0, 0, width, height);
    target.fillStyle = cssColor(palette.canvas);
    target.fillRect(0, 0, width, height);
    target.save();
    target.setTransform(ratio, 0, 0, ratio, low[0] * ratio, low[1] * ratio);
    target.beginPath();
    target.rect(0, 0, high[0] - low[0], high[1] - low[1]);
    target.clip();
    paintShapes(target, shapesOf(picture));
    target.restore();

    const panels = raster.draw(screen, width, height, ratio);
    if (!panels) return;
    if (layer.width !== width || layer.height !== height) Object.assign(layer, { width, height });
    layer.getContext("2d")?.putImageData(panels, 0, 0);
    target.drawImage(layer, 0, 0);
  };
}
