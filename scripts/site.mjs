// Writes site/: the demo, the lessons, the story, the records and the teachers' page, as static files.
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, transform } from "esbuild";
import { feature } from "topojson-client";
import { COMMON } from "./bundle.mjs";
import { root, run } from "./run.mjs";

const PAGES = {
  index: ["Disk Depth", "page-demo"],
  lessons: ["Lessons · Disk Depth", "page-lessons"],
  story: ["Two points that no disk can have to itself · Disk Depth", "page-story"],
  records: ["How shallow can a set be? · Disk Depth", "page-records"],
  teachers: ["For teachers · Disk Depth", "page-teachers"],
  print: ["To print · Disk Depth", "page-print"],
  embed: ["Disk Depth figure", "page-embed"],
};

const COPIES = {
  "icon.svg": "web/site/icon.svg",
  "exercise.schema.json": "web/classroom/exercise.schema.json",
  "inter-400.woff2": "node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2",
  "inter-600.woff2": "node_modules/@fontsource/inter/files/inter-latin-600-normal.woff2",
  "data/capitals.json": "node_modules/vega-datasets/data/us-state-capitals.json",
  "data/airports.csv": "node_modules/vega-datasets/data/airports.csv",
  "assignment.schema.json": "web/classroom/assignment.schema.json",
  "records.json": "records.json",
  "certificate.json": "certificate.json",
  "check-certificate.mjs": "tests/node/check-certificate.mjs",
  languages: "languages",
  lessons: "lessons",
  dist: "dist",
};

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), "utf8");
/** @param {string} path @param {string} text */
const write = (path, text) => writeFileSync(join(root, "site", path), text);

/** The styles stand in each page, so that its first picture waits for no second request. */
async function writePages() {
  const sheets = ["common", "table", "lessons", "story", "records", "teachers", "print"];
  const css = sheets.map((name) => read(`web/site/styles/${name}.css`)).join("");
  // No page of ours links this file, but its address has been released.
  write("site.css", css);
  const style = (await transform(css, { loader: "css", minify: true })).code;
  const styleHash = `sha256-${createHash("sha256").update(style).digest("base64")}`;
  for (const [page, [title, script]] of Object.entries(PAGES)) {
    const [tools, main] = read(`web/site/${page}.html`)
      .split(/(?=<main)/)
      .reduce((parts, part) => (part.startsWith("<main") ? [parts[0], part] : [part, ""]), ["", ""]);
    /** @type {Record<string, string>} */
    const parts = { page, title, script, tools, main, style: `<style>${style}</style>`, styleHash };
    write(
      `${page}.html`,
      read("web/site/layout.html")
        .replace(new RegExp(`<a href="${page}.html[^"]*"`), '$& aria-current="page"')
        .replace(/\$(\w+)/g, (_, name) => parts[name]),
    );
  }
}

function writeCoastline() {
  const world = JSON.parse(read("node_modules/world-atlas/countries-50m.json"));
  const iceland = world.objects.countries.geometries.find(
    (/** @type {{ properties: { name: string } }} */ country) => country.properties.name === "Iceland",
  );
  write("data/iceland.geojson", JSON.stringify(feature(world, iceland)));
}

export async function writeSite() {
  rmSync(join(root, "site"), { recursive: true, force: true });
  mkdirSync(join(root, "site/data"), { recursive: true });
  for (const [name, source] of Object.entries(COPIES))
    cpSync(join(root, source), join(root, "site", name), { recursive: true });
  await writePages();
  writeCoastline();
  await build({
    ...COMMON,
    entryPoints: ["web/site/posters.ts"],
    outfile: "build/posters.mjs",
    format: "esm",
    external: ["node:*"],
  });
  run(process.execPath, ["build/posters.mjs", "site"]);
}
