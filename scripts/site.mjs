// Writes site/: the demo, the lessons, the story, the records, the teachers' page and the manual, as static files.
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, transform } from "esbuild";
import { feature } from "topojson-client";
import { COMMON, exerciseSchema, generated } from "./bundle.mjs";
import { manualPages } from "./manual.mjs";
import { root, run } from "./run.mjs";

const CLAIM =
  "Among any n points there are two such that every disk around both holds about n/4.7 of the others. See it, drag it, prove it.";

/** Each with its title, its script, and what a link to it says. */
const PAGES = {
  index: ["Disk Depth", "demo", CLAIM],
  lessons: [
    "Lessons · Disk Depth",
    "lessons",
    "Short lessons on disks, depth and Voronoi diagrams, which check themselves.",
  ],
  story: ["Two points that no disk can have to itself · Disk Depth", "story", CLAIM],
  variations: [
    "Finding the pair, and other games · Disk Depth",
    "story",
    "How to find the deepest pair, how to keep every pair shallow, and the same game indoors.",
  ],
  records: [
    "How shallow can a set be? · Disk Depth",
    "records",
    "The shallowest known sets of points, against the theorem's floor.",
  ],
  teachers: [
    "For teachers · Disk Depth",
    "teachers",
    "Set homework in computational geometry, and get the marks back.",
  ],
  print: ["To print · Disk Depth", "print", "Lessons and worksheets on paper."],
  start: ["Get it · Disk Depth", "plain", "One script for any web page, and a package for Node."],
  embed: ["Disk Depth figure", "embed", CLAIM],
};

const COPIES = {
  "icon.svg": "web/site/icon.svg",
  "scene.schema.json": "web/files/stored/scene.schema.json",
  figures: "content/figures",
  "inter-400.woff2": "node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2",
  "inter-600.woff2": "node_modules/@fontsource/inter/files/inter-latin-600-normal.woff2",
  "data/capitals.json": "node_modules/vega-datasets/data/us-state-capitals.json",
  "data/airports.csv": "node_modules/vega-datasets/data/airports.csv",
  "assignment.schema.json": "web/classroom/assignment.schema.json",
  "records.json": "content/records.json",
  "certificate.json": "content/certificate.json",
  "check-certificate.mjs": "tests/node/check-certificate.mjs",
  languages: "content/languages",
  lessons: "content/lessons",
  pictures: "docs/pictures",
  "screenshot.png": "docs/screenshot.png",
};

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), "utf8");

/** The styles stand in each page, so that its first picture waits for no second request.
 * @param {string} site @param {string} [head] More for the head of each page. */
export async function writePages(site, head = "") {
  const sheets = ["common", "home", "table", "lessons", "story", "records", "teachers", "print", "manual"];
  const css = sheets.map((name) => read(`web/site/styles/${name}.css`)).join("");
  // No page of ours links this file, but its address has been released.
  writeFileSync(join(site, "site.css"), css);
  const style = (await transform(css, { loader: "css", minify: true })).code;
  const styleHash = `sha256-${createHash("sha256").update(style).digest("base64")}`;
  /** @type {{ page: string, title: string, html: string, script?: string, description?: string }[]} */
  const pages = [
    ...Object.entries(PAGES).map(([page, [title, script, description]]) => ({
      page,
      description,
      title,
      script,
      html: read(`web/site/${page}.html`),
    })),
    ...manualPages(),
  ];
  for (const { page, title, script = "plain", description = CLAIM, html } of pages) {
    const [at, end] = [html.indexOf("<main"), html.indexOf("</main>") + "</main>".length];
    /** @type {Record<string, string>} */
    const parts = {
      page,
      title,
      description,
      // Most sites that show a card need the whole address of its picture.
      image: `${process.env.DISKDEPTH_SITE_URL?.replace(/\/?$/, "/") ?? ""}screenshot.png`,
      script: `${head}<script type="module" src="dist/page-${script}.js"></script>`,
      tools: html.slice(0, at),
      main: html.slice(at, end),
      after: html.slice(end),
      style: `<style>${style}</style>`,
      styleHash,
    };
    writeFileSync(
      join(site, `${page}.html`),
      read("web/site/layout.html")
        .replace(new RegExp(`<a href="${page}.html[^"]*"`), '$& aria-current="page"')
        .replace(/\$(\w+)/g, (_, name) => parts[name]),
    );
  }
}

/** @param {string} site */
export function copyFiles(site) {
  mkdirSync(join(site, "data"), { recursive: true });
  for (const [name, source] of Object.entries(COPIES))
    cpSync(join(root, source), join(site, name), { recursive: true });
}

/** Writes the sample scenes, and puts the posters in the pages.
 * @param {string} site @param {Record<string, string>} [aliases] */
export async function writeScenes(site, aliases) {
  const world = JSON.parse(read("node_modules/world-atlas/countries-50m.json"));
  const iceland = world.objects.countries.geometries.find(
    (/** @type {{ properties: { name: string } }} */ country) => country.properties.name === "Iceland",
  );
  writeFileSync(join(site, "data/iceland.geojson"), JSON.stringify(feature(world, iceland)));
  await build({
    ...COMMON,
    plugins: [generated(aliases)],
    entryPoints: ["web/site/posters.ts"],
    outfile: "build/posters.mjs",
    format: "esm",
    external: ["node:*"],
  });
  run(process.execPath, ["build/posters.mjs", site]);
}

export async function writeSite() {
  const site = join(root, "site");
  rmSync(site, { recursive: true, force: true });
  copyFiles(site);
  cpSync(join(root, "dist"), join(site, "dist"), { recursive: true });
  writeFileSync(join(site, "exercise.schema.json"), JSON.stringify(await exerciseSchema(), null, 2));
  await writePages(site);
  await writeScenes(site);
}
