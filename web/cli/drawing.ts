// A figure as a file, with no browser. The app paints it with no GL.
import type { Point } from "../base/types.js";
import { plainPalette } from "../figure/palette.js";
import { Still } from "../figure/still.js";
import { type Saved, savedText } from "../files/stored/scene.js";
import { toToken } from "../files/stored/token.js";
import type { Drawing } from "../files/write/drawing.js";

/** `best` says whether to search for the method's pair. */
export function drawingOfSaved(
  saved: Saved,
  style: Partial<Parameters<typeof Still.of>[1]> & { size: Point },
  best = !saved.view?.pair || saved.view.steps === "method",
): Promise<Drawing> {
  return Still.of(saved.scene, { palette: plainPalette(), ...style }, async (still) => {
    // A file has no handles on its walls.
    still.screen.set({ rules: { add: false, best }, ...saved.view });
    await still.solve({ withMap: true });
    return { ...(await still.drawing()), token: await toToken(savedText(saved)) };
  });
}
