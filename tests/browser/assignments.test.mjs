import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { command, internals, KITE, root, scratch } from "../node/support.mjs";
import { assertAccessible, Driver, downloaded, useBrowser } from "./support.mjs";

const world = useBrowser();
const { BUILT_IN, variantOf, rightAnswer, readRecord } = await internals(
  "classroom/variant",
  "classroom/tasks",
  "classroom/scorm/record",
);
const builtIn = (id) => BUILT_IN.get(id);
const OWN = {
  id: "kite",
  title: "<b>Kite</b>",
  prompt: "Its depth?",
  scene: KITE,
  task: { type: "value", pair: [0, 1] },
};
const THREE = [builtIn("halving-pair"), OWN, builtIn("shrink")];
const upload = (name, content) => ({ name, mimeType: "application/json", buffer: Buffer.from(content) });

/** Answers as a screen reader's user does: by the unseen controls alone. */
async function answer(page, index, exercise, seed, isRight = true) {
  const { element } = await new Driver(page, index).ready();
  const given = await rightAnswer(await variantOf(exercise, seed));
  const points = element.getByRole("group").getByRole("button", { name: /^Point \d/ });
  for (const i of given.pair ?? given.selected ?? given.links?.flat() ?? []) await points.nth(i).dispatchEvent("click");
  if (given.segment !== undefined) await element.getByRole("slider").fill(String(given.segment));
  if (given.number !== undefined) await element.getByLabel("Your answer").fill(String(given.number + Number(!isRight)));
  await element.getByRole("button", { name: "Check" }).click();
  await element.locator(isRight ? ".feedback.right" : ".feedback.wrong").waitFor();
}

const seedOf = (page) => page.evaluate(() => JSON.parse(localStorage.getItem("disk-depth:progress")).seed);

let packages = 0;
function host(zip) {
  const folder = `package-${++packages}`;
  for (const [name, bytes] of Object.entries(unzipSync(zip))) world.file(`${folder}/${name}`, Buffer.from(bytes));
  return `${folder}/index.html`;
}

function packed(exercises) {
  const out = join(scratch(), "a.zip");
  const input = JSON.stringify({ kind: "disk-depth-assignment", title: "A", exercises });
  assert.equal(command(["pack", "-", "--out", out], { input }).status, 0);
  return host(readFileSync(out));
}

/** Opens a package two frames deep under scorm-again, in a browser of its own. `lms.kept` is what it last committed. */
async function attend(address, cmi, context) {
  const script = world.file("scorm12.js", readFileSync(join(root, "node_modules/scorm-again/dist/scorm12.min.js")));
  const start = `<script src="${script}"></script><script>
    window.API = new Scorm12API({ autocommit: false, logLevel: 5 });
    API.loadFromJSON(${JSON.stringify({ cmi })});
    window.lms = { calls: [], errors: [], isDown: false };
    for (const name of ["LMSInitialize", "LMSFinish", "LMSGetValue", "LMSSetValue", "LMSCommit"]) {
      const call = API[name].bind(API);
      API[name] = (...args) => {
        if (name === "LMSCommit" && lms.isDown) return "false";
        const answer = call(...args);
        lms.calls.push(name);
        if (API.LMSGetLastError() !== "0") lms.errors.push([name, ...args, API.LMSGetLastError()]);
        if (name === "LMSCommit") lms.kept = JSON.parse(JSON.stringify(API.cmi));
        return answer;
      };
    }</script>`;
  const inner = world.host(`<iframe src="${address}" style="width:1100px;height:700px"></iframe>`);
  const outer = world.host(`${start}<iframe src="${inner}" style="width:1150px;height:760px"></iframe>`);
  const page = context ? await context.newPage() : await world.open(outer);
  if (context) await page.goto(outer);
  const frame = page.frames().at(-1);
  await frame.locator(".sheet").waitFor();
  const leave = async () => {
    await frame.goto("about:blank");
    const lms = await page.evaluate(() => lms);
    assert.deepEqual([lms.errors, lms.calls[0], lms.calls.at(-1)], [[], "LMSInitialize", "LMSFinish"]);
    return lms;
  };
  return { page, frame, leave, kept: () => page.evaluate(() => lms.kept) };
}

const STUDENT = { student_id: "s-2", student_name: "Student, Second" };
const resuming = ({ suspend_data, core }, more) => ({
  suspend_data,
  core: { ...STUDENT, entry: "resume", lesson_status: core.lesson_status, ...more },
});

test("a teacher sets three exercises, one student works by link and one in SCORM with a break, and the marks are right", async () => {
  const teacher = await world.open("teachers.html");
  await teacher.getByLabel("Title").fill("Week <3>");
  for (const name of ["Shrink a disk around two points", "Find a deep pair"])
    await teacher.getByRole("checkbox", { name, exact: true }).check();
  await teacher.locator("#own-files").setInputFiles(upload("kite.json", JSON.stringify(OWN)));
  await teacher.getByRole("button", { name: "Move up: <b>Kite</b>" }).waitFor();
  for (const _ of [1, 2]) await teacher.getByRole("button", { name: "Move down: Shrink" }).click();
  await teacher.getByRole("button", { name: "Preview as a student" }).click();
  assert.deepEqual(
    await teacher.locator("#review .tasks button").allInnerTexts(),
    THREE.map(({ title }) => title),
  );
  await teacher.getByRole("button", { name: "Done" }).click();
  const link = await teacher.locator("#assignment-link").inputValue();
  const assignment = await downloaded(teacher, () => teacher.click("#save-file"));
  const address = host(await downloaded(teacher, () => teacher.click("#save-scorm")));

  const first = await world.open(link);
  await new Driver(first).ready();
  const seed = await seedOf(first);
  await answer(first, 0, THREE[0], seed);
  await answer(first, 1, OWN, seed, false);
  assert.deepEqual(await first.locator(".standing").allInnerTexts(), ["Solved", "Tried", "To do"]);
  assert.equal(await first.getByText("Hand in", { exact: true }).count(), 1);
  await assertAccessible(first);
  await first.getByLabel("Your name").fill("=First");
  const handedIn = await downloaded(first, () => first.getByRole("button", { name: "Download my answers" }).click());

  // The system says "resume" though nothing was ever saved.
  const morning = await attend(address, { core: { ...STUDENT, entry: "resume" } });
  const secondSeed = readRecord((await morning.kept()).suspend_data, THREE).seed;
  await answer(morning.frame, 2, THREE[2], secondSeed);
  const { kept } = await morning.leave();
  assert.deepEqual([kept.core.score.raw, kept.core.lesson_status, kept.core.exit], ["33.33", "incomplete", "suspend"]);
  const evening = await attend(address, resuming(kept));
  assert.deepEqual(await evening.frame.locator(".standing").allInnerTexts(), ["To do", "To do", "Solved"]);
  for (const i of [0, 1]) await answer(evening.frame, i, THREE[i], secondSeed);
  const final = (await evening.leave()).kept;
  assert.deepEqual(
    [final.core.score.raw, final.core.lesson_status, final.interactions[1].id],
    ["100", "completed", "kite"],
  );

  await teacher
    .locator("#answer-files")
    .setInputFiles([upload("a.json", handedIn), upload("b.txt", final.suspend_data), upload("w.json", assignment)]);
  assert.equal(
    String(await downloaded(teacher, () => teacher.click("#download"))),
    `\uFEFFfile,student,seed,right,halving-pair,kite,shrink,notes\r\na.json,'=First,${seed},1,1,0,,\r\nb.txt,,${secondSeed},3,1,1,1,\r\n`,
  );
  assert.match(await teacher.locator("#shares li").first().innerText(), /<b>Kite<\/b>\s+1 of 2/);
  await assertAccessible(teacher);
  await teacher.getByRole("button", { name: "=First, <b>Kite</b>: 0" }).click();
  assert.match(await teacher.locator("#review .feedback.wrong").innerText(), /Too high/);
});

test("a failed commit is shown, tried again and survives a close; a replaced package and a review lose nothing", async () => {
  const address = packed([OWN, "least-weight"]);
  const visit = await attend(address, { core: STUDENT });
  const before = await visit.kept();
  const { seed } = readRecord(before.suspend_data, []);
  await visit.page.evaluate(() => Object.assign(lms, { isDown: true }));
  await answer(visit.frame, 0, OWN, seed);
  await visit.frame.getByText("has not received your latest work").waitFor();
  await visit.page.evaluate(() => Object.assign(lms, { isDown: false }));
  await visit.frame.getByText("Your marks go to your course").waitFor();
  const half = await visit.kept();
  assert.equal(half.core.score.raw, "50");
  await visit.page.evaluate(() => Object.assign(lms, { isDown: true }));
  await answer(visit.frame, 1, builtIn("least-weight"), seed);
  await visit.leave();
  const { kept } = await (await attend(address, resuming(half), visit.page.context())).leave();
  assert.equal(kept.core.score.raw, "100");

  const replaced = await attend(packed(["shrink", "least-weight"]), resuming(kept));
  assert.deepEqual(await replaced.frame.locator(".standing").allInnerTexts(), ["To do", "Solved"]);
  const review = await attend(address, resuming((await replaced.leave()).kept, { lesson_mode: "review" }));
  assert.deepEqual(await review.frame.locator(".standing").allInnerTexts(), ["Solved", "Solved"]);
  assert.equal((await review.leave()).calls.includes("LMSSetValue"), false);

  const alone = await world.open(address);
  await alone.getByText("your marks are not being sent").waitFor();
  await answer(alone, 0, OWN, 1);
});

test("a handed-in file restores work elsewhere, and a second student starts afresh without erasing it", async () => {
  const home = await world.open("lessons.html#lesson=3");
  await new Driver(home).ready();
  await answer(home, 1, builtIn("matching"), await seedOf(home));
  await home.getByText("Hand in", { exact: true }).click();
  await home.getByLabel("Your name").fill("First");
  const file = await downloaded(home, () => home.getByRole("button", { name: "Download my answers" }).click());

  const school = await world.open("lessons.html#lesson=3");
  await new Driver(school).ready();
  await answer(school, 0, builtIn("halving-pair"), await seedOf(school));
  await school.locator(".hand-in input[type=file]").setInputFiles(upload("mine.json", file));
  await school.getByText("Hand in", { exact: true }).click();
  await school.getByText("work with no name on it (1 solved), which is set aside").waitFor();
  await school.getByRole("button", { name: "That work is mine too" }).click();
  for (const i of [0, 1]) await school.locator("disk-depth").nth(i).getByText("You solved this.").waitFor();
  await school.getByRole("link", { name: "Contents" }).click();
  const third = school.locator(".lessons-list li").nth(2);
  assert.match(await third.innerText(), /Solved\s+Find a deep pair, and prove it\s+What makes a pair deep/);
  await school.getByText("Hand in", { exact: true }).click();
  await school.getByRole("button", { name: "Start afresh" }).click();
  assert.match(await third.innerText(), /0 of 2 solved/);
  await school.getByRole("button", { name: "Go on as First (2 solved)" }).click();
  assert.match(await third.innerText(), /^Solved/);
  await assertAccessible(school);
});

test("a screen reader reaches the Explore page's settings, and selects points in a room", async () => {
  const figure = await new Driver(await world.open("index.html")).ready();
  const group = figure.element.getByRole("group");
  const press = async (name) => {
    await group.getByRole("button", { name, exact: true }).first().dispatchEvent("click");
    await figure.ready();
  };
  for (const name of ["Balanced", "Brute", "Show", "Voronoi diagram"]) await press(name);
  await group.getByRole("slider", { name: "Order" }).fill("4");
  const { measure, method, order } = await figure.get("view");
  assert.deepEqual([measure, method, order], ["balanced", "brute", 4]);
  await press("Solve");
  assert.equal(await group.getByRole("button", { name: "Brute", pressed: true }).count(), 1);
  for (const name of ["Scene", "Comb"]) await press(name);
  assert.equal((await figure.get("scene")).polygon.length, 20);
  await group.getByText(/^Vertex 19 of the walls is at/).waitFor();
  for (const name of ["Solve", "Compare the methods"]) await press(name);
  await group.getByText(/^Brute: value \d+, floor \d+/).waitFor();

  const page = await world.open("lessons.html?seed=4");
  await page.locator("#exercise-file").setInputFiles(upload("a.json", JSON.stringify(builtIn("no-centre"))));
  await page.getByRole("heading", { name: builtIn("no-centre").title }).waitFor();
  await answer(page, 0, builtIn("no-centre"), 4);
});
