// A real package under a run-time with Moodle's habits. DISKDEPTH_PACKAGE names another built checkout to make it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { unzipSync } from "fflate";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../../scripts/system-packages.mjs";
import { modeOf, moodleApi, receive } from "../node/moodle.mjs";
import { KITE, root, scratch } from "../node/support.mjs";
import { backedUp, CHROMIUM_FLAGS, Driver, useBrowser } from "./support.mjs";

const world = useBrowser();
const folder = scratch();
const cli = (args, input) =>
  String(
    execFileSync(process.execPath, [join(process.env.DISKDEPTH_PACKAGE ?? root, "dist/cli.js"), ...args], { input }),
  );
const task = { type: "value", pair: [0, 1] };
const KITE_DEPTH = { id: "kite", title: "Kite", prompt: "Its depth?", scene: KITE, task, hints: ["Slide the disk."] };
const ASSIGNMENT = JSON.stringify({ kind: "disk-depth-assignment", title: "A", exercises: [KITE_DEPTH] });
cli(["pack", "-", "--out", join(folder, "a.zip")], ASSIGNMENT);
const STUDENT = { "cmi.core.student_id": "s-1", "cmi.core.student_name": "Student, First" };

/** The page of a launch. Its `lms.stored` is the server's record, and `lms.weather` what becomes of a commit. */
function launchPage(stored, { forcesCompleted = false, isPreview, zip = "a.zip" } = {}) {
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(folder, zip)))))
    world.file(`course/1/${name}`, Buffer.from(bytes));
  return world.host(`<script>
    window.lms = { stored: ${JSON.stringify(stored)}, weather: "fine" };
    window.API = (${moodleApi})({ "cmi.core.lesson_mode": "${modeOf(stored, isPreview)}", ...lms.stored }, (changes) => {
      if (lms.weather === "fine") (${receive})(lms.stored, changes, ${forcesCompleted});
      return lms.weather !== "down";
    });
    addEventListener("pageshow", (event) => (lms.wasCached = event.persisted));
    </script><iframe src="course/1/index.html" style="width:1100px;height:700px"></iframe>`);
}

async function launch(stored, { page, prepare, ...settings } = {}) {
  const address = launchPage(stored, settings);
  await page?.goto(address);
  page ??= await world.open(address, {}, prepare);
  const frame = page.frames().at(-1);
  await frame.locator(".sheet").waitFor();
  await new Driver(frame).ready();
  return {
    page,
    frame,
    setWeather: (weather) => page.evaluate((given) => Object.assign(lms, { weather: given }), weather),
    stored: () => page.evaluate(() => lms.stored),
    leave: () => frame.goto("about:blank"),
    async solve() {
      await frame.getByLabel("Your answer").fill("1");
      await frame.getByRole("button", { name: "Check" }).click();
      await frame.locator(".feedback.right").waitFor();
    },
  };
}

const marksOf = (stored) => [stored["cmi.core.score.raw"], stored["cmi.core.lesson_status"]];

test("a retry resends the record, the score, the status and the answer, though none has changed", async () => {
  const visit = await launch(STUDENT);
  await visit.setWeather("down");
  await visit.solve();
  await visit.frame.getByText("has not received your latest work").waitFor();
  await visit.setWeather("fine");
  await visit.frame.getByText("Your marks go to your course").waitFor();
  const stored = await visit.stored();
  assert.deepEqual(marksOf(stored), [100, "completed"]);
  assert.match(stored["cmi.suspend_data"], /::1:1:0:n1$/);
  assert.equal(Object.values(stored).includes("correct"), true);
});

test("work whose commit was falsely confirmed on leaving comes back, and goes to no other student", async () => {
  const visit = await launch(STUDENT);
  await visit.setWeather("down");
  await visit.solve();
  await visit.setWeather("lying");
  await visit.leave();
  const stored = await visit.stored();
  const namesake = await launch({ ...STUDENT, "cmi.core.student_id": "s-2" }, visit);
  assert.deepEqual(await namesake.frame.locator(".standing").allInnerTexts(), ["To do"]);
  const next = await launch(stored, visit);
  assert.deepEqual(await next.frame.locator(".standing").allInnerTexts(), ["Solved"]);
  assert.deepEqual(marksOf(await next.stored()), [100, "completed"]);
});

test("work that never arrived outlasts a login, at which the host clears localStorage", async () => {
  const visit = await launch(STUDENT);
  await visit.setWeather("down");
  await visit.solve();
  await backedUp(visit.page);
  await visit.leave();
  await visit.page.evaluate(() => localStorage.clear());
  const next = await launch(await visit.stored(), visit);
  assert.deepEqual(marksOf(await next.stored()), [100, "completed"]);
});

test("a preview completes nothing", async () => {
  const preview = await launch(STUDENT, { isPreview: true });
  await preview.leave();
  assert.deepEqual(marksOf(await preview.stored()), [undefined, "browsed"]);
});

test("a commit that was falsely confirmed arrives during the same visit, with no gap in the interactions", async () => {
  const visit = await launch(STUDENT);
  await visit.setWeather("lying");
  await visit.solve();
  await visit.setWeather("fine");
  await visit.page.waitForFunction(() => lms.stored["cmi.core.score.raw"]);
  const stored = await visit.stored();
  assert.deepEqual(marksOf(stored), [100, "completed"]);
  assert.deepEqual([stored["cmi.interactions.0.id"], stored["cmi.interactions.0.result"]], ["kite", "correct"]);
});

test("a student is told of a refused connection that the system hides, and leaving then sends the mark", async () => {
  const visit = await launch(STUDENT);
  await visit.page.route("**/course/**", (route) => route.abort("connectionrefused"));
  await visit.setWeather("refused");
  await visit.solve();
  await visit.frame.getByText("has not received your latest work").waitFor();
  await visit.setWeather("fine");
  await visit.leave();
  assert.deepEqual(marksOf(await visit.stored()), [100, "completed"]);
});

test("a finished student whose package has grown is told to start a new attempt, which has their work", async () => {
  const visit = await launch(STUDENT);
  await visit.solve();
  const longer = { ...JSON.parse(ASSIGNMENT), exercises: [KITE_DEPTH, "shrink"] };
  cli(["pack", "-", "--out", join(folder, "b.zip")], JSON.stringify(longer));
  const review = await launch(await visit.stored(), { page: visit.page, zip: "b.zip" });
  await review.frame.getByText("start a new attempt").waitFor();
  const next = await launch(STUDENT, { page: visit.page, zip: "b.zip" });
  assert.deepEqual(marksOf(await next.stored()), [50, "incomplete"]);
});

// Playwright cannot follow a page into that cache.
test("a page that returns from the back-forward cache goes on sending", async (t) => {
  const args = [...CHROMIUM_FLAGS, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  const browser = await puppeteer.launch({ executablePath: findBrowser("chromium"), args });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(launchPage(STUDENT));
  await page.waitForFunction(() => frames[0].document.querySelector("disk-depth")?.ready.then(() => true));
  await page.goto(world.host("Elsewhere"));
  await page.goBack();
  const { wasCached, stored } = await page.evaluate(async () => {
    const figure = frames[0].document.querySelector("disk-depth");
    const judged = new Promise((resolve) => figure.addEventListener("outcome", resolve));
    const form = figure.shadowRoot.querySelector("form");
    form.querySelector("input").value = "1";
    form.requestSubmit();
    await judged;
    return lms;
  });
  assert.deepEqual([wasCached, ...marksOf(stored)], [true, 100, "completed"]);
});

test("opening and taking a hint report no score, so that Force completed completes nothing", async () => {
  const visit = await launch(STUDENT, { forcesCompleted: true });
  await visit.frame.getByRole("button", { name: "Hint 1 of 1" }).click();
  await visit.leave();
  assert.deepEqual(marksOf(await visit.stored()), [undefined, "incomplete"]);
});

test("an exercise with a hint and no answer is not tried in the gradebook", async () => {
  const visit = await launch(STUDENT);
  await visit.frame.getByRole("button", { name: "Hint 1 of 1" }).click();
  const [record, assignment] = ["record.txt", "assignment.json"].map((name) => join(folder, name));
  writeFileSync(record, (await visit.stored())["cmi.suspend_data"]);
  writeFileSync(assignment, ASSIGNMENT);
  assert.match(readFileSync(record, "utf8"), /::0:0:1:$/);
  assert.match(cli(["grade", record, "--assignment", assignment]), /,right,kite,notes\r\n.*,\d+,0,,\r\n$/);
});

test("a student is told when the browser keeps no copy, and when a review shows work that never arrived", async () => {
  const fill = () => Object.assign(Storage.prototype, { setItem: () => structuredClone(Symbol()) });
  const full = await launch(STUDENT, { prepare: (page) => page.addInitScript(fill) });
  await full.setWeather("down");
  await full.solve();
  assert.equal(await full.frame.getByText("This browser can keep no copy").count(), 2);

  const visit = await launch(STUDENT);
  await visit.setWeather("lying");
  await visit.solve();
  const review = await launch({ ...(await visit.stored()), "cmi.core.lesson_mode": "review" }, visit);
  await review.frame.getByText("solved exercises that your course never received").waitFor();
  assert.deepEqual(await review.frame.locator(".standing").allInnerTexts(), ["Solved"]);
});
