// The open step-through as a GIF. It is played on a still, so the reader's figure stays where it is.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { breathe } from "../base/breathe.js";
import { DiskDepthError } from "../base/error.js";
import type { Saved } from "../files/stored/scene.js";
import { type Label, wrapped } from "../files/write/labels.js";
import { rasterOf } from "./raster.js";
import { Still } from "./still.js";

/** A longer step-through gets a frame for each chapter. */
const MOST_STEPS = 60;
const [FRAME_MS, LAST_FRAME_MS] = [1200, 3000];
const [SIZE, LEADING, MARGIN] = [15, 20, 14];

export async function animationOf(
  { scene, view }: Saved,
  style: Parameters<typeof Still.of>[1],
  family: string,
): Promise<BlobPart> {
  if ((view?.steps ?? "none") === "none")
    throw new DiskDepthError("not-applicable", "A GIF shows a step-through, and none is open. Open one first.");
  const { drawings, hasWords } = await Still.of(scene, style, async (still) => {
    const { screen } = still;
    screen.set({ ...view, slide: null });
    await still.solve({ withMap: true });
    const { steps, chapters, layers } = screen.status();
    if (steps === 0)
      throw new DiskDepthError("too-few-points", "The step-through has no steps, since there is no pair.");
    const drawings = [];
    for (let i = 0; i < (steps > MOST_STEPS ? chapters : steps); i++) {
      screen.set(steps > MOST_STEPS ? { chapter: i } : { step: i });
      await still.solve({ withMap: true });
      drawings.push(await still.drawing());
    }
    return { drawings, hasWords: layers.includes("words") };
  });
  const headlines = drawings.map(({ title, width }) =>
    hasWords ? wrapped(title, width - 2 * MARGIN, 1.05 * SIZE) : [],
  );
  const header = hasWords ? MARGIN + LEADING * Math.max(...headlines.map((lines) => lines.length)) : 0;
  const gif = GIFEncoder();
  for (const [i, drawing] of drawings.entries()) {
    const lines = headlines[i].map(
      (text, row): Label => ({
        text,
        at: [MARGIN, LEADING * (row + 1) + 4 - header],
        align: "left",
        size: SIZE,
        strong: true,
        layer: "words",
      }),
    );
    const ratio = Math.min(2, 1200 / drawing.width);
    const context = rasterOf({ ...drawing, labels: [...drawing.labels, ...lines] }, family, ratio, header);
    const { data, width, height } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
    const palette = quantize(data, 256);
    gif.writeFrame(applyPalette(data, palette), width, height, {
      palette,
      delay: i + 1 < drawings.length ? FRAME_MS : LAST_FRAME_MS,
    });
    await breathe();
  }
  gif.finish();
  return gif.bytes();
}
