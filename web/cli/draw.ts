import type { LabelledScene } from "../api/flat.js";
import type { Measure, Pair } from "../api/types.js";
import { applySettings, putScene, startApp } from "../figure/app.js";
import { lightPalette } from "../figure/palette.js";
import { savedText } from "../saved/scene.js";
import { toToken } from "../saved/token.js";
import { drawingOf } from "../write/drawing.js";
import { writeSvg } from "../write/svg.js";

/** The picture that the page would show. The app paints it with no GL. */
export async function drawSvg(scene: LabelledScene, measure: Measure | undefined, pair: Pair | null): Promise<string> {
  const screen = new (await startApp()).Screen();
  putScene(screen, scene, -1, true, true);
  applySettings(screen, { controls: "none", measure, pair, rules: { add: false, best: false } });
  screen.setPalette(lightPalette());
  screen.resize([800, 600], 1);
  const labelOf = (point: number, strong: boolean) => scene.labels?.[point] || (strong ? String(point) : "");
  const token = await toToken(savedText({ scene, view: { measure, pair } }));
  return writeSvg(drawingOf(screen.picture(), lightPalette(), labelOf, screen.words().headline, token));
}
