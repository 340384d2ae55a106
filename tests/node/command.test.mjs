import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inspect, parse, solve } from "../../dist/index.js";
import { command, randomPoints, root, sample, samplePath, scratch } from "./support.mjs";

const towns = samplePath("towns.csv");

test("--json prints the result of solve plus n, from a file or standard input", async () => {
  const expected = {
    ...(await solve(await parse(sample("towns.csv")), { method: "random", seed: 5, bichromatic: true })),
    n: 12,
  };
  const flags = ["--method", "random", "--seed", "5", "--bichromatic", "--json"];
  assert.deepEqual(JSON.parse(command(["solve", towns, ...flags]).stdout), expected);
  assert.deepEqual(JSON.parse(command(["solve", "-", ...flags], { input: sample("towns.csv") }).stdout), expected);
});

test("Ctrl+C keeps the best pair so far, and says what no pair exceeds", {
  skip: process.platform === "win32",
}, async () => {
  const points = randomPoints(4000, 1);
  // The command shows its progress only to a terminal.
  const asTerminal = "--import=data:text/javascript,process.stderr.isTTY=true";
  const args = [asTerminal, join(root, "dist/cli.js"), "solve", "-", "--method", "brute", "--json"];
  const child = spawn(process.execPath, args);
  child.stdin.end(JSON.stringify({ points }));
  const printed = child.stdout.toArray();
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => /best \d/.test(text) && resolve());
    child.on("exit", () => reject(new Error("It ended before it showed a best pair.")));
  });
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [130, null]);
  const { pair, value, bound, optimal } = JSON.parse(Buffer.concat(await printed));
  assert.equal((await inspect({ points }, ...pair)).depth, value);
  assert.ok(!optimal && (await solve({ points })).value <= bound);
});

test("the plain answer uses the file's labels and rows, and warnings go to standard error", () => {
  const { stdout, stderr } = command(["solve", "-"], { input: "name,x,y\nEnd\x1b[2J,0,0\nGap,,\nMid,1,0\nFar,2,0" });
  assert.match(
    stdout,
    /^Pair: End \[2J \(point 0, row 2\) and Far \(point 2, row 5\)\nEvery disk around these two holds at least 1 of/,
  );
  assert.match(stderr, /Skipped 1 row/);
});

test("bad input exits with 1 and a bad call with 2, each naming the cause", () => {
  const outcomes = [
    [["solve", "missing.csv"], 1, /missing\.csv: there is no such file/],
    [
      ["solve", towns, "--polygon", samplePath("room.ipe")],
      1,
      /8 of the 12 points lie outside the polygon: point 1 \(Birch, row 3\)/,
    ],
    [["solve", towns, "--x", "nope"], 1, /no column "nope"/],
    [["solve", towns, "--measure", "deep"], 2, /measure must be one of/],
    [["solve", towns, "--method", "enclosing"], 2, /does not apply/],
    [["solve", towns, "--alpha", "2"], 2, /--alpha/],
    [["solve", towns, "--frobnicate"], 2, /--frobnicate/],
    [["solve"], 2, /FILE/],
    [["export", towns], 2, /--out/],
    [[], 2, /command/],
  ];
  for (const [args, status, message] of outcomes) {
    const outcome = command(args);
    assert.deepEqual([outcome.status, outcome.stdout], [status, ""], args.join(" "));
    assert.match(outcome.stderr, message);
  }
  assert.match(command(["--help"]).stdout, /Examples\n {2}disk-depth solve/);
});

test("--svg draws the answer with its labels, and the drawing opens again", async () => {
  const out = join(scratch(), "figure.svg");
  assert.equal(command(["solve", towns, "--svg", out]).status, 0);
  const svg = readFileSync(out, "utf8");
  assert.match(svg, />Déjà Vu<\/text>/);
  assert.equal(svg.match(/<polygon/g).length >= 12, true);
  assert.deepEqual((await parse(svg)).points, (await parse(sample("towns.csv"))).points);
});

test("serve prints its address, and serves the app with the file's scene and nothing else", async (t) => {
  const server = spawn(process.execPath, [join(root, "dist/cli.js"), "serve", towns, "--port", "0"]);
  t.after(() => server.kill());
  const address = String((await once(server.stdout, "data"))[0]).trim();
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  assert.match(await (await fetch(address)).text(), /data-scene="given-scene.json"/);
  assert.equal((await (await fetch(`${address}given-scene.json`)).json()).points.length, 12);
  assert.equal((await fetch(`${address}dist/element.js`)).headers.get("content-type"), "text/javascript");
  assert.equal((await fetch(`${address}..%2fpackage.json`)).status, 404);
});
