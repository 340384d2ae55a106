// The reader against what we did not write: files from GDAL's ogr2ogr, and the readers of our releases, built from git.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { parse } from "../../dist/index.js";
import { GEOGRAPHIC, PLANAR } from "../node/spellings.mjs";
import { internals, root, scratch, seeded } from "../node/support.mjs";
import { tablesWithText } from "../node/tables.mjs";

const folder = scratch();
Object.assign(globalThis, { solverPool: await internals("solver/pool") });

/** A release's `parse`, with its own libraries. It borrows today's solver, which it asks only where points lie. */
async function readerOf(commit) {
  const home = join(folder, commit);
  mkdirSync(home);
  execFileSync("tar", ["-x", "-C", home], {
    input: execFileSync("git", ["archive", commit], { cwd: root, maxBuffer: 1e8 }),
  });
  execFileSync("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], { cwd: home });
  writeFileSync(join(home, "web/solver/pool.ts"), "export const run = (...args) => solverPool.run(...args);");
  const { COMMON } = await import(join(home, "scripts/bundle.mjs"));
  const { build } = await import(join(home, "node_modules/esbuild/lib/main.js"));
  const outfile = join(home, "reader.mjs");
  await build({ ...COMMON, entryPoints: ["web/index.ts"], outfile, format: "esm", external: ["node:*"] });
  return (await import(outfile)).parse;
}

const RELEASES = { "5fc64b8": await readerOf("5fc64b8"), "4b085f5": await readerOf("4b085f5") };
const agreed = { "5fc64b8": 0, "4b085f5": 0 };
const sceneIn = ({ points, polygon, colors, projection }) => ({ points, polygon, colors, projection });
const isNear = (actual, points) =>
  actual?.length === points.length &&
  actual.every(([x, y], i) => Math.hypot(x - points[i][0], y - points[i][1]) < 1e-9);

/** A release read the file rightly if it found these points, and these labels where they are given. */
async function assertAsReleases(file, { points, labels, isMap }) {
  for (const [commit, released] of Object.entries(RELEASES)) {
    const [plain, then] = await Promise.all(
      [{ project: false }, {}].map((options) => released(file, options).catch(() => undefined)),
    );
    if (!then || !isNear(plain?.points, points) || (isMap !== undefined && isMap !== "projection" in then)) continue;
    const now = await parse(file);
    assert.deepEqual(sceneIn(now), sceneIn(then), `${commit}: ${file}`);
    if (labels && `${then.labels}` === `${labels}`) assert.deepEqual(now.labels, labels, `${commit}: ${file}`);
    agreed[commit]++;
  }
}

const NAMES = [
  "Ash (1990)",
  "O'Neil & Co",
  'The "Elm"',
  "Łąka, 5",
  "東京",
  "a;b|c",
  "<Fir>",
  "12 Main St",
  "(555) 010-0100",
];

/** The file's name and ogr2ogr's options; whether it can state a reference system, and whether it needs degrees. */
const FORMATS = [
  ["t.geojson", "-f GeoJSON", "states"],
  ["t.geojsonl", "-f GeoJSONSeq -lco RS=YES", "degrees"],
  ["t.shp.zip", "-lco ENCODING=UTF-8", "states"],
  ["t.kml", "-f KML", "degrees"],
  ["t.kml", "-f LIBKML", "degrees"],
  ["t.kmz", "-f LIBKML", "degrees"],
  ["t.gpx", "-f GPX -dsco GPX_USE_EXTENSIONS=YES", "degrees"],
  ["t.csv", "-f CSV -lco GEOMETRY=AS_XY"],
  ["t.csv", "-f CSV -lco GEOMETRY=AS_YX -lco SEPARATOR=SEMICOLON -lco LINEFORMAT=CRLF -lco WRITE_BOM=YES"],
  ["t.csv", "-f CSV -lco GEOMETRY=AS_XYZ -lco SEPARATOR=SPACE"],
  ["t.csv", "-f CSV -lco GEOMETRY=AS_WKT -lco SEPARATOR=TAB"],
  ["t.csv", "-f CSV -lco GEOMETRY=AS_WKT -lco STRING_QUOTING=ALWAYS"],
  ["t.xlsx", "-f XLSX -oo KEEP_GEOM_COLUMNS=YES"],
];
/** EPSG codes, and the degrees in a unit of those that are geographic. 4807 has grads. */
const SYSTEMS = [[4326, 1], [4269, 1], [7844, 1], [4807, 0.9], [3857], [27700], [32633]];

test("random scenes that ogr2ogr wrote come back with their points, labels and reference system", async () => {
  for (let seed = 1; seed <= 14; seed++) {
    const random = seeded(seed);
    const points = Array.from({ length: 3 + random.below(9) }, () =>
      [170, 80].map((most) => (random.below(2000 * most) - 1000 * most) / 1000),
    );
    const labels = points.map(() => random.pick(NAMES));
    const rows = points.map(
      (point, i) =>
        `"${labels[i].replaceAll('"', '""')}",${random.below(99)},"${random.pick(NAMES.slice(3, 6))}",${point}`,
    );
    writeFileSync(join(folder, "in.csv"), ["name,count,note,x,y", ...rows].join("\n"));
    writeFileSync(join(folder, "in.csvt"), "String,Integer,String,CoordX,CoordY");
    for (const [name, options, reference] of FORMATS) {
      const [code, unit] = reference === "states" ? SYSTEMS[seed % SYSTEMS.length] : SYSTEMS[0];
      const dropped = options.includes("KEEP") ? [] : ["-oo", "KEEP_GEOM_COLUMNS=NO"];
      rmSync(join(folder, name), { force: true });
      execFileSync("ogr2ogr", [...options.split(" "), ...dropped, "-a_srs", `EPSG:${code}`, name, "in.csv"], {
        cwd: folder,
        stdio: "pipe",
      });
      const file = readFileSync(join(folder, name));
      const [plain, scene] = [await parse(file, { project: false }), await parse(file)];
      const expected = points.map((point) => point.map((value) => value * (unit ?? 1)));
      const where = `seed ${seed}, ${options}, EPSG:${code}`;
      assert.ok(isNear(plain.points, expected), where);
      assert.deepEqual(plain.labels, labels, where);
      if (reference) assert.equal("projection" in scene, unit !== undefined, where);
      await assertAsReleases(file, { points: expected, labels, isMap: "projection" in scene });
    }
  }
});

test("whatever a release read rightly still gives the same scene", async () => {
  for (const { points, text } of fc.sample(tablesWithText, { seed: 23, numRuns: 1500 }))
    await assertAsReleases(text, { points, isMap: "projection" in (await parse(text)) });
  for (let seed = 1; seed <= 5; seed++) {
    const random = seeded(seed);
    const points = [
      ...Array.from({ length: 6 }, () => [170, 80].map((most) => (2 * random.below(500 * most) + 1) / 1000)),
      [0.125, -0.625],
    ];
    const labels = points.map((_, i) => `Town ${"ABCDEFG"[i]}`);
    for (const [spellings, isMap] of [
      [PLANAR, false],
      [GEOGRAPHIC, true],
    ])
      for (const write of Object.values(spellings))
        await assertAsReleases(write(points, labels), { points, labels, isMap });
  }
  // What is right for these is tested elsewhere. Grads, unseen shapes and the like are what the releases misread.
  const folders = [join(root, "tests/files"), process.env.DISKDEPTH_DATA].filter(Boolean);
  for (const path of folders.flatMap((place) => readdirSync(place).map((name) => join(place, name)))) {
    const file = readFileSync(path);
    const [plain, scene] = await Promise.all(
      [{ project: false }, {}].map((options) => parse(file, options).catch(() => undefined)),
    );
    if (scene?.points.length > 0 && !scene.polygon)
      await assertAsReleases(file, { ...plain, isMap: "projection" in scene });
  }
  assert.ok(
    Object.values(agreed).every((count) => count > 500),
    JSON.stringify(agreed),
  );
});
