// What users stored with a release must open whole in every later one. The files in tests/stored are never edited.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as api from "../../dist/index.js";
import { command, internals, root } from "./support.mjs";

const path = (name) => join(root, "tests/stored", name);
const stored = (name) => readFileSync(path(name), "utf8");
const { fromToken, readExercise, variantOf } = await internals(
  "files/stored/token",
  "classroom/format",
  "classroom/tasks",
);

test("the package exports what it has released", () => {
  assert.deepEqual(Object.keys(api).sort(), [
    "DiskDepthError",
    "circles",
    "inspect",
    "pairs",
    "parse",
    "solve",
    "voronoi",
  ]);
});

test("a version 1 scene and link open whole", async () => {
  const { version, ...expected } = JSON.parse(stored("scene-1.json"));
  assert.equal(version, 1);
  for (const text of [stored("scene-1.json"), await fromToken(stored("link-1.txt").trim().slice("#scene=".length))]) {
    assert.deepEqual(await api.parse(text), { ...expected, warnings: [] });
  }
});

test("a version 1 exercise opens whole and poses the same task", async () => {
  const exercise = readExercise(stored("exercise-1.json"));
  assert.deepEqual(exercise, JSON.parse(stored("exercise-1.json")));
  assert.equal((await variantOf(exercise, 1)).target, 2);
});

test("stored runs of the methods are still right", () => {
  const name = "answers-method-runs-1.json";
  const [, row] = command(["grade", path(name)]).stdout.split("\r\n");
  assert.equal(Number(row.split(",")[3]), JSON.parse(stored(name)).work.length);
});

test("version 1 answers to every lesson are still right", () => {
  for (const name of ["answers-1.json", "answers-runs-1.json"]) {
    const { length } = JSON.parse(stored(name)).work;
    assert.ok(command(["grade", path(name)]).stdout.endsWith(`,4242,${length},${"1,".repeat(length)}\r\n`), name);
  }
});
