// Lists of values, as the rows of a table.
import { quote } from "../../../base/error.js";
import { isRecord } from "../../../base/names.js";
import type { ParseOptions } from "../../../base/types.js";
import { exactly } from "../../stored/scene.js";
import type { Raw } from "../raw.js";
import { Records } from "../table/records.js";
import { Sample } from "../table/sample.js";

export function cellOf(value: unknown): string {
  if (typeof value === "number") return exactly(value);
  if (Array.isArray(value) && value.length <= 3 && value.every((item) => typeof item !== "object"))
    return `[${value.map(cellOf).join(", ")}]`;
  return value == null ? "" : typeof value === "object" ? quote(value) : String(value);
}

/** Reads rows that are already cut into cells. Items count from 0, as they do in the JSON. */
export function readRows<T>(
  header: string[],
  items: T[],
  cellsOf: (item: T, i: number) => string[],
  options: ParseOptions,
): Raw {
  const records = new Records(new Sample(header, items.slice(0, 400).map(cellsOf)), options, ",", "Item");
  for (let i = 0; i < items.length; i++) records.add(cellsOf(items[i], i), i);
  return { ...records.finish(), rows: undefined };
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

export const cellAt = (item: unknown, path: string[]): string =>
  cellOf(path.reduce((value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined), item));
