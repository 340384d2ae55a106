// Run at build time: writes the story's scenes and the decks, and puts a poster inside each figure of the story and the home page.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { posterOf } from "../element/poster.js";
import { sceneOf } from "../element/scene-source.js";
import { readScene } from "../files/read/scene.js";
import { writeDecks } from "./decks.js";
import { writeStoryScenes } from "./story-scenes.js";

const inSite = (path: string) => join(process.argv[2], path);

await writeStoryScenes(process.argv[2]);
await writeDecks(process.argv[2]);

for (const page of ["story.html", "variations.html", "index.html"]) {
  let html = readFileSync(inSite(page), "utf8");
  for (const [whole, opening, text] of html.matchAll(/(<disk-depth [^>]*>)([^<]*)(?=<\/disk-depth>)/g)) {
    const attributes = Object.fromEntries(
      [...opening.matchAll(/ ([\w-]+)(?:="([^"]*)")?/g)].map(([, name, value = ""]) => [name, value]),
    );
    const { src } = attributes;
    const { scene, view } = src
      ? await readScene(readFileSync(inSite(src)), {})
      : await sceneOf({ getAttribute: (name) => attributes[name] ?? null });
    const { svg } = await posterOf(scene, view, attributes, page === "index.html" ? 400 : 485);
    html = html.replace(whole, () => opening + svg('width="100%" height="100%"', text));
  }
  writeFileSync(inSite(page), html);
}
