// A figure's picture as markup inside its own tag. It shows before any script has run, and where none does.
import type { Palette } from "../base/calls.generated.js";
import type { LabelledScene } from "../base/flat.js";
import type { Found, View } from "../base/types.js";
import { ENGLISH } from "../base/words.js";
import { type App, type Screen, type Settings, startApp } from "../figure/app.js";
import { Jobs } from "../figure/jobs.js";
import { Names } from "../figure/names.js";
import { lightPalette } from "../figure/palette.js";
import { type Saved, savedText } from "../files/stored/scene.js";
import { toToken } from "../files/stored/token.js";
import { drawingOf } from "../files/write/drawing.js";
import { textInTemplates, writePoster } from "../files/write/poster.js";
import { viewOfTag } from "./attributes.js";

/** The scene is framed as in a column this wide, and drawn much wider, so that lines reach any column's edges. */
const [COLUMN, WIDEST] = [700, 1500];
/** The usual figure's height, and how much of it the words and the picture get. */
const [HEIGHT, WORDS, PICTURE] = [560, 70, 385];

let app: App | undefined;

/** Resolves when the solvers have delivered all that the screen wants, except a map. */
function solveFor(screen: Screen): Promise<void> {
  return new Promise((resolve, reject) => {
    const update = () => {
      jobs.update({ ...screen.status(), wantedMap: 0 });
      if (!jobs.busy) resolve();
    };
    const jobs = new Jobs(screen, () => ENGLISH, { delivered: update, answered() {}, refused: reject });
    update();
  });
}

/** What a figure with this scene and these attributes shows first, as an SVG that fills its box, and a sentence.
 * An answer that has been `found` for them spares a second search. */
export async function posterOf(
  scene: LabelledScene,
  view: Settings | undefined,
  attributes: Record<string, string>,
  height = PICTURE,
  found?: Found | null,
): Promise<{ svg: (size: string, description?: string) => string; sentence: string }> {
  app ??= await startApp();
  const screen = app.openScreen();
  try {
    const names = new Names(screen);
    // In black and white, a grey says how much of the page's own ink it needs.
    const palette: Palette = { ...lightPalette(), ink: [0, 0, 0, 255] };
    screen.set({ palette, size: [COLUMN, height] });
    names.load(scene, true, true);
    const host = { getAttribute: (name: string) => attributes[name] ?? null };
    const sized = { scene: () => scene, size: scene.points.length / 2 };
    const settings = viewOfTag(view as View, host, sized, (_, error) => {
      if (error) throw error;
    });
    screen.set(settings);
    if (settings.pair && !settings.rules && settings.steps !== "method") screen.set({ rules: { best: false } });
    if (found) screen.receive({ answer: { state: "done", pair: found.pair, optimal: found.optimal } });
    screen.set({ controls: "none", size: [WIDEST, height] });
    await solveFor(screen);
    const { headline } = screen.caption();
    const marks = screen.marks();
    const drawing = drawingOf(
      { ...marks, notes: marks.notes.filter(({ isAnchored }) => isAnchored) },
      palette,
      names.labelOf,
      headline,
    );
    const { center, halfSize } = screen.status().view.camera;
    const framed = screen.place([center[0] + halfSize[0], center[1]])[0] - WIDEST / 2;
    const width = Math.min(WIDEST, 2 * (framed + 30));
    return { svg: (box, title = headline) => writePoster({ ...drawing, title }, width, box), sentence: headline };
  } finally {
    screen.close();
  }
}

/** The whole tag, with the scene in it. Markdown takes it as one block, since it has no blank line. */
export async function tagOf(saved: Saved, found?: Found | null): Promise<string> {
  const { svg, sentence } = await posterOf(saved.scene, saved.view, {}, PICTURE, found);
  const base64 = (await toToken(savedText(saved))).replaceAll("-", "+").replaceAll("_", "/");
  const words = `display:block;box-sizing:border-box;height:${WORDS}px;padding:13px 17px;overflow:hidden`;
  return [
    `<disk-depth src="data:application/gzip;base64,${base64}" style="display:block;height:${HEIGHT}px">`,
    `<span style="${words};font:600 16.5px/1.25 system-ui,sans-serif">${textInTemplates(sentence)}</span>`,
    svg(`width="100%" height="${PICTURE}"`),
    "</disk-depth>",
  ].join("\n");
}
