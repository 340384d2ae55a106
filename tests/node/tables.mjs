// Tables whose coordinates stand among columns of ordinary text, written as a careful exporter would.
import fc from "fast-check";

const PHRASES = [
  ...["Ash (1990)", "(555) 010-0100", "+44 20 7946 0958", "O'Neil", "'t Zand", '5" pipe', '"Big" Ben', "a, b; c | d"],
  ...[
    "12.5, 3.2",
    "(3, 4)",
    "[1] 2 3",
    "{x: 1}",
    "1,5",
    "1.000,25",
    "3 4 5 6",
    "2024-05-01",
    "12:30:05",
    "50%",
    "$1,200.50",
  ],
  ...[
    "N",
    "S",
    "E",
    "W",
    "x",
    "y",
    "NA",
    "-",
    "",
    " ",
    "---",
    "No. 5",
    "#1 Dock",
    "Point (north)",
    "POINT",
    "OFF",
    "EOF",
  ],
  ...[
    "<b>bold</b>",
    "mustard",
    "two\nlines",
    "tab\there",
    "10°C",
    "52°N",
    "東京",
    "Łąka",
    "https://example.org/a;b?c=1,2",
  ],
];
const HEADERS = [
  ...[
    "name",
    "phone",
    "notes",
    "1990",
    "2000",
    "Area (m2)",
    "[id]",
    "{key}",
    "<tag>",
    "a;b",
    "a, b",
    "x or y",
    "size | kind",
  ],
  ...["aspect", "E", "N", "XM", "YM", "PAR1", "Points", "", "cost, $", "where", "3"],
];

const phrase = fc.constantFrom(...PHRASES);
const texts = fc.oneof(
  phrase,
  fc.array(phrase, { minLength: 2, maxLength: 3 }).map((parts) => parts.join(" ")),
);
const numbers = fc
  .oneof(
    fc.integer({ min: -999, max: 9999 }),
    fc.nat(99_999).map((value) => value / 100),
  )
  .map(String);
const eighths = (most) => fc.integer({ min: -8 * most, max: 8 * most }).map((value) => value / 8);

/** A column is all one phrase, as categories are, or varied text, or numbers. */
const columnOf = (size) =>
  fc.tuple(
    fc.constantFrom(...HEADERS),
    fc.oneof(
      phrase.map((text) => Array(size).fill(text)),
      ...[texts, numbers].map((cell) => fc.array(cell, { minLength: size, maxLength: size })),
    ),
  );

const GEOMETRY = [
  (points) => [
    ["x", points.map(([x]) => x)],
    ["y", points.map(([, y]) => y)],
  ],
  (points) => [
    ["Latitude", points.map(([, y]) => y)],
    ["Longitude", points.map(([x]) => x)],
  ],
  (points) => [["geometry", points.map(([x, y]) => `POINT (${x} ${y})`)]],
];

/** Gives `{ points, text }`. */
export const tablesWithText = fc
  .array(fc.tuple(eighths(170), eighths(80)), { minLength: 2, maxLength: 7 })
  .chain((points) =>
    fc.record({
      points: fc.constant(points),
      others: fc.array(columnOf(points.length), { minLength: 1, maxLength: 4 }),
      geometry: fc.constantFrom(...GEOMETRY),
      at: fc.nat(4),
      delimiter: fc.constantFrom(",", ";", "\t", "|"),
      quotesAll: fc.boolean(),
    }),
  )
  // Two more columns that are named as coordinates are a second reading, and are rightly asked about.
  .filter(
    ({ others, geometry }) =>
      geometry === GEOMETRY[0] ||
      !["E,N", "XM,YM"].some((two) => two.split(",").every((name) => others.some(([other]) => other === name))),
  )
  .map(({ points, others, geometry, at, delimiter, quotesAll }) => {
    const columns = others.toSpliced(at, 0, ...geometry(points));
    const quoted = (cell) =>
      quotesAll || /["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
    const rows = [columns.map(([name]) => name), ...points.map((_, i) => columns.map(([, cells]) => String(cells[i])))];
    return { points, text: rows.map((cells) => cells.map(quoted).join(delimiter)).join("\n") };
  });
