// Writes the TypeScript side of the boundary from the C++. The files are committed, so that an editor and the type
// checker need no build.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, outputOf, root } from "./run.mjs";

const FILES = { names: "web/base/names.generated.ts", types: "web/base/calls.generated.ts" };

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), "utf8");

function checkErrorCodes() {
  const known = read("web/base/error.ts");
  for (const name of readdirSync(join(root, "src"), { recursive: true })) {
    if (!/\.[ch]pp$/.test(String(name))) continue;
    for (const [, code] of read(`src/${name}`).matchAll(/\bError\(\s*"([a-z-]+)"/g))
      if (!known.includes(`| "${code}"`)) fail(`src/${name} throws the code ${code}, which web/base/error.ts lacks.`);
  }
}

export function writeBoundary() {
  checkErrorCodes();
  for (const [part, path] of Object.entries(FILES)) {
    const input = `// The build writes this from src/bindings. Do not edit it.\n\n${outputOf(process.execPath, ["build/wasm/describe.cjs", part])}`;
    const biome = ["node_modules/@biomejs/biome/bin/biome", "format", `--stdin-file-path=${path}`];
    const text = outputOf(process.execPath, biome, { input });
    if (!existsSync(join(root, path)) || read(path) !== text) writeFileSync(join(root, path), text);
  }
}
