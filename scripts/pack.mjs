// The binary files that the bundles carry, gzipped in build/packed.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { importSource } from "./bundle.mjs";
import { isStale, root } from "./run.mjs";

/** @param {string} path */
const read = (path) => readFileSync(join(root, path));

/** Zopfli's gzip is 4% smaller than zlib's, and takes seconds.
 * @param {Buffer} bytes */
const zopfli = async (bytes) => (await import("@gfx/zopfli")).gzipAsync(bytes, { numiterations: 2 });

/** @param {string} name @param {string[]} inputs @param {() => Promise<Uint8Array> | Uint8Array} gzipped */
async function pack(name, inputs, gzipped) {
  const path = `build/packed/${name}.gz`;
  if (!isStale(path, [...inputs, "scripts/pack.mjs"])) return;
  mkdirSync(join(root, "build/packed"), { recursive: true });
  writeFileSync(join(root, path), await gzipped());
}

/** Cuts the typeface down to the letters that the panels can draw. */
export async function packFonts() {
  const { LETTERS } = await importSource('export * from "./web/base/letters.ts";', join(root, "build/letters.mjs"));
  for (const [cut, letters] of Object.entries(LETTERS)) {
    const source = `node_modules/@fontsource/inter/files/inter-${cut}-500-normal.woff2`;
    await pack(`font-${cut}`, [source, "web/base/letters.ts"], async () => {
      const { default: subsetFont } = await import("subset-font");
      const wanted = String.fromCharCode(...Array(0x2100).keys()).replace(new RegExp(`[^${letters}]`, "g"), "");
      const font = await subsetFont(read(source), wanted, { targetFormat: "sfnt", noLayoutClosure: true });
      if (cut === "latin") writeFileSync(join(root, "build/panel-font.ttf"), font);
      return zopfli(font);
    });
  }
}

/** The fonts, the maps and these WebAssembly modules.
 * @param {string[]} modules */
export async function packAll(modules) {
  await packFonts();
  for (const scale of ["110m", "50m"]) {
    const source = `node_modules/world-atlas/countries-${scale}.json`;
    await pack(`atlas${scale}`, [source], () => zopfli(read(source)));
  }
  for (const name of modules) {
    const source = `build/wasm/${name}.wasm`;
    await pack(name, [source], () => (name.endsWith("_quick") ? gzipSync : zopfli)(read(source)));
  }
}
