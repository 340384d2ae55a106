// This build against the one that another toolchain made, in the folder DISKDEPTH_OTHER_BUILD.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import * as ours from "../dist/index.js";
import { cases, command, randomPoints, root } from "../tests/node/support.mjs";

const other = process.env.DISKDEPTH_OTHER_BUILD;
const theirs = await import(join(other, "dist/index.js"));

test("both builds give the same pairs, disks, diagrams and refusals", async () => {
  const seeded = [50, 300].flatMap((n) => [
    randomPoints(n, n),
    randomPoints(n, n).map((point) => point.map((x) => x >> 3)),
  ]);
  for (const scene of [...cases("plane"), ...cases("polygon"), ...seeded.map((points) => ({ points }))]) {
    const same = async (call, ...args) => {
      const outcomes = [ours, theirs].map((api) => api[call](scene, ...args).catch(({ message }) => message));
      assert.deepEqual(await outcomes[1], await outcomes[0], `${scene.name}: ${call} ${JSON.stringify(args)}`);
    };
    for (const measure of ["depth", "balanced", "diametral"])
      for (const method of ["best", "brute", "voronoi", "random", "convex", "enclosing"])
        await same("solve", { measure, method, seed: 3 });
    await same("inspect", 0, 1);
    for (const k of [1, 3, scene.points.length - 1]) await same("voronoi", k);
  }
});

test("both give stored answers the same marks", () => {
  const args = ["grade", join(root, "tests/stored/answers-1.json")];
  assert.equal(String(execFileSync(process.execPath, [join(other, "dist/cli.js"), ...args])), command(args).stdout);
});
