// Runs where DISKDEPTH_DATA names the folder of public files. The expected values come from its SOURCES.md.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse, solve } from "../../dist/index.js";
import { internals } from "./support.mjs";

const folder = process.env.DISKDEPTH_DATA;
const read = (name) => readFileSync(join(folder, name));
const rows = () =>
  [
    ...read("SOURCES.md")
      .toString()
      .matchAll(/^\| (\S+\.\w+) \|(.*)\|$/gm),
  ].map(([, name, cells]) => [name, ...cells.split("|").map((cell) => cell.trim())]);

test("every public file of points gives its listed count and values", { skip: !folder }, async () => {
  const listed = rows().filter(([name]) => !name.startsWith("outline"));
  assert.ok(listed.length > 5);
  for (const [name, count, ...values] of listed) {
    if (count === "none") {
      await assert.rejects(parse(read(name)), { code: "no-coordinates", message: /distances/ });
      continue;
    }
    const scene = await parse(read(name), { name });
    assert.equal(scene.points.length, Number(count), name);
    for (const [i, measure] of ["depth", "balanced", "diametral"].entries()) {
      if (values[i]) assert.equal((await solve(scene, { measure })).value, Number(values[i]), `${name} ${measure}`);
    }
  }
});

test("every public outline works as it is, or is refused naming two edges", { skip: !folder }, async () => {
  const { run, unflatten, flatten } = await internals("solver/pool", "base/flat");
  for (const [name, count, note] of rows().filter(([file]) => file.startsWith("outline"))) {
    const { points: polygon } = await parse(read(name));
    assert.equal(polygon.filter((vertex, i) => `${vertex}` !== `${polygon.at(i - 1)}`).length, Number(count), name);
    if (note.includes("not simple")) {
      await assert.rejects(solve({ points: polygon.slice(0, 2), polygon }), {
        code: "not-simple",
        message: /edge \d+ .* meets edge \d+/,
      });
      continue;
    }
    const scene = unflatten(
      await run("generate", { scene: flatten({ points: [], polygon }), family: "", size: 24, seed: 1, colors: false }),
    );
    scene.points.push(...polygon.filter((_, i) => i % Math.ceil(polygon.length / 6) === 1));
    for (const measure of ["depth", "balanced", "diametral"]) {
      const best = await solve(scene, { measure });
      assert.equal(best.value, (await solve(scene, { measure, method: "brute" })).value, `${name} ${measure}`);
      assert.notEqual(best.guarantee, null);
    }
  }
});
