import type { Palette } from "../base/calls.generated.js";
import { formulaScale, type Label, spanOf } from "../files/write/labels.js";
import { cssColor } from "./palette.js";

/** The browser sets the labels, so that every script is drawn. A halo keeps each clear of what lies under it. */
export function paintLabels(
  context: CanvasRenderingContext2D,
  labels: Label[],
  palette: Palette,
  family: string,
): void {
  const HALO = 3;
  Object.assign(context, { lineWidth: HALO, lineJoin: "round", strokeStyle: cssColor(palette.background, 0.85) });
  context.setLineDash([]);
  let [lastFont, lastFill] = ["", ""];
  for (const label of labels) {
    const { text, formula, at, align, size, strong, color, layer } = label;
    const font = `${strong ? 600 : 400} ${size}px ${family}`;
    const fill = color ? cssColor(color) : cssColor(palette.ink, strong ? 1 : 0.7);
    if (font !== lastFont) context.font = lastFont = font;
    if (fill !== lastFill) context.fillStyle = lastFill = fill;
    context.textAlign = align;
    if (formula) {
      const scale = formulaScale(size);
      const path = new Path2D();
      path.addPath(new Path2D(formula.path), { a: scale, d: scale, e: spanOf(label)[0], f: at[1] });
      context.stroke(path);
      context.fill(path);
    } else {
      if (/^(?:labels|notes|marks)$/.test(layer)) context.strokeText(text, ...at);
      context.fillText(text, ...at);
    }
  }
}
