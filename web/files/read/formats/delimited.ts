// Cuts delimited text into rows of cells.
import Papa from "papaparse";
import { checkCount } from "../../../base/flat.js";
import { MOST_POINTS } from "../../../base/names.generated.js";
import { badFile, type Row, type Table } from "../dataset.js";
import { coordinatesIn } from "../table/couples.js";
import { COMMENT, namedHeader, WHITESPACE, widthOf } from "../table/layout.js";

const CHUNK = 1 << 16;

interface Cut {
  rows: string[][];
  openQuote?: number;
  strayQuotes?: Set<number>;
}

/** For text that Papa Parse faults. A cell is quoted only if its quotes close just before a delimiter or a line's end. */
function cutAroundStrayQuotes(text: string, delimiter: string): Cut {
  const end = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}\\n`;
  const cell = new RegExp(`(?:"([^"]*(?:""[^"]*)*)" *|([^${end}]*))([${end}]|$)`, "y");
  const [rows, strayQuotes] = [[[]] as string[][], new Set<number>()];
  for (let match = cell.exec(text); match; match = match[3] ? cell.exec(text) : null) {
    if (match[2]?.startsWith('"')) strayQuotes.add(rows.length - 1);
    rows[rows.length - 1].push(match[2] ?? match[1].replaceAll('""', '"'));
    if (match[3] === "\n") rows.push([]);
  }
  return { rows, strayQuotes };
}

function cut(text: string, delimiter: string): Cut {
  if (delimiter === WHITESPACE) {
    const cellsOf = (line: string) =>
      (line.match(/"[^"]*(?:""[^"]*)*"(?![^ \t])|[^ \t]+/g) ?? []).map((cell) =>
        /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell,
      );
    return { rows: text.split("\n").map(cellsOf) };
  }
  // A quote opens a cell only at its very start, and people type a space first.
  const spaced = text.includes(`${delimiter} "`)
    ? text.replace(/"(?:[^"]|"")*"|([,;|\t]) +(?=")/g, (whole, kept) => kept ?? whole)
    : text;
  const { data, errors } = Papa.parse<string[]>(spaced, { delimiter, newline: "\n" });
  if (errors.some((error) => error.code !== "MissingQuotes")) return cutAroundStrayQuotes(spaced, delimiter);
  // Bars draw a table for the eye, and the spaces beside them are padding.
  const rows = delimiter === "|" ? data.map((cells) => cells.map((cell) => cell.trim())) : data;
  return { rows, openQuote: errors[0]?.row };
}

/** Refuses too many rows before any is parsed. */
function checkRows(text: string): void {
  let rows = -1; // A header.
  for (let at = 0, end = 0; text.length >= 4 * MOST_POINTS && end >= 0 && rows <= MOST_POINTS; at = end + 1) {
    end = text.indexOf("\n", at);
    if ((end < 0 ? text.length : end) - at > 2 && !"#%/".includes(text[at])) rows++;
  }
  checkCount(rows);
}

function* chunksOf(text: string, delimiter: string): Generator<Row[]> {
  checkRows(text);
  let line = 1;
  for (let start = 0, size = CHUNK; start < text.length; ) {
    const newline = text.indexOf("\n", start + size);
    const end = newline < 0 ? text.length : newline;
    const part = text.slice(start, end);
    const { rows, openQuote, strayQuotes } = cut(part, delimiter);
    if ((openQuote !== undefined || strayQuotes?.has(rows.length - 1)) && end < text.length) {
      size *= 4;
      continue;
    }
    const hasQuotes = part.includes('"');
    yield rows.map((cells, i) => {
      if (i === openQuote) throw badFile(`Row ${line}: a quote is opened and never closed.`);
      const lines = hasQuotes ? cells.join("").split("\n").length : 1;
      line += lines;
      return { cells, line: line - lines, hasStrayQuote: strayQuotes?.has(i), hasSeveralLines: lines > 1 };
    });
    start = end + 1;
    size = CHUNK;
  }
}

const DELIMITERS = ["\t", ";", "|", ",", WHITESPACE];

/** The delimiter with the highest score, unless that is 0. Of equals, the first. */
function bestBy(score: (delimiter: string) => number): string | undefined {
  const scores = DELIMITERS.map(score);
  return DELIMITERS.find((_, i) => scores[i] > 0 && scores[i] === Math.max(...scores));
}

/** How well a header names columns that do hold coordinates, under this delimiter. No other column has a say. */
function headerSupport(sample: string, delimiter: string): number {
  const rows = cut(sample, delimiter).rows.map((cells, line) => ({ cells, line }));
  const named = namedHeader(rows.filter(widthOf), delimiter);
  // Spaces can stand in for tabs, but they close up an empty cell.
  return named?.support ? named.support * (delimiter === WHITESPACE ? 0.66 : 1) + named.header.length / 1e4 : 0;
}

const topOf = (text: string) => text.slice(0, CHUNK).split("\n").slice(0, 120).join("\n");

/** A spreadsheet that has opened a CSV as one column saves whole rows in quotes. The header tells if that is so. */
function withRowsUnquoted(text: string): string {
  const unquoted = (rows: string) =>
    rows.replace(/^"([^"\n]*(?:""[^"\n]*)*)";*$/gm, (_, row: string) => row.replaceAll('""', '"'));
  const support = (top: string) => Math.max(...DELIMITERS.map((delimiter) => headerSupport(top, delimiter)));
  const given = topOf(text);
  const opened = unquoted(given);
  return opened !== given && support(opened) > support(given) + 0.5 ? unquoted(text) : text;
}

/** With no such header: the delimiter under which most rows have two numbers. */
function delimiterByNumbers(lines: string[]): string {
  const sample = lines
    .filter((line) => !COMMENT.test(line))
    .slice(0, 200)
    .join("\n");
  if (/^(?:.*\n)?(?:"[^"\n]*"\s*)+$/.test(sample) && !/" +"/.test(sample)) return "\t"; // One quoted column.
  const score = (delimiter: string) => {
    const rows = cut(sample, delimiter).rows.filter((cells) => cells.length > 1);
    const numbers = rows.map((cells) => cells.map(coordinatesIn));
    // Under a wrong delimiter two cells can pass for one position, so that counts a little less.
    const merit = (counts: number[]) =>
      counts.filter((count) => count === 1).length >= 2 ? 1 : counts.includes(2) ? 0.6 : 0;
    const share = numbers.reduce((sum, counts) => sum + counts.filter(Boolean).length / counts.length / rows.length, 0);
    // Commas and spaces also occur inside numbers and names; the others are there on purpose.
    const weight = delimiter === "," || delimiter === WHITESPACE ? 1 : 1.5;
    return weight * (numbers.reduce((sum, counts) => sum + merit(counts), 0) + rows.length / 1000) + share / 2;
  };
  return bestBy(score) ?? "\t";
}

/** `isHeaded` says that a header names its geometry. Rows are cut only as they are read. */
export function cutIntoTable(whole: string): Table & { isHeaded: boolean } {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole);
  const text = withRowsUnquoted(declared ? whole.slice(declared[0].length - 1) : whole);
  const lines = text.slice(0, CHUNK).split("\n");
  const top = topOf(text);
  const proven = declared?.[1] ?? bestBy((delimiter) => headerSupport(top, delimiter));
  const delimiter = proven ?? delimiterByNumbers(lines);
  const isQuoted = !/^[^"\n]/m.test(text.slice(0, 4096));
  return { chunks: chunksOf(text, delimiter), delimiter, isQuoted, isHeaded: proven !== undefined };
}
