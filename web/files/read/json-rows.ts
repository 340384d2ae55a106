import { quote } from "../../base/error.js";
import { isRecord } from "../../base/names.js";
import type { ParseOptions } from "../../base/types.js";
import { exactly } from "../stored/scene.js";
import { Table } from "./columns.js";
import type { Raw } from "./raw.js";
import { Records } from "./records.js";

export function cellOf(value: unknown): string {
  if (typeof value === "number") return exactly(value);
  return value == null ? "" : typeof value === "object" ? quote(value) : String(value);
}

/** Reads rows that are already cut into cells. Items count from 0, as they do in the JSON. */
export function readRows(
  header: string[],
  items: unknown[],
  cellsOf: (item: unknown, i: number) => string[],
  options: ParseOptions,
): Raw {
  const records = new Records(new Table(header, items.slice(0, 400).map(cellsOf)), options, ",", "Item");
  for (let i = 0; i < items.length; i++) records.add(cellsOf(items[i], i), i);
  return { ...records.finish(), rows: undefined };
}

export const keysOf = (items: unknown[]): string[] => [
  ...new Set(items.slice(0, 400).flatMap((item) => (isRecord(item) ? Object.keys(item) : []))),
];
