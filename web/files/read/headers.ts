// What a column's name says.
const axis = (letter: string) =>
  new RegExp(
    `^(?:(?:coord|pos|position|point|loc|utm|c|p)?${letter}|${letter}(?:coord|coordinate|pos|position|val|value|axis|m|km|cm|mm|px))$`,
  );
const degrees = (words: string) => new RegExp(`^(?:decimal|gps|geo)?(?:${words})(?:deg|degrees|dd|wgs84)?$`);

/** In several languages and the common misspellings, folded as headers are. A longer word precedes its own start. */
const anyOf = (words: string) => words.normalize("NFKD").split(/\s+/).join("|");
const LONGITUDES = anyOf(`longitudine longitude longitud longtitude longtitud longitute longtitute longitdue longditude
  logitude langengrad laengengrad lengtegraad lengdegrad længdegrad langdgrad laenge lange long lon lng boylam bujur
  pituusaste długoscgeograficzna zemepisnadelka долгота довгота 经度 経度 經度 경도`);
const LATITUDES = anyOf(`latitudine latitude latitud lattitude latitute lattitute latitdue breitengrad breedtegraad
  breddegrad breddgrad breite lat enlem lintang leveysaste szerokoscgeograficzna zemepisnasirka широта 纬度 緯度 위도`);
const AXES = [
  [axis("x"), axis("y")],
  [degrees(LONGITUDES), degrees(LATITUDES)],
  [/^(?:utm)?(?:e|east|eastings?|rechtswert)m?$/, /^(?:utm)?(?:n|north|northings?|hochwert)m?$/],
];

const folded = (name: string) => name.slice(0, 80).normalize("NFKD").replace(/\p{M}/gu, "");

/** A header without its case, accents, unit and punctuation. */
export const plain = (name: string): string =>
  folded(name)
    .toLowerCase()
    .replace(/[([].*[)\]]/, "")
    .replace(/[^\p{L}\d]/gu, "");

/** Its words in lower case, with spaces between: "stopLat_2" has three. */
const wordsOf = (name: string) =>
  folded(name)
    .replace(/(\p{Ll})(?=\p{Lu})|(\p{L})(?=\d)/gu, "$& ")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();

/** The place of a column or a sheet that is given by name, or by position from 1. */
export function findNamed(given: string[], wanted: string | number, count = given.length): number | undefined {
  const text = String(wanted).trim();
  const names = typeof wanted === "number" ? [] : given.map((name) => name.trim());
  const named = names.includes(text)
    ? names.indexOf(text)
    : names.findIndex((name) => name.toLowerCase() === text.toLowerCase());
  return named >= 0 ? named : /^[1-9]\d*$/.test(text) && Number(text) <= count ? Number(text) - 1 : undefined;
}

export const matching = (header: string[], pattern: RegExp): number[] =>
  header.flatMap((name, i) => (pattern.test(plain(name)) ? [i] : []));

export interface NamedAxes {
  x: number;
  y: number;
  geographic: boolean;
}

/** The ways in which the header names an x and a y column, and nothing more. */
export function namedAxes(header: string[]): NamedAxes[] {
  const first = (pattern: RegExp) => matching(header, pattern).slice(0, 3);
  return AXES.flatMap(([xs, ys], kind) =>
    first(xs).flatMap((x) => first(ys).map((y) => ({ x, y, geographic: kind === 1 }))),
  );
}

const AFFIXED: [x: RegExp, y: RegExp][] = [
  [new RegExp(`(?:${LONGITUDES})(?= |$)|^(?:${LONGITUDES})`), new RegExp(`(?:${LATITUDES})(?= |$)|^(?:${LATITUDES})`)],
  [/\bx\b/, /\by\b/],
  [/\beastings?\b/, /\bnorthings?\b/],
];

/** Pairs of names that differ only in the axis, such as stop_lon and stop_lat, or x_lon and y_lat. */
export function affixedAxes(header: string[]): NamedAxes[] {
  const words = header.map(wordsOf);
  const withoutUnit = (text: string) => text.replace(/ (?:deg )?[nsew]$/, "");
  const withoutLetter = (text: string) => text.replace(/^[xy] | [xy]$/, "");
  return AFFIXED.flatMap((patterns, kind) => {
    const [xs, ys] = patterns.map((pattern) =>
      words.map((text) => pattern.test(text) && withoutUnit(withoutLetter(text.replace(pattern, "*")))),
    );
    return xs.flatMap((stem, x) =>
      stem && ys.includes(stem) ? [{ x, y: ys.indexOf(stem), geographic: kind === 0 }] : [],
    );
  });
}

/** The axes that a name has among its words, in its order. */
export function axesIn(name: string): ("longitude" | "latitude")[] {
  const found = wordsOf(name).matchAll(
    new RegExp(`(?<=^| |lat|lon|lng|long)(?:(${LONGITUDES})|${LATITUDES})(?=s? |s?$|lat|lon|lng)`, "g"),
  );
  return [...found].map((match) => (match[1] ? "longitude" : "latitude"));
}

/** Whether a name gives its unit as degrees, as X (WGS84) does. */
export const saysDegrees = (name: string): boolean =>
  /°|\b(?:[xy]?wgs|4326|deg|degrees?|dd|grad|grados|degres)\b/.test(
    `${name} ${wordsOf(name)}`.replace(/°\s*[CF]\b/, ""),
  ) && !/\b(?:utm|mercator|m|km|meters?|metres?)\b/.test(wordsOf(name));

export const PLACE = /coord|koord|location|geo|gps|position|^loc$|^point$|^xy$|wkt|shape|centroid/;
export const INDEX = /^(?:|id|i|idx|index|no|nr|num|number|row|rowid|fid|gid|objectid|pointid|node|key|unnamed0)$/;
export const LABELS = [/^labels?$/, /^(?:name|names|title|town|city|place|site|station|stadt|ort|nom|nombre)$/];
export const COLOR_NAMES = /^(?:colou?r|class|group|team|category|kind|type|side)$/;
