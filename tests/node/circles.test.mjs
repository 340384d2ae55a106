import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { circles } from "../../dist/index.js";

/** From the definition, in integers. Null unless the points are in general position. */
function byDefinition(points) {
  const counts = Array(points.length - 2).fill(0);
  const at = points.map((point) => point.map(BigInt));
  const side = (p, q, x) => (q[0] - p[0]) * (x[1] - p[1]) - (q[1] - p[1]) * (x[0] - p[0]);
  const power = (p, q, x) => (x[0] - p[0]) * (x[0] - q[0]) + (x[1] - p[1]) * (x[1] - q[1]);
  for (const [i, p] of at.entries())
    for (const [j, q] of at.slice(0, i).entries())
      for (const r of at.slice(0, j)) {
        const signs = at.map((x) => (power(p, q, r) * side(p, q, x) - power(p, q, x) * side(p, q, r)) * side(p, q, r));
        if (signs.filter((sign) => sign === 0n).length > 3 || side(p, q, r) === 0n) return null;
        counts[signs.filter((sign) => sign > 0n).length]++;
      }
  return counts;
}

test("circles agrees with the definition, folds onto the parabola, and refuses just the degenerate sets", async () => {
  const seen = { general: 0, degenerate: 0 };
  const coordinate = fc.noBias(fc.integer({ min: -40, max: 40 }));
  const sets = fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 16, size: "max" });
  const property = fc.asyncProperty(sets, async (points) => {
    const expected = byDefinition(points);
    seen[expected ? "general" : "degenerate"]++;
    if (!expected) return assert.rejects(circles({ points }), { code: "not-general-position" });
    const counts = await circles({ points });
    const n = points.length;
    assert.deepEqual(counts, expected);
    for (let j = 0; j <= n - 3; j++) assert.equal(counts[j] + counts[n - 3 - j], 2 * (j + 1) * (n - 2 - j));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
  assert.ok(seen.general > 100 && seen.degenerate > 20);
});

test("a refusal names the points", async () => {
  const square = [0, 0, 1, 0, 1, 1, 0, 1];
  await assert.rejects(circles({ points: Float64Array.of(7, 3, ...square) }), /points 1, 2, 3 and 4 are on one circle/);
  await assert.rejects(circles({ points: Float64Array.of(...square, 1, 1) }), /points 2 and 4 are at one position/);
});
