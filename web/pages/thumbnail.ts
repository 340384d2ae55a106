import { make } from "../base/dom.js";
import { wordsIn } from "../base/words.js";
import { plainPalette } from "../figure/palette.js";
import { rasterOf } from "../figure/raster.js";
import { Still } from "../figure/still.js";
import type { Saved } from "../files/stored/scene.js";

const [WIDTH, HEIGHT] = [480, 320];
/** An aid stands beside the picture, which then has this width. */
const AIDED_WIDTH = 200;
const dark = matchMedia("(prefers-color-scheme: dark)");
/** One is drawn at a time, so that the page's own figure keeps a solver. */
let drawing = Promise.resolve();

async function paint(canvas: HTMLCanvasElement, { scene, view }: Saved): Promise<void> {
  const words = await wordsIn(document.documentElement.lang);
  await Still.of(scene, { palette: plainPalette(dark.matches), size: [WIDTH, HEIGHT], words }, async (still) => {
    still.screen.set({ rules: { add: false }, ...view });
    if (still.aids.length > 0) still.screen.set({ size: [AIDED_WIDTH, HEIGHT] });
    await still.solve({ withMap: true });
    const { canvas: drawn } = rasterOf(await still.drawing(), getComputedStyle(document.body).fontFamily, 1.25);
    Object.assign(canvas, { width: drawn.width, height: drawn.height }).getContext("2d")?.drawImage(drawn, 0, 0);
  });
}

/** A small picture of a saved figure. It is drawn when it comes into view, and stays blank if the figure has no answer. */
export function thumbnailOf(saved: Saved): HTMLCanvasElement {
  const canvas = make("canvas", { class: "thumbnail", "aria-busy": "true" });
  const draw = () => {
    drawing = drawing
      .then(() => (canvas.isConnected ? paint(canvas, saved) : undefined))
      .catch(() => {})
      .then(() => canvas.removeAttribute("aria-busy"));
  };
  const sight = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    sight.disconnect();
    dark.addEventListener("change", draw);
    draw();
  });
  sight.observe(canvas);
  return canvas;
}
