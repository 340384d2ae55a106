// A program written against release 5fc64b8. It is never edited, only added to.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { launch, serve } from "../browser/support.mjs";
import { root, scratch } from "../node/support.mjs";
import { assertFields, assertHas, home, pairs, stored } from "./support.mjs";

const { DiskDepthError, inspect, parse, solve, voronoi } = await import(join(home, "dist/index.js"));
const KITE = { points: pairs("0,0 4,0 2,3 2,-3 2,1"), colors: ["red", "red", "red", "blue", "blue"] };
const ROOM = { points: pairs("1,9 9,1 1,1 2,5"), polygon: pairs("0,0 10,0 10,3 3,3 3,10 0,10") };

test("solve takes its options and gives its fields", async () => {
  const best = await solve({ points: Float64Array.from(KITE.points.flat()) });
  assertHas(best, { pair: [2, 3], value: 2, guarantee: 1, optimal: true });
  assertFields(best.disk, "center radius");
  assertHas(await solve(KITE, { atLeast: 3 }), {
    pair: null,
    value: null,
    guarantee: null,
    optimal: false,
    disk: null,
  });
  for (const [options, value] of [
    [{ measure: "balanced", method: "brute" }, 1],
    [{ measure: "diametral", method: "enclosing" }, 3],
    [{ method: "voronoi", bichromatic: true }, 2],
    [{ method: "random", alpha: 0.3, trials: 200, seed: -4 }, 2],
  ])
    assert.equal((await solve(KITE, options)).value, value);
  assert.equal((await solve({ points: KITE.points.slice(0, 4) }, { method: "convex", trials: "auto" })).value, 1);
  assert.equal((await solve(ROOM)).value, 2);

  const stop = new AbortController();
  const points = Float64Array.from({ length: 4000 }, (_, i) => Math.sin(i * i));
  const onProgress = (progress) => {
    assertFields(progress, "fraction pair value bound");
    stop.abort();
  };
  await assert.rejects(solve({ points }, { method: "brute", signal: stop.signal, onProgress }), {
    code: "aborted",
    name: "AbortError",
  });
  await assert.rejects(
    solve(KITE, { method: "convex" }),
    (error) => error instanceof DiskDepthError && error.code === "not-convex",
  );
});

test("inspect and voronoi give their fields", async () => {
  const seen = await inspect(KITE, 0, 1);
  assertHas(seen, {
    weights: [2, 1, 2, 1],
    depth: 1,
    balanced: 1,
    diametral: 1,
    inside: [4],
    matching: [[4, 3]],
    always: [],
  });
  assertFields(seen.disk, "center radius");
  const { vertices, edges, cells } = await voronoi({ points: pairs("0,0 4,0 0,4") }, 1, {
    signal: new AbortController().signal,
  });
  assert.deepEqual([vertices, cells.map(({ sites }) => sites).sort()], [[[2, 2]], [[0], [1], [2]]]);
  const edge = edges.find(({ pair }) => `${pair}` === "0,1");
  assertHas(edge, { from: 0, to: null });
  assert.deepEqual(
    edge.cells.map((cell) => cells[cell].sites),
    [[0], [1]],
  );
  assertFields((await voronoi(ROOM, 1)).edges[0].pieces[0], "kind from to foci weights");
});

test("parse takes its options and gives its fields", async () => {
  const table = Buffer.from("a;b;c;d\n1,5;2;k;\xe9\n3;4;m;f", "latin1");
  const options = { name: "t.csv", x: "b", y: 1, color: "c", label: "d", decimal: ",", encoding: "latin1" };
  const read = await parse(table, { ...options, polygon: "0 0\n20 0\n0 20" });
  assertHas(read, {
    points: pairs("2,1.5 4,3"),
    colors: ["red", "blue"],
    labels: ["é", "f"],
    rows: [2, 3],
    polygon: pairs("0,0 20,0 0,20"),
  });
  assert.ok(Array.isArray(read.warnings));
  assert.deepEqual((await parse("lon,lat\n10,0\n20,0")).projection.center, [15, 0]);
  assert.deepEqual((await parse("lon,lat\n10,0\n20,0", { project: false })).points, pairs("10,0 20,0"));
  assertHas((await parse('{"points": [], "view": {"order": 2}}')).view, { order: 2 });
  await assert.rejects(parse("a,b,c\n5,2,9\n1,7,4\n8,3,6"), { code: "ambiguous", candidates: ["a", "b", "c"] });
});

test("the package keeps its entry points", () => {
  const { exports, bin, customElements } = JSON.parse(readFileSync(join(home, "package.json")));
  assertFields(exports, ". ./element ./dist/element.js ./exercise.schema.json ./package.json");
  for (const path of [exports["./exercise.schema.json"], bin["disk-depth"], customElements])
    readFileSync(join(home, path));
  const consumer = join(scratch(), "consumer.mts");
  writeFileSync(
    consumer,
    `export type { BisectorPiece, Color, Disk, ErrorCode, Found, Inspection, Measure, Method, NotFound, Pair, ParsedScene, ParseOptions,
       Point, Progress, Result, Scene, SolveOptions, View, VoronoiDiagram, VoronoiEdge } from "${home}/dist/types/index.js";
     export type { DiskDepthElement, ExportFormat, Outcome } from "${home}/dist/types/element.js";
     export const element: HTMLElementTagNameMap["disk-depth"]["result"] = null;`,
  );
  execFileSync(
    join(root, "node_modules/.bin/tsc"),
    ["--strict", "--noEmit", "--module", "nodenext", "--types", "node", "--skipLibCheck", consumer],
    { cwd: root },
  );
});

test("the command takes its flags", async (t) => {
  const cwd = scratch();
  writeFileSync(join(cwd, "t.csv"), "lon,lat,c,d\n0,0,k,A\n4,0,k,B\n2,3,k,C\n2,-3,m,D\n2,1,m,E");
  writeFileSync(join(cwd, "p.txt"), "-9 -9\n9 -9\n9 9\n-9 9");
  for (const name of ["answers-1.json", "exercise-1.json"]) writeFileSync(join(cwd, name), stored(name));
  const cli = join(home, "dist/cli.js");
  const run = (line, input) => spawnSync(process.execPath, [cli, ...line.split(" ")], { cwd, input, encoding: "utf8" });
  const reading = "--polygon p.txt --x lon --y 2 --color c --label d --decimal . --encoding utf-8 --no-project";
  const solving = "--measure depth --method random --bichromatic --at-least 2 --alpha 0.4 --trials 99 --seed 2";
  const answer = JSON.parse(run(`solve t.csv ${reading} ${solving} --json --svg f.svg`).stdout);
  assertHas(answer, { pair: [2, 3], value: 2, n: 5 });
  assertFields(answer, "guarantee optimal disk");
  assert.deepEqual((await parse(readFileSync(join(cwd, "f.svg")))).points, KITE.points);
  const lines = [
    "solve -",
    `export t.csv ${reading} --out f.html`,
    "grade answers-1.json --exercise exercise-1.json --out g.csv",
    "help",
    "-h",
    "--version",
    "solve none",
    "solve",
  ];
  assert.deepEqual(
    lines.map((line) => run(line, "0,0\n1,1").status),
    [0, 0, 0, 0, 0, 0, 1, 2],
  );
  assert.match(readFileSync(join(cwd, "g.csv"), "utf8"), /^\uFEFFfile,student,seed,right,shrink,.*,notes\r\n/);
  const server = spawn(process.execPath, [cli, "serve", "t.csv", "--port", "0"], { cwd });
  t.after(() => server.kill());
  assert.ok((await fetch(String((await once(server.stdout, "data"))[0]).trim())).ok);
});

test("the C++ header keeps its names", () => {
  execFileSync("c++", ["-std=c++20", "-fsyntax-only", `-I${home}/src`, join(root, "tests/released/5fc64b8.cpp")]);
});

test("the element keeps its attributes, properties and events, and the site its addresses", async (t) => {
  const [site, browser] = await Promise.all([serve(join(home, "site")), launch()]);
  t.after(() => browser.close().then(site.close));
  const page = await browser.newPage();
  const open = async (address) => {
    await page.goto("about:blank");
    await page.goto(new URL(address, site.url).href);
    await page.waitForSelector("disk-depth:defined");
    await page.evaluate(() => Object.assign(window, { figure: document.querySelector("disk-depth") }).figure.ready);
  };
  const host = async (attributes) => {
    const listen = `window.seen = {}; for (const type of "change viewchange result load error outcome".split(" "))
      document.addEventListener(type, (event) => event.target.localName === "disk-depth" && (seen[type] = event.detail), true)`;
    await open(
      site.host(
        `<script>${listen}</script><script type="module" src="dist/element.js"></script><disk-depth ${attributes}></disk-depth>`,
      ),
    );
    return page.evaluate(() => ({
      scene: figure.scene,
      view: figure.view,
      result: figure.result,
      height: figure.offsetHeight,
    }));
  };

  const walls = `points="${ROOM.points.join(" ")}" polygon="${ROOM.polygon.join(" ")}" colors="red blue red blue"`;
  const full = await host(
    `${walls} measure="balanced" method="brute" bichromatic straight order="2" matching pair="0,1" controls="full" theme="dark" zoom presenting`,
  );
  assertHas(full.scene, { ...ROOM, colors: ["red", "blue", "red", "blue"] });
  assertHas(full.view, {
    measure: "balanced",
    method: "brute",
    bichromatic: true,
    straight: true,
    order: 2,
    matching: true,
    pair: [0, 1],
    slide: null,
  });
  assertFields(full.view.camera, "center halfSize");
  assertFields(full.result, "pair value guarantee optimal disk");
  site.file("t.csv", "lat,lon,c\n0,0,k\n0,4,m\n3,2,k");
  const plain = await host('src="t.csv" x="lon" y="lat" color-column="c" project="false" steps="sweep"');
  assertHas(plain.scene, { points: pairs("0,0 4,0 2,3"), colors: ["red", "blue", "red"] });
  assert.deepEqual([full.height, plain.height, (await host('controls="none"')).height], [720, 560, 440]);

  await page.evaluate((scene) => Object.assign(figure, { scene, view: { order: 1 } }).ready, KITE);
  await page.mouse.click(...(await page.evaluate(() => figure.toClient([0.5, -2]))));
  await page.locator("canvas").press("+");
  await page.evaluate(() => figure.setAttribute("measure", "none") ?? figure.ready);
  await page.waitForFunction(() => seen.error?.code === "bad-attribute" && seen.load.warnings && seen.result.pair);
  assertFields(await page.evaluate(() => seen), "change viewchange");
  const types = await page.evaluate(() =>
    Promise.all("svg png ipe tikz csv json".split(" ").map(async (format) => (await figure.export(format)).type)),
  );
  assert.deepEqual(types, [
    "image/svg+xml",
    "image/png",
    "application/xml",
    "text/x-tex",
    "text/csv",
    "application/json",
  ]);

  await host('exercise="lessons/shrink.json" seed="7" preview');
  await page.getByRole("button", { name: "Check" }).click();
  await page.waitForFunction(() => seen.outcome);
  assertHas(await page.evaluate(() => seen.outcome), { id: "shrink", correct: false, attempts: 1, hints: 0 });

  const { points } = JSON.parse(stored("scene-1.json"));
  for (const address of [`./${stored("link-1.txt")}`, `embed.html${stored("link-1.txt")}&controls=full`]) {
    await open(address);
    await page.waitForFunction((expected) => `${figure.scene?.points}` === expected, `${points}`);
  }
  const token = (await import("node:zlib")).gzipSync(stored("exercise-1.json")).toString("base64url");
  for (const [address, id] of [
    [`lessons.html#exercise=${token}`, JSON.parse(stored("exercise-1.json")).id],
    ["lessons.html?seed=7#lesson=1", "shrink"],
  ]) {
    await open(address);
    assert.equal(await page.evaluate(() => JSON.parse(figure.getAttribute("exercise")).id), id);
  }
  for (const path of [
    "index.html",
    "lessons.html",
    "story.html",
    "teachers.html",
    "exercise.schema.json",
    "lessons/red-blue.json",
    "data/airports.csv",
  ])
    assert.ok((await fetch(site.url + path)).ok, path);
});
