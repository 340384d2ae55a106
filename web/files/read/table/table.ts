// From records to geometry, for every format that has records.
import { breathe } from "../../../base/breathe.js";
import { DiskDepthError, quote } from "../../../base/error.js";
import { type Dataset, type Preview, type ReadOptions, type Row, type Table, textOf } from "../dataset.js";
import { findNamed } from "../headers.js";
import { decimalMarkOf, isMissing } from "../numbers.js";
import { Body } from "./body.js";
import { chooseColumns } from "./columns.js";
import { isComment, isRemark, isRule, layoutOf, WHITESPACE, widthOf } from "./layout.js";
import { Points } from "./points.js";
import { Sample } from "./sample.js";

/** Columns and the decimal mark are chosen by so many rows, and then held to in all. */
const SAMPLE_ROWS = 400;
const PREVIEW_ROWS = 8;

/** R and pandas write row names under a header that has no name for them. After a filter they no longer count up. */
function hasRowNames(header: string[], sample: Row[], { delimiter = "\t", isQuoted }: Table): boolean {
  const fitting = sample.filter((row) => widthOf(row) === header.length + 1);
  if (header.length === 0 || fitting.length <= sample.length / 2) return false;
  if (sample.some(({ cells }) => cells.length <= header.length)) return false;
  const names = sample.map((row) => textOf(row.cells[0]));
  const isSeparate = isQuoted || delimiter === WHITESPACE || delimiter === "\t";
  return isSeparate ? new Set(names).size === names.length : names.every((name, i) => name === String(i + 1));
}

/** The rows that have been taken from `chunks`, from the first of the data on, and what they show. */
async function topOf(table: Table, chunks: Iterator<Row[]>): Promise<{ rows: Row[]; sample: Sample; body?: Body }> {
  let rows: Row[] = [];
  for (let next = chunks.next(); !next.done; next = chunks.next()) {
    rows = rows.concat(table.header ? next.value : next.value.filter(widthOf));
    if (rows.filter((row) => !isComment(row)).length > 60 || rows.length > 50_000) break;
  }
  await breathe();
  if (table.header)
    return {
      rows,
      sample: new Sample(
        table.header,
        rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells),
      ),
    };
  const { header, start } = layoutOf(rows, table.delimiter);
  const first = rows
    .slice(start)
    .filter((row) => !(header.length > 0 ? isRemark : isComment)(row))
    .slice(0, SAMPLE_ROWS)
    .filter((row) => !isRule(row));
  if (first.length === 0) throw new DiskDepthError("no-coordinates", "The file has no rows of numbers.");
  const names = hasRowNames(header, first, table) ? ["", ...header] : header;
  const body = new Body(names, rows.slice(0, header.length > 0 ? start - 1 : start), first, table.delimiter);
  return {
    rows: rows.slice(start),
    sample: new Sample(
      names,
      first.map(({ cells }) => cells.slice(0, body.width)),
    ),
    body,
  };
}

async function readTable(given: Dataset, table: Table, options: ReadOptions, preview: Preview): Promise<Dataset> {
  await breathe();
  const chunks = table.chunks[Symbol.iterator]();
  const { rows, sample, body } = await topOf(table, chunks);
  preview.columns = sample.columns.map((column) => sample.nameOf(column));
  preview.rows = sample.rows.slice(0, PREVIEW_ROWS).map((cells) => cells.map(textOf));
  const columns = chooseColumns(sample, table.hasAxes ? { ...options, x: 1, y: 2 } : options, preview, table.delimiter);
  const { x, y, doubt } = columns;
  if (table.hasAxes) preview.fields = [];
  const texts = [x, y].flatMap((field) => sample.rows.map(field.cellIn)).filter((cell) => typeof cell === "string");
  preview.decimal =
    options.decimal ??
    decimalMarkOf(
      texts.filter((text) => !isMissing(text)),
      table.delimiter,
    );

  const [ofX, ofY] = [x.columns[0], y.columns[0]];
  const source = ofX === ofY ? `the column ${sample.nameOf(ofX)}` : `the columns ${x.name} and ${y.name}`;
  const dataset: Dataset = {
    ...given,
    scene: { ...given.scene },
    parts: [...given.parts],
    preview,
    origin: given.origin || `${source}${table.sheet === undefined ? "" : ` of the sheet ${quote(table.sheet)}`}`,
    geographic: table.hasAxes ? given.geographic : columns.geographic,
    isUnnamed: table.hasAxes ? given.isUnnamed : !columns.geographic || columns.isOrderOpen,
    warnings: doubt ? [doubt] : [],
  };
  const points = new Points(dataset, columns, preview.decimal, table.noun ?? "Row");
  for (let chunk: Row[] | undefined = rows; chunk; chunk = chunks.next().value) {
    for (let i = 0; i < chunk.length; i++) {
      if (i % 512 === 0) await breathe();
      const before = points.rows.length;
      if (!body || body.admits(chunk[i], ofX, ofY, before)) points.add(chunk[i]);
      if (points.rows.length > before) body?.noteLength(chunk[i]);
    }
  }
  points.finish(options);
  dataset.warnings.push(...(body?.warnings(points.rows.length) ?? []), ...given.warnings);
  // A printed list gives its own names and lines, which hold only if each of its items became a point.
  const isListed = given.rows?.length === points.rows.length;
  if (given.scene.labels) dataset.scene.labels = isListed ? given.scene.labels : undefined;
  return { ...dataset, rows: body ? points.rows : isListed ? given.rows : undefined, breaks: body?.breaks };
}

/** Of a workbook: the sheet that is asked for, or else the first that has columns of numbers. */
export async function readTables(dataset: Dataset, tables: Table[], options: ReadOptions): Promise<Dataset> {
  const sheets = tables.flatMap(({ sheet }) => sheet ?? []);
  const asked = options.sheet == null || sheets.length === 0 ? undefined : (findNamed(sheets, options.sheet) ?? -1);
  if (asked === -1)
    throw new DiskDepthError(
      "bad-option",
      `There is no sheet ${quote(options.sheet)}. The sheets are ${sheets.map(quote).join(", ")}.`,
    );
  let refusal: DiskDepthError | undefined;
  for (const table of asked === undefined ? tables.filter(({ isHidden }) => !isHidden) : [tables[asked]]) {
    const preview: Preview = { columns: [], rows: [], fields: [], roles: {}, sheet: table.sheet, sheets };
    try {
      const read = await readTable(dataset, table, options, preview);
      if (asked === undefined && sheets.length > 1)
        read.warnings.push(
          `Of the workbook's ${sheets.length} sheets, ${quote(table.sheet)} was read. The option sheet (--sheet) chooses another.`,
        );
      return read;
    } catch (error) {
      if (!(error instanceof DiskDepthError)) throw error;
      Object.assign(error, { preview });
      if (error.code !== "no-coordinates") throw error;
      refusal ??= error;
    }
  }
  throw refusal ?? new DiskDepthError("no-coordinates", "The workbook has no visible sheet.");
}
