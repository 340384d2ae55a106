import { DiskDepthError } from "../api/error.js";
import { oneOf } from "../api/names.js";
import { breathe } from "../breathe.js";
import type { ExportFormat } from "../element.js";
import type { Figure } from "../figure/figure.js";
import { type Saved, savedParts, savedText } from "../saved/scene.js";
import { toToken } from "../saved/token.js";
import { writeCsv } from "./csv.js";
import { drawingOf } from "./drawing.js";
import { writeIpe } from "./ipe.js";
import { withScene } from "./png.js";
import { writeSvg } from "./svg.js";
import { writeTikz } from "./tikz.js";

const DRAWINGS = {
  svg: [writeSvg, "image/svg+xml"],
  ipe: [writeIpe, "application/xml"],
  tikz: [writeTikz, "text/x-tex"],
} as const;

/** The scene's part of the canvas, without the panels. */
function snapshot(figure: Figure, canvas: HTMLCanvasElement): Promise<Blob> {
  const frame = figure.draw();
  if (!frame) throw new DiskDepthError("no-webgl", figure.trouble || "A hidden figure has no picture.");
  const ratio = (canvas.width / canvas.clientWidth) * figure.magnification();
  const [[left, top], [right, bottom]] = frame.viewport.map((corner) =>
    corner.map((value) => Math.round(value * ratio)),
  );
  const copy = new OffscreenCanvas(right - left, bottom - top);
  copy.getContext("2d")?.drawImage(canvas, -left, -top);
  return copy.convertToBlob();
}

async function jsonOf(saved: Saved): Promise<Blob> {
  const parts: Blob[] = [];
  for (const part of savedParts(saved)) {
    parts.push(new Blob([part]));
    await breathe();
  }
  return new Blob(parts, { type: "application/json" });
}

export async function exportFigure(figure: Figure, canvas: HTMLCanvasElement, format: ExportFormat): Promise<Blob> {
  oneOf(["svg", "png", "ipe", "tikz", "csv", "json"], format, "The format");
  const scene = figure.scene();
  if (format === "csv") return new Blob([writeCsv(scene, figure.screen.members())], { type: "text/csv" });
  if (format === "json") return jsonOf({ scene, view: figure.view() });
  const saved = savedText({ scene, view: figure.view() });
  if (format === "png") return withScene(...(await Promise.all([snapshot(figure, canvas), toToken(saved)])));
  const [write, type] = DRAWINGS[format];
  const drawing = drawingOf(figure.screen.picture(), figure.palette, figure.labelOf, figure.words().headline, "");
  return new Blob([write({ ...drawing, token: await toToken(saved) })], { type });
}
