// Every kind of task, through all that a task must do. tests/browser/tasks.test.mjs has the parts that need a screen.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Delaunay } from "d3-delaunay";
import { inspect } from "../../dist/index.js";
import { decisionsOf, isRun } from "./runs.mjs";
import { IS_THOROUGH, internals, KITE, root } from "./support.mjs";

const own = await internals(
  ...["tasks", "format", "variant", "stage", "scorm/record"].map((name) => `classroom/${name}`),
  ...["base/flat", "base/words", "figure/still", "figure/palette"],
);
const { TASKS, BUILT_IN, course, variantOf, judge, rightAnswer, unflatten, letterOf, allPairs } = own;
const pen = { words: own.ENGLISH, nameOf: letterOf };
const exerciseWith = (task, more = { generator: { family: "uniform", size: 9 } }) =>
  own.checkExercise({ id: "own", title: "Own", prompt: "Do it.", task, ...more });
const pairsIn = (key) =>
  Array.from(key.matchAll(/\b([A-Z])([A-Z])\b/g), ([, p, q]) => [p, q].map((letter) => letter.charCodeAt(0) - 65));

for (const [type, task] of Object.entries(TASKS)) {
  test(`the task ${type} is checked, varied, solved, judged, recorded and printed`, async () => {
    const examples = [...BUILT_IN.values()].filter((exercise) => exercise.task.type === type);
    assert.ok(examples.length > 0, "The course has an exercise of each type.");
    const schema = JSON.parse(readFileSync(join(root, "site/exercise.schema.json"))).properties.task.properties;
    assert.ok(schema.type.enum.includes(type) && Object.keys(task.fields).every((name) => name in schema));
    for (const exercise of examples) {
      const variant = await variantOf(own.checkExercise(exercise), 3);
      const answer = await rightAnswer(variant);
      assert.ok((await judge(variant, answer)).correct, exercise.id);
      for (const junk of [null, "1", [[null]], [99, 99], {}]) {
        const damaged = Object.fromEntries(Object.keys(answer).map((field) => [field, junk]));
        assert.equal((await judge(variant, damaged)).correct, false, `${exercise.id} ${junk}`);
      }
      const work = [{ exercise, seed: 3, correct: true, revealed: false, attempts: 1, hints: 0, answer }];
      const record = own.recordText({ seed: 3, work }, [exercise], []);
      assert.deepEqual(own.readRecord(record, [exercise]).work, work);
      assert.ok(record.length <= own.longestRecord([exercise]));
      for (const { text, key } of await task.print(variant, pen)) {
        assert.doesNotMatch(`${text} ${key}`, /paper\.|\{\w+\}|undefined/, exercise.id);
        assert.ok(key !== "" && new Set(pairsIn(key).map(String)).size === pairsIn(key).length, key);
      }
    }
  });
}

test("a key lists just the pairs that the screen accepts", async () => {
  for (const id of ["halving-pair", "red-blue-halving", "nearest-edge", "second-order-edge"]) {
    const variant = await variantOf(BUILT_IN.get(id), 2);
    const [{ key }] = await TASKS[variant.exercise.task.type].print(variant, pen);
    const accepted = [];
    for (const pair of allPairs(variant.scene.points.length / 2))
      if ((await judge(variant, { pair })).correct) accepted.push(`${pair}`);
    assert.deepEqual(pairsIn(key).map(String).sort(), accepted.sort(), id);
  }
});

test("no two questions of a run on paper share their points", async () => {
  const questions = await TASKS.simulate.print(await variantOf(BUILT_IN.get("run-voronoi"), 1), pen);
  assert.ok(questions.length >= 3);
  assert.equal(new Set(questions.map(({ scene }) => `${scene.points}`)).size, questions.length);
  assert.match(questions.map(({ text }) => text).join(), /low = \d to high = \d/);
});

test("the edges to draw are d3-delaunay's", async () => {
  for (let seed = 1; seed <= 10; seed++) {
    for (const of of ["delaunay", "hull"]) {
      const variant = await variantOf(exerciseWith({ type: "edges", of }), seed);
      const { triangles, hull } = new Delaunay(variant.scene.points);
      const cycles =
        of === "hull"
          ? [[...hull]]
          : Array.from({ length: triangles.length / 3 }, (_, i) => [...triangles.subarray(3 * i, 3 * i + 3)]);
      const links = cycles.flatMap((cycle) => cycle.map((point, i) => [point, cycle.at(i - 1)]));
      assert.ok((await judge(variant, { links })).correct);
      const [gone] = links;
      const fewer = links.filter((link) => !link.every((point) => gone.includes(point)));
      assert.deepEqual((await judge(variant, { links: fewer })).reasons, [["judge.edges-missing", { count: 1 }]]);
      assert.equal((await judge(variant, { links: allPairs(9) })).correct, false);
    }
  }
});

test("a number may be off by its tolerance, a choice needs all the true ones, and neither depends on wording", async () => {
  const number = await variantOf(exerciseWith({ type: "number", value: 0.2, tolerance: 0.1 }), 1);
  const verdicts = await Promise.all([0.1, 0.3, 0.31, -0.2].map((given) => judge(number, { number: given })));
  assert.deepEqual(
    verdicts.map(({ correct }) => correct),
    [true, true, false, false],
  );
  const task = { type: "choice", choices: ["a", "b", "c"], right: [2, 0] };
  const choice = await variantOf(exerciseWith(task, { scene: KITE }), 1);
  for (const selected of [[0, 2], [0], [0, 0], [0, 1, 2]])
    assert.equal((await judge(choice, { selected })).correct, `${selected}` === "0,2");
  const printOf = (change) => own.fingerprint(exerciseWith({ ...task, ...change }));
  assert.equal(printOf({ choices: ["x", "y", "z"] }), printOf({}));
  assert.notEqual(printOf({ right: [1] }), printOf({}));
  assert.throws(() => exerciseWith({ ...task, right: [3] }), /task\.right must be different indices below 3/);
});

test("the numbers in the last lesson's fixed exercises are right", async () => {
  const { circles } = await import("../../dist/index.js");
  const [parabola, share, flip] = ["parabola-count", "limit-share", "inside-out"].map((id) => BUILT_IN.get(id));
  assert.equal((await circles(parabola.scene))[3], parabola.task.value);
  assert.ok(Math.abs(share.task.value - 3 - Math.sqrt(3)) < 1e-3);
  const points = flip.scene.points;
  const [before, after] = await Promise.all(
    [0.001, -0.001].map((y) => circles({ points: points.with(2, [points[2][0], y]) })),
  );
  assert.deepEqual([after[2] - before[2], after[5] - before[5]], [-1, 1]);
});

test("a new run of best follows from the values of the pairs", async () => {
  for (const measure of ["depth", "balanced", "diametral"]) {
    for (let seed = 1; seed <= 5; seed++) {
      const { variant, decisions } = await decisionsOf(
        await variantOf(exerciseWith({ type: "simulate", method: "best", measure }), seed),
        0,
      );
      const values = await Promise.all(
        allPairs(9).map(async (pair) => (await inspect(unflatten(variant.scene), ...pair))[measure]),
      );
      const asked = decisions.filter(({ ask }) => /value/.test(ask[0]));
      assert.deepEqual(asked.at(-1).valid, [[Math.max(...values)]]);
      for (const { ask, valid, asking } of decisions) {
        assert.equal(asking.steps, undefined);
        if (ask[0] === "run.better")
          assert.deepEqual(
            valid,
            allPairs(9).filter((_, i) => values[i] > ask[1].k),
          );
      }
    }
  }
});

test("whatever a run's question names is in view, labelled and large enough to see", async () => {
  const size = [340, 250];
  let thick = 0;
  for (const exercise of course.flatMap((lesson) => lesson.exercises).filter(isRun)) {
    const seeds = exercise.task.method === "voronoi" || IS_THOROUGH ? 30 : 3;
    for (let seed = 1; seed <= seeds; seed++) {
      const { variant, decisions } = await decisionsOf(await variantOf(exercise, seed), 0);
      const scene = own.lettered(variant.scene);
      for (const { asking } of decisions.filter((decision) => decision.size > 0)) {
        const { shapes, labels } = await own.Still.of(scene, { palette: own.plainPalette(), size }, async (still) => {
          still.screen.set({ ...asking, controls: "none", rules: { ...own.LOCKED, ...asking.rules } });
          await still.solve({ withMap: false });
          return still.picture({ hasEdges: false });
        });
        const names = labels.filter(({ layer }) => layer === "marks").map(({ text }) => text);
        assert.deepEqual(names.sort(), scene.labels, `${exercise.id} ${seed}`);
        if (!asking.callouts?.some(({ type }) => type === "edges")) continue;
        const isInView = (point) => point.every((at, axis) => at >= 0 && at <= size[axis]);
        const lines = shapes.filter(({ layer, points }) => layer === "callouts" && points?.every(isInView));
        assert.ok(
          lines.some(({ points: [a, b] }) => Math.hypot(a[0] - b[0], a[1] - b[1]) > 20),
          `${exercise.id} ${seed}`,
        );
        thick++;
      }
    }
  }
  assert.ok(thick >= 15);
});

test("a run of enclosing accepts only the fullest of the rim's diametral disks", async () => {
  for (let seed = 1; seed <= 10; seed++) {
    const { variant, decisions } = await decisionsOf(await variantOf(BUILT_IN.get("run-rim"), seed), 0);
    const { points } = unflatten(variant.scene);
    const held = ([p, q]) =>
      points.filter((x) => x.reduce((sum, at, i) => sum + (at - points[p][i]) * (at - points[q][i]), 0) < 0).length;
    const [{ asking, valid }] = decisions;
    const sides = asking.callouts.filter(({ type }) => type === "disk").map(({ of }) => of);
    const fullest = sides.filter((side) => held(side) === Math.max(...sides.map(held)));
    assert.deepEqual(valid, fullest);
  }
});
