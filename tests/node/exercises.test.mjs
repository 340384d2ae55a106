import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { circles, inspect } from "../../dist/index.js";
import { decisionsOf } from "./runs.mjs";
import { command, internals, KITE, scratch } from "./support.mjs";

const { BUILT_IN, course, checkExercise, variantOf, judge, rightAnswer, accepts, unflatten } = await internals(
  "classroom/format",
  "classroom/variant",
  "classroom/tasks",
  "classroom/decisions",
  "base/flat",
);
const byId = (id) => BUILT_IN.get(id);
const OWN = { version: 1, id: "kite", title: "Kite", prompt: "Pick.", scene: KITE, task: { type: "pair" } };

test("every lesson is a valid exercise whose variants differ and can be solved", async () => {
  assert.equal(course.length, 12);
  for (const exercise of BUILT_IN.values()) {
    checkExercise(exercise);
    const scenes = new Set();
    const seeds = exercise.task.type === "adversary" ? 2 : exercise.generator ? 40 : 1;
    for (let seed = 1; seed <= seeds; seed++) {
      const variant = await variantOf(exercise, seed);
      scenes.add(variant.scene.points.join());
      assert.ok((await judge(variant, await rightAnswer(variant))).correct, `${exercise.id} ${seed}`);
      assert.equal(
        (await judge(variant, { segment: variant.segment })).correct,
        false,
        `${exercise.id} ${seed} starts solved`,
      );
    }
    assert.equal(scenes.size, seeds);
  }
});

test("every pair that is deep enough is accepted, and every other gets a counterexample", async () => {
  const variant = await variantOf(byId("deep-pair"), 3);
  const scene = unflatten(variant.scene);
  let right = 0;
  for (let i = 0; i < scene.points.length; i++) {
    for (let j = 0; j < i; j++) {
      const { depth } = await inspect(scene, i, j);
      const verdict = await judge(variant, { pair: [i, j] });
      assert.equal(verdict.correct, depth >= 5);
      assert.deepEqual(verdict.show.pair, [i, j]);
      right += Number(verdict.correct);
    }
  }
  assert.ok(right > 1);
});

test("a matching with a repeated point or an unsound link is refused", async () => {
  const variant = await variantOf(byId("matching"), 1);
  const { links } = await rightAnswer(variant);
  assert.match((await judge(variant, { links: links.map(() => links[0]) })).reasons[0][0], /links-overlap/);
  assert.match(
    (await judge(variant, { links: [[links[0][0], links[1][0]]] })).reasons[0][0],
    /link-fails|links-too-few/,
  );
});

test("a faulty exercise is refused naming the field", async () => {
  const faults = [
    [{ title: undefined }, /title is missing/],
    [{ hint: [] }, /hint is not a known field/],
    [{ hints: ["a", 3] }, /hints\[1\] must be string/],
    [{ task: { type: "essay" } }, /task\.type must be one of shrink/],
    [{ task: { type: "shrink", pair: [0, 9] } }, /task\.pair/],
    [{ generator: { family: "uniform", size: 9 } }, /scene or generator/],
    [{ task: { type: "pair", notFarthest: 2 } }, /task\.notFarthest needs a generator/],
    [{ version: 2 }, /version 2/],
  ];
  for (const [change, message] of faults)
    assert.throws(() => checkExercise(JSON.parse(JSON.stringify({ ...OWN, ...change }))), { message });
  await assert.rejects(variantOf({ ...OWN, task: { type: "pair", atLeast: 3 } }, 1), {
    code: "bad-exercise",
    message: /task\.atLeast/,
  });
});

test("grading trusts no score, survives a damaged file, and writes no formula", async () => {
  const folder = scratch();
  const right = await rightAnswer(await variantOf(byId("deep-pair"), 11));
  const easier = { ...OWN, task: { type: "pair", atLeast: 0 } };
  const hand = (name, student, seed, ...work) =>
    writeFileSync(
      join(folder, name),
      JSON.stringify({
        version: 1,
        kind: "disk-depth-answers",
        student,
        seed,
        work: work.map(([exercise, answer]) => ({ exercise, answer, seed, correct: true })),
      }),
    );
  hand("a.json", "=SUM(A1)", 11, [byId("deep-pair"), right], [OWN, { pair: [2, 3] }]);
  hand("b.json", "Student, B", 12, [byId("deep-pair"), { pair: "yes" }], [easier, { pair: [0, 2] }]);
  writeFileSync(join(folder, "c.json"), '{"kind": "disk-de');
  writeFileSync(join(folder, "kite.exercise"), JSON.stringify(OWN));
  const { status, stdout } = command(["grade", ".", "--exercise", "kite.exercise"], { cwd: folder });
  const rows = stdout.trim().split("\r\n");
  assert.equal(status, 0);
  assert.deepEqual(rows.slice(0, 3), [
    "file,student,seed,right,deep-pair,kite,notes",
    "a.json,'=SUM(A1),11,2,1,1,",
    `b.json,"Student, B",12,0,0,0,"kite: the student's copy of the exercise differs from yours"`,
  ]);
  assert.match(rows[3], /^c\.json,,,,,,"Not graded\. The file is damaged or cut short/);
});

test("a run accepts just the valid choices, and its next round has other points", async () => {
  const valueIn = async ({ scene }, pair, measure = "depth") => (await inspect(unflatten(scene), ...pair))[measure];
  for (let seed = 1; seed <= 15; seed++) {
    const first = await variantOf(byId("run-voronoi"), seed);
    const { variant, decisions } = await decisionsOf(first, 1);
    assert.notDeepEqual(variant.scene.points, first.scene.points);
    for (const decision of decisions.filter(({ ask }) => ask[0] === "run.unmarked"))
      for (let q = 0; q < 8; q++)
        for (let p = 0; p < q; p++)
          assert.equal(accepts(decision, [q, p]), (await valueIn(variant, [p, q])) >= decision.ask[1].k);
    const choices = decisions.map(({ valid }) => valid.at(-1));
    assert.ok((await judge(first, { edition: 2, round: 1, choices })).correct);
    for (const wrong of [[-1], "0", [[0]]])
      assert.equal((await judge(first, { edition: 2, round: 1, choices: choices.with(0, wrong) })).correct, false);

    const stacked = await variantOf(byId("folded-stack"), seed);
    const [{ ask, valid }] = (await decisionsOf(stacked, 0)).decisions;
    const counts = await circles(unflatten(stacked.scene));
    assert.deepEqual(valid, [[counts[ask[1].j] + counts.at(-1 - ask[1].j)]]);
  }
});

test("a teacher can set a run of any method, in the plane and in a polygon", async () => {
  for (const method of [undefined, "best", "brute", "voronoi", "random", "convex", "enclosing"]) {
    for (const family of ["convex", "ell"].slice(0, ["voronoi", "convex"].includes(method) ? 1 : 2)) {
      const { scene: _, ...rest } = OWN;
      const exercise = {
        ...rest,
        generator: { family, size: 9 },
        task: { type: "simulate", ...(method && { method }) },
      };
      const variant = await variantOf(checkExercise(exercise), 5);
      assert.ok((await judge(variant, await rightAnswer(variant))).correct, `${method} ${family}`);
    }
  }
});

test("a pair that has a disk around all the points is as deep as the smaller side of its line", async () => {
  for (let seed = 1; seed <= 10; seed++) {
    const { variant, decisions } = await decisionsOf(await variantOf(byId("two-caps"), seed), 0);
    const { points } = unflatten(variant.scene);
    for (const { asking, valid } of decisions) {
      const [[px, py], [qx, qy]] = asking.pair.map((i) => points[i]);
      const others = points.filter((_, i) => !asking.pair.includes(i));
      const left = others.filter(([x, y]) => (qx - px) * (y - py) > (qy - py) * (x - px)).length;
      assert.deepEqual(valid, [[Math.min(left, others.length - left)]]);
    }
  }
});
