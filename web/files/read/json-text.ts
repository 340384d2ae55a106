import stripComments from "strip-json-comments";
import { DiskDepthError, type ErrorCode } from "../../base/error.js";
import { checkNesting } from "./dataset.js";

/** `JSON.parse`, with a limit on nesting and a named refusal. */
export function parseJson(text: string, code: ErrorCode = "bad-file", isTyped = text.length < 1e7): unknown {
  for (let i = 0, depth = 0, inString = false; i < text.length; i++) {
    const c = text[i];
    if (c === '"') inString = !inString;
    else if (inString) i += Number(c === "\\");
    else if (c === "[" || c === "{") checkNesting(++depth);
    else if (c === "]" || c === "}") depth--;
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    // People who type JSON add comments and trailing commas.
    if (isTyped) return parseJson(stripComments(text, { trailingCommas: true }), code, false);
    const word = /[[,:]\s{0,9}-?(NaN|Infinity)\b/.exec(text)?.[1];
    if (word) throw new DiskDepthError("not-finite", `The JSON contains ${word}, and numbers must be finite.`);
    throw new DiskDepthError(code, `The JSON is malformed: ${(error as Error).message}`);
  }
}
