import { quote } from "../../../base/error.js";
import type { ParseOptions } from "../../../base/types.js";
import { decode } from "../decode.js";
import { badFile, type Raw } from "../raw.js";
import type { Row } from "../table/lines.js";
import { readChunks } from "../table/table.js";
import { allOf, childOf, type Element, parseXml } from "../xml.js";

/** A string's runs, without any guide to its pronunciation. */
const textOf = (string: Element) =>
  string.children
    .map((run) => (run.tag === "t" ? run.text : run.tag === "r" ? (childOf(run, "t")?.text ?? "") : ""))
    .join("");

/** From 0, for a reference such as "AB7". */
const columnOf = (reference: string) =>
  [...reference.replace(/\d+$/, "")].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;

function cellOf(cell: Element, strings: string[]): string {
  const value = childOf(cell, "v")?.text ?? "";
  const inline = childOf(cell, "is");
  if (cell.attributes.t === "b") return value === "1" ? "TRUE" : "FALSE";
  return inline ? textOf(inline) : cell.attributes.t === "s" ? (strings[Number(value)] ?? "#REF!") : value;
}

/** The first sheet of an .xlsx, given its unzipped files. */
export async function readWorkbook(files: Record<string, Uint8Array>, options: ParseOptions): Promise<Raw> {
  const part = (name: string) => {
    if (!Object.hasOwn(files, name)) throw badFile(`The workbook is damaged: it lacks ${quote(name)}.`);
    return parseXml(decode(files[name]), "workbook");
  };
  const sheets = allOf(part("xl/workbook.xml"), "sheet");
  const sheet = sheets.find(({ attributes }) => (attributes.state ?? "visible") === "visible");
  const link = allOf(part("xl/_rels/workbook.xml.rels"), "Relationship").find(
    ({ attributes }) => attributes.Id === sheet?.attributes.id,
  );
  const target = link?.attributes.Target ?? "";
  const strings = files["xl/sharedStrings.xml"] ? allOf(part("xl/sharedStrings.xml"), "si").map(textOf) : [];
  let line = 0;
  const rows = allOf(part(target.startsWith("/") ? target.slice(1) : `xl/${target}`), "row").map((row): Row => {
    const cells: string[] = [];
    line = Number(row.attributes.r) || line + 1;
    for (const cell of row.children.filter(({ tag }) => tag === "c")) {
      const column = cell.attributes.r ? columnOf(cell.attributes.r) : cells.length;
      if (!(column >= cells.length && column < 16_384)) throw badFile(`The workbook is damaged in row ${line}.`);
      while (cells.length < column) cells.push("");
      cells.push(cellOf(cell, strings));
    }
    return { cells, line };
  });
  const width = Math.min(
    2001,
    rows.slice(0, 400).reduce((widest, { cells }) => Math.max(widest, cells.length), 0),
  );
  for (const { cells } of rows) while (cells.length < width) cells.push("");
  const raw = await readChunks([rows].values(), "\t", options);
  if (sheets.length > 1) raw.warnings.push(`Only the first of the workbook's ${sheets.length} sheets was read.`);
  return { ...raw, origin: `${raw.origin} of the sheet ${quote(sheet?.attributes.name ?? 1)}` };
}
