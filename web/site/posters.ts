// Run at build time: writes the story's scenes and the decks, and puts a poster inside each figure of the story and the home page.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { emptyScene } from "../base/flat.js";
import type { Point } from "../base/types.js";
import { posterOf } from "../element/poster.js";
import { openingScene } from "../element/scene-source.js";
import { readScene } from "../files/read/scene.js";
import { savedText } from "../files/stored/scene.js";
import { run } from "../solver/pool.js";
import { writeDecks } from "./decks.js";

const inSite = (path: string) => join(process.argv[2], path);

const SCENES: Record<string, [family: string, size: number, seed: number, zoom?: number]> = {
  // The first two points have depth 0, and the emptiest disk of the one best pair fits the view.
  small: ["uniform", 16, 571],
  // The weights of points 2 and 8 start in the band and dip under it once.
  ten: ["uniform", 10, 25, 1.15],
  convex: ["convex", 12, 1, 1.45],
  cover: ["arms", 24, 3, 1.5],
  cloud: ["gaussian", 200, 4],
  third: ["third", 30, 1],
  quarter: ["quarter", 32, 1],
  room: ["floor-plan", 36, 3],
};
for (const [name, [family, size, seed, zoom]] of Object.entries(SCENES)) {
  const scene = await run("generate", { scene: emptyScene(), family, size, seed, colors: false });
  // Where a disk is the point of the figure, the camera leaves space for it.
  const axes = [0, 1].map((axis) => scene.points.filter((_, i) => i % 2 === axis));
  const center = axes.map((all) => all.reduce((sum, value) => sum + value) / size) as Point;
  const halfSize = axes.map((all) => ((zoom ?? 1) * (Math.max(...all) - Math.min(...all))) / 2) as Point;
  const view = zoom ? { camera: { center, halfSize } } : undefined;
  writeFileSync(inSite(`data/story-${name}.json`), savedText({ scene, view }));
}

await writeDecks(process.argv[2]);

for (const page of ["story.html", "index.html"]) {
  let html = readFileSync(inSite(page), "utf8");
  for (const [whole, opening, text] of html.matchAll(/(<disk-depth [^>]*>)([^<]*)(?=<\/disk-depth>)/g)) {
    const attributes = Object.fromEntries(
      [...opening.matchAll(/ ([\w-]+)(?:="([^"]*)")?/g)].map(([, name, value = ""]) => [name, value]),
    );
    const { src } = attributes;
    const { scene, view } = src ? await readScene(readFileSync(inSite(src)), {}) : { scene: await openingScene() };
    const { svg } = await posterOf(scene, view, attributes, page === "story.html" ? 485 : 400);
    html = html.replace(whole, () => opening + svg('width="100%" height="100%"', text));
  }
  writeFileSync(inSite(page), html);
}
