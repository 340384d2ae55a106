// `npm run dev`: serves the site from build/dev, and reloads its pages when a source is saved.
import { readdirSync, rmSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeBoundary } from "./boundary.mjs";
import { root, say, succeeds } from "./run.mjs";
import { buildPreset, EMSCRIPTEN_ENV, setUp } from "./setup.mjs";

setUp("build");
// These import the npm packages that the set-up has just installed.
const { context } = await import("esbuild");
const { bundleSingleScripts, moduleOptions } = await import("./bundle.mjs");
const { packAll } = await import("./pack.mjs");
const { writeLicences } = await import("./package-files.mjs");
const { copyFiles, writePages, writeScenes } = await import("./site.mjs");

const [site, dist] = ["build/dev", "build/dev/dist"].map((path) => join(root, path));
/** The same code as ships, linked without the slow optimiser. */
const QUICK = { app: "app_quick", solver: "solver_quick", plane: "solver_quick" };
const CPP_FOLDERS = ["src", "shaders"];
/** Time for an editor to finish saving. */
const SAVING_MS = 30;
/** What the open page does not wait for is built once it has reloaded. */
const REST_MS = 3000;

rmSync(site, { recursive: true, force: true });
copyFiles(site);
writeFileSync(
  join(site, "reload.js"),
  'new EventSource("/esbuild").addEventListener("change", () => location.reload());',
);
const options = moduleOptions(dist, QUICK);
let builds = 0;
/** esbuild announces only changed output, so this entry changes with every build, such as one for a style.
 * @type {import("esbuild").Plugin} */
const counter = {
  name: "counter",
  setup(builder) {
    builder.onResolve({ filter: /^counter$/ }, ({ path }) => ({ path, namespace: "counter" }));
    builder.onLoad({ filter: /./, namespace: "counter" }, () => ({ contents: `export default ${builds}` }));
  },
};
const modules = await context({
  ...options,
  minify: false,
  entryPoints: { ...options.entryPoints, counter: "counter" },
  plugins: [counter, ...(options.plugins ?? [])],
});

async function packModules() {
  writeBoundary();
  await packAll([QUICK.app, QUICK.solver]);
}

async function buildPages() {
  copyFiles(site);
  await writePages(site, '<script defer src="reload.js"></script>');
  builds++;
  await modules.rebuild();
}

const buildRest = () => Promise.all([bundleSingleScripts(dist, QUICK), writeScenes(site, QUICK)]);

let queue = Promise.resolve();
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
let needsCompiling = false;

/** Runs a build after a pause, unless another is asked for first. A failed one leaves the page as it is.
 * @param {() => Promise<unknown>} work @param {number} pause */
function plan(work, pause) {
  clearTimeout(timer);
  timer = setTimeout(() => {
    queue = queue.then(work).then(
      () => {},
      (error) => say(error.errors ? "Mend that, and save again." : error.message),
    );
  }, pause);
}

async function rebuild() {
  const [started, mine] = [performance.now(), timer];
  watchFolders();
  if (needsCompiling) {
    needsCompiling = !succeeds("cmake", ["--build", "build/wasm", "--target", "quick"], { env: EMSCRIPTEN_ENV });
    if (needsCompiling) throw new Error("Mend that, and save again.");
    await packModules();
  }
  await buildPages();
  say(`Rebuilt in ${((performance.now() - started) / 1000).toFixed(1)} s`);
  if (timer === mine) plan(buildRest, REST_MS);
}

/** @type {Set<string>} */
const watched = new Set();

/** Each folder is watched by itself: esbuild's watch polls, and Node's recursive one loses a file that an editor
 * replaces. */
function watchFolders() {
  /** @param {string} folder @param {boolean} isCpp */
  const add = (folder, isCpp) => {
    if (!watched.has(folder))
      watch(folder, (_, name) => {
        if (!/^[^.#].*\.\w+$/.test(name ?? "") || name?.includes(".generated.")) return;
        needsCompiling ||= isCpp;
        plan(rebuild, SAVING_MS);
      }).on("error", () => watched.delete(folder));
    watched.add(folder);
    for (const entry of readdirSync(folder, { withFileTypes: true }))
      if (entry.isDirectory()) add(join(folder, entry.name), isCpp);
  };
  for (const folder of ["web", "content", "docs", ...CPP_FOLDERS])
    add(join(root, folder), CPP_FOLDERS.includes(folder));
}

say("Compiling the WebAssembly");
buildPreset("wasm", { target: "quick" });
await packModules();
await buildPages();
await buildRest();
writeLicences(dist);
watchFolders();
const { port } = await modules.serve({ servedir: site, host: "127.0.0.1" });
console.log(`http://127.0.0.1:${port}/`);
say("Save a source, and the page at that address reloads. Ctrl+C stops this.");
