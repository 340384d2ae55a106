// Points as Python, NumPy, Mathematica, MATLAB, GeoGebra or a worksheet prints them: numbers in brackets.
import { type DiskDepthError, quote } from "../../../base/error.js";
import { badFile, checkNesting } from "../dataset.js";
import { Tally } from "../tally.js";

const TOKEN =
  /(?<gap>[^\S\n]+|#.*|\/\/.*|\(\*.*?\*\)|\\\n|dtype=[\w.'"]+|shape=\([\d, ]*\))|(?<ellipsis>\.\.\.|…|<<\d+>>)|(?<number>[+\-−]?(?:\d+(?:\.\d*)?|\.\d+)(?:`[\d.]*)?(?:(?:[eE]|\*\^)[+-]?\d+)?(?:\/\d+)?)(?![\w.])|(?<text>"[^"\n]*"|'[^'\n]*')|(?<word>[\p{L}_$][\p{L}\d_.'’$-]*(?:(?<=_)\{\w+\}|(?<=^Out|\nOut)\[\d+\])?)|(?<mark>->|<-|:=|[\s\S])/uy;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
/** Calls that only say what type their argument has. */
const WRAPPER = /^(?:\w+\.)*(?:array|asarray|matrix|tensor|list|List|Point\w*|Vec\w*|float\d*|u?int\d*|Decimal)$/;

type Value = number | string | null | Value[] | { [key: string]: Value };

/** A value, with the words before it on its line. */
interface Item {
  value: Value;
  name: string;
  /** A colon, an equals sign or an arrow stands between the two. */
  isKeyed: boolean;
  line: number;
}

function numberOf(text: string): number {
  const [top, bottom = "1"] = text
    .replace("−", "-")
    .replace(/`[\d.]*/, "")
    .replace("*^", "e")
    .split("/");
  return Number(top) / Number(bottom);
}

class Parser {
  readonly titles = new Tally((lines) => `Skipped ${lines} with no numbers`);
  private at = 0;
  private line = 1;

  constructor(private readonly text: string) {}

  fault(problem: string, line = this.line): DiskDepthError {
    return badFile(`Row ${line}: ${problem}.`);
  }

  /** The rows of items up to the closing bracket. Semicolons part the rows, as in MATLAB; most lists have one. */
  items(closer: string, depth: number): Item[][] {
    checkNesting(depth);
    const rows: Item[][] = [[]];
    let [words, isKeyed] = [[] as string[], false];
    const add = (value: Value, line = this.line) => {
      rows[rows.length - 1].push({ value, name: words.join(" "), isKeyed, line });
      [words, isKeyed] = [[], false];
    };
    const flush = () => {
      const word = words.join(" ");
      if (word && depth === 0) this.titles.add(this.line, quote(word));
      [words, isKeyed] = [[], false];
      if (word && depth > 0) add(word === "None" || word === "null" ? null : word);
    };
    for (let isLineStart = true; this.at < this.text.length; ) {
      TOKEN.lastIndex = this.at;
      const match = TOKEN.exec(this.text) as RegExpExecArray;
      const { gap, ellipsis, number, text, word, mark } = match.groups as Record<string, string | undefined>;
      this.at += match[0].length;
      if (gap) continue;
      if (ellipsis)
        throw this.fault(`${quote(ellipsis)} stands for points that were not printed. Print or save the whole list`);
      const isNumbering = depth === 0 && (isLineStart || words.length > 0);
      const isKey = /^\s*(?::|->)/.test(this.text.slice(this.at, this.at + 4));
      isLineStart = mark === "\n";
      if (number && (isNumbering || isKey)) words.push(number.replace(/\.$/, ""));
      else if (number) add(numberOf(number));
      else if (text && isKeyed) add(text.slice(1, -1));
      else if (text || word) words.push(word ?? (text as string).slice(1, -1));
      else if (mark && mark in CLOSERS) {
        const { line } = this;
        if (WRAPPER.test(words.at(-1) ?? "")) words.pop();
        const value = this.valueOf(this.items(CLOSERS[mark], depth + 1));
        add(mark === "(" && Array.isArray(value) && value.length === 1 ? value[0] : value, line);
      } else if (mark === closer) {
        flush();
        return rows;
      } else if (mark === ")" && depth === 0 && words.length === 1)
        isKeyed = true; // As in "1) (5, 1)".
      else if (/^(?:[:=]|->|<-|:=)$/.test(mark ?? "") && words.length > 0 && !isKeyed) isKeyed = true;
      else if (/^[\n,;|]$/.test(mark ?? "")) {
        if (depth > 0 || mark === "\n") flush();
        if (mark === ";" && depth > 0) rows.push([]);
        if (mark === "\n") this.line++;
      } else if (!(depth === 0 && /^[-•*>]$/.test(mark ?? "") && !/^[([{]/.test(this.text[this.at])))
        throw this.fault(`${quote(mark)} is not understood in a list of points`);
    }
    if (depth > 0) throw this.fault(`the list ends before its ${quote(closer)}`);
    flush();
    return rows;
  }

  private valueOf(rows: Item[][]): Value {
    const filled = rows.filter((row) => row.length > 0);
    if (filled.some((row) => row.length > 1) && filled.length > 1) return filled.map((row) => this.valueOf([row]));
    const items = filled.flat();
    if (items.length > 0 && items.every((item) => item.isKeyed && item.name))
      return Object.fromEntries(items.map(({ name, value }) => [name, value]));
    const stray = items.find((item) => item.name !== "");
    if (stray) throw this.fault(`${quote(stray.name)} is not understood in a list of points`, stray.line);
    return items.map((item) => item.value);
  }
}

const isNumbers = (value: Value): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === "number");

/** Where each item is one point, it also gives their `rows`, and any `names`. */
export function parseLiteral(text: string): { value: unknown; names?: string[]; rows?: number[]; warnings: string[] } {
  const parser = new Parser(text);
  const [items] = parser.items("", 0);
  const loose = items.find(({ value }) => typeof value !== "object");
  if (loose) throw parser.fault(`${quote(loose.value)} stands outside any bracket`, loose.line);
  const names = items.map(({ name }) => name);
  // A name may have a number in a sequence and one of its own. More are columns of a table.
  const crowded = items.find(
    ({ name }) => (name.replace(/^\d+ /, "").match(/(?<!\S)[-+−]?[\d.]+(?!\S)/g) ?? []).length > 1,
  );
  if (crowded) throw parser.fault(`the numbers in ${quote(crowded.name)} stand outside any bracket`, crowded.line);
  const areColumns = items.length === 2 && /^x.*,y/i.test(`${names}`) && items.every(({ value }) => isNumbers(value));
  const whole = items.length === 1 && !isNumbers(items[0].value) ? items[0].value : items.map((item) => item.value);
  const lengthOf = (value: Value) => (Array.isArray(value) ? value.length : 0);
  const odd =
    Array.isArray(whole) && !areColumns && whole.some(isNumbers)
      ? whole.findIndex((value) => lengthOf(value) !== lengthOf(whole[0]) || lengthOf(value) < 2)
      : -1;
  if (odd >= 0)
    throw parser.fault(
      `item ${odd} does not have the two or more numbers that each point has`,
      items[odd]?.line ?? items[0].line,
    );
  const isOneEach =
    items.length > 1 && !areColumns && items.every(({ value }) => isNumbers(value) || !Array.isArray(value));
  return {
    value: areColumns ? { x: items[0].value, y: items[1].value } : whole,
    names: isOneEach && names.some((name) => /\D/.test(name)) ? names : undefined,
    rows: isOneEach ? items.map(({ line }) => line) : undefined,
    warnings: parser.titles.warnings(),
  };
}
