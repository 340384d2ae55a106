// Writes content/certificate.json from the last row of src/shallow/six_arcs.hpp. Run it after `npm run build`.
// Nothing here needs to be trusted: tests/node/check-certificate.mjs checks the result.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { importSource } from "./bundle.mjs";
import { fail, root, say } from "./run.mjs";

const SIZE = 402;
/** Fine enough for the arcs, and coarse enough for every number to be an exact double. */
const SCALE = 1e11;

const modules = ["index", "solver/pool", "base/flat"].map((name) => `export * from "./web/${name}.ts";`);
const { run, solve, inspect, emptyScene, pairsOf } = await importSource(
  modules.join(""),
  join(root, "build/certifier.mjs"),
);
const drawn = await run("generate", { scene: emptyScene(), family: "blowup", size: SIZE, seed: 1, colors: false });
/** @type {number[][]} */
const points = pairsOf(drawn.points.map((/** @type {number} */ value) => Math.round(value * SCALE)));
const { value } = await solve({ points });

const covered = points.map(() => new Uint8Array(SIZE));
/** @type {number[][]} */
const disks = [];

/** Grows the pair's emptiest disk until it holds value + 2 points, and so serves as many other pairs as it can.
 * @param {number} p @param {number} q */
async function cover(p, q) {
  /** @type {number[]} */
  const [x, y] = (await inspect({ points }, p, q)).disk.center.map(Math.round);
  const byDistance = points
    .map((point, i) => ({ i, far: Math.hypot(point[0] - x, point[1] - y) }))
    .sort((a, b) => a.far - b.far);
  const held = byDistance.slice(0, value + 2).map(({ i }) => i);
  disks.push([x, y, Math.round((byDistance[value + 1].far + byDistance[value + 2].far) / 2)]);
  for (const i of held) for (const j of held) covered[i][j] = 1;
  if (!covered[p][q]) fail(`The points ${p} and ${q} need a finer grid.`);
}

// Pairs far apart in the list are the hardest to cover, and their disks cover the others on the way.
for (let gap = SIZE - 1; gap > 0; gap--)
  for (let p = 0; p + gap < SIZE; p++) if (!covered[p][p + gap]) await cover(p, p + gap);

/** @param {number[][]} rows */
const lines = (rows) => rows.map((row) => JSON.stringify(row)).join(",\n");
const text = `{"n":${SIZE},"value":${value},\n"points":[\n${lines(points)}],\n"disks":[\n${lines(disks)}]}\n`;
writeFileSync(join(root, "content/certificate.json"), text);
say(`${SIZE} points of depth ${value}, in ${disks.length} disks`);
