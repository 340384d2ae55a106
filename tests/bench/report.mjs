// Prints the tables behind docs/benchmarks.md, and draws its plot. Arguments choose sections by name; without any, all run.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Delaunay } from "d3-delaunay";
import { parse } from "../../dist/index.js";
import { command, randomPoints, root } from "../node/support.mjs";
import { DRAWN } from "./drawn.mjs";
import { growth, judged, measure, measureWithin, pointFile, round, row, table, time } from "./measure.mjs";
import { measureDrags, measureFirstPicture, measureLargeScene } from "./page.mjs";
import { plotOf } from "./plot.mjs";

const HARD = [...readFileSync(join(root, "tests/native/support/families.hpp"), "utf8").matchAll(/\{"([a-z-]+)",/g)].map(
  (match) => match[1],
);
const EASY = ["uniform", "gaussian", "clusters", "circle", "grid", "arms"];
const data = process.env.DISKDEPTH_DATA;
const read = (path) => parse(readFileSync(path));
const iceland = await read(join(root, "site/data/iceland.geojson"));
const ROOMS = [pointFile("iceland.outline", iceland.polygon).path, "comb", "spiral", "star"];

/** How many times as fast we are as a peer, which must have the same answer. */
function against(work, theirs, ours, least) {
  assert.ok(Math.abs(theirs.answer - ours.answer) <= 1e-9 * ours.answer, `${theirs.answer} is not ${ours.answer}`);
  const ratio = theirs.seconds / ours.seconds;
  row(work, time(ours), time(theirs), judged(`${round(ratio)}×`, ratio >= least), `${least}×`);
}

const SECTIONS = {
  families() {
    const sort = measure("native", "sort", "uniform", 1e5);
    const mixtures = Array.from({ length: 30 }, (_, i) => `mixture-${i + 1}`);
    const rows = [];
    for (const [kind, inputs, targets] of [
      ["", [...EASY, ...HARD], { depth: 100, "red-blue": 100, balanced: 300, diametral: 300 }],
      ["mixed, ", mixtures, { depth: 500, balanced: 500, diametral: 500 }],
    ]) {
      const works = Object.entries(targets).map(([work, target]) => ({ work, name: kind + work, target, sorts: {} }));
      table(`100,000 points, in sorts of ${time(sort)}`, "input", ...works.map(({ name }) => name));
      for (const input of inputs) {
        for (const { work, sorts } of works)
          sorts[input] = measureWithin(10, "wasm", work, input, 1e5).seconds / sort.seconds;
        row(input, ...works.map(({ sorts, target }) => judged(round(sorts[input]), sorts[input] <= target)));
      }
      rows.push(...works);
    }
    writeFileSync(join(root, "docs/pictures/speed.svg"), plotOf(rows));
  },
  small() {
    const sort = measure("native", "sort", "uniform", 1e5);
    const works = ["depth", "balanced", "diametral"];
    table(`Up to 20,000 points, in sorts of ${time(sort)} (target 100)`, "input", ...works);
    const drawn = Object.entries(DRAWN).map(([name, points]) => pointFile(name, points));
    for (const { name, path, n } of [...drawn, ...[...EASY, ...HARD].map((name) => ({ name, path: name, n: 2e4 }))]) {
      const sorts = works.map((work) => measureWithin(10, "wasm", work, path, n).seconds / sort.seconds);
      row(name, ...sorts.map((each) => judged(round(each), each <= 100)));
    }
  },
  async real() {
    table("Depth on real data", "file", "points", "time", "sorts (target 15)");
    const names = data ? ["usa13509.tsp", "airports.csv", "pr1002.tsp"] : ["airports.csv"];
    for (const name of names) {
      const { path, n } = pointFile(name, (await read(join(data ?? join(root, "site/data"), name))).points);
      const run = measure("wasm", "depth", path, n);
      const sorts = run.seconds / measure("native", "sort", path, n).seconds;
      row(name, n.toLocaleString("en-US"), time(run), judged(round(sorts), sorts <= 15));
    }
  },
  growth() {
    const works = ["depth", "balanced", "diametral"];
    table("Exponent from 10,000 to 1,000,000 points (target 1.35)", "family", ...works, "memory");
    for (const family of ["uniform", "rounded", "ring", "road", "parabola", "heavy-tails"]) {
      const runs = [];
      const run = (work, n) => runs[runs.push(measure("wasm", work, family, n)) - 1];
      const cells = works.map((work) => growth(1.35, [1e4, 1e5, 1e6], (n) => run(work, n)));
      row(family, ...cells, `${round(Math.max(...runs.map(({ megabytes = 0 }) => megabytes)))} MB`);
    }
  },
  methods() {
    table("The paper's methods", "method", "points", "exponent", "target");
    for (const [name, work, family, sizes, most] of [
      ["`voronoi` at the floor", "voronoi-floor", "uniform", [250, 500, 1000, 2000], 2.3],
      ["`random`", "random-8", "uniform", [1e4, 1e5, 1e6], 1.2],
      ["`convex`", "convex", "convex", [1e4, 1e5, 1e6], 1.2],
      ["`enclosing`", "enclosing", "uniform", [1e4, 1e5, 1e6], 1.2],
    ]) {
      const range = [sizes[0], sizes.at(-1)].map((n) => n.toLocaleString("en-US")).join(" to ");
      row(
        name,
        range,
        growth(most, sizes, (n) => measure("wasm", work, family, n)),
        most,
      );
    }
  },
  questions() {
    table("The open questions, natively", "work", "input", "ours", "the paper's", "ratio", "target");
    for (const family of ["uniform", "shallowest"]) {
      for (const [name, ours, theirs, n, least] of [
        ["`pivot` against the decision at the floor, 5,000 points", "pivot", "voronoi-floor", 5000, 100],
        ["`voronoi` with `trials` against without, 2,000 points", "voronoi-trials", "voronoi", 2000, 2],
      ]) {
        const [mine, other] = [ours, theirs].map((work) => measureWithin(60, "native", work, family, n));
        const ratio = other.seconds / mine.seconds;
        const shown = Number.isFinite(ratio) ? judged(`${round(ratio)}×`, ratio >= least) : "";
        row(name, family, time(mine), time(other), shown, `${least}×`);
      }
      const [small, large] = [1e4, 1e5].map((n) => measureWithin(60, "native", "pivot", family, n));
      const rise = large.seconds / small.seconds;
      row(
        "`pivot`, 10,000 and 100,000 points",
        family,
        `${time(small)}, ${time(large)}`,
        "",
        judged(`${round(rise)}×`, rise <= 20),
        "≤ 20×",
      );
    }
  },
  peers() {
    table("Against others", "work", "ours", "theirs", "ratio", "target");
    const versus = (work, least, ...args) => against(work, measure("peer", ...args), measure("native", ...args), least);
    against(
      "`best` against `voronoi`, 2,000 points",
      ...["voronoi", "depth"].map((work) => measure("native", work, "uniform", 2000)),
      100,
    );
    versus("One pair of a million points, against a sweep on CGAL's kernel", 3, "pair", "uniform", 1e6);
    versus("Order 60 of 300 points, against CGAL's regular triangulations", 50, "diagram", "uniform", 300, 60);
    versus("The disk around a million points, against CGAL's", 1, "disk", "uniform", 1e6);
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
    against(
      "Order 1 of 100,000 points, WebAssembly, against d3-delaunay",
      d3,
      measure("wasm", "diagram", pointFile("d3", points).path, 1e5, 1),
      1,
    );
  },
  polygon() {
    table(
      "1,000 points in a polygon of about 450 vertices",
      "work",
      "target",
      ...ROOMS.map((room) => basename(room, ".outline")),
    );
    const line = (work, target, cell) => row(work, target, ...ROOMS.map(cell));
    const exponents = (name, most, sizes, work, order = () => 0) =>
      line(`${name}, exponent to ${sizes.at(-1).toLocaleString("en-US")}`, most, (room) =>
        growth(most, sizes, (n) => measure("wasm", work, room, n, order(n))),
      );
    exponents("`convex`", 1.25, [1000, 8000, 64_000], "convex");
    for (const [name, order] of [
      ["Order 1", () => 1],
      ["Farthest-point", (n) => n - 1],
    ]) {
      exponents(name, 1.3, [1000, 10_000], "diagram", order);
      line(`${name}, in \`inspect\` calls`, 100, (room) => {
        const calls =
          measure("wasm", "diagram", room, 1000, order(1000)).seconds / measure("wasm", "inspect", room, 1000).seconds;
        return judged(round(calls), calls <= 100);
      });
    }
    line("Order 20, µs for each edge", "", (room) => {
      const { seconds, answer } = measure("wasm", "diagram", room, 1000, 20);
      return round((1e6 * seconds) / answer);
    });
    for (const work of ["balanced", "diametral"]) exponents(`\`best\` ${work}`, 1.6, [1000, 8000], work);
    line("`best` balanced", "410 ms", (room) => {
      const run = measure("wasm", "balanced", room, 1000);
      return judged(time(run), run.seconds <= 0.41);
    });
    line("Ten times the vertices", "13×", (room) => {
      if (room === ROOMS[0]) return "";
      const factors = ["convex", "diagram", "balanced", "diametral"].map((work) => {
        const [few, many] = [450, 4500].map((vertices) => measure("wasm", work, room, 200, 1, vertices));
        return many.seconds / few.seconds;
      });
      return judged(`${round(Math.max(...factors))}×`, Math.max(...factors) <= 13);
    });
  },
  shallow() {
    table("`disk-depth shallow`, the median of three seeds", "points", "floor", "reached", "time");
    for (const n of [25, 45, 100]) {
      const runs = [1, 2, 3].map((seed) => {
        const start = performance.now();
        const found = JSON.parse(command(["shallow", n, "--seed", seed, "--seconds", 15].map(String)).stdout);
        return { ...found, seconds: (performance.now() - start) / 1000 };
      });
      const median = runs.sort((a, b) => a.value - b.value || a.seconds - b.seconds)[1];
      row(n, median.floor, median.value, time(median));
    }
  },
  async page() {
    table("On the page", "work", "time", "target");
    const line = (work, milliseconds, most) =>
      row(work, judged(`${round(milliseconds)} ms`, milliseconds <= most), `${most} ms`);
    for (const { name, wait, target } of await measureDrags(iceland)) line(`Dragging among ${name}`, wait, target);
    for (const [name, address] of [
      ["home page", "index.html"],
      ["story", "story.html"],
    ]) {
      const { wait, longest, shift } = await measureFirstPicture(address);
      line(`The ${name}'s first picture, on a slow connection`, wait, 1000);
      line("The same, in the slowest of five visits", longest, 1000);
      row("Its layout shift", judged(shift, shift === 0), 0);
    }
    const runs = [];
    for (let run = 0; run < 10; run++) runs.push(await measureLargeScene());
    line("A frame of panning and zooming 100,000 points", runs.map(({ frame }) => frame).sort((a, b) => a - b)[5], 4);
    line(
      "The longest task in ten runs of loading, solving and moving them",
      Math.max(...runs.map(({ longestTask }) => longestTask)),
      50,
    );
  },
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) await SECTIONS[name]();
