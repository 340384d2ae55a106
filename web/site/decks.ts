// Run at build time: makes the site's decks, in each language, from their recipes in content/decks.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { emptyScene } from "../base/flat.js";
import type { Mark, View } from "../base/types.js";
import { readScene } from "../files/read/scene.js";
import { deckFrom, deckText, type Slide } from "../files/stored/deck.js";
import type { Saved } from "../files/stored/scene.js";
import { run } from "../solver/pool.js";

type Phrase = Record<"en" | "es", string>;

interface Recipe {
  title: Phrase;
  text: Phrase;
  /** A file of the site, or what to generate. */
  from: string | [family: string, size: number, seed: number, colors?: boolean];
  /** How many points to scatter in the file's outline. */
  scatter?: number;
  /** Over the file's. */
  view?: View;
  marks?: Mark[];
}

async function figureOf({ from, scatter, view, marks }: Recipe, site: string): Promise<Saved> {
  if (typeof from !== "string") {
    const [family, size, seed, colors = false] = from;
    return { scene: await run("generate", { scene: emptyScene(), family, size, seed, colors }), view };
  }
  const read = await readScene(readFileSync(join(site, from)), { name: from });
  const { scene } = read;
  if (scene.projection) {
    // To ten metres, which halves the file.
    for (const list of [scene.points, scene.polygon]) list.set(list.map((value) => Math.round(100 * value) / 100));
  }
  if (scatter) scene.points = (await run("generate", { scene, family: "uniform", size: scatter, seed: 1 })).points;
  return { scene: { ...scene, ...(marks && { marks }) }, view: { ...read.view, ...view } };
}

export async function writeDecks(site: string): Promise<void> {
  mkdirSync(join(site, "decks"), { recursive: true });
  for (const name of ["gallery", "paper"]) {
    const recipe: { title: Phrase; slides: Recipe[] } = JSON.parse(readFileSync(`content/decks/${name}.json`, "utf8"));
    const figures = await Promise.all(recipe.slides.map((slide) => figureOf(slide, site)));
    for (const language of ["en", "es"] as const) {
      const slides = recipe.slides.map(
        ({ title, text }, i): Slide => ({ ...figures[i], title: title[language], text: text[language] }),
      );
      const text = deckText({ title: recipe.title[language], slides });
      deckFrom(JSON.parse(text)); // A faulty recipe fails the build.
      writeFileSync(join(site, `decks/${name}${language === "en" ? "" : "-es"}.json`), text);
    }
  }
}
