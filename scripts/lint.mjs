import { execFile } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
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

export async function tidy() {
  const web = await webFlags();
  const native = ["-Itests/native", ...["OWN_CASES", "FONT", "ENGLISH"].map((name) => `-DDISKDEPTH_${name}=""`)];
  // The benchmark's peers can be read only where CGAL is installed.
  const files = cppFiles().filter(
    (path) => path.endsWith(".cpp") && (!path.endsWith("peers.cpp") || existsSync("/usr/include/CGAL")),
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
      const checks = path.endsWith("peers.cpp") ? ["--checks=-clang-analyzer-*"] : [];
      await promisify(execFile)("clang-tidy", ["--quiet", ...checks, path, "--", ...flags], {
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
