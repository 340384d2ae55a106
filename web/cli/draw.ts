import type { LabelledScene } from "../base/flat.js";
import type { View } from "../base/types.js";
import { startApp } from "../figure/app.js";
import { Names } from "../figure/names.js";
import { lightPalette } from "../figure/palette.js";
import { savedText } from "../files/stored/scene.js";
import { toToken } from "../files/stored/token.js";
import { drawingOf } from "../files/write/drawing.js";
import { writeSvg } from "../files/write/svg.js";

/** The picture that the page would show. The app paints it with no GL. */
export async function drawSvg(scene: LabelledScene, view: View): Promise<string> {
  const screen = (await startApp()).openScreen();
  const names = new Names(screen);
  const palette = lightPalette();
  screen.set({ controls: "none", rules: { add: false, best: false }, palette, size: [800, 600] });
  names.load(scene, true, true);
  screen.set(view);
  const { projection, wantedMap } = screen.status();
  if (projection && wantedMap > 0)
    screen.receive({ atlas: await (await import("../figure/atlas.js")).loadAtlas(wantedMap, projection) });
  const drawing = drawingOf(screen.marks(), palette, names.labelOf, screen.caption().headline);
  return writeSvg({ ...drawing, token: await toToken(savedText({ scene, view })) });
}
