// A file is read by its grammar: other columns have no say, typed cells stay as they are, and two readings are a question.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { unzipSync } from "fflate";
import { parse } from "../../dist/index.js";
import { shapefileOf, workbookOf, zip } from "./spellings.mjs";
import { command, root } from "./support.mjs";
import { tablesWithText } from "./tables.mjs";

const flat = async (file, options) => (await parse(file, { project: false, ...options })).points.join(" ");

test("columns of ordinary text never change the points", async () => {
  const property = fc.asyncProperty(tablesWithText, async ({ points, text }) =>
    assert.equal(await flat(text), points.join(" ")),
  );
  await fc.assert(property, {
    seed: 22,
    numRuns: 60 * Number(process.env.DISKDEPTH_RUNS ?? 25),
    includeErrorInReport: true,
  });
});

test("a number that the format has read is not read again, whatever the decimal mark", async () => {
  const features = [
    [5.125, 1],
    ["7,5", 8],
  ].map((coordinates) => ({ type: "Point", coordinates }));
  for (const file of [
    JSON.stringify(features),
    '[{"x": 5.125, "y": 1}, {"x": "7,5", "y": 8}]',
    '[{"at": [5.125, 1]}, {"at": [7.5, 8]}]',
    "n;geom\na;POINT (5.125 1)\nb;POINT (7.5 8)",
    workbookOf([
      ["x", "y"],
      [5.125, 1],
      ["7,5", 8],
    ]),
    zip(
      shapefileOf(
        [
          [5.125, 1],
          [7.5, 8],
        ],
        ["a", "b"],
        false,
      ),
    ),
  ])
    for (const options of [{}, { decimal: "," }])
      assert.equal(await flat(file, options), "5.125,1 7.5,8", String(file));
});

test("text that is both a list and a table, with different points, is asked about", async () => {
  const text = "5 1 (3 4)\n9 2 (6 7)\n7 8 (0 1)";
  await assert.rejects(parse(text), {
    code: "ambiguous",
    message: /list that starts at \(3, 4\).*table that starts at \(5, 1\).*--format/,
  });
  assert.deepEqual(
    [await flat(text, { format: "list" }), await flat(text, { format: "table" })],
    ["3,4 6,7 0,1", "5,1 9,2 7,8"],
  );
  assert.match(command(["solve", "-", "--format", "list"], { input: text }).stderr, /^Read 3 points from the list/);
  assert.equal(await flat("Ash (1990),5,1\nBirch (1991),9,2"), "5,1 9,2");
});

test("a workbook's strings keep their runs and escapes, and its sheet can be chosen", async () => {
  const files = unzipSync(
    workbookOf([
      ["name", "x", "y"],
      ["RICH", 5, 1],
      ["a_x000D_\nb_x005F_x0041_", 9, 2],
    ]),
  );
  const runs = '<r><t xml:space="preserve">Old </t></r><r><rPr><b/></rPr><t>Ash</t></r><rPh><t>ash</t></rPh>';
  files["xl/sharedStrings.xml"] = String(Buffer.from(files["xl/sharedStrings.xml"])).replace("<t>RICH</t>", runs);
  assert.deepEqual((await parse(zip(files))).labels, ["Old Ash", "a\nb_x0041_"]);

  const solve = (sheet) =>
    command(["solve", join(root, "tests/files/notes-sheet-first.xlsx"), "--sheet", sheet]).stderr;
  for (const sheet of ["data", "2"])
    assert.equal(solve(sheet), 'Read 5 points from the columns x and y of the sheet "Data"; not projected.\n');
  assert.match(solve("1"), /no rows of numbers|two columns of numbers/);
  assert.match(solve("Trees"), /no sheet "Trees"\. The sheets are "Notes", "Data"/);
});

test("a stated reference system decides, and WKT in a column is judged by its numbers only without one", async () => {
  const isProjected = async (prefix, header) =>
    "projection" in (await parse(`${header}${prefix}POINT (2.5 48.5)\n${prefix}POINT (13.5 52.5)`));
  assert.deepEqual(
    [await isProjected("", ""), await isProjected("", "geom\n"), await isProjected("SRID=3857;", "geom\n")],
    [false, true, false],
  );
  await assert.rejects(parse("geom\nSRID=4326;POINT (1 2)\nSRID=4258;MULTIPOINT (3 4)"), {
    message: /EPSG:4326 and EPSG:4258/,
  });
  assert.equal(await flat("SRID=4807;MULTIPOINT (10 50, 20 40)"), "9,45 18,36");
});

test("a second island in Ipe is a part, and a ring within a ring a hole", async () => {
  const square = (x, size) => `${x} ${x} m ${x + size} ${x} l ${x + size} ${x + size} l ${x} ${x + size} l h\n`;
  const drawing = (path) => `<ipe><page><path>${path}</path><use name="mark/disk(sx)" pos="21 21"/></page></ipe>`;
  assert.equal((await parse(drawing(square(0, 9) + square(20, 5)))).polygon[0].join(), "20,20");
  await assert.rejects(parse(drawing(square(2, 5) + square(0, 30))), { code: "holes" });
});

test("what an SVG does not show is not read, and a rule that is not understood is reported", async () => {
  const read = (css, shapes) => parse(`<svg><style>${css}</style><circle cx="1" cy="0"/>${shapes}</svg>`);
  const shape = (more = "") => `<circle cx="2" cy="0" ${more}/>`;
  for (const [css, shapes, count] of [
    ["#a, .b { visibility: hidden }", shape('id="a"') + shape('class="c b"'), 1],
    ["g.a > circle { display: none }", `<g class="a">${shape()}<a>${shape()}</a></g>`, 2],
    ["#a { display: inline } .b { display: none }", shape('id="a" class="b"'), 2],
    ["", `<g visibility="hidden">${shape()}${shape('style="visibility: visible"')}</g>${shape('opacity="0"')}`, 2],
  ])
    assert.equal((await read(css, shapes)).points.length, count, css + shapes);
  assert.match((await read("@media print { circle { display: none } }", "")).warnings[0], /@media print.* not applied/);
  await assert.rejects(read(".a { transform: scale(2) }", shape('class="a"')), { message: /transform/ });
});

test("harmless faults of XML and JSON are forgiven, and a zip's wrong checksum is not", async () => {
  const gpx = '\n<?xml version="1.0"?><gpx><wpt lat="1" lon="2"><name>Ash & Elm</name></wpt></gpx>';
  assert.deepEqual((await parse(gpx)).labels, ["Ash & Elm"]);
  assert.equal(await flat('/* typed */ {"points": [[1, 2], /* and */ [3, 4],],}'), "1,2 3,4");
  const stored = Buffer.from(zip({ "t.csv": "x,y\n1,2\n3,4" }));
  for (const at of [14, stored.indexOf("PK\x01\x02") + 16]) stored[at] ^= 1;
  await assert.rejects(parse(stored), { message: /"t\.csv" is damaged/ });
});
