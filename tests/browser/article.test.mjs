// Figures on real data, and as part of someone's article.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { parse } from "../../dist/index.js";
import { command, root, scratch, snippets } from "../node/support.mjs";
import { assertAccessible, assertColor, Driver, downloaded, ELEMENT, serve, useBrowser } from "./support.mjs";

const world = useBrowser();
const figureIn = async (html, options, prepare) =>
  new Driver(await world.open(world.host(ELEMENT + html), options, prepare)).ready();
const svgOf = (figure) => figure.element.evaluate(async (element) => (await element.export("svg")).text());

test("airports open on their bulk with a map, a disk in sight and both counts; pointing gives degrees", async () => {
  const figure = await figureIn('<disk-depth src="data/airports.csv"></disk-depth>');
  const [{ value }, scene, count] = await Promise.all(["result", "scene", "count"].map(figure.get));
  assert.match(
    await figure.words(),
    new RegExp(`This disk holds ${count.toLocaleString("en")}, and none holds fewer than 1,687`),
  );
  const svg = await svgOf(figure);
  assert.ok(svg.match(/<polygon/g).length > 20);
  assert.match(svg, />\d+ more<.*>Disk holds</s);
  assert.match(svg, /000 km</);
  assert.deepEqual((await parse(svg)).projection, scene.projection);

  await figure.page.mouse.move(...(await figure.pixelOf(scene.points[scene.labels.indexOf("Key West International")])));
  assert.match(await figure.words(), /Key West International, at 24\.556° N, 81\.76° W, is (?:in|outside) this disk/);
  await figure.page.mouse.move(0, 0);
  await figure.element.getByRole("button", { name: "See the emptiest" }).click();
  assert.equal(await figure.get("count"), value);
  await figure.keys("f");
  assert.doesNotMatch(await svgOf(figure), /\d more</);
});

test("the key of the colours gives way to the pair", async () => {
  const figure = await figureIn('<disk-depth points="0,0 4,0 2,3 2,-3 2,1" pair="0,1"></disk-depth>');
  const keyHeight = async () => Number(/y="([\d.]+)"[^>]*>Disk holds/.exec(await svgOf(figure))[1]);
  assert.ok((await keyHeight()) > 200);
  const [box, from] = [await figure.canvas.boundingBox(), await figure.pixelOf([0, 0])];
  const unit = (await figure.pixelOf([1, 0]))[0] - from[0];
  await figure.drag([0, 0], [(box.x + 50 - from[0]) / unit, (from[1] - (box.y + box.height - 110)) / unit]);
  assert.ok((await keyHeight()) < 50);
});

test("an exported page and the command's SVG keep the map, and a plain scene fetches none", async () => {
  const folder = scratch();
  const capitals = join(root, "site/data/capitals.json");
  command(["export", capitals, "--out", join(folder, "map.html")]);
  assert.match(
    command(["solve", capitals, "--svg", join(folder, "map.svg")]).stdout,
    /the centre is at longitude -?\d/,
  );
  const offline = await new Driver(await world.open(pathToFileURL(join(folder, "map.html")).href)).ready();
  for (const svg of [await svgOf(offline), readFileSync(join(folder, "map.svg"), "utf8")])
    assert.ok(svg.match(/<polygon/g).length > 20);
  const atlases = [];
  const watch = (page) =>
    page.on(
      "response",
      async (response) => /disk-depth-atlas/.test(await response.text()) && atlases.push(response.url()),
    );
  await figureIn('<disk-depth src="data/story-small.json"></disk-depth>', {}, watch);
  await figureIn('<disk-depth src="data/capitals.json" show="points"></disk-depth>', {}, watch);
  assert.deepEqual(atlases, []);
  await figureIn('<disk-depth src="data/capitals.json"></disk-depth>', {}, watch);
  assert.equal(atlases.length, 1);
});

test("a bare diagram runs no search, takes its shape and colour from the page, and lights the cell pointed at", async () => {
  const style = "width:400px;aspect-ratio:2;--disk-depth-border:none;--disk-depth-background:transparent";
  const figure = await figureIn(
    `<style>body{background:#ff0} ::part(words){color:red}</style><disk-depth points="0,0 4,0 2,3" show="points diagram" style="${style}"></disk-depth><disk-depth></disk-depth>`,
  );
  assert.equal(await figure.get("result"), null);
  assert.deepEqual(
    [(await figure.element.boundingBox()).height, (await figure.canvas.boundingBox()).height],
    [200, 200],
  );
  assertColor(await figure.colorAt([0.5, 1]), "#ffff00", 0);
  await figure.page.mouse.move(...(await figure.pixelOf([-0.5, 0.5])));
  await figure.ready();
  assertColor(await figure.colorAt([0.5, 1]), "#f1ce00");
  assertColor(await figure.colorAt([3.5, 1]), "#ffff00", 0);
  await figure.drag([2, 3], [3, 2]);
  assert.ok(Math.abs((await figure.get("scene")).points[2][0] - 3) < 0.05);
  const usual = await new Driver(figure.page, 1).ready();
  assert.equal((await usual.element.boundingBox()).height, 560);
  assert.equal(
    await usual.element.locator(".headline").evaluate((line) => getComputedStyle(line).color),
    "rgb(255, 0, 0)",
  );
  await figure.element.evaluate((element) => element.setAttribute("show", "points lines"));
  await figure.element.getByRole("alert").getByText('and it is "lines"').waitFor();
});

test("the page sets a step, quotes the count and eases the view, but not under reduced motion", async () => {
  for (const reducedMotion of ["no-preference", "reduce"]) {
    const figure = await figureIn(
      '<disk-depth points="0,0 4,0 2,3 2,-3 2,1" pair="0,1" steps="sweep" step="2"></disk-depth>',
      { reducedMotion },
    );
    const counts = [await figure.get("count")];
    for (const step of [0, 1, 3]) counts.push(await (await figure.set("step", step)).get("count"));
    assert.deepEqual([counts, await figure.get("stepCount")], [[2, 2, 1, 1], 4]);
    const centers = await figure.element.evaluate(async (element) => {
      const seen = new Set();
      const watch = setInterval(() => seen.add(element.view.camera.center[0]), 5);
      await element.easeTo({ camera: { center: [9, 0], halfSize: [1, 1] } }, { duration: 800 });
      clearInterval(watch);
      return [...seen.add(element.view.camera.center[0])];
    });
    assert.equal(centers.at(-1), 9);
    assert.equal(
      centers.some((x) => x > 2 && x < 9),
      reducedMotion !== "reduce",
    );
  }
});

test("it speaks the page's language or the page's own words, in lessons too, and prints sharply", async () => {
  const own = JSON.stringify({ "claim.depth": "Mindestens {count} von {others}." });
  const figure = await figureIn(
    `<div lang="es"><disk-depth></disk-depth><disk-depth lang="de" src="data/airports.csv" catalogue='${own}'></disk-depth></div>`,
  );
  assert.match(await figure.words(), /^Todo disco que rodea a estos dos contiene al menos 19 de los otros 38/);
  assert.equal(await figure.element.getByRole("button", { name: "Ajustar" }).count(), 1);
  assert.match(await new Driver(figure.page, 1).words(), /^Mindestens 1\.687 von 3\.374\./);
  const density = () => figure.canvas.evaluate((canvas) => canvas.width / canvas.clientWidth);
  await figure.page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.ok((await density()) > 3);
  await figure.page.evaluate(() => dispatchEvent(new Event("afterprint")));
  assert.equal(await density(), 1);
  const lesson = await world.open("lessons.html?lang=es#lesson=2");
  await lesson.getByRole("button", { name: "Comprobar" }).first().click();
  await lesson.getByText("Escribe un número entero.").waitFor();
  await lesson.getByRole("heading", { name: "De los pesos a la profundidad" }).waitFor();
});

test("the recipe for a Markdown site works in Eleventy", async () => {
  const folder = scratch();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/disk-depth"), "junction");
  const recipe = (pattern) => snippets().find(({ code }) => pattern.test(code)).code;
  writeFileSync(join(folder, "eleventy.config.mjs"), recipe(/addPassthroughCopy/));
  writeFileSync(join(folder, "index.md"), recipe(/^# Who is nearest/));
  execFileSync(process.execPath, [join(root, "node_modules/@11ty/eleventy/cmd.cjs"), "--quiet", "--pathprefix=sub"], {
    cwd: folder,
  });
  const site = await serve(join(folder, "_site"));
  const figure = await new Driver(await world.open(site.url)).ready().finally(site.close);
  assert.deepEqual([(await figure.get("view")).order, (await figure.get("scene")).points.length], [1, 5]);
});

test("the page offers to leave out the towns outside, says what it read, and covers no control", async () => {
  const page = await world.open("index.html");
  const figure = await new Driver(page).ready();
  await page
    .locator("#points-file")
    .setInputFiles(join(root, "tests/files/towns-off-coast-named-one-at-a-time.geojson"));
  await page.getByRole("button", { name: "Leave out the points outside" }).click();
  await page
    .locator("#notice")
    .getByText(/^Read \d+ points/)
    .waitFor();
  const [notice, frame] = await Promise.all([page.locator("#notice").boundingBox(), figure.element.boundingBox()]);
  assert.ok(notice.y + notice.height <= frame.y);
});

test("the records page opens a record, and gives a visitor who beats one the file", async () => {
  const page = await world.open("records.html#n=23");
  const figure = await new Driver(page).ready();
  assert.equal((await figure.get("result")).value, 5);
  assert.match(await page.locator("#verdict").innerText(), /^Open.*upper bound/);
  await page
    .locator("#plot .column")
    .nth(25 - 4)
    .click();
  assert.equal((await (await figure.ready()).get("result")).value, 5);
  assert.match(await page.locator("#verdict").innerText(), /^Settled/);
  await page.getByText("10 × 14 − 2 = 138, and the solver finds 138").waitFor();
  await page.getByRole("button", { name: "Zoom into a cluster" }).click();
  await page.waitForFunction(() => {
    const { scene, view } = document.querySelector("#blown");
    const isInView = (point) =>
      point.every((value, axis) => Math.abs(value - view.camera.center[axis]) < view.camera.halfSize[axis]);
    return scene.points.filter(isInView).length === 10;
  });
  await assertAccessible(page);

  // The same page, told that the record for 9 points is worse than it is.
  const { points } = JSON.parse(readFileSync(join(root, "content/records.json"))).find(({ n }) => n === 9);
  const script = readFileSync(join(root, "dist/page-records.js"), "utf8").replace(
    'n:9,measure:"depth",value:1',
    'n:9,measure:"depth",value:2',
  );
  const behind = await world.open("records.html#n=9", {}, (other) =>
    other.route("**/page-records.js", (route) => route.fulfill({ body: script, contentType: "text/javascript" })),
  );
  await behind.getByText("You beat the record for n = 9").waitFor();
  const sent = JSON.parse(await downloaded(behind, () => behind.click("#send")));
  assert.deepEqual([sent.value, sent.points.length], [1, points.length]);
});
