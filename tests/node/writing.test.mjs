import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parse } from "../../dist/index.js";
import { internals } from "./support.mjs";

const own = await internals(
  "base/flat",
  "figure/palette",
  "files/write/labels",
  "files/stored/scene",
  "files/stored/token",
  "files/write/csv",
  "files/write/svg",
  "files/write/ipe",
  "files/write/tikz",
);

const double = fc.double({ noNaN: true, noDefaultInfinity: true });
const label = fc.oneof(
  fc.string({ unit: "grapheme" }),
  fc.constantFrom("=1+1", "'=a", "-", 'a, "b"', "two\nlines", "# c", "12", " pad ", "Total", "</svg>", "x"),
);
const scenes = fc
  .array(fc.tuple(double, double, label, fc.constantFrom("red", "blue")), { minLength: 2, maxLength: 8 })
  .map((rows) => ({
    points: rows.map(([x, y]) => [x, y]),
    colors: rows.map((row) => row[3]),
    labels: rows.map((row) => row[2]),
  }));

const drawing = (token, text) => ({
  width: 9,
  height: 9,
  frame: [9, 9],
  palette: own.plainPalette(),
  points: [],
  title: text,
  shapes: [],
  labels: [{ text, at: [1, 1], align: "left", size: 12, layer: "labels" }],
  token,
});

test("every file that we write is read back exactly", async () => {
  const property = fc.asyncProperty(scenes, async (scene) => {
    const flat = own.flatten(scene);
    const json = own.savedText({ scene: flat });
    const shown = drawing(await own.toToken(json), "disk-depth-scene:x");
    const csv = own.writeCsv(flat, { pair: [0, 1], inside: new Uint8Array(8) });
    for (const file of [json, csv, own.writeSvg(shown), own.writeIpe(shown), own.writeTikz(shown)]) {
      const { points, colors, labels } = await parse(Buffer.from(file));
      assert.deepEqual({ points, colors, labels }, scene);
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

test("labels stay text", () => {
  const hostile = drawing("", "<script>&\\input{x}$%");
  assert.match(own.writeSvg(hostile), />&lt;script&gt;&amp;\\input\{x\}\$%<\/text>/);
  for (const file of [own.writeTikz(hostile), own.writeIpe(hostile)])
    assert.match(file, /\\textbackslash\{\}input\\\{x\\\}\\\$\\%/);
  assert.equal(
    own.writeCsv(own.flatten({ points: [[-1, 2]], labels: ["=cmd()"] }), null),
    "\uFEFFx,y,label\n-1,2,'=cmd()\n",
  );
});

test("labels that pdfLaTeX would refuse ask for a Unicode TeX", () => {
  for (const [text, needs] of Object.entries({
    Zürich: false,
    "Łódź…": false,
    Elbląg: true,
    Αθήνα: true,
    東京: true,
  })) {
    assert.equal(own.writeIpe(drawing("", text)).includes('<info tex="luatex"/>'), needs, text);
    assert.equal(own.writeTikz(drawing("", text)).includes("LuaLaTeX"), needs, text);
    assert.equal(own.writeIpe(drawing("", text)).includes(`>\\strut\\,${text}<`), needs, text);
  }
});

test("a TikZ picture too large for pdfLaTeX says so", () => {
  const dot = { center: [1, 1], radius: 1, width: 0, layer: "points", fill: [0, 0, 0, 255] };
  const withDots = (count) => own.writeTikz({ ...drawing("", "Name"), shapes: Array(count).fill(dot) });
  assert.doesNotMatch(withDots(3000), /LuaLaTeX/);
  assert.match(withDots(10_000), /^% .*too many shapes for pdfLaTeX/m);
});

test("the pair's labels grow away from their points, whatever the font", () => {
  const frame = {
    viewport: { low: [0, 0], high: [400, 100] },
    notes: [],
    tags: { id: [] },
    labels: [100, 300].map((x, point) => ({ at: [x, 50], point, strong: true })),
  };
  const shown = { ...drawing("", ""), height: 100, labels: own.placeLabels(frame, { labelOf: () => "Name" }) };
  assert.match(own.writeSvg(shown), /<text x="85" y="54" text-anchor="end".*\n<text x="315" y="54" fill/);
  assert.match(own.writeTikz(shown), /base east.*\(2.241,1.213\).*\n.*base west.*\(8.303,1.213\)/);
  assert.match(own.writeIpe(shown), /halign="right".*\n.*halign="left"/);
});

test("a link that inflates to something huge, or is cut short, is refused by name", async () => {
  await assert.rejects(own.fromToken(await own.toToken("0".repeat(30e6))), { code: "too-large", message: /20 MB/ });
  await assert.rejects(own.fromToken((await own.toToken("some text")).slice(0, -9)), {
    code: "bad-file",
    message: /cut short/,
  });
});
