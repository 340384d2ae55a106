// What a figure draws is what it says, saves and shares, whatever its reader does.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inspect, parse, solve } from "../../dist/index.js";
import { command, KITE, root, scratch } from "../node/support.mjs";
import { backedUp, Driver, drop, ELEMENT, PHONE, useBrowser } from "./support.mjs";

const world = useBrowser();
const storyScene = (name) => parse(readFileSync(join(root, `site/data/story-${name}.json`)));
const TEN = 'src="data/story-ten.json"';
const figureAt = async (address, options) =>
  new Driver(await world.open(address, options), 0, options?.hasTouch).ready();
const figureWith = (attributes, options) =>
  figureAt(world.host(`${ELEMENT}<disk-depth ${attributes}></disk-depth>`), options);
const pairOf = async (figure) => (await figure.get("result")).pair;
const svgOf = (figure) => figure.element.evaluate(async (element) => (await element.export("svg")).text());
const sourceOf = (file) => `src="${world.file(`${Math.random()}.json`, JSON.stringify(file))}"`;

async function shared({ page }) {
  await page.click("#share");
  await page.waitForSelector("#sharing[open]");
  const [link, tag] = await Promise.all(["link", "element"].map((name) => page.inputValue(`#share-${name}`)));
  await page.keyboard.press("Escape");
  return { link, tag };
}

async function reload(figure) {
  await figure.page.reload();
  await figure.page.waitForFunction(() => document.querySelector("disk-depth").result);
  await figure.ready();
}

test("of several best pairs, the one on screen is shared, kept and stepped to", async () => {
  const figure = await figureAt("");
  const { mouse } = figure.page;
  await mouse.move(481, 241);
  await mouse.down();
  await mouse.move(500, 215, { steps: 4 });
  await mouse.up();
  const pair = await pairOf(await figure.ready());
  assert.notDeepEqual(pair, (await solve(await figure.get("scene"))).pair, "The drag must leave a tie.");
  assert.deepEqual(await pairOf(await figureAt((await shared(figure)).link)), pair);
  await backedUp(figure.page);
  await reload(figure);
  assert.deepEqual(await pairOf(figure), pair);
  await figure.keys("t");
  await figure.set("chapter", 99);
  assert.equal(await figure.element.locator(".cell.shown").getAttribute("data-pair"), `${pair}`);
});

test("an open step-through is shared and embedded, and a link keeps its changed measure through a reload", async () => {
  const figure = await figureAt("");
  await figure.keys("t", ">", ">", ">");
  const words = await figure.words();
  const { link, tag } = await shared(figure);
  assert.equal(await (await figureAt(world.host(tag))).words(), words);
  const visit = await figureAt(link);
  await visit.page.waitForFunction(() => document.querySelector("disk-depth").stepCount > 0);
  assert.equal(await visit.words(), words);
  await visit.keys("Escape", "e");
  await reload(visit);
  assert.equal((await visit.get("view")).measure, "balanced");
});

test("a disk stands in for the emptiest only where words say so", async () => {
  const scene = await storyScene("small");
  const source = 'src="data/story-small.json"';
  const [bare, worded] = [await figureWith(`${source} show="points pair disk"`), await figureWith(source)];
  let standIns = 0;
  for (let q = 1; q < 16; q++) {
    const { depth } = await inspect(scene, 0, q);
    for (const figure of [bare, worded]) await figure.set("view", { pair: [0, q] });
    assert.equal(await bare.get("count"), depth);
    if ((await worded.get("count")) === depth) continue;
    standIns++;
    assert.match(await worded.words(), new RegExp(`none holds fewer than ${depth}`));
  }
  assert.ok(standIns > 0);
});

test("a step-through keeps its buttons on small screens, beside the panel, and in Present", async () => {
  for (const [width, height, prepare] of [
    [360, 640, () => {}],
    [390, 720, (figure) => figure.keys("p", "Escape")],
    [1280, 720, (figure) => figure.element.evaluate((element) => element.toggleAttribute("presenting"))],
  ]) {
    const figure = await figureAt("", { viewport: { width, height } });
    await prepare(figure);
    await figure.keys("t", ">");
    for (const name of ["Play", "Back", "Next", "Close"])
      await figure.element.getByRole("button", { name, exact: true }).waitFor({ state: "attached" });
    assert.deepEqual(await figure.cutOff(), [], `${width} × ${height}`);
  }
});

test("Next stays under the pointer, whether or not a method's step has a pair", async () => {
  const figure = await figureAt("");
  await figure.set("view", { steps: "method" });
  for (let chapter = 1; chapter <= 5; chapter++) {
    await figure.press(155, -24);
    assert.equal(await figure.get("chapter"), chapter);
  }
});

test("setting the step goes there after a drag of the centre, a picked pair, or Close", async () => {
  const figure = await figureWith(`${TEN} pair="2,8" steps="sweep" step="4"`);
  const { points } = await figure.get("scene");
  const words = await figure.words();
  async function dragCentre() {
    const box = await figure.canvas.boundingBox();
    const [x, y] = /<circle cx="([\d.]+)" cy="([\d.]+)" r="2"/
      .exec(await svgOf(figure))
      .slice(1)
      .map(Number);
    await figure.page.mouse.move(box.x + x, box.y + y);
    await figure.page.mouse.down();
    await figure.page.mouse.move(box.x + x + 90, box.y + y + 70, { steps: 3 });
    await figure.page.mouse.up();
  }
  for (const leave of [dragCentre, () => figure.keys("Escape")]) {
    await leave();
    assert.notEqual(await figure.words(), words);
    await figure.set("step", 4);
    assert.equal(await figure.words(), words);
  }
  await figure.click(points[0]);
  await figure.click(points[1]);
  await figure.set("step", 3);
  assert.deepEqual([await figure.get("step"), (await figure.get("view")).pair], [3, [0, 1]]);
});

test("with no words, the figure still says why it has no pair", async () => {
  const figure = await figureWith('points="0,0 4,0 5,3 2,5 -1,3" method="convex" show="points pair disk"');
  assert.equal(await figure.element.locator(".words").isVisible(), false);
  await figure.drag([2, 5], [2, 1]);
  assert.ok(await figure.element.locator(".words").getByText("convex position").isVisible());
});

test("four aids have room at the usual height, and long words are whole in a column", async () => {
  const aided = await figureWith(`${TEN} pair="2,8" show="words points pair disk table band circles lift"`);
  for (const picture of await aided.element.locator(".aid svg").all())
    assert.ok((await picture.boundingBox()).height > 90);
  for (const more of ["presenting", 'measure="balanced"', 'presenting measure="balanced" lang="es"'])
    assert.deepEqual(await (await figureWith(`${more} style="width:700px"`)).cutOff(), [], more);
});

test("a tap near a crossing, a bar or a cell keeps it called out", async () => {
  for (const [aid, part] of [
    ["band", ".crossing"],
    ["circles", ".linked"],
    ["table", '[data-pair="0,1"]'],
  ]) {
    const figure = await figureWith(`${TEN} pair="2,8" show="points pair ${aid}"`, PHONE);
    const before = await svgOf(figure);
    const { x, y, width, height } = await figure.element.locator(part).first().boundingBox();
    await figure.tap([x + width / 2, y + height / 2 + (aid === "band" ? 15 : 0)]);
    await figure.page.waitForTimeout(100);
    assert.notEqual(
      (await svgOf(figure)).replace(/<metadata.*<\/metadata>/s, ""),
      before.replace(/<metadata.*<\/metadata>/s, ""),
      aid,
    );
    if (aid === "table") assert.ok(width >= 20);
  }
});

test("a map's CSV has degrees, and opens as the map", async () => {
  const text = "name,longitude,latitude\nOslo,10.75,59.91\nRome,12.5,41.9\nPorto,-8.61,41.15\nKyiv,30.52,50.45\n";
  const figure = await figureWith(`src="${world.file("cities.csv", text)}"`);
  const csv = await figure.element.evaluate(async (element) => (await element.export("csv")).text());
  assert.match(csv, /,longitude,latitude\n.*Oslo.*,10\.75,59\.91\n/);
  const [again, first] = [await parse(csv), await parse(text)];
  assert.deepEqual([again.points, again.projection, again.labels], [first.points, first.projection, first.labels]);
});

test("a tag's attributes go over its file's view, and leave the rest of it", async () => {
  const figure = await figureWith(
    `${sourceOf({ ...KITE, view: { pair: [0, 1], slide: 2.5, hide: ["bisector"] } })} pair="0,1" allow="slide"`,
  );
  const { slide, hide, allow } = await figure.get("view");
  assert.deepEqual({ slide, hide, allow }, { slide: 2.5, hide: ["bisector"], allow: ["slide"] });
  await figure.drag([2, 3], [3, 3]);
  await figure.click([1, -1]);
  assert.deepEqual((await figure.get("scene")).points, KITE.points);
});

test("a poster shows the step that its figure opens at", async () => {
  const file = join(scratch(), "scene.json");
  const { points } = await storyScene("ten");
  writeFileSync(file, JSON.stringify({ points, view: { method: "brute", steps: "method", step: 7 } }));
  const tag = command(["embed", file]).stdout;
  const poster = await (await world.open(world.host(tag))).locator("disk-depth").innerText();
  const figure = await figureAt(world.host(ELEMENT + tag));
  assert.equal(await figure.get("step"), 7);
  assert.ok(poster.includes(await figure.element.locator(".headline").innerText()), poster);
});

test("a notice goes with its scene, and Ctrl+Z undoes an opening at once", async () => {
  const figure = await figureAt("");
  const { page } = figure;
  const { points } = await figure.get("scene");
  await drop(page, "few.csv", "x,y\n0,0\n4,0\n2,3\n2,\n1,1\n");
  await page.waitForFunction(() => document.querySelector("disk-depth").scene.points.length === 4);
  await page.locator("#notice").waitFor();
  await page.keyboard.press("Control+z");
  assert.deepEqual((await (await figure.ready()).get("scene")).points, points);
  await page.locator("#notice").waitFor({ state: "hidden" });
});
