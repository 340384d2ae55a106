// Writers of points in every format and spelling that is read, made from the formats' descriptions.
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";

const lines = (items, write, ...top) => [...top, ...items.map(write)].join("\n");
const json = JSON.stringify;
export const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])), { mtime: 1e12 });
const indexed = (points, axis) => Object.fromEntries(points.map((point, i) => [i, point[axis]]));

export function shapefileOf(points, names, geographic) {
  const shp = Buffer.alloc(100 + 28 * points.length);
  shp.writeInt32BE(9994, 0);
  shp.writeInt32BE(shp.length / 2, 24);
  shp.writeInt32LE(1000, 28);
  shp.writeInt32LE(1, 32);
  for (const [i, [x, y]] of points.entries()) {
    const at = 100 + 28 * i;
    shp.writeInt32BE(i + 1, at);
    shp.writeInt32BE(10, at + 4);
    shp.writeInt32LE(1, at + 8);
    shp.writeDoubleLE(x, at + 12);
    shp.writeDoubleLE(y, at + 20);
  }
  const dbf = Buffer.concat([Buffer.alloc(65), Buffer.alloc(11 * points.length, " "), Buffer.of(0x1a)]);
  Object.assign(dbf, { 0: 3, 4: points.length, 8: 65, 10: 11, 43: 67, 48: 10, 64: 13 });
  dbf.write("NAME", 32);
  for (const [i, name] of names.entries()) dbf.write(name, 66 + 11 * i);
  return {
    "t.shp": shp,
    "t.dbf": dbf,
    "t.prj": geographic ? 'GEOGCS["GCS_WGS_1984"]' : 'PROJCS["Grid",GEOGCS["GCS_WGS_1984"]]',
  };
}

export function workbookOf(rows) {
  const strings = rows.flat().filter((cell) => typeof cell === "string");
  const cell = (value, at) =>
    typeof value === "string"
      ? `<c r="${at}" t="s"><v>${strings.indexOf(value)}</v></c>`
      : `<c r="${at}"><v>${value}</v></c>`;
  const sheet = lines(
    rows,
    (row, r) => `<row r="${r + 2}">${row.map((value, c) => cell(value, "BCDE"[c] + (r + 2))).join("")}</row>`,
  );
  return zip({
    "xl/workbook.xml": '<workbook><sheets><sheet name="Data" r:id="b"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="b" Target="worksheets/sheet7.xml"/></Relationships>',
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/worksheets/sheet7.xml": `<worksheet><sheetData>${sheet}</sheetData></worksheet>`,
  });
}

/** Each takes the points and their names. */
export const PLANAR = {
  csv: (p, n) => lines(p, ([x, y], i) => `${n[i]},${x},${y}`, "name,x,y"),
  "quoted csv": (p, n) => lines(p, ([x, y], i) => `"${n[i]}","${x}","${y}"`, '"name","x","y"'),
  "decimal commas": (p, n) => lines(p, ([x, y], i) => `${n[i]};${x};${y}`.replaceAll(".", ","), "Name;X;Y"),
  "affixed columns": (p, n) => lines(p, ([x, y], i) => `${n[i]},${i * i},${y},${x}`, "name,area,centroid_y,centroid_x"),
  "tuples in a column": (p, n) =>
    lines(p, ([x, y], i) => `${n[i]},${7 * i * i},3,"(${x}, ${y})"`, "name,mass,age,point"),
  gzip: (p) => gzipSync(lines(p, (point) => point.join("\t"), "x\ty")),
  "zipped csv": (p) => zip({ "data/t.csv": lines(p, String, "x,y"), "README.txt": "About" }),
  xlsx: (p, n) => workbookOf([["name", "x", "y"], ...p.map((point, i) => [n[i], ...point])]),
  "R write.table": (p) => lines(p, ([x, y], i) => `"${3 * i + 2}" ${x} ${y}`, '"x" "y"'),
  "R with commas": (p) => lines(p, ([x, y], i) => `"${3 * i + 2}",${x},${y}`, '"x","y"'),
  "pandas print": (p) => lines(p, ([x, y], i) => `${2 * i}  ${x}  ${y}`, "     x    y"),
  "pandas columns": (p) => json({ x: indexed(p, 0), y: indexed(p, 1) }),
  "pandas unnamed columns": (p) => json({ 0: indexed(p, 0), 1: indexed(p, 1) }),
  "pandas index": (p) => json({ ...p.map(([x, y]) => ({ x, y })) }),
  "pandas split": (p) => json({ columns: ["y", "x"], index: [...p.keys()], data: p.map(([x, y]) => [y, x]) }),
  "pandas table": (p) =>
    json({ schema: { fields: [{ name: "x" }] }, data: p.map(([x, y], index) => ({ index, x, y })) }),
  "named pairs": (p, n) => json(Object.fromEntries(p.map((point, i) => [n[i], point]))),
  python: (p) => `points = [${p.map(([x, y]) => `(${x}, ${y})`).join(", ")}]`,
  "python pprint": (p) => `[${p.map(([x, y]) => `(${x}, ${y})`).join(",\n ")}]`,
  "python dictionary": (p, n) => `{${p.map(([x, y], i) => `'${n[i]}': (${x}, ${y})`).join(", ")}}`,
  "python records": (p) => `[${p.map(([x, y]) => `{'x': ${x}, 'y': ${y}}`).join(", ")}]`,
  "python named tuples": (p) => `[${p.map(([x, y]) => `Point(x=${x}, y=${y})`).join(", ")}]`,
  "numpy scalars": (p) => `[${p.map(([x, y]) => `(np.float64(${x}), np.float64(${y}))`).join(", ")}]`,
  "numpy repr": (p) =>
    `array([${p.map(([x, y]) => `[${x.toExponential()}, ${y.toExponential()}]`).join(",\n       ")}], dtype=float32)`,
  "numpy print": (p) => `[${p.map(([x, y]) => `[ ${x}  ${y}]`).join("\n ")}]`,
  "two lists": (p) => `x = [${p.map(([x]) => x).join(", ")}]\ny = [${p.map(([, y]) => y).join(", ")}]`,
  mathematica: (p) => `Out[3]= {${p.map(([x, y]) => `{${x}\`, ${Math.round(y * 1000)}*^-3}`).join(", ")}}`,
  matlab: (p) => `P = [${p.map((point) => point.join(" ")).join("; ")}];`,
  geogebra: (p) => lines(p, ([x, y], i) => `A_{${i}} = (${x}, ${y})`),
  "german worksheet": (p) => lines(p, ([x, y], i) => `P${i}(${x}|${y})`),
  "numbered tuples": (p) => lines(p, ([x, y], i) => `${i + 1}. (${x},${y})`),
  wkt: (p) => `MULTIPOINT (${p.map((point) => point.join(" ")).join(", ")})`,
  node: (p) => lines(p, ([x, y], i) => `${i} ${x} ${y} 0.5 1`, "# Triangle", `${p.length} 2 1 1`),
  "bare node": (p) => lines(p, ([x, y], i) => `${i + 1} ${x} ${y}`, `${p.length} 2 0 0`),
  off: (p) => lines(p, ([x, y]) => `${x} ${y} 0`, "OFF", `${p.length} 0 0`),
  tsplib: (p) => lines(p, ([x, y], i) => `${i + 1} ${x} ${y}`, `DIMENSION: ${p.length}`, "NODE_COORD_SECTION"),
  cgshop: (p) => json({ type: "Instance", points: p.map(([x, y], i) => ({ i, x, y })) }),
  graphml: (p) =>
    `${lines(p, ([x, y], i) => `<node id="n${i}"><data key="b">${y}</data><data key="a">${x}</data></node>`, '<graphml><key id="a" attr.name="x"/><key id="b" attr.name="y"/><graph>')}</graph></graphml>`,
  svg: (p) =>
    `${lines(p, ([x, y]) => `<circle cx="${x}" cy="${y}" r="1"/>`, '<svg><g transform="scale(1,-1)">')}</g></svg>`,
  "projected shapefile": (p, n) => zip(shapefileOf(p, n, false)),
  "projected geojson": (p) =>
    json({ type: "MultiPoint", crs: { type: "name", properties: { name: "EPSG:4647" } }, coordinates: p }),
};

const lettered = (value, letters, write) => write(Math.abs(value), letters[Number(value < 0)]);
const sexagesimal = (value) => {
  const tenths = Math.round(value * 36_000);
  return [Math.floor(tenths / 36_000), Math.floor(tenths / 600) % 60, (tenths % 600) / 10];
};
const both =
  (write, gap) =>
  ([x, y]) =>
    lettered(y, "NS", write) + gap + lettered(x, "EW", write);
const dms = (marks) => (size, letter) =>
  sexagesimal(size)
    .map((part, i) => part + marks[i])
    .join("") + letter;
const features = (p, n) =>
  p.map((coordinates, i) => ({
    type: "Feature",
    properties: { name: n[i] },
    geometry: { type: "Point", coordinates },
  }));
const kml = (p, n) =>
  `${lines(p, (point, i) => `<Placemark><name>${n[i]}</name><description><![CDATA[a<br>b]]></description><Point><coordinates> ${point},0 </coordinates></Point></Placemark>`, "<kml><Folder>")}</Folder></kml>`;
const hexadecimal = (point) => Buffer.from(Float64Array.from(point).buffer).toString("hex").toUpperCase();
const withAttributes = (name, write) => (p, n) =>
  lines(p, (point, i) => `${n[i]},${900 - i * i},${35 * i},${write(point)}`, `name,population,height,${name}`);

export const GEOGRAPHIC = {
  gtfs: withAttributes("stop_lat,stop_lon", ([x, y]) => [y, x]),
  census: withAttributes("INTPTLAT,INTPTLONG", ([x, y]) => [y, x]),
  "camel case": withAttributes("siteLongitude,siteLatitude", String),
  "wkt column": withAttributes("geometry", ([x, y]) => `POINT (${x} ${y})`),
  "ewkb column": withAttributes("geom", (point) => `0101000020E6100000${hexadecimal(point)}`),
  "one cell": withAttributes("Location", ([x, y]) => `"(${y}, ${x})"`),
  "one cell, longitude first": withAttributes("lon_lat", ([x, y]) => `"${x}, ${y}"`),
  "one cell with letters": withAttributes(
    "where",
    both((size, letter) => `${size}°${letter}`, " "),
  ),
  "letters in columns": withAttributes(
    "Latitude,LatRef,Longitude,LonRef",
    both((size, letter) => `${size},${letter}`, ","),
  ),
  "minutes in columns": withAttributes("LatD,LatM,LatS,NS,LonD,LonM,LonS,EW", both(dms(",,,"), ",")),
  "letters after a space": (p) =>
    lines(
      p,
      both((size, letter) => `${size}° ${letter}`, ", "),
    ),
  "letters between spaces": (p) =>
    lines(
      p,
      both((size, letter) => `${size} ${letter}`, " "),
    ),
  "letters first": (p) =>
    lines(
      p,
      both((size, letter) => `${letter} ${size}`, " "),
    ),
  primes: (p) => lines(p, both(dms("°′″"), " ")),
  "typewriter marks": (p) => lines(p, both(dms(`°'"`), ",")),
  "spaced marks": (p) => lines(p, both(dms(["° ", "' ", '" ']), "\t")),
  colons: (p) => lines(p, both(dms([":", ":", ""]), ";"), "lat;lon"),
  nested: (p, n) =>
    json({
      results: p.map(([lng, lat], i) => ({ name: n[i], rating: i, votes: 9, geometry: { location: { lat, lng } } })),
    }),
  "nested geometry": (p) =>
    json(p.map((coordinates, i) => ({ votes: 3 * i, rating: 4, location: { type: "Point", coordinates } }))),
  overpass: (p) => json({ version: 0.6, elements: p.map(([lon, lat], id) => ({ type: "node", id, lat, lon })) }),
  esri: (p) =>
    json({
      spatialReference: { wkid: 4326 },
      features: p.map(([x, y], i) => ({ attributes: { a: i, b: 2 }, geometry: { x, y } })),
    }),
  geojson: (p, n) =>
    json({
      type: "FeatureCollection",
      crs: { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::7844" } },
      features: features(p, n),
    }),
  "geojson sequence": (p, n) => lines(features(p, n), (item) => `\x1e${json(item)}`),
  topojson: (p) => json({ type: "Topology", arcs: [], objects: { a: { type: "MultiPoint", coordinates: p } } }),
  ewkt: (p) => `SRID=4269;MULTIPOINT (${p.map((point) => `(${point.join(" ")})`).join(", ")})`,
  kml,
  kmz: (p, n) => zip({ "doc.kml": kml(p, n), "files/icon.png": "" }),
  "gpx track": (p) =>
    `${lines(p, ([x, y]) => `<trkpt lon="${x}" lat="${y}"><ele>4</ele></trkpt>`, "<gpx><trk><trkseg>")}</trkseg></trk></gpx>`,
  shapefile: (p, n) => zip(shapefileOf(p, n, true)),
};
