// Cuts delimited text into rows of cells.
import Papa from "papaparse";
import { badFile } from "../raw.js";
import { coordinatesIn } from "./couples.js";

export interface Row {
  cells: string[];
  /** The line of the file on which it starts, from 1. */
  line: number;
  /** A quote in it opened no cell, and was kept as text. */
  hasStrayQuote?: boolean;
}

/** As a delimiter, any run of spaces and tabs. */
export const WHITESPACE = " ";
export const COMMENT = /^\s*(?:#|\/\/|%)/;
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
      (line.match(/"[^"]*"(?![^ \t])|[^ \t]+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, "$1"));
    return { rows: text.split("\n").map(cellsOf) };
  }
  // A quote opens a cell only at its very start, and people type a space first.
  const spaced = text.includes(`${delimiter} "`)
    ? text.replace(/"(?:[^"]|"")*"|([,;|\t]) +(?=")/g, (whole, kept) => kept ?? whole)
    : text;
  const { data, errors } = Papa.parse<string[]>(spaced, { delimiter, newline: "\n" });
  if (errors.some((error) => error.code !== "MissingQuotes")) return cutAroundStrayQuotes(spaced, delimiter);
  return { rows: data, openQuote: errors[0]?.row };
}

/** The rows, a few thousand at a time, so that memory follows the points and not the cells. */
export function* chunksOf(text: string, delimiter: string): Generator<Row[]> {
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
      const row = { cells, line, hasStrayQuote: strayQuotes?.has(i) };
      line += hasQuotes ? cells.join("").split("\n").length : 1;
      return row;
    });
    start = end + 1;
    size = CHUNK;
  }
}

/** The delimiter under which most of the first rows have two numbers. */
export function delimiterOf(text: string): string {
  const sample = text
    .slice(0, CHUNK)
    .split("\n")
    .filter((line) => !COMMENT.test(line))
    .slice(0, 200)
    .join("\n");
  const score = (delimiter: string) => {
    const rows = cut(sample, delimiter).rows.filter((cells) => cells.length > 1);
    // Under a wrong delimiter two cells can pass for one position, so that counts a little less.
    const numbers = rows.map((cells) => cells.map(coordinatesIn));
    const merit = (counts: number[]) =>
      counts.filter((count) => count === 1).length >= 2 ? 1 : counts.includes(2) ? 0.6 : 0;
    const share =
      numbers.reduce((sum, counts) => sum + counts.filter(Boolean).length / counts.length, 0) /
      Math.max(1, rows.length);
    // Commas and spaces also occur inside numbers and names; the others are there on purpose.
    const weight = delimiter === "," || delimiter === WHITESPACE ? 1 : 1.5;
    return weight * (numbers.reduce((sum, counts) => sum + merit(counts), 0) + rows.length / 1000) + share / 2;
  };
  if (/^(?:.*\n)?(?:"[^"\n]*"\s*)+$/.test(sample) && !/" +"/.test(sample)) return "\t"; // One quoted column.
  return ["\t", ";", "|", ",", WHITESPACE]
    .map((delimiter) => ({ delimiter, score: score(delimiter) }))
    .reduce((a, b) => (b.score > a.score ? b : a)).delimiter;
}
