// A live figure as the file writers take it.
import type { Saved } from "../files/stored/scene.js";
import type { Subject } from "../files/write/formats.js";
import { placeLabels } from "../files/write/labels.js";
import type { Contents } from "./aids/contents.js";
import type { Screen } from "./app.js";
import { type Display, pngOf } from "./display.js";
import type { Names } from "./names.js";

export function subjectOf(saved: Saved, screen: Screen, names: Names, display: Display, aids: Contents): Subject {
  const { palette, fontFamily } = display;
  const drawing = async () => {
    const picture = screen.picture();
    const [labels, { headline }] = [placeLabels(picture, names), screen.caption()];
    const alone = (await import("../files/write/drawing.js")).drawingOf(picture, palette, labels, headline);
    return aids.length > 0 ? (await import("./aids/drawn.js")).withAids(alone, aids) : alone;
  };
  return {
    saved,
    members: screen.members,
    drawing,
    async pixels() {
      if (aids.length === 0) return display.snapshot();
      const [shown, { rasterOf }] = await Promise.all([drawing(), import("./raster.js")]);
      return pngOf(rasterOf(shown, fontFamily, Math.max(2, devicePixelRatio)).canvas);
    },
    async animation() {
      const { low, high } = screen.picture().viewport;
      const { animationOf } = await import("./animation.js");
      return animationOf(
        saved,
        { palette, size: [high[0] - low[0], high[1] - low[1]], words: names.words },
        fontFamily,
      );
    },
  };
}
