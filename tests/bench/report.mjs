// Prints the benchmark table as Markdown. Arguments choose sections by name; without any, all run.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Delaunay } from "d3-delaunay";
import { parse } from "../../dist/index.js";
import { randomPoints, root, scratch } from "../node/support.mjs";
import { measurePage } from "./page.mjs";

const PROGRAMS = {
  native: ["build/bench/tests/bench/bench"],
  wasm: [process.execPath, "build/bench-wasm/tests/bench/bench.js"],
  peer: ["build/bench/tests/bench/bench_peers"],
};
const SYNTHETIC = ["uniform", "gaussian", "clusters", "circle", "grid", "arms"];
const folder = scratch();

function measure(where, ...args) {
  const [program, ...script] = PROGRAMS[where];
  return JSON.parse(execFileSync(program, [...script, ...args.map(String)], { cwd: root, timeout: 900_000 }));
}

function family(name, points) {
  writeFileSync(join(folder, name), Float64Array.from(points.flat()));
  return { path: join(folder, name), n: points.length };
}

const data = process.env.DISKDEPTH_DATA;
const realFiles = data
  ? ["usa13509.tsp", "airports.csv", "pr1002.tsp"].map((name) => join(data, name))
  : [join(root, "site/data/airports.csv")];
const real = await Promise.all(
  realFiles.map(async (path) => family(basename(path), (await parse(readFileSync(path))).points)),
);

const round = (value) => Number(value.toPrecision(3)).toLocaleString("en-US");
const time = ({ seconds }) => (seconds < 1 ? `${round(1000 * seconds)} ms` : `${round(seconds)} s`);
const worst = (items, key) => items.reduce((a, b) => (key(b) > key(a) ? b : a));
const row = (work, result, target, met) =>
  console.log(`| ${work} | ${result} | ${target} | ${met === undefined ? "" : met ? "yes" : "**no**"} |`);

/** Ours and a peer's time for the same work, which must have the same answer. */
function against(theirs, ours) {
  assert.ok(Math.abs(theirs.answer - ours.answer) <= 1e-9 * ours.answer, `${theirs.answer} is not ${ours.answer}`);
  return { ratio: theirs.seconds / ours.seconds, ours, theirs };
}

/** Each side's best of five turns, for ratios so near 1 that the machine's drift would decide them. */
function alternate(sides, args) {
  const turns = Array.from({ length: 5 }, () => sides.map((where) => measure(where, ...args)));
  return sides.map((_, side) => worst(turns, (turn) => -turn[side].seconds)[side]);
}

const faster = ({ ratio, ours, theirs }) =>
  `${round(ratio)}× (${time(ours)} against ${time(theirs)}), ${ours.megabytes} MB`;

/** The least-squares slope of log time over log n. */
function growth(where, work, name, sizes) {
  const runs = sizes.map((n) => measure(where, work, name, n));
  const xs = sizes.map(Math.log).map((x, _, all) => x - all.reduce((a, b) => a + b) / all.length);
  const exponent =
    xs.reduce((sum, x, i) => sum + x * Math.log(runs[i].seconds), 0) / xs.reduce((sum, x) => sum + x * x, 0);
  return { name, exponent, last: runs.at(-1), first: runs[0] };
}
const grows = ({ name, exponent, first, last }) =>
  `${exponent.toFixed(2)} (${name}: ${time(last)}, ${first.megabytes} to ${last.megabytes} MB)`;

const SECTIONS = {
  paper() {
    const sets = [...SYNTHETIC.map((path) => ({ path, n: 2000 })), ...real];
    const runs = sets.map(({ path, n }) => ({
      path,
      ...against(...["voronoi", "depth"].map((work) => measure("native", work, path, Math.min(n, 2000)))),
    }));
    const [low, high] = [worst(runs, (run) => -run.ratio), worst(runs, (run) => run.ratio)];
    row(
      "`best`, depth, n = 2,000, against `voronoi`",
      `worst ${basename(low.path)}: ${faster(low)}; best ${basename(high.path)}: ${round(high.ratio)}×`,
      "100× faster",
      low.ratio >= 100,
    );
  },
  sort() {
    for (const where of ["native", "wasm"]) {
      const cost = ({ path, n }) => ({
        path,
        run: measure(where, "depth", path, n),
        sort: measure(where, "sort", path, n),
      });
      const ratio = ({ run, sort }) => run.seconds / sort.seconds;
      const text = (item) =>
        `${basename(item.path)} ${round(ratio(item))}× (${time(item.run)}, ${item.run.megabytes} MB)`;
      const [uniform, ...others] = SYNTHETIC.map((path) => cost({ path, n: 100_000 }));
      const sets = [uniform, ...real.map(cost)];
      row(
        `\`best\`, depth, over \`std::sort\`, ${where}: 100,000 uniform points, and real sets`,
        sets.map(text).join("; "),
        "100× at most",
        sets.every((item) => ratio(item) <= 100),
      );
      row(`The same for the other families, ${where}`, `worst ${text(worst(others, ratio))}`, "");
    }
  },
  growth() {
    for (const work of ["depth", "balanced", "diametral"]) {
      const runs = SYNTHETIC.map((name) => growth("native", work, name, [1000, 2000, 4000, 8000, 16000])).sort(
        (a, b) => b.exponent - a.exponent,
      );
      row(
        `\`best\`, ${work}, exponent from n = 1,000 to 16,000`,
        `worst ${grows(runs[0])}; next ${grows(runs[1])}`,
        "2 at most",
        runs[0].exponent <= 2,
      );
    }
  },
  methods() {
    const floor = worst(
      SYNTHETIC.map((name) => growth("native", "voronoi-floor", name, [250, 500, 1000, 2000])),
      (run) => run.exponent,
    );
    row(
      "`voronoi` at the floor, exponent from n = 250 to 2,000",
      `worst ${grows(floor)}`,
      "2.3 at most",
      floor.exponent <= 2.3,
    );
    for (const [method, work, name] of [
      ["random", "random-8", "uniform"],
      ["convex", "convex", "convex"],
      ["enclosing", "enclosing", "uniform"],
    ]) {
      const run = growth("native", work, name, [1e4, 1e5, 1e6]);
      row(`\`${method}\`, exponent from n = 10⁴ to 10⁶`, grows(run), "1.2 at most", run.exponent <= 1.2);
    }
  },
  peers() {
    const versus = (...args) => against(measure("peer", ...args), measure("native", ...args));
    const [pair, diagram, disk] = [
      versus("pair", "uniform", 1e6),
      versus("diagram", "uniform", 300, 60),
      versus("disk", "uniform", 1e6),
    ];
    row("One pair, n = 10⁶, against the sweep on CGAL's kernel", faster(pair), "3× faster", pair.ratio >= 3);
    row("Order 60, n = 300, against CGAL's regular triangulations", faster(diagram), "50× faster", diagram.ratio >= 50);
    row("Enclosing disk, n = 10⁶, against CGAL's `Min_circle_2`", faster(disk), "faster", disk.ratio > 1);
    const points = randomPoints(100_000, 1);
    const d3 = { seconds: Infinity };
    for (let attempt = 0; attempt < 10; attempt++) {
      const [flat, start] = [Float64Array.from(points.flat()), performance.now()];
      const { delaunay } = new Delaunay(flat).voronoi();
      Object.assign(d3, {
        seconds: Math.min(d3.seconds, (performance.now() - start) / 1000),
        answer: (delaunay.halfedges.length + delaunay.hull.length) / 2,
      });
    }
    const { ratio, ours } = against(d3, measure("wasm", "diagram", family("d3", points).path, 100_000, 1));
    row(
      "Order 1, n = 100,000, WebAssembly, over d3-delaunay",
      `${round(1 / ratio)}× (${time(ours)} against ${time(d3)}), ${ours.megabytes} MB`,
      "1.5× at most",
      1 / ratio <= 1.5,
    );
  },
  wasm() {
    const works = [
      ["depth", "uniform", 1e5],
      ["depth", "arms", 8000],
      ["balanced", "uniform", 8000],
      ["diametral", "gaussian", 50_000],
      ["brute", "uniform", 200],
      ["voronoi", "uniform", 300],
      ["random-8", "uniform", 1e5],
      ["convex", "convex", 1e5],
      ["enclosing", "uniform", 1e6],
      ["balanced", "star", 200, 1000],
      ["random", "spiral", 1e4, 1e4],
    ];
    const runs = works.map((args) => ({
      name: args.length > 3 ? `${args[0]} in a polygon` : `${args[0].replace("-8", "")} (${args[1]})`,
      ...against(...alternate(["wasm", "native"], args)),
    }));
    row(
      "WebAssembly over native",
      runs.map(({ name, ratio }) => `${name} ${ratio.toFixed(2)}`).join(", "),
      "1.5× at most",
      runs.every(({ ratio }) => ratio <= 1.5),
    );
  },
  polygon() {
    const rooms = ["comb", "spiral", "star"];
    for (const [n, m, limit, target] of [
      [40, 50, 0.016, "a frame"],
      [200, 1000, 1, "about a second"],
    ]) {
      const slowest = worst(
        rooms.flatMap((room) =>
          ["depth", "balanced", "diametral"].map((work) => ({
            name: `${room}, ${work}`,
            ...measure("wasm", work, room, n, m),
          })),
        ),
        (run) => run.seconds,
      );
      row(
        `\`best\`, ${n} points in ${round(m)} vertices, WebAssembly`,
        `worst ${time(slowest)} (${slowest.name})`,
        target,
        slowest.seconds <= limit,
      );
    }
    const runs = rooms.map((room) => ({
      room,
      small: measure("wasm", "random-8", room, 1e4, 1e4),
      large: measure("wasm", "random-8", room, 1e4, 1e5),
    }));
    const slowest = worst(runs, ({ small }) => small.seconds);
    row(
      "`random`, 10,000 points in 10,000 vertices, WebAssembly",
      `worst ${time(slowest.small)} (${slowest.room})`,
      "a few seconds",
      slowest.small.seconds <= 3,
    );
    const factors = runs.map(({ room, small, large }) => ({
      room,
      slower: large.seconds / small.seconds,
      larger: large.megabytes / small.megabytes,
    }));
    row(
      "Ten times the vertices",
      factors
        .map(({ room, slower, larger }) => `${room} ${round(slower)}× the time, ${round(larger)}× the memory`)
        .join("; "),
      "about 10×",
      factors.every(({ slower, larger }) => Math.max(slower, larger) <= 12),
    );
  },
  async page() {
    const { thousand, diagram, longestTask, frame, stopping } = await measurePage();
    row(
      "Dragging among 1,000 points",
      `${round(100 * thousand.share)}% of frames show the proved optimum, ${round(thousand.wait)} ms after the move`,
      "every frame",
      thousand.share === 1 && thousand.wait < 17,
    );
    row(
      "Dragging among 200 points at order 100",
      `redrawn ${round(diagram.wait)} ms after the move`,
      "two frames",
      diagram.wait < 34,
    );
    row("Pan and zoom, 100,000 points", `${round(frame)} ms of the main thread a frame`, "4 ms", frame < 4);
    row("Longest task while loading, solving and moving them", `${round(longestTask)} ms`, "50 ms", longestTask <= 50);
    row("Stopping a long solve", `${round(stopping)} ms`, "100 ms", stopping <= 100);
  },
};

console.log("| work | measured | target | met |\n|---|---|---|---|");
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) await SECTIONS[name]();
