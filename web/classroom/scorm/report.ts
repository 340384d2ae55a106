// Finds students' records in what a course system exports. Only the records are sought, so its language is no matter.
import Papa from "papaparse";
import { DiskDepthError } from "../../base/error.js";
import { decode, isZip } from "../../files/read/decode.js";
import { CONTINUED } from "./fields.js";
import { RECORD_MARK } from "./record.js";

/** One student's part of a report. */
export interface Reported {
  student: string;
  /** Where the report has several students, from 1. */
  row?: number;
  records: string[];
}

const START = `${RECORD_MARK};`;
const ADVICE = "In Moodle, download the Interactions report with its responses, or a student's Track details.";

const refusal = (problem: string) => new DiskDepthError("bad-file", `${problem} ${ADVICE}`);

async function rowsOf(bytes: Uint8Array): Promise<string[][]> {
  if (!isZip(bytes)) {
    const text = decode(bytes).trim();
    if (text.startsWith(START)) return text.split(/\s+(?=DD1;)/).map((record) => [record]);
    const header = text.split("\n", 1)[0];
    const [delimiter] = ["\t", ",", ";"].sort((a, b) => header.split(b).length - header.split(a).length);
    return Papa.parse<string[]>(text, { delimiter }).data;
  }
  const [{ unzip }, { readWorkbook }] = await Promise.all([
    import("../../files/read/archive.js"),
    import("../../files/read/formats/xlsx.js"),
  ]);
  const files = await unzip(bytes);
  if (!files.has("xl/workbook.xml"))
    throw new DiskDepthError(
      "bad-file",
      "This zip file is no .xlsx. Unzip it, or download the report as text or Excel.",
    );
  const sheet = readWorkbook(files).tables?.[0];
  return [...(sheet?.chunks ?? [])].flat().map(({ cells }) => cells.map(String));
}

function recordsIn(cells: string[]): string[] {
  const records: string[] = [];
  for (const cell of cells) {
    const text = cell.trim().replace(/;$/, ""); // It may be `respelled`.
    if (text.startsWith(START)) records.push(text);
    else if (text.startsWith(CONTINUED) && records.length > 0)
      records[records.length - 1] += text.slice(CONTINUED.length);
  }
  return records;
}

/** Reads records alone, one student's fields with a row for each, or a class's table with a row for each student. */
export async function readReport(bytes: Uint8Array): Promise<Reported[]> {
  const rows = await rowsOf(bytes);
  const isOfFields = rows.some(([name]) => name?.startsWith("cmi."));
  const all = rows
    .map((cells, i) => ({ cells, row: i + 1, records: recordsIn(cells) }))
    .filter(({ cells }) => (isOfFields ? cells[0] === "cmi.suspend_data" : cells.some(Boolean)));
  if (!all.some(({ records }) => records.length > 0)) throw refusal("This file has no Disk Depth answers in it.");
  const students = all.slice(all[0].records.length > 0 ? 0 : 1);
  return students.map(({ cells: [first], row, records }) => ({
    student: isOfFields || first.startsWith(START) ? "" : first,
    row: students.length > 1 ? row : undefined,
    records,
  }));
}
