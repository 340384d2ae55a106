import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inspect } from "../../dist/index.js";
import { decisionsOf } from "../node/runs.mjs";
import { command, internals, KITE, SLOW, scratch } from "../node/support.mjs";
import { Driver, downloaded, PHONE, useBrowser, withoutWebGl } from "./support.mjs";

const world = useBrowser();
const { BUILT_IN, toToken, course, variantOf, judge, rightAnswer, unflatten } = await internals(
  "classroom/variant",
  "classroom/tasks",
  "base/flat",
  "files/stored/token",
);
const SEED = 21;

/** Plays an exercise with the mouse, a finger or the keyboard alone. */
class Student extends Driver {
  constructor(page, index, hands) {
    super(page, index, hands === "touch");
    this.hands = hands;
    /** The stored work, as it was after each verdict. */
    this.judged = [];
  }

  async button(name) {
    const button = this.element.getByRole("button", { name });
    await { keys: () => button.press("Enter"), touch: () => button.tap(), mouse: () => button.click() }[this.hands]();
  }

  /** Presses the button, and returns the verdict with the words shown for it. */
  async submit(name = "Check") {
    await this.element.evaluate((element) => {
      window.outcome = new Promise((resolve, reject) => {
        element.addEventListener("outcome", ({ detail }) => resolve(detail), { once: true });
        setTimeout(() => reject(new Error(element.shadowRoot.querySelector(".response")?.textContent)), 20_000);
      });
    });
    await this.button(name);
    const verdict = await this.page.evaluate(() => outcome);
    const stored = await this.page.evaluate(() => localStorage.getItem("disk-depth:progress")).catch(() => null);
    const work = JSON.parse(stored)?.work ?? [];
    this.judged.push({ ...work.find(({ exercise }) => exercise.id === verdict.id), correct: verdict.correct });
    return { ...verdict, shown: await this.element.locator(".feedback").innerText() };
  }

  async pick(indices, points) {
    for (const i of indices) {
      if (this.hands === "keys")
        await this.keys(
          ...Array(((i - (this.chosen ?? -1) + points.length - 1) % points.length) + 1).fill("n"),
          "Enter",
        );
      else await this.click(points[i]);
      this.chosen = i;
    }
  }

  async give(answer, variant, previous = {}) {
    const { points } = unflatten(variant.scene);
    if (answer.number !== undefined) await this.element.getByLabel("Your answer").fill(String(answer.number));
    if (variant.exercise.task.choices) {
      for (const [i, box] of (await this.element.locator("fieldset input").all()).entries())
        if ((await box.isChecked()) !== answer.selected.includes(i)) await box.press(" ");
      return;
    }
    if (variant.exercise.task.of) await this.pick(previous.links?.flat() ?? [], points);
    await this.pick(
      [...(previous.selected ?? []), ...(answer.pair ?? answer.selected ?? answer.links?.flat() ?? [])],
      points,
    );
    if (answer.segment === undefined) return;
    const { length } = (await inspect(unflatten(variant.scene), ...variant.pair)).weights;
    if (this.hands === "keys") return this.keys(...Array(length).fill("["), ...Array(answer.segment).fill("]"));
    // The slider runs the way that the bisector does, so the segment is at one of two places.
    const { width } = await this.canvas.boundingBox();
    for (const place of [answer.segment + 0.5, length - answer.segment - 0.5]) {
      await this.press(20 + ((width - 40) * place) / length, -62);
      if (Math.floor((await this.get("view")).slide) === answer.segment) return;
    }
  }
}

async function wrongAnswer(variant, right) {
  if (right.number !== undefined) return { number: right.number + 1 };
  if (right.segment !== undefined) return { segment: variant.segment };
  if (variant.exercise.task.choices) return { selected: [0] };
  if (variant.exercise.task.of) return { links: right.links.slice(0, 1) };
  if (right.links) return { links: [] };
  const { colors } = variant.scene;
  for (let i = 2; i < variant.scene.points.length / 2; i++) {
    for (const j of [0, 1]) {
      const answer = right.pair ? { pair: [j, i] } : { selected: [j, (i % 9) + 1, i] };
      const verdict = await judge(variant, answer);
      if (!verdict.correct && !verdict.incomplete && (colors.length === 0 || colors[i] !== colors[j])) return answer;
    }
  }
}

async function playDraws(student) {
  for (let draw = 1; ; draw++) {
    const { correct, shown } = await student.submit("Draw a pair");
    assert.match(shown, new RegExp(`^Draw ${draw}\\. ${correct ? "Right" : "Not yet\\. This disk holds"}`));
    if (correct) return;
  }
}

async function playAdversary(student) {
  await student.keys("n", "ArrowUp");
  assert.match((await student.submit()).shown, /^Not yet: every disk around these two holds at least/);
  assert.match(await student.element.locator(".score").innerText(), /Your score: \d.*n\/4\.7.*n\/4.*open problem/);
  await student.button("Help me");
  await student.element.getByText("The search moved your points").waitFor();
  assert.match((await student.submit()).shown, /^Right/);
}

/** One run with a wrong first decision, and then one without a mistake on the next points. */
async function playRun(student, exercise) {
  const first = await variantOf(exercise, SEED);
  for (const round of [0, 1]) {
    const { variant, decisions } = await decisionsOf(first, round);
    const { points } = unflatten(variant.scene);
    student.chosen = undefined;
    for (const [i, { size, valid }] of decisions.entries()) {
      await student.element.getByText(new RegExp(`^Decision ${i + 1} of ${decisions.length}\\.`)).waitFor();
      await student.element.getByRole("button", { name: "Check" }).waitFor();
      await student.ready();
      const errs = round + i === 0;
      const all = [...points.keys()].flatMap((q) => (size === 1 ? [[q]] : [...Array(q).keys()].map((p) => [p, q])));
      const wrong =
        size === 0 ? [999] : all.find((mine) => !valid.some((right) => mine.every((x) => right.includes(x))));
      const choice = errs && wrong ? wrong : valid.at(-1);
      if (size === 0) await student.element.getByLabel("Your answer").fill(String(choice));
      else await student.pick(choice, points);
      const isLast = i + 1 === decisions.length;
      if (isLast) assert.equal((await student.submit()).correct, round === 1, exercise.id);
      else await student.button("Check");
      assert.equal(/Not that/.test(await student.element.locator(".feedback").innerText()), errs, exercise.id);
      if (!isLast || round === 0) await student.button(isLast ? "Start a new run" : "Go on");
    }
  }
}

async function play(student, exercise) {
  await student.ready();
  if (["simulate", "prove"].includes(exercise.task.type)) return playRun(student, exercise);
  if (exercise.task.type === "adversary") return playAdversary(student);
  assert.equal(await student.get("result"), null);
  assert.doesNotMatch(await student.words(), /at least/);
  if (exercise.controls?.draw) return playDraws(student);
  const variant = await variantOf(exercise, SEED);
  const right = await rightAnswer(variant);
  const wrong = await wrongAnswer(variant, right);
  await student.give(wrong, variant);
  const refuted = await student.submit();
  assert.equal(refuted.correct, false, exercise.id);
  if (["choice", "number", "edges"].includes(exercise.task.type)) assert.match(refuted.shown, /^Not |missing/);
  else {
    assert.match(refuted.shown, /([Tt]his|Some) (\w+ )?(disk|one)/, exercise.id);
    assert.match(await student.words(), /This disk holds/, exercise.id);
  }
  await student.give(right, variant, wrong);
  const accepted = await student.submit();
  assert.deepEqual([accepted.correct, accepted.attempts], [true, 2], `${exercise.id}: ${accepted.shown}`);
  assert.match(accepted.shown, /^Right\./);
}

/** Each verdict of the page goes to the command as a file of its own. */
function assertCommandAgrees(judged) {
  const folder = scratch();
  for (const [i, work] of judged.entries()) {
    const answers = { version: 1, kind: "disk-depth-answers", student: "", seed: SEED, work: [work] };
    writeFileSync(join(folder, `${1000 + i}.json`), JSON.stringify(answers));
  }
  const rows = command(["grade", "."], { cwd: folder }).stdout.trim().split("\r\n").slice(1);
  assert.deepEqual(
    rows.map((row) => row.split(",")[3] === "1"),
    judged.map(({ correct }) => correct),
  );
}

for (const [hands, prepare] of [["mouse"], ["keys"], ["touch"], ["mouse", withoutWebGl]]) {
  test(
    `every lesson is played wrongly and then rightly by ${hands}${prepare ? ", without WebGL" : ""}`,
    hands === "mouse" && !prepare ? {} : SLOW,
    async () => {
      const page = await world.open(
        `lessons.html?seed=${SEED}`,
        hands === "touch" ? { ...PHONE, deviceScaleFactor: 1 } : {},
        prepare,
      );
      const judged = [];
      for (const [i, { title, exercises }] of course.entries()) {
        await page.getByRole("link", { name: `Lesson ${i + 1}:` }).press("Enter");
        await page.getByRole("heading", { level: 1, name: title }).waitFor();
        for (const [index, exercise] of exercises.entries()) {
          const student = new Student(page, index, hands);
          await play(student, exercise);
          judged.push(...student.judged);
        }
      }
      assertCommandAgrees(judged);
      await page.reload();
      await page.getByText("You solved this.").first().waitFor();
      assert.equal(await page.locator("#course .done").count(), 12);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth > innerWidth), false);
    },
  );
}

test("the keys that lesson 1 names work before any click", async () => {
  const page = await world.open(`lessons.html?seed=${SEED}`);
  const student = await new Student(page, 0, "keys").ready();
  const { slide } = await student.get("view");
  await page.keyboard.press("]");
  assert.equal(Math.abs(Math.floor((await student.get("view")).slide) - Math.floor(slide)), 1);
});

/** A student at a built-in exercise, with its variant, its points and a right answer. */
async function sitDownTo(id) {
  const token = await toToken(JSON.stringify(BUILT_IN.get(id)));
  const student = await new Student(
    await world.open(`lessons.html?seed=${SEED}#exercise=${token}`),
    0,
    "mouse",
  ).ready();
  const variant = await variantOf(BUILT_IN.get(id), SEED);
  return { student, variant, points: unflatten(variant.scene).points, right: await rightAnswer(variant) };
}

test("the kinds of task that no lesson has are played wrongly and then rightly too", async () => {
  for (const id of ["next-weight", "no-centre"]) await play((await sitDownTo(id)).student, BUILT_IN.get(id));
});

test("the points stay where they are when the first pair is picked", async () => {
  const { student, variant, points, right } = await sitDownTo("halving-pair");
  await student.reveal();
  const before = await student.pixelOf(points[0]);
  await student.give(right, variant);
  assert.deepEqual(await student.pixelOf(points[0]), before);
});

test("the words above a solved figure are not cut off", async () => {
  const { student, variant, right } = await sitDownTo("balanced-pair");
  await student.give(right, variant);
  await student.submit();
  await student.ready();
  assert.equal(await student.element.locator(".words").evaluate((box) => box.scrollHeight - box.clientHeight), 0);
});

test("once three points with no centre are found, the disk's centre slides", async () => {
  const { student, variant, right } = await sitDownTo("no-centre");
  await student.give(right, variant);
  await student.submit();
  await student.ready();
  const { camera } = await student.get("view");
  const { disk } = await inspect(unflatten(variant.scene), ...right.selected.slice(0, 2));
  await student.drag(disk.center, [disk.center[0] + 5, disk.center[1] + 5]);
  const view = await student.get("view");
  assert.deepEqual([view.camera, view.slide === null], [camera, false]);
});

test("hints come one at a time and the solution last, also with storage blocked", async () => {
  const block = (fresh) =>
    fresh.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get: () => {
          throw new Error("blocked");
        },
      }),
    );
  const page = await world.open("lessons.html", {}, block);
  const student = await new Student(page, 0, "mouse").ready();
  await page.getByText("your progress will not be saved").waitFor();
  for (const [name, count] of [
    ["Hint 1 of 2", 1],
    ["Hint 2 of 2", 2],
    ["Show the solution", 3],
  ]) {
    await student.button(name);
    assert.equal(await page.locator(".hint").count(), count);
  }
  await page.getByText("Here is one solution.").waitFor();
  assert.equal((await student.submit()).correct, true);
});

test("an exercise goes from a teacher's scene, through a student's answers, to the CSV", async () => {
  const teacher = await world.open("");
  await (await new Driver(teacher).ready()).set("scene", KITE);
  await teacher.click("#author");
  await teacher.fill("[name=title]", "<img src=x> Kite");
  await teacher.locator("#author-preview").getByRole("heading", { name: "<img src=x> Kite" }).waitFor();
  const exercise = await downloaded(teacher, () => teacher.click("#author-save"));

  const page = await world.open(await teacher.inputValue("#author-link"));
  const student = await new Student(page, 0, "mouse").ready();
  await student.pick([2, 3], KITE.points);
  assert.equal((await student.submit()).correct, true);
  assert.equal(await page.locator("disk-depth img").count(), 0);
  const { length } = await student.pixelOf([0, 0]).then(async (before) => {
    await page.click("#present");
    await student.ready();
    return (await student.pixelOf([0, 0])).filter((value, axis) => value !== before[axis]);
  });
  assert.ok(
    length > 0 &&
      (await page.locator(".prompt").evaluate((prompt) => Number.parseFloat(getComputedStyle(prompt).fontSize))) > 24,
  );
  await page.getByText("Hand in", { exact: true }).click();
  await page.getByRole("button", { name: "Download my answers" }).click();
  await page.getByText("Type your name first").waitFor();
  await page.getByLabel("Your name").fill("=Student A");
  const answers = await downloaded(page, () => page.getByRole("button", { name: "Download my answers" }).click());

  await teacher.goto(`${world.url}teachers.html`);
  const files = { "kite.json": exercise, "broken.json": answers.subarray(0, 50), "a.json": answers };
  await teacher.setInputFiles(
    "#answer-files",
    Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: "application/json" })),
  );
  const book = teacher.locator("#gradebook");
  await book.getByRole("columnheader", { name: "<img src=x> Kite" }).waitFor();
  assert.ok((await book.getByText("The file is damaged").boundingBox()).x < 400);
  await teacher.setInputFiles("#answer-files", { name: "again.json", buffer: answers, mimeType: "application/json" });
  await teacher.getByText("It is the same as a.json").waitFor();
  const csv = (await downloaded(teacher, () => teacher.click("#download"))).toString();
  assert.match(
    csv,
    /right,my-img-src-x-kite-\w+,notes\r\nbroken\.json,,,,,"Not graded.*\r\na\.json,"'=Student A",\d+,1,1,\r\n$/,
  );
  await book.getByRole("button", { name: "Remove broken.json" }).click();
  await teacher.getByText("Graded 1 of 1 files").waitFor();
});
