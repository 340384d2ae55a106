import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Ajv } from "ajv";
import { strFromU8, unzipSync } from "fflate";
import { command, internals, root, scratch } from "./support.mjs";

const { course, variantOf, rightAnswer, judge, checkAssignment, parseXml, ...kept } = await internals(
  ...["tasks", "assignment", "answers", "scorm/record"].map((name) => `classroom/${name}`),
  "files/read/xml",
);
const exercises = course.flatMap((lesson) => lesson.exercises);
const folder = scratch();
const WEEK = { version: 1, kind: "disk-depth-assignment", title: "Week 3", exercises: ["shrink", "deep-pair"] };
const schemaOf = (name) => JSON.parse(readFileSync(join(root, `site/${name}.schema.json`)));
const fitsSchema = new Ajv().addSchema(schemaOf("exercise"), "exercise.schema.json").compile(schemaOf("assignment"));
const workOn = (exercise, more) => ({
  exercise,
  seed: 5,
  correct: true,
  attempts: 1,
  hints: 0,
  revealed: false,
  ...more,
});

function file(name, content) {
  writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  return join(folder, name);
}

test("a damaged assignment is refused by name, and the schema agrees on its shape", () => {
  assert.ok(fitsSchema(WEEK) && fitsSchema({ ...WEEK, exercises: [exercises[3], "shrink"] }));
  assert.equal(checkAssignment(WEEK).exercises[1].title, "Find a deep pair");
  for (const [change, message, isOfShape] of [
    [{ kind: "x" }, /not an assignment/, true],
    [{ title: "" }, /title must be/, true],
    [{ exercises: [] }, /exercises must be/, true],
    [{ due: "Friday" }, /"due" is not a known field/, true],
    [{ version: 2 }, /version 2/, true],
    [{ exercises: ["shrink", { id: "a" }] }, /exercises\[1\] is faulty.*title is missing/, true],
    [{ exercises: ["shrink", "shrunk"] }, /exercises\[1\] names "shrunk"/, false],
    [{ exercises: ["shrink", "shrink"] }, /two exercises have the id "shrink"/, false],
  ]) {
    assert.throws(() => checkAssignment({ ...WEEK, ...change }), { message });
    assert.equal(fitsSchema({ ...WEEK, ...change }), !isOfShape);
  }
  const { status, stderr } = command([
    "pack",
    file("bad.json", { ...WEEK, exercises: ["shrunk"] }),
    "--out",
    join(folder, "a.zip"),
  ]);
  assert.deepEqual([status, /shrunk/.test(stderr)], [1, true]);
  assert.equal(command(["pack", file("week.json", WEEK), "--out", "a.pdf"]).status, 2);
});

test("a package lists all its files, and its title stays text in the manifest and the page", () => {
  const title = `</script><b a="1">&'$& ü`;
  assert.equal(command(["pack", file("odd.json", { ...WEEK, title }), "--out", join(folder, "odd.zip")]).status, 0);
  const { "imsmanifest.xml": manifest, ...files } = unzipSync(readFileSync(join(folder, "odd.zip")));
  const [metadata, organizations, resources] = parseXml(strFromU8(manifest), "manifest").children;
  assert.equal(metadata.children[1].text, "1.2");
  assert.equal(organizations.children[0].children[0].text, title);
  assert.deepEqual(
    resources.children[0].children.map(({ attributes }) => attributes.href),
    Object.keys(files),
  );
  assert.doesNotMatch(strFromU8(files["index.html"]), /<b |https?:/);
});

test("the whole course fits SCORM's record, and comes back exactly, also into a package in another order", async () => {
  const work = [];
  for (const exercise of exercises)
    work.push(workOn(exercise, { answer: await rightAnswer(await variantOf(exercise, 5)) }));
  const text = kept.recordText({ seed: 5, work }, exercises, []);
  assert.ok(text.length <= kept.longestRecord(exercises) && kept.longestRecord(exercises) <= 4096);
  assert.deepEqual(kept.readRecord(text, exercises).work, work);

  const replaced = kept.readRecord(text, [exercises[7], exercises[0]]);
  assert.deepEqual(replaced.work, [work[0], work[7]]);
  const again = kept.recordText(replaced, [exercises[7], exercises[0]], replaced.others);
  assert.deepEqual(new Set(kept.readRecord(again, exercises).work), new Set(work));

  const week = { ...WEEK, exercises: ["shrink", "halving-pair"] };
  const { stdout } = command(["grade", file("suspended.txt", text), "--assignment", file("week.json", week)]);
  assert.match(stdout, /^file,student,seed,right,shrink,halving-pair,notes\r\n.*,,5,2,1,1,\r\n$/);
});

test("an assignment that cannot fit the record is refused as a package", () => {
  const large = { ...exercises.at(-1), generator: { family: "uniform", size: 40 }, task: { type: "adversary" } };
  const five = [1, 2, 3, 4, 5].map((i) => ({ ...large, id: `a${i}` }));
  const { status, stderr } = command([
    "pack",
    file("large.json", { ...WEEK, exercises: five }),
    "--out",
    join(folder, "b.zip"),
  ]);
  assert.deepEqual([status, /4,096 characters/.test(stderr)], [1, true]);
});

test("merging keeps every solved exercise, from either side", () => {
  const [a, b, c] = exercises;
  const tried = { correct: false, attempts: 9 };
  const [here, there] = [
    [workOn(a), workOn(b, tried)],
    [workOn(a, tried), workOn(b), workOn(c, tried)],
  ];
  assert.deepEqual(kept.merged(here, there), [here[0], there[1], there[2]]);
});

test("a red-blue exercise keeps the floor that its answers were marked by, unless it asks for the guarantee", async () => {
  const exercise = (atLeast) => ({
    ...exercises[0],
    generator: { family: "uniform", size: 100 },
    task: { type: "pair", bichromatic: true, atLeast },
  });
  const variants = await Promise.all(["floor", "half", "guarantee"].map((name) => variantOf(exercise(name), 1)));
  assert.deepEqual(
    variants.map(({ target }) => target),
    [9, 4, 14],
  );
  assert.ok((await judge(variants[2], await rightAnswer(variants[2]))).correct);
});
