// A program written against what release f7a3130 added. It is never edited, only added to.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { Driver, downloaded } from "../browser/support.mjs";
import { moodleApi } from "../node/moodle.mjs";
import { root, scratch } from "../node/support.mjs";
import { assertFields, assertHas, home, pairs, stored, useSite } from "./support.mjs";

const { circles, parse } = await import(join(home, "dist/index.js"));
const cwd = scratch();
const run = (line) =>
  spawnSync(process.execPath, [join(home, "dist/cli.js"), ...line.split(" ")], { cwd, encoding: "utf8" });
const KITE = "0,0 4,0 2,3 2,-3 2,1";
const TEN = "0,0 41,3 22,37 19,-31 25,11 7,18 33,24 12,-9 36,-17 3,29";
writeFileSync(join(cwd, "kite.csv"), `x,y\n${KITE.replaceAll(" ", "\n")}`);
copyFileSync(join(root, "tests/files/notes-sheet-first.xlsx"), join(cwd, "book.xlsx"));
for (const name of ["assignment-1.json", "answers-runs-1.json", "answers-method-runs-1.json"])
  writeFileSync(join(cwd, name), stored(name));

test("circles counts, and parse takes a sheet and a format", async () => {
  assert.deepEqual(await circles({ points: pairs("0,0 4,0 2,3 2,1") }), [3, 1]);
  await assert.rejects(circles({ points: pairs(KITE) }), { code: "not-general-position" });
  const book = readFileSync(join(cwd, "book.xlsx"));
  assert.deepEqual((await parse(book, { sheet: 2 })).points, (await parse(book)).points);
  await assert.rejects(parse(book, { sheet: 1 }));
  assertHas(await parse("(1, 2)\n(3, 5)\n(4, 4)", { format: "list" }), { points: pairs("1,2 3,5 4,4") });
  assert.equal(run("solve book.xlsx --sheet 2").status, 0);
  assertHas(JSON.parse(run("solve kite.csv --format table --json").stdout), { n: 5, value: 2 });
});

test("the package keeps its new entry points and headers", () => {
  const { exports } = JSON.parse(readFileSync(join(home, "package.json")));
  const read = (path) => readFileSync(join(home, path), "utf8");
  assertFields(JSON.parse(read(exports["./certificate.json"])), "n value");
  assert.equal(exports["./react"].default, exports["./element"].default);
  assert.match(read(exports["./react"].types), /"disk-depth"/);
  execFileSync("c++", ["-std=c++20", "-fsyntax-only", `-I${home}/src`, join(root, "tests/released/f7a3130.cpp")]);
});

test("stored runs get the same marks", () => {
  for (const name of ["answers-runs-1.json", "answers-method-runs-1.json"]) {
    const [, row] = run(`grade ${name}`).stdout.split("\r\n");
    assert.equal(Number(row.split(",")[3]), JSON.parse(stored(name)).work.length, name);
  }
});

test("embed writes a figure that works with the one script, and a stored snippet opens whole", async (t) => {
  const { site, page, open } = await useSite(t);
  assert.equal(run("embed kite.csv --inline --out figure.html").status, 0);
  assert.equal((await (await open(pathToFileURL(join(cwd, "figure.html")).href)).get("result")).value, 2);
  const linked = await open(site.host(run("embed kite.csv --script dist/disk-depth.js").stdout));
  assert.deepEqual((await linked.get("scene")).points, pairs(KITE));

  await page.goto(site.host(stored("snippet-1.html")));
  const poster = page.locator("disk-depth > svg");
  assert.equal(await poster.isVisible(), true);
  await page.addScriptTag({ url: "dist/disk-depth.js" });
  const figure = await new Driver(page).ready();
  await poster.waitFor({ state: "hidden" });
  assertHas(await figure.get("scene"), { points: pairs(KITE), labels: ["Ávila", "<Birch>", "Cedar", "Dale", "Elm"] });
  assertHas(await figure.get("view"), { measure: "balanced", order: 1 });
});

test("the element keeps its chapters and aids", async (t) => {
  const { page, host } = await useSite(t);
  const stepped = await host(`points="${TEN}" steps="method" method="brute" chapter="1"`);
  assert.equal(await stepped.get("chapter"), 1);
  const count = await stepped.get("chapterCount");
  assert.ok(count > 2 && count <= 40);
  await stepped.set("chapter", count - 1);
  assert.equal((await stepped.get("step")) + 1, await stepped.get("stepCount"));
  await stepped.keys("<");
  assert.equal(await stepped.get("chapter"), count - 2);

  for (const aid of ["code", "table", "band", "circles", "lift"]) {
    const style = "<style>disk-depth::part(aids) { outline-offset: 5px }</style>";
    await host(`points="${TEN}" steps="sweep" show="points pair ${aid}"`, style);
    const aids = page.locator("[part~=aids]");
    assert.equal(await aids.evaluate((part) => getComputedStyle(part).outlineOffset), "5px");
    assert.notEqual(await aids.innerText(), "", aid);
  }
});

test("the site keeps its new addresses", async (t) => {
  const { site, page } = await useSite(t);
  await page.goto(`${site.url}print.html?lang=es#lesson=12`);
  await page.locator("#paper article").first().waitFor();
  await page.goto(`${site.url}print.html?students=2${stored("assignment-link-1.txt")}`);
  await page.getByRole("heading", { level: 1, name: "Week 3: «disks»" }).nth(2).waitFor();
  const names = "site.css certificate.json check-certificate.mjs languages/course-es.json lessons/run-sweep.json";
  for (const name of names.split(" ")) assert.equal((await fetch(site.url + name)).status, 200, name);
});

test("the home page opens the scene that it kept, and the edit made just before it closed", async (t) => {
  const kept = JSON.parse(stored("kept-scene-1.json"));
  for (const items of [{}, kept.localStorage]) {
    const { site, page, open } = await useSite(t);
    await page.goto(site.host(""));
    await page.evaluate(
      async ([{ scene, view }, quick]) => {
        Object.assign(localStorage, quick);
        const opening = indexedDB.open("disk-depth", 1);
        opening.onupgradeneeded = () => opening.result.createObjectStore("work");
        await new Promise((resolve) => opening.addEventListener("success", resolve));
        const store = opening.result.transaction("work", "readwrite").objectStore("work");
        store.put(new TextEncoder().encode(scene).buffer, "scene");
        store.put(view, "view");
        await new Promise((resolve) => store.transaction.addEventListener("complete", resolve));
      },
      [kept.indexedDB, items],
    );
    const { points, colors, labels } = JSON.parse(items["disk-depth:latest"] ?? kept.indexedDB.scene);
    for (const _ of ["first visit", "second visit"]) {
      const figure = await open("index.html");
      await page.waitForFunction((n) => document.querySelector("#figure").scene?.points.length === n, points.length);
      assertHas(await figure.get("scene"), { points, colors, labels });
      assertHas(await figure.get("view"), { measure: "balanced", order: 1 });
    }
  }
});

test("a teacher's draft opens whole", async (t) => {
  const { site, page } = await useSite(t);
  const items = JSON.parse(stored("draft-1.json"));
  await page.goto(site.host(""));
  await page.evaluate((given) => Object.assign(localStorage, given), items);
  await page.goto(`${site.url}teachers.html`);
  const file = await downloaded(page, () => page.getByRole("button", { name: "Download the file" }).click());
  assert.deepEqual(JSON.parse(file), JSON.parse(items["disk-depth:assignment"]));
});

test("the browser's copy of work reaches a course system that never had it", async (t) => {
  const { site, page } = await useSite(t);
  const items = JSON.parse(stored("course-copy-DD1.json"));
  assert.equal(run("pack assignment-1.json --out a.zip").status, 0);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(cwd, "a.zip")))))
    site.file(`course/2/${name}`, Buffer.from(bytes));
  const handed = { "cmi.core.student_id": "s-3", "cmi.core.student_name": "Student, Third" };
  const script = `Object.assign(localStorage, ${JSON.stringify(items)});
    window.API = (${moodleApi})(${JSON.stringify(handed)}, (changes) => Boolean(window.posted ??= changes))`;
  await page.goto(site.host(`<script>${script}</script><iframe src="course/2/index.html"></iframe>`));
  await page.frames()[1].locator(".sheet").waitFor();
  const posted = await page.evaluate(() => window.posted);
  assert.equal(posted["cmi.core.score.raw"], 83.33);
  writeFileSync(join(cwd, "record.txt"), posted["cmi.suspend_data"]);
  assert.match(run("grade record.txt --assignment assignment-1.json").stdout, /,5,1,1,1,1,0,1,/);
});
