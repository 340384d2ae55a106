// A program written against what release 4b085f5 added. It is never edited, only added to.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { assertColor, downloaded } from "../browser/support.mjs";
import { moodleApi } from "../node/moodle.mjs";
import { root, scratch } from "../node/support.mjs";
import { assertFields, assertHas, home, pairs, stored, useSite } from "./support.mjs";

const { parse, solve } = await import(join(home, "dist/index.js"));
const cwd = scratch();
const run = (line) =>
  spawnSync(process.execPath, [join(home, "dist/cli.js"), ...line.split(" ")], { cwd, encoding: "utf8" });
const COURTYARD =
  "GEOMETRYCOLLECTION (POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (4 4, 5 4, 5 5, 4 4)), MULTIPOINT (1 1, 8 2, 20 20))";
writeFileSync(join(cwd, "yard.wkt"), COURTYARD);
for (const name of ["assignment-1.json", "suspend-data-DD1.txt", "record-1.json"])
  writeFileSync(join(cwd, name), stored(name));

test("parse takes its new options, and a scene its projection", async () => {
  const read = await parse(COURTYARD, { dropOutside: true, fillHoles: true });
  assertHas(read, { points: pairs("1,1 8,2"), polygon: pairs("0,0 9,0 9,9 0,9 0,0") });
  await assert.rejects(parse(COURTYARD, { dropOutside: true }), { code: "holes" });
  const { version: _, ...expected } = JSON.parse(stored("scene-projected-1.json"));
  const scene = await parse(stored("scene-projected-1.json"));
  assertHas(scene, expected);
  assert.equal((await solve(scene)).value, 1);
});

test("the package keeps its new entry points", () => {
  const { exports } = JSON.parse(readFileSync(join(home, "package.json")));
  const read = (path) => JSON.parse(readFileSync(join(home, path)));
  assertFields(read(exports["./assignment.schema.json"]).properties, "version kind title exercises");
  for (const name of ["en.json", "es.json"])
    assertFields(read(exports["./languages/*"].replace("*", name)), "scene.points");
  const records = read(exports["./records.json"]);
  for (const record of records) assertFields(record, "n measure value floor points");
  for (const measure of ["depth", "balanced"])
    for (let n = 4; n <= 60; n++) assert.ok(records.some((record) => record.n === n && record.measure === measure));
  execFileSync("c++", ["-std=c++20", "-fsyntax-only", `-I${home}/src`, join(root, "tests/released/4b085f5.cpp")]);
});

test("the command takes its new flags, and gives stored work the same marks", () => {
  assertHas(JSON.parse(run("solve yard.wkt --drop-outside --fill-holes --json").stdout), { n: 2, value: 0 });
  assertHas(JSON.parse(run("solve record-1.json --json").stdout), { n: 13, value: 2 });
  assert.equal(run("shallow 12 --measure balanced --seconds 60 --seed 2 --from record-1.json --out r.json").status, 0);
  assertHas(JSON.parse(readFileSync(join(cwd, "r.json"))), { n: 12, measure: "balanced", value: 2, floor: 2 });
  assert.equal(run("pack assignment-1.json --lang es --out a.html").status, 0);
  assert.match(readFileSync(join(cwd, "a.html"), "utf8"), /<html lang="es">/);
  assert.equal(
    run("grade suspend-data-DD1.txt --assignment assignment-1.json").stdout,
    "file,student,seed,right,shrink,deep-pair,matching,no-centre,adversary,kite,notes\r\nsuspend-data-DD1.txt,,411401,4,1,1,1,1,0,,\r\n",
  );
});

test("the element keeps its new attributes, properties, events, styles and parts", async (t) => {
  const { site, page, host } = await useSite(t);
  const KITE = 'points="0,0 4,0 2,3 2,-3 2,1"';
  const stepped = await host(
    `${KITE} pair="0,1" steps="sweep" step="1" show="words points labels pair disk bisector diagram cells map"`,
  );
  assert.deepEqual([await stepped.get("step"), await stepped.get("stepCount"), await stepped.get("count")], [1, 4, 1]);
  await page.evaluate(() =>
    addEventListener("countchange", ({ detail }) => Object.assign(window, { counted: detail })),
  );
  await stepped.set("step", 2);
  await page.waitForFunction(() => window.counted === 2);

  const eased = await host(`${KITE} pair="0,1"`);
  await eased.element.evaluate((figure) => figure.easeTo({ slide: 2.5 }, { duration: 50 }));
  assert.equal((await eased.get("view")).slide, 2.5);

  site.file("yard.wkt", COURTYARD);
  assert.equal((await (await host('src="yard.wkt" drop-outside fill-holes')).get("scene")).points.length, 2);

  const colors = "background ink pair disk highlight red blue"
    .split(" ")
    .map((name, i) => [name, `#${i + 1}0a0${9 - i}0`]);
  const parts = ["figure", "words", "headline", "detail", "offer", "canvas"];
  const styled = await host(
    KITE,
    `<style>disk-depth { ${colors.map(([name, color]) => `--disk-depth-${name}: ${color};`).join("")}
      --disk-depth-font: serif; --disk-depth-border: 3px solid; --disk-depth-radius: 7px; --disk-depth-padding: 0 }
      ${parts.map((part) => `disk-depth::part(${part})`).join()} { outline-offset: 5px }</style>`,
  );
  const styles = await styled.element.evaluate(
    (figure, names) =>
      names.map((name) => ({ ...getComputedStyle(figure.shadowRoot.querySelector(`[part~=${name}]`)) })),
    parts,
  );
  assert.deepEqual(
    styles.map(({ outlineOffset }) => outlineOffset),
    parts.map(() => "5px"),
  );
  assertHas(styles[0], { borderTopWidth: "3px", borderTopLeftRadius: "7px", fontFamily: "serif" });
  assertColor(await styled.colorAt([2, 3]), Object.fromEntries(colors).pair);
  assertColor(await styled.colorAt([7, 2.5]), colors[0][1]);

  site.file("words.json", stored("catalogue-1.json"));
  const [own, spanish] = [
    await (await host(`${KITE} lang="gl" catalogue="words.json"`)).words(),
    await (await host(`${KITE} lang="es"`)).words(),
  ];
  assert.match(own, /Todo disco/);
  assert.match(spanish, /Todo disco/);

  await host(
    `exercise='${JSON.stringify(JSON.parse(stored("assignment-1.json")).exercises.at(-1))}' preview answer='{"number":1}'`,
  );
  await page.locator(".feedback.right").waitFor();
});

test("a stored link opens its assignment, with the work that the browser kept, in a course system too", async (t) => {
  const { site, page, open } = await useSite(t);
  for (const address of ["records.html#n=13&measure=balanced", "lessons.html?lang=es#lesson=11"]) await open(address);
  await page.goto(`${site.url}lessons.html#contents`);
  await page.locator(".lessons-list").waitFor();
  const kept = JSON.parse(stored("local-storage-1.json"));
  await page.evaluate((items) => Object.assign(localStorage, items), kept);
  const standings = (frame = page) => frame.locator(".standing").allInnerTexts().then(String);

  await open(`lessons.html${stored("assignment-link-1.txt")}`);
  assert.equal(await page.locator("h1").innerText(), "Week 3: «disks»");
  assert.equal(await standings(), "To do,To do,Solved,To do,To do,Tried");
  await page.getByRole("button", { name: "Go on as First (2 solved)" }).click();
  assert.equal(await standings(), "Solved,Solved,To do,To do,To do,To do");
  writeFileSync(
    join(cwd, "first.json"),
    await downloaded(page, () => page.getByRole("button", { name: "Download my answers" }).click()),
  );
  assert.match(run("grade first.json --assignment assignment-1.json").stdout, /,First,\d+,2,1,1,,,,,\r\n$/);

  await page.goto(`${site.url}teachers.html`);
  await page.waitForFunction((link) => document.querySelector("#assignment-link").value.includes(link), "#assignment=");
  assert.equal(await page.getByLabel("Title").inputValue(), "Week 3: «disks»");

  assert.equal(run("pack assignment-1.json --out a.zip").status, 0);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(cwd, "a.zip")))))
    site.file(`course/2/${name}`, Buffer.from(bytes));
  const handed = {
    "cmi.core.student_id": "s-3",
    "cmi.core.student_name": "Student, Third",
    "cmi.suspend_data": stored("suspend-data-DD1.txt"),
  };
  const api = `window.API = (${moodleApi})(${JSON.stringify(handed)}, (changes) => Boolean(window.posted ??= changes))`;
  await page.goto(site.host(`<script>${api}</script><iframe src="course/2/index.html"></iframe>`));
  await page.frames()[1].locator(".sheet").waitFor();
  assert.equal(await standings(page.frames()[1]), "Solved,Solved,Solved,Solved,Tried,Solved");
  const posted = await page.evaluate(() => window.posted);
  assert.equal(posted["cmi.core.score.raw"], 83.33);
  assert.ok(posted["cmi.suspend_data"].startsWith(stored("suspend-data-DD1.txt")));
});
