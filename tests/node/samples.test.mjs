// These files of tests/files were once misread or refused. Each stands for its kind, so some variations follow it.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { geoContains } from "d3-geo";
import { zipSync } from "fflate";
import { feature } from "topojson-client";
import { inspect, parse, solve, voronoi } from "../../dist/index.js";
import { shapefileOf } from "./spellings.mjs";
import { command, randomPoints, root, scratch } from "./support.mjs";

const path = (name) => join(root, "tests/files", name);
const unused = new Set(readdirSync(path("")));
function file(name) {
  unused.delete(name);
  return readFileSync(path(name));
}
const read = (name, options) => parse(file(name), options);
const pairs = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));
const FIVE = pairs("5,1 9,2 7,8 6,-4 7,3");
const TOWNS = await read("clean-towns.csv");
const unique = (ring) => [...new Set(ring.map(String))];

test("towns are read from wherever the file has its geometry", async () => {
  assert.equal((await solve(TOWNS)).value, 2);
  for (const name of [
    "wkt-column-and-two-attributes.csv",
    "latlon-in-one-cell-and-two-attributes.csv",
    "nested-location-and-two-attributes.json",
    "hemisphere-after-space.txt",
    "hemisphere-in-own-column.csv",
    "geographic-crs-not-4326.geojson",
    "wkt-column-only.csv",
    "degrees-minutes-seconds.csv",
    "one-feature-per-line.geojsonl",
  ]) {
    const { points, labels } = await read(name);
    assert.deepEqual([points, labels], [TOWNS.points, name.endsWith(".txt") ? undefined : TOWNS.labels], name);
  }
  const four = await parse(file("clean-towns.csv").toString().split("\n").slice(0, 5).join("\n"));
  for (const name of ["placemarks.kml", "waypoints.gpx"]) {
    const { points, labels } = await read(name);
    assert.deepEqual([points, labels], [four.points, four.labels], name);
  }
  const stops = file("prefixed-lat-lon-not-projected.csv").toString();
  assert.deepEqual((await parse(stops)).points, (await parse(stops.replaceAll("stop_", ""))).points);
});

test("five points are read, and no count, segment or quote is mistaken for one", async () => {
  for (const name of [
    "stray-quote.csv",
    "triangle-node-header-read-as-point.node",
    "off-count-line-read-as-point.off",
    "triangle-poly-segments-read-as-points.poly",
    "python-tuples.txt",
    "one-tuple-per-line.txt",
    "geogebra-points.txt",
    "mathematica-list.txt",
    "numpy-print.txt",
    "pandas-to-json.json",
    "r-write-table-filtered-rows.txt",
    "points.shp",
    "cgshop2025-points.json",
  ])
    assert.deepEqual((await read(name)).points, FIVE, name);
  assert.deepEqual((await read("numbered-tuples-read-as-negatives.txt")).points, pairs("5,1 9,2 7,8 6,4 7,3"));
  assert.match((await read("pandas-header-0-1-read-as-point.csv")).warnings[0], /^Row 1 .* header/);
  assert.match((await parse("4 2\n5 1\n9 2\n7 8\n6 -4")).warnings[0], /^Row 1 .* count/);
  await assert.rejects(parse('n,x,y\n"A,5,1\nB,9,2\nC",7,8\nD,6,4'), { message: /^Row 2: a quoted cell runs over/ });
});

test("outlines are read", async () => {
  for (const [name, ring] of Object.entries({
    "triangle-poly-segments-read-as-points.poly": "5,1 6,-4 9,2 7,8",
    "cgshop2025-points.json": "5,1 6,-4 9,2 7,8",
    "cgshop2023-outline.json": "0,0 9,0 9,7 0,7",
    "salzburg-outline.graphml": "5,1 9,2 7,8",
    "room.svg": "0,0 9,0 9,-3 3,-3 3,-9 0,-9",
    "outline.topojson": "10,40 11,40 11,41 10,41",
  }))
    assert.deepEqual(unique((await read(name, { project: false })).polygon), ring.split(" "), name);
  assert.match((await read("largest-part-is-not-largest.geojson")).warnings.at(-1), /part 1, the largest/);
});

test("holes are refused with an offer, and filled only when asked", async () => {
  const polygon = file("outline-with-hole-joined-into-one-ring.txt");
  for (const [name, options] of [
    ["country-with-enclave.geojson", {}],
    ["outline-with-hole-joined-into-one-ring.points.txt", { polygon }],
  ]) {
    await assert.rejects(read(name, options), { code: "holes", message: /a hole.*fillHoles \(--fill-holes\)/ });
    const filled = await read(name, { ...options, fillHoles: true });
    assert.equal(unique(filled.polygon).length, 4);
    assert.match(filled.warnings.at(-1), /^Filled the polygon's 1 hole/);
    assert.equal((await solve(filled)).optimal, true);
  }
  assert.equal((await parse("1 1\n2 3", { polygon: "0 0\n9 0\n9 4\n\n9 9\n4 9\n0 9" })).polygon.length, 6);
  assert.equal(command(["solve", path("country-with-enclave.geojson"), "--fill-holes"]).status, 0);
});

test("all points outside are counted, and left out only when asked", async () => {
  const name = "towns-off-coast-named-one-at-a-time.geojson";
  const message = /2 of the 5 points lie outside.*Port.*Cape.*dropOutside \(--drop-outside\)/;
  await assert.rejects(solve(await read(name)), { code: "outside-polygon", message });
  assert.match(command(["solve", path(name)]).stderr, message);
  assert.deepEqual((await read(name, { dropOutside: true })).labels, ["A", "B", "C"]);
  assert.match(
    command(["solve", path(name), "--drop-outside"]).stderr,
    /^Read 3 points from the GeoJSON, and an outline of 5 vertices; projected.*Left out 2 points outside.*Port/s,
  );
});

test("an edge is straight in longitude and latitude, to the last digit of a town on the border", async () => {
  assert.equal((await solve(await read("town-inside-lonlat-box-refused.geojson"))).optimal, true);
  const polygon = JSON.stringify({ type: "Polygon", coordinates: [pairs("-102,37 -94.5,37 -95,40 -102,40 -102,37")] });
  const near = [1e-2, 1e-4, 1e-7, 0, -1e-7, -1e-4, -1e-2].flatMap((inward, i) =>
    randomPoints(12, i + 1).flatMap(([t]) => [
      [-101.9 + t / 15, 37 + inward, inward],
      [-101.9 + t / 15, 40 - inward, inward],
      [-102 + inward, 37.1 + t / 40, inward],
      [-94.55 - t / 250 - inward, 37.3 + (6 * t) / 250, inward],
    ]),
  );
  const table = `lon,lat,name\n${near.map(([lon, lat, inward]) => `${lon},${lat},${inward >= 0 ? "in" : "out"}`).join("\n")}`;
  assert.deepEqual((await parse(table, { polygon, dropOutside: true })).labels, Array(4 * 48).fill("in"));
});

test("real countries take the part that holds most towns, and keep those that d3-geo finds in it", async () => {
  const world = JSON.parse(readFileSync(join(root, "node_modules/world-atlas/countries-50m.json")));
  const { features } = feature(world, world.objects.countries);
  assert.match(
    (await parse(JSON.stringify({ ...world, objects: { all: world.objects.countries } }), { fillHoles: true }))
      .warnings[0],
    /about longitude 9\d[.\d]*, latitude 6/,
  ); // Russia.
  for (const [name, [west, south, size]] of Object.entries({
    Italy: [6, 36, 12],
    "New Zealand": [166, -47, 12],
    Fiji: [177, -19, 4],
    Russia: [130, 45, 60],
  })) {
    const country = features.find(({ properties }) => properties.name === name);
    const towns = randomPoints(400, 5).map(([x, y]) => [
      west + (x * size) / 100,
      south + (y * Math.min(size, 25)) / 100,
    ]);
    const counts = country.geometry.coordinates.map(
      ([ring]) => towns.filter((town) => geoContains({ type: "Polygon", coordinates: [ring] }, town)).length,
    );
    const scene = await parse(`lon,lat\n${towns.join("\n")}`, {
      polygon: JSON.stringify(country),
      dropOutside: true,
      fillHoles: true,
    });
    assert.equal(scene.points.length, Math.max(...counts), name);
    assert.ok((await solve(scene, { method: "random" })).pair);
  }
});

test("a point a rounding outside a wall is on it, and one further out is not", async () => {
  const scene = await read("point-on-slanted-wall.json");
  assert.deepEqual([scene.warnings, scene.points[0], (await solve(scene)).optimal], [[], [0.3, 0.9], true]);
  const onWall = Array.from({ length: 29 }, (_, i) => [3 * (i + 1), 100 - (i + 1)].map((value) => value / 100));
  assert.equal((await inspect({ ...scene, points: onWall }, 0, 28)).diametral, 27);
  await assert.rejects(
    solve({
      ...scene,
      points: [
        [0.3, 0.9 + 1e-10],
        [1, 0.1],
      ],
    }),
    { code: "outside-polygon" },
  );
});

test("Voronoi vertices near almost repeated points are within 1e-9 of their exact places", async () => {
  const exact = (value) => BigInt(value * 2 ** 200);
  const centerOf = (three) => {
    const [[ax, ay], [ux, uy], [vx, vy]] = three.map((point, i) =>
      point.map((value, axis) => exact(value) - (i > 0 ? exact(three[0][axis]) : 0n)),
    );
    const [u, v, twice] = [ux * ux + uy * uy, vx * vx + vy * vy, 2n * (ux * vy - uy * vx)];
    return [ax + (vy * u - uy * v) / twice, ay + (ux * v - vx * u) / twice].map((value) => Number(value) / 2 ** 200);
  };
  const twins = randomPoints(8, 3).flatMap(([x, y]) => [
    [x, y],
    [x * (1 + 2 ** -52), y * (1 - 2 ** -51)],
  ]);
  for (const points of [(await read("voronoi-closed-circle.json")).points, twins]) {
    for (const k of [1, 2, points.length - 1]) {
      const { vertices, edges } = await voronoi({ points }, k);
      for (const [v, vertex] of vertices.entries()) {
        const sites = [...new Set(edges.filter(({ from, to }) => from === v || to === v).flatMap(({ pair }) => pair))];
        const [x, y] = centerOf(sites.slice(0, 3).map((site) => points[site]));
        assert.ok(
          Math.hypot(x - vertex[0], y - vertex[1]) <= 1e-9 * Math.max(100, Math.hypot(x, y)),
          `${vertex} is not ${[x, y]}`,
        );
      }
    }
  }
});

const NAMES = ["Ash", "Birch", "Cedar", "Elm", "Fir"];
const CITIES = pairs("2.35,48.86 13.4,52.52 -3.7,40.42 12.5,41.9 4.9,52.37");
const { points: PROJECTED } = await parse(`lon,lat\n${CITIES.join("\n")}`);

test("five points are read whatever stands beside them, and no unseen sixth", async () => {
  for (const [name, warning] of Object.entries({
    "bracket-names.csv": /^$/,
    "phone-numbers.csv": /^$/,
    "deleted-row.zip": /^No \.prj/,
    "hidden-by-class.svg": /^In an SVG/,
    "switch.svg": /^In an SVG/,
    "transform-origin.svg": /^In an SVG/,
    "hidden-layer.ipe": /the layer "draft"/,
    "unquoted-wkt.csv": /^$/,
    "years-as-headers.csv": /^$/,
    "imagej.csv": /^$/,
    "wkt-points-and-a-line.csv": /^Left out 1 line/,
    "markdown.txt": /^$/,
    "entry-named-licensed.zip": /^No \.prj/,
    "entry-with-dot-slash.zip": /^No \.prj/,
    "chart-sheet-first.xlsx": /2 sheets, "\w+" was read/,
    "notes-sheet-first.xlsx": /2 sheets, "Data" was read/,
  })) {
    const { points, labels, warnings } = await read(name);
    assert.deepEqual(
      points.map((point) => point.map((value) => Number(value.toFixed(12)))),
      FIVE,
      name,
    );
    assert.match(warnings.join(" "), warning, name);
    if (/phone|unquoted|markdown|deleted|sheet/.test(name)) assert.deepEqual(labels, NAMES, name);
  }
  assert.deepEqual((await read("single-quoted-name.csv")).points, FIVE.slice(0, 2));
  assert.deepEqual((await read("number-beside-decimal-comma.xlsx")).points, pairs("5.125,1 9,2 7.5,8 6,-4 7,3"));
});

test("cities are read with their names, their reference system and their outline", async () => {
  for (const name of [
    "unquoted-ewkt.csv",
    "declares-gml.kml",
    "one-empty-placemark.kml",
    "ring-in-multigeometry.kml",
  ]) {
    const { points, labels } = await read(name);
    assert.deepEqual([points, labels], [PROJECTED, NAMES], name);
  }
  assert.match((await read("one-empty-placemark.kml")).warnings[0], /^Skipped 1 placemark .* placemark 6/);
  assert.equal(unique((await read("ring-in-multigeometry.kml", { project: false })).polygon).length, 4);
  const inDegrees = (await read("grads.zip", { project: false })).points;
  assert.deepEqual(
    inDegrees.map((point) => point.map((value) => Number(value.toFixed(9)))),
    CITIES,
  );
  assert.deepEqual((await read("grads.zip")).projection.center, [8.01, 47.4]); // Paris is 2.34° east of Greenwich.
  await assert.rejects(read("mixed-srids.wkt"), { message: /EPSG:4326 and EPSG:3857/ });
  for (const [name, first] of Object.entries({
    "code-page-932.zip": "東京",
    "language-byte-cyrillic.zip": "Липа",
    "latin2.kml": "Łąka",
  }))
    assert.equal((await read(name)).labels[0], first);
});

test("lines are no points, and an inner ring is a hole only if the file says so", async () => {
  assert.deepEqual(unique((await read("wkt-outline-with-bars.csv")).polygon), ["0,0", "10,0", "10,10", "0,10"]);
  await assert.rejects(read("wkt-only-lines.csv"), { code: "no-coordinates", message: /Left out 5 lines/ });
  const { points, polygon } = await read("inner-region.poly");
  assert.deepEqual([points.length, unique(polygon).sort()], [8, ["0,-5", "0,10", "10,-5", "10,10"]]);
  await assert.rejects(parse(String(file("inner-region.poly")).replace(/0\s*$/, "1\n1 3 3")), { code: "holes" });
});

test("where two readings remain, both are named", async () => {
  const trips = "pickup_lat,pickup_lon,dropoff_lat,dropoff_lon\n1.5,2.5,3.5,4.5\n5.5,6.5,7.5,8.5";
  await assert.rejects(parse(trips), {
    code: "ambiguous",
    message: /x = pickup_lon and y = pickup_lat, or x = dropoff_lon and y = dropoff_lat/,
  });
  assert.deepEqual((await parse(trips, { x: "dropoff_lon", y: "dropoff_lat" })).projection.center, [6.49, 5.5]);
  await assert.rejects(parse("52.1°, 1.2°\n53.4°, -2.9°"), {
    code: "ambiguous",
    message: /x = 2 and y = 1, or x = 1 and y = 2/,
  });
  const cells = 'n,location\nA,"52.1, 1.2"\nB,"53.4, -2.9"';
  assert.match((await parse(cells)).warnings[0], /taken as latitude, longitude.*x as location\.1/);
  assert.deepEqual((await parse(cells, { x: "location.1", y: "location.2", project: false })).points[0], [52.1, 1.2]);
});

test("no character of a coordinate is dropped", async () => {
  for (const cell of ["2.9 X", "2.9 N", "-2.9 E", "2°61′W", "2.9]", "2.9 O", "2.5°30′W"])
    await assert.rejects(
      parse(`lat,lon\n52.1,1.2\n53.4,${cell}\n51.3,0.6`),
      { code: "bad-number", message: /^Row 3, column lon/ },
      cell,
    );
  await assert.rejects(parse("[[5 1]\n [9 2]\n ...\n [7 3]]"), { message: /^Row 3: .* not printed/ });
});

test("an SVG's transforms apply, and what is not read is reported", async () => {
  const { points, polygon, warnings } =
    await parse(`<!-- <svg> --><svg><defs><circle cx="1" cy="1"/></defs><rect width="9" height="9"/>
    <g transform="translate(10,20) scale(2)"><path d="m0 0h9v9H0z"/><circle cx="1" cy="2" transform="matrix(0 1 1 0 3 0)"/><circle cx="4px" cy="4"/></g></svg>`);
  assert.deepEqual([points, polygon], [pairs("20,-22 18,-28"), pairs("10,-20 28,-20 28,-38 10,-38")]);
  assert.match(warnings[0], /1 other shape/);
  await assert.rejects(parse('<svg><circle cx="1" cy="1" transform="rotate(1 2)"/></svg>'), { message: /transform/ });
});

test("the command finds the files beside a shapefile", () => {
  const folder = scratch();
  for (const [name, bytes] of Object.entries(shapefileOf(pairs("1.5,52 2,53 3,51"), ["Ä", "B", "C"], true)))
    writeFileSync(join(folder, name), bytes);
  const { stdout, stderr } = command(["solve", join(folder, "t.shp")]);
  assert.match(stderr, /^Read 3 points from the shapefile; projected/);
  assert.match(stdout, /^Pair: [ÄB] /);
});

test("limits hold in zips and XML, no entity is expanded, and formats that are not read are named", async () => {
  const bomb = Buffer.from(zipSync({ "a.csv": Buffer.alloc(1e6) }, { level: 0 }));
  bomb.writeUInt16LE(8, bomb.indexOf("PK\x01\x02") + 10); // Deflated, to 500 MB.
  bomb.writeUInt32LE(500e6, bomb.indexOf("PK\x01\x02") + 24);
  await assert.rejects(parse(bomb), { code: "too-large" });
  await assert.rejects(parse(zipSync({ "a.zip": zipSync({ "a.csv": Buffer.from("1,2\n3,4") }) })), {
    message: /holds another/,
  });
  await assert.rejects(parse(`<kml>${"<Folder>".repeat(1e5)}`), { code: "too-large", message: /64 levels/ });
  await assert.rejects(parse(`x,y\n${"1,2\n".repeat(11e6)}`), { code: "too-large", message: /10,000,000 points/ });
  const gpx = `<!DOCTYPE gpx [<!ENTITY e SYSTEM "${path("clean-towns.csv")}">]><gpx><wpt lat="1" lon="2"><name>&e;&amp;</name></wpt></gpx>`;
  assert.deepEqual((await parse(gpx)).labels, ["&e;&"]);
  for (const [start, message] of Object.entries({
    "SQLite format 3\0": /GeoPackage.*ogr2ogr/,
    PAR1: /Parquet.*to_csv/,
    "\x93NUMPY": /savetxt/,
    "  0\nSECTION\n": /DXF/,
    "\xd0\xcf\x11\xe0": /Excel.*\.xlsx/,
  }))
    await assert.rejects(parse(Buffer.from(start, "latin1")), { code: "bad-file", message });
});

/** The places of a plain CSV, read under the names that leave no doubt. */
function mapOf(name, longitude, latitude) {
  const rows = file(name).toString("latin1").trim().split(/\r?\n/).slice(1);
  const degrees = rows.map((row) => row.match(/-?\d+\.\d+/g));
  return parse(`lon,lat\n${degrees.map((two) => [two[longitude], two[latitude]]).join("\n")}`);
}

test("a header that says degrees makes a map, in whatever words", async () => {
  for (const [name, longitude] of Object.entries({
    "xy-wgs84-in-header.csv": 0,
    "turkish-headers.csv": 1,
    "shift-jis-headers.csv": 1,
    "longtitude-misspelt.csv": 1,
    "x-lon-y-lat.csv": 0,
    "geojson-column-with-geodesic.csv": 0,
    "whole-row-quoted.csv": 0,
  })) {
    const { points, labels } = await read(name);
    assert.deepEqual([points, labels.length], [(await mapOf(name, longitude, 1 - longitude)).points, 6], name);
  }
  const places = pairs("139.7,35.7 135.5,34.7 141.3,43.1");
  const { points } = await parse(`lon,lat\n${places.join("\n")}`);
  const under = (header, row) => parse([header, ...places.map(row)].join("\n"));
  for (const header of ["x_deg,y_deg", "X [°],Y [°]", "lon_x,lat_y", "X (lon),Y (lat)", "경도,위도", "X_WGS84,Y_WGS84"])
    assert.deepEqual((await under(header, String)).points, points, header);
  for (const header of ["X (lat),Y (lon)", "X(WGS84),Y(WGS84)", "lattitude,longitute", "Lintang,Bujur"])
    assert.deepEqual((await under(header, ([x, y]) => [y, x])).points, points, header);
  const feature = (coordinates) => ({
    type: "Feature",
    geometry: { coordinates, type: "Point" },
    note: "n".repeat(300),
  });
  const cell = (place, i) => `${i},"${JSON.stringify(feature(place)).replaceAll('"', '""')}"`;
  assert.deepEqual((await under("id,geojson", cell)).points, points);
  for (const header of ["X (WGS84 UTM 33),Y (WGS84 UTM 33)", "x (°C),y (°C)"])
    assert.deepEqual((await under(header, String)).points, places, header);
});

test("plain numbers that could be degrees stay planar, say so once, and become a map when asked", async () => {
  const name = "xy-degrees-gis-export.csv";
  const [plane, map] = [await read(name), await mapOf(name, 0, 1)];
  const notes = ({ warnings }) => warnings.filter((warning) => /degrees/.test(warning)).length;
  assert.deepEqual([plane.points[0], plane.projection, notes(plane)], [[-2.537, 53.518], undefined, 1]);
  assert.equal(notes(await read(name, { project: false })), 0);
  for (const text of [file(name), JSON.stringify(plane.points), `foo,bar\n${plane.points.join("\n")}`]) {
    assert.equal(notes(await parse(text)), 1);
    assert.deepEqual((await parse(text, { project: true })).points, map.points);
  }
  for (const text of [FIVE.join("\n"), "0.1,0.5\n0.7,0.2", "400.5,500.5\n1,2"])
    assert.equal(notes(await parse(text)), 0);
  const saved = JSON.stringify({ version: 1, points: plane.points });
  assert.deepEqual((await parse(saved, { project: true })).points, plane.points);
  assert.match(command(["solve", path(name)]).stderr, /not projected.*--project/s);
  assert.match(command(["solve", path(name), "--project"]).stderr, /projected to kilometres/);
  assert.match(command(["embed", path(name), "--set", "project=true"]).stderr, /projected to kilometres/);
  assert.match(command(["embed", path(name)]).stderr, /not projected/);
});

test("a plot's markers are points, the faulty row is blamed, and ARFF is named", async () => {
  const plot = file("scatter-markers-by-use.svg").toString();
  const tick = '<defs><path id="t" d="M0 0L0 3"/></defs><use href="#t" x="1" y="1"/></svg>';
  for (const text of [plot, plot.replace("</svg>", tick), plot.replace(/<path id="m"[^>]*>/, '<circle id="m" r="1"/>')])
    assert.deepEqual((await parse(text)).points, FIVE);
  await assert.rejects(read("row-names-and-stray-comma.csv"), { message: /^Row 4 has 6 cells/ });
  await assert.rejects(read("clusters.arff"), { message: /ARFF.*CSV/ });
});

test("every sample has a test, here or among those of reading", () => {
  const reading = readFileSync(join(root, "tests/node/reading.test.mjs"), "utf8");
  assert.deepEqual(
    [...unused].filter((name) => !reading.includes(name)),
    [],
  );
});
