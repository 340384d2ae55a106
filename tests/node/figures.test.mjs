// Marks in files, and the command that draws them.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parseXml } from "@rgrove/parse-xml";
import { Ajv } from "ajv";
import { inspect, parse, solve } from "../../dist/index.js";
import { command, internals, KITE, root, scratch, seeded } from "./support.mjs";

const own = await internals("base/marks", "base/math", "base/color", "base/names.generated", "files/write/escape");
const schema = JSON.parse(readFileSync(join(root, "site/scene.schema.json")));
const fitsSchema = new Ajv({ strict: false }).compile(schema);
const folder = scratch();
const figure = (name) => join(root, `content/figures/${name}.json`);

function saved(scene) {
  writeFileSync(join(folder, "scene.json"), JSON.stringify(scene));
  return join(folder, "scene.json");
}

function draw(file, extension, ...flags) {
  const out = join(folder, `out.${extension}`);
  const { status, stderr } = command(["draw", file, "--out", out, ...flags]);
  assert.equal(status, 0, stderr);
  return readFileSync(out, "utf8");
}

const textsOf = (svg) => Array.from(svg.matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => text);

test("the schema and the reader accept the same marks, and the schema knows every name", () => {
  const { pick, below } = seeded(5);
  const values = [0, 1, -1, 0.5, 21, true, "", "left", "x".repeat(201), null, [], [1, 2]];
  const fields = [...Object.keys(schema.definitions.mark.properties).slice(2), "colour"];
  let accepted = 0;
  for (let run = 0; run < 20_000; run++) {
    const of = Array.from({ length: below(5) }, () => pick([0, 1, 2, 3, "p", "q", [1, 2], [1.5, 2], pick(values)]));
    const mark = { type: pick([...own.MARK_TYPES, "star"]), of };
    for (let i = below(3); i > 0; i--) mark[pick(fields)] = pick(values);
    let isRead = true;
    try {
      own.checkMarks([mark], 30);
    } catch (error) {
      assert.match(error.message, /^marks\[0\]/);
      isRead = false;
    }
    assert.equal(isRead, fitsSchema({ ...KITE, marks: [mark] }), JSON.stringify(mark));
    accepted += isRead;
  }
  assert.ok(accepted > 1000);
  const { layers, view } = schema.definitions;
  assert.deepEqual(
    [layers.items.enum, view.properties.method.enum].map((names) => names.toSorted()),
    [own.LAYERS, own.METHODS].map((names) => names.toSorted()),
  );
  for (const name of readdirSync(join(root, "content/figures")))
    assert.ok(fitsSchema(JSON.parse(readFileSync(join(root, "content/figures", name)))), name);
});

test("a bad mark is refused by index and field, and the solvers ignore marks", async () => {
  const good = { type: "segment", of: [0, 1] };
  for (const [mark, message] of [
    [{ type: "disk", of: [0, 5] }, /marks\[1\]\.of\[1\] must be an index below 5/],
    [{ type: "polygon", of: [0, 1] }, /marks\[1\]\.of must have 3 or more anchors/],
    [{ ...good, color: "bleu" }, /marks\[1\]\.color must be a CSS colour/],
    [{ ...good, fill: "url(http://x)" }, /marks\[1\]\.fill/],
    [{ ...good, colour: "red" }, /marks\[1\] has the unknown field "colour"/],
  ])
    await assert.rejects(parse(JSON.stringify({ ...KITE, marks: [good, mark] })), { code: "bad-scene", message });
  await assert.rejects(parse(JSON.stringify({ ...KITE, marks: Array(2001).fill(good) })), {
    code: "too-large",
    message: /2,000 marks/,
  });
  assert.equal((await solve({ ...KITE, marks: [71, 64] })).value, 2);
  for (const text of ["RebeccaPurple", "#639", "rgb(102 51 153)", "hsl(270, 50%, 40%)"])
    assert.deepEqual(own.pigmentOf(text), { fixed: [102, 51, 153, 255] }, text);
});

test("marks and fixed points follow when points outside an outline are dropped", async () => {
  const marks = [
    { type: "segment", of: [0, 4] },
    { type: "point", of: [0, 2] },
    { type: "line", of: [4, "p"] },
  ];
  const file = JSON.stringify({ ...KITE, marks, view: { fixed: [0, 4] } });
  const read = await parse(file, { polygon: "POLYGON((1 -4, 5 -4, 5 4, 1 4, 1 -4))", dropOutside: true });
  assert.deepEqual(read.marks, [
    { type: "point", of: [1] },
    { type: "line", of: [3, "p"] },
  ]);
  assert.deepEqual(read.view.fixed, [3]);
});

test("the paper's four figures show what they claim, and each file opens as its scene", async () => {
  const scenes = {};
  const drawn = {};
  for (const name of ["weights", "halving", "orders", "corridor"]) {
    scenes[name] = await parse(readFileSync(figure(name)));
    drawn[name] = draw(figure(name), "svg");
    assert.deepEqual((await parse(drawn[name])).marks, scenes[name].marks);
  }
  const { weights } = await inspect(scenes.weights, 0, 1);
  assert.deepEqual(textsOf(drawn.weights).map(Number), weights);
  assert.equal(weights[3], weights[2] + 1);
  assert.equal(drawn.weights.match(/<circle[^>]*dasharray/g).length, 2);
  assert.equal(drawn.weights.match(/class="math"/g).length, 7);
  assert.equal((await inspect(scenes.halving, 0, 1)).depth, (scenes.halving.points.length - 2) / 2);
  assert.deepEqual(textsOf(drawn.halving), ["holds 5", "holds 5"]);
  assert.equal(new Set(/<g class="diagram">(.*?)<\/g>/s.exec(drawn.orders)[1].match(/stroke="#\w+"/g)).size, 3);
  assert.deepEqual((await inspect(scenes.corridor, 0, 1)).weights, [0]);
  assert.deepEqual(textsOf(drawn.corridor), ["0"]);
});

test("TikZ has names for its styles, colours and points, and Ipe has layers and marks", async () => {
  const tikz = draw(figure("weights"), "tikz");
  assert.match(tikz, /\\coordinate \(p\) at \(v0\);.*\\path\[dd points\] \(p\) circle.*\{\$x_i\$\}/s);
  for (const [, style] of tikz.matchAll(/\\(?:path|node)\[(dd [^\],]+)/g)) assert.ok(tikz.includes(`${style}/.style=`));
  assert.doesNotMatch(tikz, /rgb,255/);
  const ipe = draw(figure("weights"), "ipe");
  const page = parseXml(ipe)
    .root.children.find(({ name }) => name === "page")
    .children.filter(({ name }) => name);
  const layers = page.filter(({ name }) => name === "layer").map(({ attributes }) => attributes.name);
  assert.deepEqual(layers.toSorted(), ["marks", "notes", "points", "weights"]);
  for (const { name, attributes } of page) assert.ok(/layer|view/.test(name) || layers.includes(attributes.layer));
  // Ipe drops our comment when it saves, and the points are still there.
  assert.equal((await parse(ipe.replace(/<!--.*-->/s, ""))).points.length, 7);
});

test("--set takes any attribute, for draw, embed and export, and an aid that is shown is drawn", async () => {
  const file = saved(KITE);
  const sets = (...settings) => settings.flatMap((setting) => ["--set", setting]);
  const marks = [{ type: "disk", of: [0, 1], label: "a=b {count}" }];
  const flags = sets(
    "show=points pair table code",
    "steps=method",
    "chapter=1",
    "theme=dark",
    `marks=${JSON.stringify(marks)}`,
  );
  const svg = draw(file, "svg", ...flags, "--size", "400x500");
  assert.match(svg, /width="700" height="500".*fill="#15171e".*class="code".*class="table"/s);
  assert.ok(textsOf(svg).includes("a=b 1"));
  const { view } = await parse(svg);
  assert.ok(view.steps === "method" && view.step > 0);
  const tag = command(["embed", file, ...flags]).stdout;
  assert.match(tag, /theme="dark" controls="none".*a&#61;b 1/s);
  assert.deepEqual((await parse(Buffer.from(/base64,([^"]*)/.exec(tag)[1], "base64"))).marks, marks);
  const page = join(folder, "page.html");
  assert.equal(command(["export", file, "--out", page, ...sets("order=1 2", "lang=es")]).status, 0);
  assert.match(readFileSync(page, "utf8"), /<disk-depth [^>]*lang="es".*"order":\[1,2\]/s);
  for (const [bad, message] of [
    [sets("colour=red"), /no attribute "colour"/],
    [sets("order=9"), /order must be a whole number from 0 to 4/],
    [sets("marks=[{}]"), /marks\[0\]\.type/],
    [["--size", "9x9"], /--size/],
    [["--out", "x.pdf"], /FILE\.svg/],
  ]) {
    const { status, stderr } = command(["draw", file, "--out", join(folder, "bad.svg"), ...bad]);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test("only parsed mathematics reaches TeX, and plain labels make no ligatures", async () => {
  for (const tex of [
    "x_i",
    "\\frac{n-2}{2}",
    "\\overline{pq}",
    "\\text{50\\% of } \\mathbb{R}^2",
    "\\left\\langle a\\right\\rangle",
  ])
    assert.ok((await own.setFormula(tex)).path.length > 50, tex);
  for (const tex of [
    "\\input{x}",
    "\\text{\\input{x}}",
    "x % \\input",
    "\\label{\\begin{input}}",
    "x$y",
    "^^5cinput",
    "x\\",
    "\\frac{1}",
    "{",
    "\\def\\a{1}",
    "\\href{x}{y}",
    "\\begin{input}x\\end{input}",
  ])
    await assert.rejects(own.setFormula(tex), Error, tex);
  const file = saved({ ...KITE, marks: [{ type: "text", of: [0], math: "\\input{x}" }] });
  const { status, stderr } = command(["draw", file, "--out", join(folder, "bad.tikz")]);
  assert.equal(status, 1);
  assert.match(stderr, /marks\[0\]\.math cannot be set\. \\input is not/);
  assert.doesNotMatch(own.escapeTex("a--b---c ``d'' !` ?` ,,e"), /--|[`']|,,/);
  assert.match(draw(saved({ ...KITE, labels: ["$x$", "", "", "", ""] }), "tikz"), /\{\\\$x\\\$\}/);
});

test("the pair's label hides no point, even with one on each side of it", () => {
  const points = [
    [-100, 0],
    [100, 0],
    [90, 0],
    [110, 0],
    [0, 60],
    [0, -60],
  ];
  const view = { pair: [0, 1], show: ["points", "pair", "labels"], camera: { center: [0, 0], halfSize: [120, 70] } };
  const svg = draw(saved({ version: 1, points, view }), "svg");
  const [x, y] = /<text x="([\d.]+)" y="([\d.]+)" fill[^>]*>q</.exec(svg).slice(1).map(Number);
  const dots = Array.from(svg.matchAll(/<circle cx="([\d.]+)" cy="([\d.]+)"/g), (match) => match.slice(1).map(Number));
  assert.ok(dots.length >= points.length);
  // The letter is 7 px wide, and reaches 7 px above its baseline and 3 px below.
  for (const [cx, cy] of dots) assert.ok(cx < x || cx > x + 7 || cy < y - 7 || cy > y + 3, `${cx}, ${cy}`);
});

test("a point's name moves a line up when a mark's label runs under its point", () => {
  const marks = [{ type: "text", of: [4], label: "a long label", side: "below" }];
  const scene = { version: 1, points: [...KITE.points.slice(0, 4), [2, 1.1], [2, 1]], marks };
  const labels = ["", "", "", "", "", "Ada"];
  assert.ok(textsOf(draw(saved({ ...scene, labels, view: { show: ["points", "labels"] } }), "svg")).includes("Ada"));
});
