// What a package needs beside its code: types, the element's manifest and the licences of what is bundled.
import { cpSync, existsSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, run, which } from "./run.mjs";

/** @param {string} name */
function npmLicence(name) {
  const folder = join(root, "node_modules", name);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const { license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return file ? readFileSync(join(folder, file), "utf8") : `Licence: ${license}. Author: ${author?.name ?? author}.`;
}

/** @param {string[]} paths */
const firstText = (paths) => readFileSync(paths.find(existsSync) ?? paths[0], "utf8");

function writeLicences() {
  const emscripten = dirname(realpathSync(which("emcc") ?? ""));
  /** @param {string} path */
  const inEmscripten = (path) => [
    join(emscripten, path),
    join("/usr/share/emscripten", path),
    "/usr/share/doc/emscripten/copyright",
  ];
  const runtime = [
    ...new Set(
      ["LICENSE", "system/lib/libc/musl/COPYRIGHT", "system/lib/libcxx/LICENSE.TXT"].map((path) =>
        firstText(inEmscripten(path)),
      ),
    ),
  ];
  const sections = {
    "Dear ImGui": firstText([
      join(root, "build/imgui/LICENSE.txt"),
      join(root, "build/wasm/_deps/imgui-src/LICENSE.txt"),
    ]),
    "Emscripten, with its GLFW, musl and libc++": runtime.join("\n"),
    "Boost.Multiprecision": "Boost Software License 1.0: https://www.boost.org/LICENSE_1_0.txt",
    "Natural Earth (the coast of Iceland)": "Public domain.",
    ...Object.fromEntries(
      ["@fontsource/inter", "papaparse", "txml", "ajv", "vega-datasets", "world-atlas"].map((name) => [
        name,
        npmLicence(name),
      ]),
    ),
  };
  writeFileSync(
    join(root, "dist/THIRD-PARTY.txt"),
    Object.entries(sections)
      .map(([name, text]) => `${"=".repeat(72)}\n${name}\n\n${text.trim()}\n`)
      .join("\n"),
  );
}

function writeTypes() {
  run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "web/tsconfig.types.json"]);
  for (const name of ["index", "element", "api/error", "api/types", "api/solve"])
    cpSync(join(root, `build/types/${name}.d.ts`), join(root, `dist/types/${name}.d.ts`));
  rmSync(join(root, "build/types"), { recursive: true });
}

export function writePackageFiles() {
  writeLicences();
  writeTypes();
  cpSync(join(root, "web/custom-elements.json"), join(root, "dist/custom-elements.json"));
}
