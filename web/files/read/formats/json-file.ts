import { DiskDepthError } from "../../../base/error.js";
import type { ParseOptions } from "../../../base/types.js";
import { parseJson } from "../json-text.js";
import type { Raw } from "../raw.js";
import { readValue } from "./json.js";

/** One JSON value, or one to a line. Text that only starts like JSON may be a list as some language prints it. */
export async function readJson(text: string, options: ParseOptions): Promise<Raw> {
  const isSequence = /^\s*\p{Cc}?[[{][^\n]*[\]}] *\n\s*\p{Cc}?[[{]/u.test(text.slice(0, 1e6));
  const lines = isSequence
    ? text
        .replaceAll("\x1e", "")
        .split("\n")
        .filter((line) => line.trim() !== "")
    : undefined;
  let value: unknown;
  try {
    value = parseJson(lines ? `[${lines.join(",")}]` : text);
  } catch (error) {
    if (!(error instanceof DiskDepthError) || error.code !== "bad-file" || /"\s*:/.test(text)) throw error;
    return (await import("./literal.js")).readLiteral(text, options);
  }
  return readValue(value, options);
}
