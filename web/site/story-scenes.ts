// Run at build time: writes the story's scenes, and the pictures that stand in for them without scripts.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { emptyScene } from "../base/flat.js";
import { drawSvg } from "../cli/draw.js";
import { savedText } from "../files/stored/scene.js";
import { run } from "../solver/pool.js";

const write = (name: string, text: string) => writeFileSync(join(process.argv[2], `story-${name}`), text);
const generate = (family: string, size: number, seed: number) =>
  run("generate", { scene: emptyScene(), family, size, seed, colors: false });

// The first two points have depth 0, and the emptiest disk of the one best pair fits the view.
const small = await generate("uniform", 16, 571);
const scenes = {
  small,
  cloud: await generate("gaussian", 200, 4),
  third: await generate("third", 30, 1),
  quarter: await generate("quarter", 32, 1),
  room: await generate("floor-plan", 36, 3),
};
for (const [name, scene] of Object.entries(scenes)) write(`${name}.json`, savedText({ scene }));
write("small.svg", await drawSvg(small, { pair: (await run("solve", { scene: small })).pair }));
write("small-pair.svg", await drawSvg(small, { pair: [0, 1] }, { bisector: false }));
