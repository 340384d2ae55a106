// What a package needs beside its code: types, the element's manifest and the licences of what is bundled.
// And then the package itself.
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { importSource } from "./bundle.mjs";
import { outputOf, root, run } from "./run.mjs";

/** @param {string} name */
function npmLicence(name) {
  const folder = join(root, "node_modules", name);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const { license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return file ? readFileSync(join(folder, file), "utf8") : `Licence: ${license}. Author: ${author?.name ?? author}.`;
}

/** Each packager puts the licences of Emscripten and its libraries somewhere else, and some leave one out.
 * @param {string} emscripten The folder of emcc.py. */
export function runtimeLicences(emscripten) {
  const texts = ["LICENSE", "system/lib/libc/musl/COPYRIGHT", "system/lib/libcxx/LICENSE.TXT"].map((name) => {
    const places = [name, `../${name}`, "../doc/emscripten/copyright"];
    const path = places.map((place) => join(emscripten, place)).find(existsSync);
    return path ? readFileSync(path, "utf8") : `See https://github.com/emscripten-core/emscripten/blob/main/${name}`;
  });
  return [...new Set(texts)].join("\n");
}

/** @param {string} dist */
export function writeLicences(dist) {
  const sections = {
    "Dear ImGui": readFileSync(join(root, "build/imgui/LICENSE.txt"), "utf8"),
    "Emscripten, with its GLFW, musl and libc++": runtimeLicences(outputOf("em-config", ["EMSCRIPTEN_ROOT"]).trim()),
    "Boost.Multiprecision": "Boost Software License 1.0: https://www.boost.org/LICENSE_1_0.txt",
    "Natural Earth (coasts and borders)": "Public domain.",
    ...Object.fromEntries(
      [
        "@fontsource/inter",
        "papaparse",
        "@rgrove/parse-xml",
        "strip-json-comments",
        "@zip.js/zip.js",
        "fflate",
        "idb-keyval",
        "culori",
        "gifenc",
        "@mathjax/src",
        "@mathjax/mathjax-tex-font",
        "shapefile",
        "svgpath",
        "topojson-client",
        "epsg-index",
        "ajv",
        "vega-datasets",
        "world-atlas",
      ].map((name) => [name, npmLicence(name)]),
    ),
  };
  writeFileSync(
    join(dist, "THIRD-PARTY.txt"),
    Object.entries(sections)
      .map(([name, text]) => `${"=".repeat(72)}\n${name}\n\n${text.trim()}\n`)
      .join("\n"),
  );
}

/** Ships the declarations that the entry points reach, and no others. */
function writeTypes() {
  run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.types.json"]);
  const reached = new Set(["index", "element"]);
  for (const name of reached) {
    const path = join(root, `build/types/${name}.d.ts`);
    cpSync(path, join(root, `dist/types/${name}.d.ts`));
    for (const [, other] of readFileSync(path, "utf8").matchAll(/"(\.[\w./-]+)\.js"/g))
      reached.add(posix.join(posix.dirname(name), other));
  }
  rmSync(join(root, "build/types"), { recursive: true });
}

export async function writePackageFiles() {
  writeLicences(join(root, "dist"));
  writeTypes();
  const { manifest, ATTRIBUTES } = await importSource(
    'export * from "./web/element/manifest.ts"; export * from "./web/element/attributes.ts";',
    join(root, "build/manifest.mjs"),
  );
  const names = Object.keys(ATTRIBUTES).filter((name) => name !== "lang");
  const react = readFileSync(join(root, "scripts/react.d.ts.in"), "utf8");
  writeFileSync(join(root, "dist/types/react.d.ts"), react.replace("$attributes", names.join('" | "')));
  writeFileSync(join(root, "dist/custom-elements.json"), JSON.stringify(manifest, null, 2));
}

/** Writes site/disk-depth.tgz. It is packed from a copy with no scripts, since some npm would run `prepare` again. */
export function writeTarball() {
  const folder = join(root, "build/package");
  rmSync(folder, { recursive: true, force: true });
  const { scripts: _, devDependencies: __, ...built } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const name of ["dist", "site", "README.md", "LICENSE"])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify(built, null, 2));
  // An npm that is running this build, to install or to pack, would pass on its own settings.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
  const name = outputOf("npm", ["pack", "--silent"], { cwd: folder, env }).trim();
  renameSync(join(folder, name), join(root, "site/disk-depth.tgz"));
  rmSync(folder, { recursive: true });
}
