// Bundles web/ and the WebAssembly modules into dist/.
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { build, transform } from "esbuild";
import subsetFont from "subset-font";
import { isolated } from "./glue.mjs";
import { root } from "./run.mjs";

/** @param {string} path */
const read = (path) => readFileSync(join(root, path));
/** @param {string} path */
const readJson = (path) => JSON.parse(read(path).toString());

/** Cuts the typeface down to the letters that the panels can draw. */
async function packFonts() {
  const { LETTERS } = await importSource('export * from "./web/base/letters.ts";', join(root, "build/letters.mjs"));
  const all = String.fromCharCode(...Array(0x2100).keys());
  for (const [cut, letters] of Object.entries(LETTERS)) {
    const source = read(`node_modules/@fontsource/inter/files/inter-${cut}-500-normal.woff2`);
    const wanted = all.replace(new RegExp(`[^${letters}]`, "g"), "");
    const font = await subsetFont(source, wanted, { targetFormat: "sfnt", noLayoutClosure: true });
    if (cut === "latin") writeFileSync(join(root, "build/panel-font.ttf"), font);
    await pack(`font-${cut}`, font);
  }
}

/** The modules that web/base/bundled.d.ts declares, by prefix.
 * @type {Record<string, (name: string) => Promise<string> | string>} */
const GENERATED = {
  glue: (name) => isolated(read(`build/wasm/${name}.js`).toString()),
  packed: (name) => `export default "${name === "none" ? "" : read(`build/packed/${name}.gz`).toString("base64")}";`,
  language: (name) => `export default ${JSON.stringify(readJson(`languages/${name}.json`))};`,
  records: (name) => {
    if (name === "certificate") {
      const { n, value } = readJson("certificate.json");
      return `export default ${JSON.stringify({ n, value })};`;
    }
    /** @type {{ n: number, measure: string, value: number }[]} */
    const records = readJson("records.json");
    const depths = records.filter(({ measure }) => measure === "depth").map(({ n, value }) => [n, value]);
    return `export default ${JSON.stringify(name === "depths" ? Object.fromEntries(depths) : records)};`;
  },
  source: async (name) => {
    const { outputFiles } = await build({
      ...COMMON,
      plugins: [generated({ own: name })],
      entryPoints: ["web/solver/worker.ts"],
      format: "iife",
      write: false,
    });
    return `export default ${JSON.stringify(outputFiles[0].text)};`;
  },
  epsg: () => {
    /** @type {{ code: string, kind: string, proj4: string | null, unit: string | null }[]} */
    const systems = Object.values(readJson("node_modules/epsg-index/all.json"));
    /** @type {Record<string, number[]>} */
    const codes = {};
    for (const { code, kind, proj4, unit } of systems) {
      if (!/GEOG/.test(kind) && !/longlat/.test(proj4 ?? "")) continue;
      const definition = `${unit === "grad" ? `UNIT["grad",${Math.PI / 200}] ` : ""}${/\+pm=\S+/.exec(proj4 ?? "") ?? ""}`;
      codes[definition] = [...(codes[definition] ?? []), Number(code)];
    }
    return `export default ${JSON.stringify(codes)};`;
  },
  validator: () => {
    const ajv = new Ajv({ code: { source: true, esm: true } });
    return standalone.default(ajv, ajv.compile(readJson("web/classroom/exercise.schema.json")));
  },
  lessons: (name) => {
    if (name !== "course") return `export default ${JSON.stringify(readJson(`languages/course-${name}.json`))};`;
    /** @type {{ exercises: string[], retired?: string[] }[]} */
    const course = readJson("lessons/course.json");
    const lessons = course.map((lesson) => ({
      retired: [],
      ...lesson,
      exercises: lesson.exercises.map((id) => readJson(`lessons/${id}.json`)),
    }));
    return `export default ${JSON.stringify(lessons)};`;
  },
};

/** @param {Record<string, string>} aliases Names of generated modules that stand for others.
 * @returns {import("esbuild").Plugin} */
const generated = (aliases = {}) => ({
  name: "generated",
  setup(builder) {
    builder.onResolve({ filter: new RegExp(`^(${Object.keys(GENERATED).join("|")}):`) }, ({ path }) => ({
      path: path.replace(/\w+$/, (name) => aliases[name] ?? name),
      namespace: "generated",
    }));
    builder.onLoad({ filter: /./, namespace: "generated" }, async ({ path }) => {
      const [kind, name] = path.split(":");
      return { contents: await GENERATED[kind](name), resolveDir: root };
    });
    builder.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: (await transform(readFileSync(path), { loader: "css", minify: true })).code,
      loader: "text",
    }));
  },
});

/** @satisfies {import("esbuild").BuildOptions} */
export const COMMON = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  // Browsers too old for the figure can still parse the element, and so say that they are.
  target: "es2020",
  supported: { "top-level-await": true },
  plugins: [generated()],
  legalComments: "none",
  logLevel: "error",
};

/** The exports of source modules, for use in Node.
 * @param {string} contents A module that names them. @param {string} outfile */
export async function importSource(contents, outfile) {
  await build({ ...COMMON, stdin: { contents, resolveDir: root }, outfile, format: "esm", external: ["node:*"] });
  return import(pathToFileURL(outfile).href);
}

/** Zopfli's gzip is 4% smaller than zlib's and takes seconds, so its result is kept.
 * @param {string} name @param {Buffer} bytes */
async function pack(name, bytes) {
  const path = join(root, `build/packed/${name}.gz`);
  if (existsSync(path) && gunzipSync(readFileSync(path)).equals(bytes)) return;
  mkdirSync(join(root, "build/packed"), { recursive: true });
  writeFileSync(path, await gzipAsync(bytes, { numiterations: 2 }));
}

export async function bundle() {
  rmSync(join(root, "dist"), { recursive: true, force: true });
  await packFonts();
  for (const name of ["app", "solver", "plane"]) await pack(name, read(`build/wasm/${name}.wasm`));
  for (const scale of ["110m", "50m"])
    await pack(`atlas${scale}`, read(`node_modules/world-atlas/countries-${scale}.json`));
  const pages = ["demo", "lessons", "teachers", "embed", "story", "records", "print"].map((name) => [
    `page-${name}`,
    `web/pages/${name}.ts`,
  ]);
  await build({
    ...COMMON,
    entryPoints: {
      index: "web/index.ts",
      element: "web/element.ts",
      cli: "web/cli.ts",
      ...Object.fromEntries(pages),
    },
    outdir: "dist",
    format: "esm",
    splitting: true,
    chunkNames: "part-[hash]",
    external: ["node:*"],
  });
  await build({
    ...COMMON,
    plugins: [generated({ plane: "solver", atlas110m: "none", atlas50m: "none" })],
    entryPoints: ["web/pages/standalone.ts"],
    outfile: "dist/standalone.js",
    format: "iife",
  });
  const classic = await build({
    ...COMMON,
    plugins: [generated({ plane: "solver", atlas50m: "atlas110m" })],
    entryPoints: ["web/element.ts"],
    format: "iife",
    // Notebooks have a module loader, to which libraries would hand themselves.
    define: { define: "undefined" },
    write: false,
  });
  // Inside a page's script element, the start of a comment can hide the end tag.
  writeFileSync(join(root, "dist/disk-depth.js"), classic.outputFiles[0].text.replaceAll("<!--", "\\x3c!--"));
  chmodSync(join(root, "dist/cli.js"), 0o755);
}
