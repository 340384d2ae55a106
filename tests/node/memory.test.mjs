import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { root } from "./support.mjs";

test("a solver that runs out of memory says so, and the next call works", () => {
  const program = `
    import { solve } from "./dist/index.js";
    const points = Float64Array.from({ length: 4e6 }, (_, i) => Math.sin(i * i));
    await solve({ points }).catch((error) => console.log(error.code, error.message));
    console.log((await solve({ points: [[0, 0], [2, 0], [1, 0]] })).value);`;
  const { stdout } = spawnSync(process.execPath, ["--wasm-max-mem-pages=1024", "--input-type=module", "-e", program], {
    cwd: root,
    encoding: "utf8",
  });
  assert.match(stdout, /^out-of-memory .* was restarted.*\n1\n$/);
});
