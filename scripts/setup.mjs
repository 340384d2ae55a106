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

/** @param {...string} purposes What to set up for, beyond the build. */
export function setUp(...purposes) {
  installSystemPackages(["build", ...purposes]);
  installNodePackages();
  fetchImGui();
}

/** Debian has no Quarto, and an old JupyterLab. */
export function setUpHosts() {
  if (["quarto", "jupyter-lab"].every((name) => existsSync(join(root, "build/hosts/bin", name)))) return;
  if (!which("micromamba"))
    fail("The stage hosts takes Quarto and Jupyter from conda-forge. Install micromamba first.");
  say("Installing Quarto and Jupyter");
  const programs = ["quarto", "jupyterlab", "nbconvert", "ipykernel"];
  run("micromamba", ["create", "-y", "-p", join(root, "build/hosts"), "-c", "conda-forge", ...programs]);
}

/** Configures a CMake preset if that is needed, and builds it.
 * @param {string} preset @param {{ folder?: string, options?: string[], target?: string }} [variant] */
export function buildPreset(preset, { folder = `build/${preset}`, options = [], target = "all" } = {}) {
  // Debian's Emscripten finds its JavaScript optimiser only through NODE_PATH.
  const env = {
    ...process.env,
    NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
  };
  if (!existsSync(join(root, folder, "build.ninja"))) {
    const args = ["--preset", preset, "-B", folder, ...options];
    if (preset === "wasm") run("emcmake", ["cmake", ...args], { env });
    else run("cmake", args);
  }
  run("cmake", ["--build", folder, "--target", target], { env });
}
