// Finds or installs what the build, the tests and the benchmarks need.
import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fetchImGui } from "./imgui.mjs";
import { fail, root, run, say, which } from "./run.mjs";
import { installSystemPackages } from "./system-packages.mjs";

function installNodePackages() {
  const stamp = join(root, "node_modules/.package-lock.json");
  if (existsSync(stamp) && statSync(stamp).mtimeMs >= statSync(join(root, "package-lock.json")).mtimeMs) return;
  if (process.env.npm_lifecycle_event === "prepare" && existsSync(join(root, "node_modules/esbuild"))) return;
  say("Installing npm packages");
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}

/** @param {...string} purposes What to set up for: "build", or stages of the tests. */
export function setUp(...purposes) {
  installSystemPackages(purposes);
  installNodePackages();
  if (purposes.some((purpose) => ["build", "native", "tidy"].includes(purpose))) fetchImGui();
}

/** Installs programs that Debian lacks, or has too old, in build/FOLDER/bin.
 * @param {string} folder @param {string[]} packages @param {string[]} [programs] */
export function installFromCondaForge(folder, packages, programs = packages) {
  const prefix = join(root, "build", folder);
  if (programs.every((name) => existsSync(join(prefix, "bin", name)))) return;
  if (!which("micromamba")) fail(`This stage takes ${packages.join(", ")} from conda-forge. Install micromamba first.`);
  say(`Installing ${packages.join(", ")}`);
  run("micromamba", ["create", "-y", "-q", "-p", prefix, "-c", "conda-forge", ...packages]);
}

/** Debian's Emscripten finds its JavaScript optimiser only through NODE_PATH. */
export const EMSCRIPTEN_ENV = {
  ...process.env,
  NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
};

/** Configures a CMake preset if that is needed, and builds it.
 * @param {string} preset @param {{ folder?: string, options?: string[], target?: string }} [variant] */
export function buildPreset(preset, { folder = `build/${preset}`, options = [], target = "all" } = {}) {
  const env = EMSCRIPTEN_ENV;
  if (!existsSync(join(root, folder, "build.ninja"))) {
    const args = ["--preset", preset, "-B", folder, ...options];
    if (preset === "wasm") run("emcmake", ["cmake", ...args], { env });
    else run("cmake", args);
  }
  run("cmake", ["--build", folder, "--target", target], { env });
}
