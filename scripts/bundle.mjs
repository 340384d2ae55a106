// Bundles web/ and the WebAssembly modules into dist/.
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { build, transform } from "esbuild";
import { isolated } from "./glue.mjs";
import { root } from "./run.mjs";

/** @param {string} path */
const read = (path) => readFileSync(join(root, path));
/** @param {string} path */
const readJson = (path) => JSON.parse(read(path).toString());

/** @type {string | undefined} */
let geographicSystems;

function listGeographicSystems() {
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
}

/** The English phrases that load with a feature, and not with every figure. */
const LATER_PHRASES = {
  classroom: /^(player|ask|judge|course|work|lms|run|paper)\./,
  marking: /^mark\.(?!advice)/,
  aids: /^(aid|code|values|table|band|circles|lift)\./,
};

/** @param {(key: string) => boolean} isWanted */
const englishPhrases = (isWanted) =>
  JSON.stringify(
    Object.fromEntries(Object.entries(readJson("content/languages/en.json")).filter(([key]) => isWanted(key))),
  );

/** The exports of a source module, for the sake of its tables. It gets no WebAssembly, so it can solve nothing.
 * @param {string} path */
async function declaredIn(path) {
  /** @type {import("esbuild").Plugin} */
  const hollow = {
    name: "hollow",
    setup(builder) {
      builder.onResolve({ filter: /^(glue|packed|source):/ }, ({ path }) => ({ path, namespace: "hollow" }));
      builder.onLoad({ filter: /./, namespace: "hollow" }, () => ({ contents: 'export default "";' }));
    },
  };
  const { outputFiles } = await build({
    ...COMMON,
    plugins: [hollow, generated()],
    entryPoints: [path],
    format: "esm",
    external: ["node:*"],
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** The schema of an exercise, with what each task declares. */
export async function exerciseSchema() {
  const schema = readJson("web/classroom/exercise.schema.json");
  /** @type {{ TASKS: Record<string, { fields: object }> }} */
  const { TASKS } = await declaredIn("web/classroom/tasks.ts");
  const fields = Object.values(TASKS).map((task) => task.fields);
  Object.assign(schema.properties.task.properties, { type: { enum: Object.keys(TASKS) } }, ...fields);
  return schema;
}

/** The modules that web/base/bundled.d.ts declares, by prefix.
 * @type {Record<string, (name: string) => Promise<string> | string>} */
const GENERATED = {
  glue: (name) => isolated(read(`build/wasm/${name}.js`).toString()),
  packed: (name) => `export default "${name === "none" ? "" : read(`build/packed/${name}.gz`).toString("base64")}";`,
  language: (name) =>
    name === "en"
      ? `export default ${englishPhrases((key) => !Object.values(LATER_PHRASES).some((later) => later.test(key)))};`
      : `export default ${JSON.stringify(readJson(`content/languages/${name}.json`))};`,
  site: (name) => `export default ${JSON.stringify(readJson(`content/languages/site-${name}.json`))};`,
  phrases: (name) => {
    const later = LATER_PHRASES[/** @type {keyof typeof LATER_PHRASES} */ (name)];
    return `import english from "language:en"; Object.assign(english, ${englishPhrases((key) => later.test(key))});`;
  },
  records: (name) => {
    if (name === "certificate") {
      const { n, value } = readJson("content/certificate.json");
      return `export default ${JSON.stringify({ n, value })};`;
    }
    /** @type {{ n: number, measure: string, value: number }[]} */
    const records = readJson("content/records.json");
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
  attributes: async () => `export default ${JSON.stringify((await declaredIn("web/element/attributes.ts")).KINDS)};`,
  epsg: () => {
    geographicSystems ??= listGeographicSystems();
    return geographicSystems;
  },
  validator: async () => {
    const ajv = new Ajv({ code: { source: true, esm: true } });
    return standalone.default(ajv, ajv.compile(await exerciseSchema()));
  },
  lessons: (name) => {
    if (name !== "course")
      return `export default ${JSON.stringify(readJson(`content/languages/course-${name}.json`))};`;
    /** @type {{ exercises: string[], retired?: string[] }[]} */
    const course = readJson("content/lessons/course.json");
    const lessons = course.map((lesson) => ({
      retired: [],
      ...lesson,
      exercises: lesson.exercises.map((id) => readJson(`content/lessons/${id}.json`)),
    }));
    return `export default ${JSON.stringify(lessons)};`;
  },
};

/** @param {Record<string, string>} aliases Names of generated modules that stand for others.
 * @returns {import("esbuild").Plugin} */
export const generated = (aliases = {}) => ({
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
  define: { IS_SINGLE_SCRIPT: "false" },
  // MathJax imports its default typeface, whichever one it is given.
  alias: { "#default-font/svg/default.js": "@mathjax/mathjax-tex-font/js/svg/default.js" },
  legalComments: "none",
  logLevel: "error",
};

/** The exports of source modules, for use in Node.
 * @param {string} contents A module that names them. @param {string} outfile */
export async function importSource(contents, outfile) {
  await build({ ...COMMON, stdin: { contents, resolveDir: root }, outfile, format: "esm", external: ["node:*"] });
  return import(pathToFileURL(outfile).href);
}

/** The package's modules and the pages' scripts, in parts that load when they are used.
 * @param {string} outdir @param {Record<string, string>} [aliases] @returns {import("esbuild").BuildOptions} */
export function moduleOptions(outdir, aliases) {
  const pages = ["demo", "plain", "lessons", "teachers", "embed", "story", "records", "print"].map((name) => [
    `page-${name}`,
    `web/pages/${name}.ts`,
  ]);
  return {
    ...COMMON,
    plugins: [generated(aliases)],
    entryPoints: { index: "web/index.ts", element: "web/element.ts", cli: "web/cli.ts", ...Object.fromEntries(pages) },
    outdir,
    format: "esm",
    splitting: true,
    chunkNames: "part-[hash]",
    external: ["node:*"],
  };
}

/** The two scripts that need nothing beside them, and the one that gives them mathematics.
 * @param {string} outdir @param {Record<string, string>} [aliases] */
export async function bundleSingleScripts(outdir, aliases) {
  await build({
    ...COMMON,
    plugins: [generated({ plane: "solver", atlas110m: "none", atlas50m: "none", ...aliases })],
    entryPoints: ["web/pages/standalone.ts"],
    outfile: join(outdir, "standalone.js"),
    define: { IS_SINGLE_SCRIPT: "true" },
    format: "iife",
  });
  const classic = await build({
    ...COMMON,
    plugins: [generated({ plane: "solver", atlas50m: "atlas110m", ...aliases })],
    entryPoints: ["web/element.ts"],
    format: "iife",
    // Notebooks have a module loader, to which libraries would hand themselves.
    define: { define: "undefined", IS_SINGLE_SCRIPT: "true" },
    write: false,
  });
  const math = await build({
    ...COMMON,
    entryPoints: ["web/base/mathjax.ts"],
    format: "iife",
    globalName: "diskDepthMath",
    write: false,
  });
  // Inside a page's script element, the start of a comment can hide the end tag.
  for (const [name, { outputFiles }] of Object.entries({ "disk-depth.js": classic, "disk-depth-math.js": math }))
    writeFileSync(join(outdir, name), outputFiles[0].text.replaceAll("<!--", "\\x3c!--"));
}

export async function bundle() {
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  await Promise.all([build(moduleOptions(dist)), bundleSingleScripts(dist)]);
  chmodSync(join(dist, "cli.js"), 0o755);
}
