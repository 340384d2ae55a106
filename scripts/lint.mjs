import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { fail, root, run } from "./run.mjs";
import { installFromCondaForge } from "./setup.mjs";

export const cppFiles = () =>
  ["src", "tests"]
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, String(name))))
    .filter((path) => /\.[ch]pp$/.test(path));

/** clang-tidy does not know Emscripten's driver, so the two modules get the flags that the driver would add. */
async function webFlags() {
  const { stdout } = await promisify(execFile)("em-config", ["CACHE"]);
  const sysroot = join(stdout.trim(), "sysroot");
  const system = [`${sysroot}/include/c++/v1`, `${sysroot}/include/compat`, `${sysroot}/include`];
  return ["--target=wasm32-unknown-emscripten", ...system.map((folder) => `-isystem${folder}`)];
}

/**
 * Most of clang-tidy's time goes to the headers, so it reads each folder of src as one file. The static analyser
 * looks into included sources only if that file's name has "UnifiedSource" in it.
 * @param {string[]} paths
 */
function unified(paths) {
  const standsAlone = (/** @type {string} */ path) => !path.startsWith("src") || path.endsWith("_module.cpp");
  const sources = paths.filter((path) => !standsAlone(path));
  mkdirSync(join(root, "build/tidy"), { recursive: true });
  const units = [...new Set(sources.map(dirname))].map((folder) => {
    const unit = `build/tidy/UnifiedSource-${folder.replaceAll(/\W/g, "-")}.cpp`;
    const includes = sources
      .filter((path) => dirname(path) === folder)
      .map((path) => `#include "${join(root, path)}"\n`);
    writeFileSync(join(root, unit), includes.join(""));
    return unit;
  });
  return [...paths.filter(standsAlone), ...units];
}

export async function tidy() {
  const web = await webFlags();
  const native = ["-Itests/native", ...["OWN_CASES", "FONT", "ENGLISH"].map((name) => `-DDISKDEPTH_${name}=""`)];
  // The benchmark's peers can be read only where CGAL is installed.
  const files = unified(
    cppFiles().filter(
      (path) => path.endsWith(".cpp") && (!path.endsWith("peers.cpp") || existsSync("/usr/include/CGAL")),
    ),
  );
  let failed = false;
  const work = async () => {
    for (let path = files.pop(); path; path = files.pop()) {
      const flags = [
        "-std=c++20",
        `-I${join(root, "src")}`,
        "-isystembuild/imgui",
        "-Ibuild/wasm/generated",
        ...(/_module.cpp$/.test(path) ? web : native),
      ];
      // The analyser faults CGAL's own headers.
      const checks = `--checks=-${path.endsWith("peers.cpp") ? "clang-analyzer-*" : "bugprone-suspicious-include"}`;
      await promisify(execFile)("clang-tidy", ["--quiet", checks, path, "--", ...flags], {
        cwd: root,
        maxBuffer: 1e8,
      }).catch((error) => {
        console.error(error.stdout || error.message);
        failed = true;
      });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failed) fail("clang-tidy found problems.");
}

/** The linters that take seconds. */
export function lint() {
  run("npx", ["biome", "ci", "--error-on-warnings", "--colors=off"]);
  run("npx", ["tsc"]);
  run("clang-format", ["--dry-run", "--Werror", ...cppFiles()]);
}

export function lintWorkflows() {
  installFromCondaForge("actionlint", ["actionlint", "shellcheck"]);
  run("build/actionlint/bin/actionlint", ["-shellcheck=build/actionlint/bin/shellcheck"]);
}
