// A figure's picture as markup inside its own tag. It shows before any script has run, and where none does.
import type { Palette } from "../base/calls.generated.js";
import type { LabelledScene } from "../base/flat.js";
import type { Found, View } from "../base/types.js";
import type { Staging } from "../figure/aids/aid.js";
import { plainPalette } from "../figure/palette.js";
import type { Settings } from "../figure/settings.js";
import { Still } from "../figure/still.js";
import { type Saved, savedText } from "../files/stored/scene.js";
import { toToken } from "../files/stored/token.js";
import { spanOf } from "../files/write/labels.js";
import { textInTemplates, writePoster } from "../files/write/poster.js";
import { viewOfTag } from "./attributes.js";

/** The scene is framed as in a column this wide, and drawn much wider, so that lines reach any column's edges. */
const [COLUMN, WIDEST] = [700, 1500];
/** The picture's share of that column, where aids stand beside it. */
const AIDED = 400;
/** The usual figure's height, and how much of it the words and the picture get. */
const [HEIGHT, WORDS, PICTURE] = [560, 70, 385];
/** Of a figure with no controls. */
const BARE_HEIGHT = 440;

/** The view of a still whose tag has these attributes, which give it their marks and labels. A bad one throws. */
export function viewOfStill(still: Still, view: Settings | undefined, attributes: Record<string, string>): Settings {
  const host = { getAttribute: (name: string) => attributes[name] ?? null };
  return viewOfTag(view as View, host, still, (_, error) => {
    if (error) throw error;
  });
}

/** What a figure with this scene and these attributes shows first, as an SVG that fills its box, and a sentence.
 * An answer that has been `found` for them spares a second search. */
export async function posterOf(
  scene: LabelledScene,
  view: (Settings & Staging) | undefined,
  attributes: Record<string, string>,
  height = PICTURE,
  found?: Found | null,
): Promise<{ svg: (size: string, description?: string) => string; sentence: string }> {
  // In black and white, a grey says how much of the page's own ink it needs.
  const palette: Palette = { ...plainPalette(), ink: [0, 0, 0, 255] };
  return Still.of(scene, { palette, size: [COLUMN, height] }, async (still) => {
    const { screen } = still;
    const settings = viewOfStill(still, view, attributes);
    screen.set(settings);
    if (settings.pair && !settings.rules && settings.steps !== "method") screen.set({ rules: { best: false } });
    if (found) screen.receive({ answer: { state: "done", pair: found.pair, optimal: found.optimal } });
    const isAided = still.aids.length > 0;
    screen.set({ controls: "none", size: [isAided ? AIDED : WIDEST, height] });
    await still.solve({ withMap: false });
    if (isAided) {
      const whole = await still.drawing(view);
      return {
        svg: (box, title = whole.title) => writePoster({ ...whole, title }, whole.width, box),
        sentence: whole.title,
      };
    }
    const drawing = still.picture({ hasEdges: false });
    const { center, halfSize } = screen.status().view.camera;
    const framed = screen.place([center[0] + halfSize[0], center[1]])[0] - WIDEST / 2;
    const reach = drawing.labels
      .filter(({ layer }) => layer === "marks")
      .flatMap((label) => [spanOf(label)[0], spanOf(label)[0] + spanOf(label)[1]])
      .map((x) => Math.abs(x - WIDEST / 2));
    const width = Math.min(WIDEST, 2 * Math.max(framed + 30, ...reach));
    return {
      svg: (box, title = drawing.title) => writePoster({ ...drawing, title }, width, box),
      sentence: drawing.title,
    };
  });
}

/** As they stand in a tag, each after a space. */
export const attributesText = (attributes: Record<string, string>): string =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${textInTemplates(value)}"`)
    .join("");

/** The whole tag, with the scene in it. Markdown takes it as one block, since it has no blank line. JSX refuses a
 * `style` given as text, so it has none, and the poster alone holds the figure's place. */
export async function tagOf(saved: Saved, found?: Found | null, outer: Record<string, string> = {}): Promise<string> {
  const { show, hide } = saved.view ?? {};
  const hasWords = (show?.includes("words") ?? true) && !hide?.includes("words");
  const isBare = outer.controls === "none";
  const height = isBare ? BARE_HEIGHT : HEIGHT;
  const picture = (isBare ? BARE_HEIGHT - WORDS : PICTURE) + (hasWords ? 0 : WORDS);
  const { svg, sentence } = await posterOf(saved.scene, saved.view, {}, picture, found);
  const base64 = (await toToken(savedText(saved))).replaceAll("-", "+").replaceAll("_", "/");
  const font = 'font-family="system-ui,sans-serif" font-size="16.5" font-weight="600"';
  const words = `<foreignObject x="2.5%" y="12" width="95%" height="${WORDS - 12}" ${font}>${textInTemplates(sentence)}</foreignObject>`;
  const inner = svg(`y="${hasWords ? WORDS : 0}" width="100%" height="${picture}"`);
  return [
    `<disk-depth src="data:application/gzip;base64,${base64}"${attributesText(outer)}>`,
    `<svg display="block" width="100%" height="${height}">${hasWords ? words : ""}${inner}</svg>`,
    "</disk-depth>",
  ].join("\n");
}
