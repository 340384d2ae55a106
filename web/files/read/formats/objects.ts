// Parsed values as the records of a table.
import { quote } from "../../../base/error.js";
import { isRecord } from "../../../base/names.js";
import type { Cell, Row, Table } from "../dataset.js";

export function cellOf(value: unknown): Cell {
  if (typeof value !== "object" || value === null) return typeof value === "number" ? value : String(value ?? "");
  if (!Array.isArray(value) || value.length > 3 || value.some((item) => typeof item === "object")) return quote(value);
  return value.length > 1 && value.every((item) => typeof item === "number") ? value : `[${value.join(", ")}]`;
}

/** Items count from 0, as they do in JSON. */
export function tableOf<T>(header: string[], items: T[], cellsOf: (item: T, i: number) => Cell[], first = 0): Table {
  function* chunks(): Generator<Row[]> {
    for (let at = 0; at < items.length; at += 4096)
      yield items.slice(at, at + 4096).map((item, i) => ({ cells: cellsOf(item, at + i), line: first + at + i }));
  }
  return { header, chunks: chunks(), noun: "Item" };
}

/** The paths to the values in the first objects, nested ones too: [["name"], ["location", "lat"]]. */
export function pathsOf(items: unknown[]): string[][] {
  const paths = new Map<string, string[]>();
  const visit = (value: unknown, path: string[]): void => {
    if (isRecord(value)) for (const [key, inner] of Object.entries(value)) visit(inner, [...path, key]);
    else if (path.length > 0 && (value !== null || path.length === 1)) paths.set(path.join("."), path);
  };
  for (const item of items.slice(0, 400)) visit(item, []);
  return [...paths.values()];
}

export const cellAt = (item: unknown, path: string[]): Cell =>
  cellOf(path.reduce((value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined), item));
