// Draws docs/pictures with the product. Run it after `npm run build`.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importSource } from "./bundle.mjs";
import { root } from "./run.mjs";

const modules = ["element/poster", "solver/pool", "base/flat"].map((name) => `export * from "./web/${name}.ts";`);
const { posterOf, run, emptyScene, flatten } = await importSource(modules.join(""), join(root, "build/painter.mjs"));

/** @param {string} family @param {number} size @param {number} seed */
const generate = (family, size, seed) => run("generate", { scene: emptyScene(), family, size, seed, colors: false });
const ten = await generate("uniform", 10, 25);
const room = await generate("floor-plan", 36, 3);
const inLine = flatten({ points: Float64Array.of(0, 0, 9, 0, 3, 0, 6, 0, 2, 3, 7, -2, -2, 2, 11, -3, 5, 5.5) });
const arcs = flatten({ points: JSON.parse(readFileSync(join(root, "certificate.json"), "utf8")).points });
const show = "points pair disk";

/** For each picture: its scene, its attributes, and the caption of the step to stop at or the circles to call out.
 * @type {Record<string, [unknown, Record<string, string>, (RegExp | number[])?]>} */
const PICTURES = {
  "six-arcs": [arcs, { show: "points" }],
  sweep: [ten, { show: `${show} bisector`, pair: "2,8" }],
  voronoi: [ten, { show: "points diagram cells", order: "3" }],
  convex: [await generate("convex", 12, 1), { show, method: "convex", steps: "method", step: "4" }],
  enclosing: [
    await generate("arms", 24, 3),
    { show, measure: "diametral", method: "enclosing", steps: "method", chapter: "39" },
  ],
  witness: [ten, { show, steps: "method" }, /holds at most 6/],
  outside: [ten, { show, measure: "balanced", steps: "method" }, /outside this disk/],
  nested: [inLine, { show, pair: "0,1" }],
  halving: [ten, { show, pair: "4,7", steps: "sweep" }],
  repeated: [ten, { show: "points pair", pair: "2,8" }, [2, 8, 4]],
  diametral: [ten, { show, measure: "diametral" }],
  arc: [await generate("circle", 24, 1), { show, measure: "diametral" }],
  wall: [room, { show: `${show} bisector`, pair: "0,13", steps: "sweep" }],
  balls: [room, { show, pair: "1,18", measure: "diametral" }],
};

for (const [name, [scene, attributes, detail]] of Object.entries(PICTURES)) {
  let poster = await posterOf(
    scene,
    Array.isArray(detail) ? { callouts: Int32Array.from(detail) } : {},
    attributes,
    300,
  );
  for (let step = 1; detail instanceof RegExp && !detail.test(poster.sentence); step++) {
    if (step > 99) throw new Error(`No step of ${name} says ${detail}.`);
    poster = await posterOf(scene, {}, { ...attributes, step: String(step) }, 300);
  }
  const box = 'xmlns="http://www.w3.org/2000/svg" width="560" height="300" font-family="sans-serif"';
  const svg = poster.svg(`${box} style="background:#fff"`).replace(">", `><title>${poster.sentence}</title>`);
  writeFileSync(join(root, `docs/pictures/${name}.svg`), `${svg}\n`);
}
