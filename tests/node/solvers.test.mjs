import assert from "node:assert/strict";
import { test } from "node:test";
import { Delaunay } from "d3-delaunay";
import fc from "fast-check";
import { inspect, pairs, solve, voronoi } from "../../dist/index.js";
import { cases, KITE, randomPoints } from "./support.mjs";

const MEASURES = ["depth", "balanced", "diametral"];
const pairsOf = (n) => Array.from({ length: n }, (_, i) => Array.from({ length: i }, (_, j) => [j, i])).flat();

for (const setting of ["plane", "polygon"]) {
  test(`every pair of the ${setting} cases has its listed values, and best finds their maximum`, async () => {
    for (const listed of cases(setting)) {
      for (const [i, j] of pairsOf(listed.points.length)) {
        const seen = await inspect(listed, i, j).catch((error) => assert.equal(error.code, "bad-pair"));
        for (const measure of MEASURES)
          assert.equal(seen?.[measure] ?? null, listed[measure][i][j], `${listed.name} ${i},${j}`);
      }
      assert.deepEqual((await inspect(listed, ...listed.sample.pair)).weights, listed.sample.weights);
      for (const measure of MEASURES) {
        const { pair, value, optimal, disk } = await solve(listed, { measure });
        assert.deepEqual(
          [value, listed[measure][pair[0]][pair[1]], optimal],
          [Math.max(...listed[measure].flat()), value, true],
          listed.name,
        );
        assert.ok([...disk.center, disk.radius].every(Number.isFinite), listed.name);
      }
    }
  });
}

/** The weights from the definitions, for small whole coordinates, whose quotients doubles tell apart. */
function weightsByDefinition(points, i, j) {
  const [[px, py], [qx, qy]] = [points[i], points[j]];
  const terms = points
    .filter((_, k) => k !== i && k !== j)
    .map(([x, y]) => [(x - px) * (x - qx) + (y - py) * (y - qy), (qx - px) * (y - py) - (qy - py) * (x - px)]);
  const cuts = [...new Set(terms.filter(([, side]) => side).map(([power, side]) => power / side + 0))].sort(
    (a, b) => b - a,
  );
  return [1e6, ...cuts.map((cut) => cut - 1e-7)].map((t) => terms.filter(([power, side]) => power <= t * side).length);
}

test("on seeded lattice sets, every exact method and every diagram agrees with the definitions", async () => {
  const coordinate = fc.integer({ min: 0, max: 6 });
  const scenes = fc
    .array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 16, size: "max" })
    .filter((points) => `${points[0]}` !== `${points[1]}`);
  const property = fc.asyncProperty(scenes, fc.nat(), async (points, pick) => {
    const all = pairsOf(points.length)
      .filter(([i, j]) => `${points[i]}` !== `${points[j]}`)
      .map((pair) => ({ pair, weights: weightsByDefinition(points, ...pair) }));
    assert.deepEqual((await inspect({ points }, 0, 1)).weights, all[0].weights);
    for (const method of ["best", "brute", "voronoi"]) {
      assert.equal(
        (await solve({ points }, { method })).value,
        Math.max(...all.map(({ weights }) => Math.min(...weights))),
      );
    }
    const k = 1 + (pick % (points.length - 1));
    const expected = all.flatMap(({ pair, weights }) =>
      weights.filter((weight) => weight === k - 1).map(() => `${pair}`),
    );
    assert.deepEqual((await voronoi({ points }, k)).edges.map(({ pair }) => `${pair}`).sort(), expected.sort());
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("the order-1 diagram has the edges of d3-delaunay's triangulation", async () => {
  const points = randomPoints(3000, 5);
  const delaunay = Delaunay.from(points);
  const expected = points.flatMap((_, i) => [...delaunay.neighbors(i)].filter((j) => i < j).map((j) => `${i},${j}`));
  const { edges, cells } = await voronoi({ points }, 1);
  assert.deepEqual(edges.map(({ pair }) => `${pair}`).sort(), expected.sort());
  assert.equal(edges.filter(({ from, to }) => from === null || to === null).length, delaunay.hull.length);
  assert.deepEqual(
    edges[0].cells.map((cell) => cells[cell].sites[0]),
    edges[0].pair,
  );
});

test("a geodesic edge is a chain of pieces that are equally far through both foci", async () => {
  const { edges, vertices } = await voronoi(
    cases("polygon").find(({ name }) => name === "comb.json"),
    3,
  );
  const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  assert.ok(edges.some(({ pieces }) => pieces.some(({ kind }) => kind === "hyperbola")));
  for (const { pieces, from, to } of edges) {
    assert.ok(gap(pieces[0].from, vertices[from]) + gap(pieces.at(-1).to, vertices[to]) < 1e-7);
    for (const { foci, weights, to: end } of pieces)
      assert.ok(Math.abs(gap(end, foci[0]) + weights[0] - gap(end, foci[1]) - weights[1]) < 1e-7);
  }
});

test("atLeast gives a pair that reaches it, or null", async () => {
  assert.equal((await solve(KITE, { atLeast: 2 })).value, 2);
  assert.deepEqual(await solve(KITE, { atLeast: 3 }), {
    pair: null,
    value: null,
    guarantee: null,
    optimal: false,
    disk: null,
  });
});

test("a flat array is read like pairs, and the caller's copy is left alone", async () => {
  const points = Float64Array.from(KITE.points.flat());
  assert.deepEqual(await solve({ points }), await solve(KITE));
  assert.equal(points.length, 10);
});

test("each refusal has its code and names the cause, and the next call works", async () => {
  const square = [
    [-1, -4],
    [5, -4],
    [5, 4],
    [-1, 4],
  ];
  const refusals = [
    [
      () =>
        solve({
          points: [
            [0, 0],
            [1, Number.NaN],
          ],
        }),
      "not-finite",
      /Point 1 .* NaN/,
    ],
    [
      () =>
        solve({
          points: [
            [0, 0],
            [Infinity, 1],
          ],
        }),
      "not-finite",
      /Point 1 .* infinite/,
    ],
    [
      () =>
        solve({
          points: [
            [1, 1],
            [1, 1],
          ],
        }),
      "too-few-points",
      /two points/,
    ],
    [
      () =>
        solve({
          points: [
            [0, 0],
            ["1", 2],
          ],
        }),
      "bad-scene",
      /Point 1/,
    ],
    [() => solve(null), "bad-scene", /object/],
    [() => solve({ ...KITE, colors: ["red"] }), "bad-scene", /colors/],
    [() => solve(KITE, { measure: "deep" }), "bad-option", /measure .* "deep"/],
    [() => solve(KITE, { bichromatic: true }), "missing-color", /no colors/],
    [() => solve(KITE, { method: "convex" }), "not-convex", /point 4/],
    [() => solve({ ...KITE, polygon: square }, { method: "voronoi" }), "not-applicable", /polygon/],
    [() => solve({ ...KITE, polygon: [square, square] }), "holes", /simple polygon/],
    [() => solve({ points: new Float64Array(20_000_002) }), "too-large", /10,000,000/],
    [() => solve({ points: randomPoints(6000, 1) }, { method: "brute" }), "too-large", /5,000 .* best/],
    [() => inspect(KITE, 0, 5), "bad-pair", /point 5/],
    [() => voronoi(KITE, 5), "bad-option", /from 1 to 4/],
  ];
  for (const [call, code, message] of refusals) {
    await assert.rejects(call, { code, message });
    assert.equal((await solve(KITE)).value, 2);
  }
});

test("a long solve reports a true best pair and a bound, does not block others, and stops when told", async () => {
  const scene = { points: randomPoints(3000, 2) };
  const stop = new AbortController();
  let long;
  const progress = await new Promise((onProgress) => {
    long = solve(scene, { method: "brute", signal: stop.signal, onProgress });
  });
  assert.equal((await inspect(scene, ...progress.pair)).depth, progress.value);
  assert.ok(progress.bound >= (await solve(scene)).value);
  stop.abort();
  await assert.rejects(long, { name: "AbortError", code: "aborted" });
  await assert.rejects(solve(KITE, { signal: stop.signal }), { code: "aborted" });
});

test("pairs has every pair's value at its place, and pivot and voronoi with trials agree with it", async () => {
  const points = randomPoints(14, 3);
  for (const measure of ["depth", "balanced", "diametral"]) {
    const scene = { points: [...points, points[2]] };
    const values = await pairs(scene, { measure });
    assert.ok(values instanceof Int32Array && values.length === 105);
    for (let i = 0; i < 15; i++)
      for (let j = 0; j < i; j++)
        assert.equal(values[(i * (i - 1)) / 2 + j], i === 14 && j === 2 ? -1 : (await inspect(scene, i, j))[measure]);
    if (measure === "diametral") continue;
    const best = Math.max(...(await pairs({ points }, { measure })));
    assert.equal((await solve({ points }, { measure, method: "voronoi", trials: "auto" })).value, best);
    assert.equal((await solve({ points }, { measure, method: "pivot", atLeast: best })).value, best);
    assert.equal((await solve({ points }, { measure, method: "pivot", atLeast: best + 1 })).pair, null);
  }
  const room = {
    points: [
      [1, 1],
      [2, 1],
      [1, 3],
    ],
    polygon: [
      [0, 0],
      [9, 0],
      [0, 9],
    ],
  };
  assert.deepEqual([...(await pairs(room))], [0, 0, 0]);
  await assert.rejects(solve(room, { method: "pivot" }), { code: "not-applicable", message: /no inversion/ });
  await assert.rejects(pairs({ points: randomPoints(5001, 1) }), { code: "too-large" });
});

test("a point whose neighbours are all repeated keeps its cell", async () => {
  const points = [
    [1, 1],
    [9, 1],
    [9, 1],
  ];
  const room = [
    [0, 0],
    [12, 0],
    [0, 12],
  ];
  for (const scene of [{ points }, { points, polygon: room }, { points: [...points, [2, 5], [2, 5]] }])
    assert.deepEqual((await voronoi(scene, 1)).cells, [{ sites: [0] }]);
});
