export type ErrorCode =
  | "aborted"
  | "ambiguous"
  | "bad-assignment"
  | "bad-attribute"
  | "bad-exercise"
  | "bad-file"
  | "bad-number"
  | "bad-option"
  | "bad-pair"
  | "bad-scene"
  | "holes"
  | "inconclusive"
  | "internal"
  | "missing-color"
  | "newer-version"
  | "no-coordinates"
  | "no-webgl"
  | "not-applicable"
  | "not-convex"
  | "not-finite"
  | "not-general-position"
  | "not-simple"
  | "out-of-memory"
  | "outside-polygon"
  | "too-few-points"
  | "too-large"
  | "too-thin"
  | "unreachable"
  | "unsupported";

/** A refusal. The code is stable; the message names the cause and the point, row or edge. */
export class DiskDepthError extends Error {
  readonly code: ErrorCode;
  /** When the columns are ambiguous: those that could be x and y. */
  readonly candidates?: string[];
  /** The options of `parse` that would let the file be read. @internal */
  declare offers?: ("dropOutside" | "fillHoles")[];
  /** The JSON of a deck that was given in place of a scene. @internal */
  declare deck?: unknown;

  constructor(code: ErrorCode, message: string, candidates?: string[]) {
    super(message);
    this.name = code === "aborted" ? "AbortError" : "DiskDepthError";
    this.code = code;
    if (candidates) this.candidates = candidates;
  }
}

export function asRefusal(error: unknown): DiskDepthError {
  return error instanceof DiskDepthError
    ? error
    : new DiskDepthError("internal", error instanceof Error ? error.message : String(error));
}

/** A value as it appears in a message: quoted and short, whatever it is. */
export function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return value === undefined ? "missing" : String(value);
}
