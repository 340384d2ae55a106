// Grading again from what a course system exports.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { interactionsReport, trackDetails } from "./moodle.mjs";
import { command, internals, root, scratch } from "./support.mjs";

const { interactionsOf, readAssignment, readRecord, understated } = await internals(
  "classroom/assignment",
  "classroom/scorm/fields",
  "classroom/scorm/record",
);
const ASSIGNMENT = join(root, "tests/stored/assignment-1.json");
const RECORD = readFileSync(join(root, "tests/stored/suspend-data-DD1.txt"), "utf8").trim();
const MARKS = "411401,4,1,1,1,1,0,";
const { exercises } = readAssignment(readFileSync(ASSIGNMENT));
const interactions = [...interactionsOf(readRecord(RECORD, exercises), exercises)];
const stored = (respell = (_, value) => value) => ({
  "cmi.core.score.raw": 100,
  ...Object.fromEntries([["suspend_data", RECORD], ...interactions].map(([k, v]) => [`cmi.${k}`, respell(k, v)])),
});

function grade(files, ...names) {
  const cwd = scratch();
  mkdirSync(join(cwd, "class"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, "class", name), text);
  const { stdout, ...rest } = command(["grade", ...names, "--assignment", ASSIGNMENT], { cwd });
  return { rows: stdout.split("\r\n").slice(1, -1), ...rest };
}

test("a folder stands for its records and reports too, and other texts in it are named and passed over", () => {
  const files = { "a.txt": `${RECORD}\r\n`, "b.csv": trackDetails(stored()), "grades.csv": "file,student\r\na,b" };
  const { rows, stderr } = grade(files, "class");
  assert.deepEqual(rows, [
    `class/a.txt,,${MARKS},"same seed as class/b.csv"`,
    `class/b.csv,,${MARKS},"same seed as class/a.txt"`,
  ]);
  assert.match(stderr, /Passed over class\/grades.csv\. This file has no Disk Depth answers/);
  const empty = grade({}, "class");
  assert.deepEqual([empty.status, /no file of answers, record or report in class/.test(empty.stderr)], [1, true]);
});

test("a class's report gives each student the marks of their record, whatever its score says", () => {
  assert.ok(interactions.some(([, value]) => value.startsWith("DD1+")));
  for (const fields of [stored(), stored(understated)]) {
    const report = interactionsReport({ "=Ñ, Student": fields, Absent: {} });
    const savings = [report, Buffer.from(`\uFEFF${report.replaceAll("\n", "\r\n")}`, "utf16le")];
    for (const text of savings)
      assert.deepEqual(grade({ "r.txt": text }, "class/r.txt").rows, [
        `"class/r.txt, row 2","'=Ñ, Student",${MARKS},`,
        `"class/r.txt, row 3",Absent,,,,,,,,,"This report has no answers of theirs."`,
      ]);
  }
});

test("a report with no answers in it says which one to download", () => {
  const { rows, status } = grade({ "r.txt": "Name\tScore\nA\t50\n" }, "class/r.txt");
  assert.match(rows[0], /Not graded.*Interactions report.*Track details/);
  assert.equal(status, 1);
});
