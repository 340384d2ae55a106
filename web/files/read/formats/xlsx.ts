import { quote } from "../../../base/error.js";
import type { Files } from "../archive.js";
import { badFile, type Cell, type Dataset, emptyDataset, type Row } from "../dataset.js";
import { decode } from "../decode.js";
import { allOf, childOf, type Element, parseXml } from "../xml.js";

/** Characters that XML cannot hold are written like _x000D_. */
const unescaped = (text: string) =>
  text
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, "\n");

/** A string's runs, without any guide to its pronunciation. */
const stringOf = ({ children }: Element) =>
  unescaped(
    children
      .map((run) => (run.tag === "r" ? childOf(run, "t") : run.tag === "t" ? run : undefined)?.text ?? "")
      .join(""),
  );

/** From 0, for a reference such as "AB7". */
const columnOf = (reference: string) =>
  [...reference.replace(/\d+$/, "")].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;

function cellOf(cell: Element, strings: string[]): Cell {
  const [value, inline, type] = [childOf(cell, "v")?.text ?? "", childOf(cell, "is"), cell.attributes.t ?? "n"];
  if (inline) return stringOf(inline);
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type === "s") return strings[Number(value)] ?? "#REF!";
  return type === "n" && value.trim() !== "" && !Number.isNaN(Number(value)) ? Number(value) : unescaped(value);
}

function rowsOf(sheet: Element, strings: string[]): Row[] {
  let line = 0;
  const rows = allOf(sheet, "row").map((row): Row => {
    const cells: Cell[] = [];
    line = Number(row.attributes.r) || line + 1;
    for (const cell of allOf(row, "c")) {
      const column = cell.attributes.r ? columnOf(cell.attributes.r) : cells.length;
      if (!(column >= cells.length && column < 16_384)) throw badFile(`The workbook is damaged in row ${line}.`);
      while (cells.length < column) cells.push("");
      cells.push(cellOf(cell, strings));
    }
    return { cells, line };
  });
  const width = Math.min(2001, Math.max(...rows.slice(0, 400).map(({ cells }) => cells.length)));
  for (const { cells } of rows) while (cells.length < width) cells.push("");
  return rows;
}

/** A table for each sheet of an .xlsx. A sheet is parsed only if it is read. */
export function readWorkbook(files: Files): Dataset {
  const part = (name: string) => {
    const bytes = files.get(name);
    if (!bytes) throw badFile(`The workbook is damaged: it lacks ${quote(name)}.`);
    return parseXml(decode(bytes), "workbook");
  };
  const links = allOf(part("xl/_rels/workbook.xml.rels"), "Relationship").map(({ attributes }) => attributes);
  const strings = files.has("xl/sharedStrings.xml") ? allOf(part("xl/sharedStrings.xml"), "si").map(stringOf) : [];
  function* chunksOf(id?: string) {
    const target = links.find(({ Id }) => Id === id)?.Target ?? "";
    yield rowsOf(part(target.startsWith("/") ? target.slice(1) : `xl/${target}`), strings);
  }
  const tables = allOf(part("xl/workbook.xml"), "sheet").map(({ attributes: { id, name, state = "visible" } }, i) => ({
    chunks: chunksOf(id),
    sheet: name ?? String(i + 1),
    isHidden: state !== "visible",
  }));
  return { ...emptyDataset(), tables };
}
