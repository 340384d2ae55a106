// Cuts delimited text into rows of cells.
import Papa from "papaparse";
import { DiskDepthError } from "../../base/error.js";
import { isNumeric } from "./numbers.js";

export interface Row {
  cells: string[];
  /** The line of the file on which it starts, from 1. */
  line: number;
}

/** As a delimiter, any run of spaces and tabs. */
export const WHITESPACE = " ";
export const COMMENT = /^\s*(?:#|\/\/|%)/;
const CHUNK = 1 << 16;

function cut(text: string, delimiter: string): { rows: string[][]; openQuote?: number } {
  if (delimiter === WHITESPACE) {
    const cellsOf = (line: string) =>
      (line.match(/"[^"]*"|[^ \t]+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, "$1"));
    return { rows: text.split("\n").map(cellsOf) };
  }
  // A quote opens a cell only at its very start, and people type a space first.
  const spaced = text.includes(`${delimiter} "`)
    ? text.replace(/"(?:[^"]|"")*"|([,;|\t]) +(?=")/g, (whole, kept) => kept ?? whole)
    : text;
  const { data, errors } = Papa.parse<string[]>(spaced, { delimiter, newline: "\n" });
  return { rows: data, openQuote: errors.find((error) => error.code === "MissingQuotes")?.row };
}

/** The rows, a few thousand at a time, so that memory follows the points and not the cells. */
export function* chunksOf(text: string, delimiter: string): Generator<Row[]> {
  let line = 1;
  for (let start = 0, size = CHUNK; start < text.length; ) {
    const newline = text.indexOf("\n", start + size);
    const end = newline < 0 ? text.length : newline;
    const part = text.slice(start, end);
    const { rows, openQuote } = cut(part, delimiter);
    if (openQuote !== undefined && end < text.length) {
      size *= 4;
      continue;
    }
    const hasQuotes = part.includes('"');
    yield rows.map((cells, i) => {
      if (i === openQuote) throw new DiskDepthError("bad-file", `Row ${line}: a quote is opened and never closed.`);
      const row = { cells, line };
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
    const numbers = rows.map((cells) => cells.filter(isNumeric).length);
    const share = numbers.reduce((sum, count, i) => sum + count / rows[i].length, 0) / Math.max(1, rows.length);
    // Commas and spaces also occur inside numbers and names; the others are there on purpose.
    const weight = delimiter === "," || delimiter === WHITESPACE ? 1 : 1.5;
    return weight * (numbers.filter((count) => count >= 2).length + rows.length / 1000) + share / 2;
  };
  return ["\t", ";", "|", ",", WHITESPACE]
    .map((delimiter) => ({ delimiter, score: score(delimiter) }))
    .reduce((a, b) => (b.score > a.score ? b : a)).delimiter;
}
