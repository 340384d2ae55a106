// DISKDEPTH_PACKAGE names another built checkout, such as a release itself.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../node/support.mjs";

export const home = process.env.DISKDEPTH_PACKAGE ?? root;
export const stored = (name) => readFileSync(join(root, "tests/stored", name), "utf8").trim();
export const pairs = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));

/** Later releases may add fields. */
export function assertHas(actual, expected) {
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);
}
export const assertFields = (actual, names) =>
  assert.deepEqual(
    names.split(" ").filter((name) => !(name in actual)),
    [],
  );
