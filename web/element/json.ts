import { DiskDepthError } from "../base/error.js";

/** The value of an attribute that holds JSON. */
export function parseAttribute(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new DiskDepthError("bad-attribute", `The attribute ${name} must be JSON: ${(error as Error).message}.`);
  }
}
