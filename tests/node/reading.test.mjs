import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { geoStereographic } from "d3-geo";
import fc from "fast-check";
import { parse, solve } from "../../dist/index.js";
import { sample } from "./support.mjs";

const POINTS = [
  [1.5, -2],
  [3, 4.25],
  [1000.5, 6],
];
const CLEAN = "name,x,y\n€Ä,1.5,-2\nB b,3,4.25\nC,1000.5,6\n";

test("tables give the same points and labels however they were saved", async () => {
  const semicolons = CLEAN.replaceAll(",", ";").replaceAll(".", ",");
  const forms = {
    marked: Buffer.from(`\uFEFF${CLEAN}`),
    utf16: Buffer.from(`\uFEFF${CLEAN}`, "utf16le"),
    utf16Unmarked: Buffer.from(CLEAN, "utf16le").swap16(),
    windows: Buffer.from(CLEAN.replace("€", "\x80"), "latin1"),
    gzip: gzipSync(CLEAN),
    crlf: CLEAN.replaceAll("\n", "\r\n"),
    cr: CLEAN.replaceAll("\n", "\r"),
    tabs: CLEAN.replaceAll(",", "\t"),
    semicolons,
    declared: `sep=;\n${semicolons}`,
    thousands: semicolons.replace("1000,5", "1.000,5"),
    quoted: CLEAN.replace(/[^,\n]+/g, '"$&"'),
    titled: `Survey 2024\n\n# a comment, 1, 2\n${CLEAN.replace("\nC", "\n\n,,\nC")}`,
    capitals: CLEAN.replace("name,x,y", "NAME, X (m), Y (m)"),
    headerless: CLEAN.slice(9),
    reordered: "y,id,name,x\n-2,1,€Ä,1.5\n4.25,2,B b,3\n6,3,C,1000.5",
    easting: CLEAN.replace("x,y", "Easting,Northing"),
    spaces: 'name x y\n€Ä  1.5 -2\n"B b" 3 4.25\n C\t1000.5 6',
    totals: `${CLEAN}Total,1005,8.25\n`,
    fenced: `\`\`\`csv\n${CLEAN}\`\`\``,
  };
  for (const [name, data] of Object.entries(forms)) {
    const { points, labels } = await parse(data);
    assert.deepEqual({ points, labels }, { points: POINTS, labels: ["€Ä", "B b", "C"] }, name);
  }
});

test("counts, indices and every shape of JSON give the same points", async () => {
  const body = "1.5 -2\n3 4.25\n1000.5 6\n";
  const forms = [
    `3\n${body}`,
    `2 rbox 3 D2\n3\n${body}`,
    `# x y\n${body}`,
    body.replaceAll(".", ","),
    "1,1.5,-2\n2,3,4.25\n3,1000.5,6",
    ",0,1\n0,1.5,-2\n1,3,4.25\n2,1000.5,6",
    '"x","y"\n"1",1.5,-2\n"2",3,4.25\n"3",1000.5,6',
    JSON.stringify(POINTS),
    JSON.stringify({ points: POINTS }, null, 1),
    JSON.stringify(POINTS.map(([X, Y], id) => ({ id, Y, X }))),
    POINTS.map(([x, y]) => JSON.stringify({ x, y })).join("\n"),
    '// typed\n{"x": [1.5, 3, 1000.5,], "y": [-2, 4.25, 6]}',
    "MULTIPOINT Z (1.5 -2 0, 3 4.25 0)\npoint(1000.5 6)",
  ];
  for (const data of forms) assert.deepEqual((await parse(data)).points, POINTS, data);
});

test("ambiguous columns are refused with the candidates, and an index is never x in silence", async () => {
  const table = "a,b,c\n5,2,9\n1,7,4\n8,3,6";
  await assert.rejects(parse(table), { code: "ambiguous", candidates: ["a", "b", "c"], message: /--x/ });
  assert.deepEqual((await parse(table, { x: "C", y: 1 })).points[0], [9, 5]);
  await assert.rejects(parse("id,height\n1,5\n2,9\n3,4"), { code: "ambiguous" });
  assert.match((await parse("1,5\n2,9\n3,4")).warnings[0], /like an index/);
  await assert.rejects(parse("x\ty\n1,234\t5\n2\t7"), { code: "ambiguous", message: /--decimal/ });
  assert.deepEqual((await parse("x\ty\n1,234\t5\n2\t7", { decimal: "," })).points[0], [1.234, 5]);
});

test("a missing coordinate skips its row with a warning, and a malformed one names its row and column", async () => {
  const { rows, warnings } = await parse('n,x,y\n"two\nlines",1,2\nb,,3\nc,4,NA\nd,5,6');
  assert.deepEqual(rows, [2, 6]);
  assert.deepEqual(warnings, ["Skipped 2 rows with a missing coordinate; the first is row 4."]);
  await assert.rejects(parse("x,y\n1,2\n3,4x", { name: "t.csv" }), {
    code: "bad-number",
    message: 't.csv: Row 3, column y: "4x" is not a number.',
  });
  await assert.rejects(parse("1,oops\n3,4\n5,7"), { code: "bad-number", message: /Row 1, column 2/ });
  await assert.rejects(parse("x,y\n1,2\n3,NaN"), { code: "not-finite", message: /Row 3/ });
  await assert.rejects(parse("x,y\n1,5,2,5\n3,5,4,5"), { code: "bad-file", message: /Row 2 has 4 cells/ });
});

test("a long table keeps its row numbers across chunks and quoted line breaks", async () => {
  const { rows, labels } = await parse(
    `name,x,y\n${Array.from({ length: 20_000 }, (_, i) => `"a\n${i}",${i},1`).join("\n")}`,
  );
  assert.deepEqual([rows.at(-1), labels.at(-1)], [40_000, "a\n19999"]);
});

test("a column of two values becomes the colors", async () => {
  assert.deepEqual((await parse(sample("towns.csv"))).colors.slice(0, 2), ["red", "blue"]);
  const shops = "x,y,chain\n0,0,B\n1,5,A\n7,2,B";
  assert.deepEqual((await parse(shops, { color: "chain" })).colors, ["red", "blue", "red"]);
  await assert.rejects(parse(`${shops}\n3,3,C`, { color: "chain" }), { message: /Row 5, column chain.* third/ });
});

test("longitude and latitude are projected as d3-geo does, across the date line, unless that is turned off", async () => {
  const { points, projection, warnings } = await parse(sample("date-line.tsv"));
  const degrees = (await parse(sample("date-line.tsv"), { project: false })).points;
  assert.deepEqual(degrees[0], [177.25, -17.5]);
  assert.match(warnings[0], /stereographic/);
  const peer = geoStereographic()
    .rotate(projection.center.map((angle) => -angle))
    .scale(2 * 6371.0088)
    .translate([0, 0])
    .reflectY(true);
  for (const [i, [x, y]] of points.entries())
    assert.ok(Math.hypot(x - peer(degrees[i])[0], y - peer(degrees[i])[1]) < 1e-6 && Math.hypot(x, y) < 700);
});

test("of a multi-part outline the part that holds the points is taken, and holes are refused", async () => {
  for (const name of ["room.wkt", "islands.geojson"]) {
    const scene = await parse(sample(name));
    assert.equal(scene.polygon.length, 7);
    assert.match(scene.warnings.at(-1), /2 parts; part 2/);
    assert.equal((await solve(scene)).value, scene.points.length - 2);
  }
  await assert.rejects(parse("POLYGON((0 0,9 0,0 9,0 0),(1 1,2 1,1 2,1 1))"), {
    code: "holes",
    message: /simple polygon/,
  });
  assert.equal((await parse("1,9\n9,1.5", { polygon: sample("room.wkt") })).polygon.length, 7);
});

test("Ipe marks and paths get their transforms, and TSPLIB its conventions", async () => {
  const { points, colors, polygon } = await parse(sample("room.ipe"));
  assert.deepEqual(
    { points, colors, corner: polygon[2] },
    {
      points: [
        [10, 90],
        [90, 10],
        [10, 15],
      ],
      colors: ["red", "blue", "red"],
      corner: [100, 30],
    },
  );
  assert.deepEqual(
    (await parse("EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 38.30 20.45\nEOF", { project: false })).points[0].map(
      (v) => v.toFixed(6),
    ),
    ["20.750000", "38.500000"],
  );
  await assert.rejects(parse("EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n0 1 0"), {
    code: "no-coordinates",
    message: /distances/,
  });
});

test("limits are refused by name", async () => {
  for (const deep of ["[".repeat(1e6), "GEOMETRYCOLLECTION(".repeat(1e4), `<ipe>${"<group>".repeat(1e5)}`])
    await assert.rejects(parse(deep), { code: "too-large", message: /64 levels/ });
  await assert.rejects(parse(new Uint8Array(400e6 + 1)), { code: "too-large", message: /400 MB/ });
  await assert.rejects(parse('{"version": 2, "points": []}'), { code: "newer-version", message: /version 2/ });
});

test("damaged files give only scenes or named errors", async () => {
  const pieces = [
    '"',
    ",",
    ";",
    "\n",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "<",
    ">",
    "-",
    "e999",
    "null",
    "\0",
    "\xff",
    " ",
    "#",
    "0",
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom("", ...pieces)), {
    minLength: 1,
    maxLength: 4,
  });
  const names = "contest.txt date-line.tsv five.tsp islands.geojson objects.json room.ipe room.wkt towns.csv";
  for (const name of names.split(" ")) {
    const property = fc.asyncProperty(edits, async (changes) => {
      const text = changes.reduce(
        (all, [at, cut, put]) => all.slice(0, at % all.length) + put + all.slice((at % all.length) + cut),
        sample(name).toString("latin1"),
      );
      await parse(Buffer.from(text, "latin1")).then(
        ({ points, polygon = [] }) =>
          assert.ok([...points, ...polygon].every((point) => point.length === 2 && point.every(Number.isFinite))),
        (error) => assert.ok(error.name === "DiskDepthError" && error.code !== "internal", error.stack),
      );
    });
    await fc.assert(property, { seed: 7, numRuns: 600 });
  }
});

test("a part that is missing is called so", async () => {
  const keys = '<key id="x" attr.name="x"/><key id="y" attr.name="y"/>';
  const place = '<data key="x">1</data><data key="y">2</data>';
  for (const [file, message] of [
    ['{"type":"FeatureCollection"}', /features of a FeatureCollection must be a list, and it is missing/],
    ['{"type":"FeatureCollection","features":[{}]}', /needs a type of GeoJSON, and one is missing/],
    ['{"type":"Topology","objects":{"a":{"type":"Polygon"}}}', /TopoJSON is damaged: a part is missing/],
    [`<graphml>${keys}<node/></graphml>`, /Node 1: "" is not a number/],
    [`<graphml>${keys}<node>${place}</node><edge/></graphml>`, /an end is missing/],
  ])
    await assert.rejects(parse(file), message);
});
