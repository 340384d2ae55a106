import { DiskDepthError, type ErrorCode, quote } from "./error.js";
import type { Measure, Point } from "./types.js";

/** What a sentence calls each measure. */
export const NOUNS: Record<Measure, string> = {
  depth: "depth",
  balanced: "balanced depth",
  diametral: "diametral count",
};

/** The value, if it is one of the names. */
export function oneOf<T extends string>(
  names: readonly T[],
  value: unknown,
  what: string,
  code: ErrorCode = "bad-option",
): T {
  if (names.includes(value as T)) return value as T;
  throw new DiskDepthError(code, `${what} must be one of ${names.join(", ")}, and it is ${quote(value)}.`);
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && Number.isFinite(value[0]) && Number.isFinite(value[1]);

export const numeral = (value: number): string => value.toLocaleString("en-US");

export const counted = (count: number, noun: string): string => `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
