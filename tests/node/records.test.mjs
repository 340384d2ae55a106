// The records, from the definitions and in integers. Nothing here is shared with the solvers.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { command, root, scratch } from "./support.mjs";

const records = createRequire(import.meta.url)("disk-depth/records.json");

/** x is in disk t of the pair iff power <= t * side. The weights are the counts between the values of t that tie. */
function weightsOf(points, p, q) {
  const ties = points
    .filter((x) => x !== p && x !== q)
    .map((x) => {
      const power = (x[0] - p[0]) * (x[0] - q[0]) + (x[1] - p[1]) * (x[1] - q[1]);
      const side = (q[0] - p[0]) * (x[1] - p[1]) - (q[1] - p[1]) * (x[0] - p[0]);
      assert.notEqual(side, 0n, "three points on a line");
      return side > 0n ? { top: power, bottom: side, change: 1 } : { top: -power, bottom: -side, change: -1 };
    });
  const order = (a, b) => Number(a.top * b.bottom - b.top * a.bottom);
  ties.sort(order);
  const weights = [ties.filter(({ change }) => change < 0).length];
  ties.forEach((tie, i) => {
    assert.ok(i === 0 || order(ties[i - 1], tie) < 0, "four points on a circle");
    weights.push(weights[i] + tie.change);
  });
  return weights;
}

function check({ n, measure, value, floor, points }) {
  const exact = points.map((point) => point.map(BigInt));
  const measured = (weight) => (measure === "depth" ? weight : Math.min(weight, n - 2 - weight));
  const values = exact.flatMap((p, i) =>
    exact.slice(0, i).map((q) => Math.min(...weightsOf(exact, p, q).map(measured))),
  );
  const reached = (k) => 2 * k <= n - 2 && 6 * k * (n - k - 1) < n * (n - 1);
  assert.equal(points.length, n);
  assert.equal(Math.max(...values), value, `${measure} ${n}`);
  assert.ok(reached(floor) && !reached(floor + 1) && value >= floor);
}

test("there is a true record for each n from 4 to 60 and each measure, and none is worse than the construction", () => {
  const sizes = Array.from({ length: 57 }, (_, i) => i + 4);
  assert.deepEqual(
    records.map(({ measure, n }) => `${measure} ${n}`),
    ["depth", "balanced"].flatMap((measure) => sizes.map((n) => `${measure} ${n}`)),
  );
  for (const record of records) {
    check(record);
    assert.ok(record.value <= Math.max(record.floor, Math.ceil(record.n / 4) - 1));
  }
});

test("shallow meets the floor, starts from a set of another size, and names a bad call", () => {
  const out = join(scratch(), "set.json");
  const { status, stderr } = command(["shallow", "17", "--out", out]);
  assert.equal(status, 0);
  assert.match(stderr, /best depth 3\. The floor is 3\.\nThat meets the floor/);
  check(JSON.parse(readFileSync(out)));
  assert.equal(JSON.parse(command(["solve", out, "--json"]).stdout).value, 3);
  const fewer = JSON.parse(command(["shallow", "15", "--measure", "balanced", "--from", out]).stdout);
  check(fewer);
  assert.equal(fewer.value, fewer.floor);
  for (const args of [[], ["2"], ["x"], ["9", "--measure", "diametral"], ["9", "--seconds", "0"]])
    assert.equal(command(["shallow", ...args]).status, 2, args.join(" "));
});

test("shallow keeps its best when its time is up, and when it is interrupted", {
  skip: process.platform === "win32",
}, async () => {
  const timed = command(["shallow", "37", "--seconds", "1"]);
  assert.match(timed.stderr, /upper bound/);
  check(JSON.parse(timed.stdout));
  const child = spawn(process.execPath, [join(root, "dist/cli.js"), "shallow", "37", "--seconds", "200"]);
  const printed = child.stdout.toArray();
  await once(child.stderr, "data");
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [0, null]);
  check(JSON.parse(Buffer.concat(await printed)));
});
