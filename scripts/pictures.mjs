// Draws docs/pictures with the product. Run it after `npm run build`.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importSource } from "./bundle.mjs";
import { root } from "./run.mjs";

const modules = ["element/poster", "solver/pool", "base/flat", "figure/marks", "element/scene-source"].map(
  (name) => `export * from "./web/${name}.ts";`,
);
const { posterOf, run, emptyScene, flatten, pairCallout, circleCallouts, withSceneAttributes } = await importSource(
  modules.join(""),
  join(root, "build/painter.mjs"),
);

/** @param {string} family @param {number} size @param {number} seed */
const generate = (family, size, seed) => run("generate", { scene: emptyScene(), family, size, seed, colors: false });
const ten = await generate("uniform", 10, 25);
const room = await generate("floor-plan", 36, 3);
const inLine = flatten({ points: Float64Array.of(0, 0, 9, 0, 3, 0, 6, 0, 2, 3, 7, -2, -2, 2, 11, -3, 5, 5.5) });
const arcs = flatten({ points: JSON.parse(readFileSync(join(root, "content/certificate.json"), "utf8")).points });
/** @param {number[]} coordinates @param {Record<number, string>} names */
const named = (coordinates, names) =>
  flatten({
    points: Float64Array.from(coordinates),
    labels: Array.from({ length: coordinates.length / 2 }, (_, i) => names[i] ?? ""),
  });
/** The figures of docs/figures.md, each as the tag above its picture has it. */
const examples = Array.from(
  readFileSync(join(root, "docs/figures.md"), "utf8").matchAll(
    /<disk-depth (.*?)><\/disk-depth>.*?\(pictures\/([\w-]+)\.svg/gs,
  ),
  ([, tag, name]) => {
    const attributes = Object.fromEntries(
      Array.from(tag.matchAll(/(\w+)=(["'])(.*?)\2/gs), ([, key, , value]) => [key, value]),
    );
    const points = Float64Array.from(attributes.points.split(/[ ,]/), Number);
    return [name, [withSceneAttributes(flatten({ points }), attributes.polygon), attributes]];
  },
);
const copies = Array(10).fill(0);
const show = "points pair disk";

/** For each picture: its scene, its attributes, and the caption of the step to stop at or the circles to call out.
 * @type {Record<string, [unknown, Record<string, string>, (RegExp | object[])?]>} */
const PICTURES = {
  ...Object.fromEntries(examples),
  "six-arcs": [arcs, { show: "points" }],
  sweep: [ten, { show: `${show} bisector`, pair: "2,8" }],
  voronoi: [ten, { show: "points diagram cells", order: "3" }],
  convex: [await generate("convex", 12, 1), { show, method: "convex", steps: "method", step: "4" }],
  enclosing: [
    await generate("arms", 24, 3),
    { show, measure: "diametral", method: "enclosing", steps: "method", chapter: "39" },
  ],
  inversion: [ten, { show, method: "pivot", steps: "method" }, /is the pivot/],
  turning: [ten, { show, method: "pivot", steps: "method" }, /which holds fewer/],
  witness: [ten, { show, steps: "method" }, /holds at most 6/],
  outside: [ten, { show, measure: "balanced", steps: "method" }, /outside this disk/],
  nested: [inLine, { show, pair: "0,1" }],
  halving: [ten, { show, pair: "4,7", steps: "sweep" }],
  repeated: [
    named([...copies, 3.6, 3.6, -4, 2, 1.8, 1.8, -3, -3, -5.5, -1.5, -1, 3.9, 1.5, -2.8, 5, -0.5], {
      0: "r",
      5: "p",
      6: "q",
    }),
    { show: "points labels pair", pair: "5,6" },
    pairCallout([8, 5]),
  ],
  opposite: [
    named([...copies, 6, 0, 3, 3, -5, 0, -2.5, -2.5, 2, -1, 4, 1, 4, -1.5, -2, 1, -3.5, -0.5, -0.5, 3.4, 7, -3.4], {
      0: "r",
    }),
    { show: "points labels" },
    circleCallouts([
      [0, 5, 6],
      [0, 7, 8],
    ]),
  ],
  tangent: [
    named([...copies, 3, 0, 1.5, 1.5, 5, 0, 2.5, -2.5, 7, 0, 3.5, 3.5, -2, 2, -1.5, -2, 8.5, 2, 6.5, -3.6], {
      0: "p",
      9: "q",
    }),
    { show: "points labels" },
    circleCallouts([
      [0, 5, 6],
      [0, 7, 8],
      [0, 9, 10],
    ]),
  ],
  diametral: [ten, { show, measure: "diametral" }],
  power: [
    named([-4, -3, 0, 5, 3, -4, -4.6, 0.8, 4.7, 0.2, 0, 2, -2, -3, 1, -1, -1, 4.1, 0, -5], { 3: "p", 4: "q" }),
    { show: `${show} labels`, pair: "3,4", measure: "diametral" },
    circleCallouts([[0, 1, 2]]),
  ],
  arc: [await generate("circle", 24, 1), { show, measure: "diametral" }],
  wall: [room, { show: `${show} bisector`, pair: "0,13", steps: "sweep" }],
  balls: [room, { show, pair: "1,18", measure: "diametral" }],
};

for (const [name, [scene, attributes, detail]] of Object.entries(PICTURES)) {
  let poster = await posterOf(scene, Array.isArray(detail) ? { callouts: detail } : {}, attributes, 300);
  for (let step = 1; detail instanceof RegExp && !detail.test(poster.sentence); step++) {
    if (step > 99) throw new Error(`No step of ${name} says ${detail}.`);
    poster = await posterOf(scene, {}, { ...attributes, step: String(step) }, 300);
  }
  const box = 'xmlns="http://www.w3.org/2000/svg" width="560" height="300" font-family="sans-serif"';
  const svg = poster.svg(`${box} style="background:#fff"`).replace(">", `><title>${poster.sentence}</title>`);
  writeFileSync(join(root, `docs/pictures/${name}.svg`), `${svg}\n`);
}
