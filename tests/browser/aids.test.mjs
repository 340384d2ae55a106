// Chapters, and the aids beside a figure.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "../../dist/index.js";
import { assertAccessible, assertColor, Driver, ELEMENT, useBrowser } from "./support.mjs";

const world = useBrowser();
const figureWith = async (attributes, source = 'src="data/story-ten.json"') =>
  new Driver(await world.open(world.host(`${ELEMENT}<disk-depth ${source} ${attributes}></disk-depth>`))).ready();
const cellsOf = (figure) =>
  figure.element.locator(".cell").evaluateAll((cells) =>
    cells.map((cell) => ({
      pair: cell.dataset.pair.split(",").map(Number),
      kind: cell.classList[1],
      text: cell.textContent,
    })),
  );
const captionOf = (figure, aid) => figure.element.locator(`.${aid} p`).innerText();

/** What the words of a step say, and the line of code that does it. */
const LINES = [
  [/the best so far/, /^best ← .*keep the pair/],
  [/no better than/, /^(?:v ← the value|take a likely one)/],
  [/reaches the floor/, /^v ← the value/],
  [/short of the floor/, /draw again$/],
  [/Does some pair reach/, /^k ← halfway/],
  [/owns? an edge/, /^strike out the edge's pair/],
  [/never marked/, /^keep it/],
  [/none is left/, /^else: high/],
  [/holds every point/, /^v ← (?:the points in the pair's smaller cap|its depth)/],
  [/method starts with/, /^(?:D ← the smallest|start at the centre of the smallest)/],
  [/disk grows/, /^(?:grow D|start at the centre of the smallest)/],
  [/This diametral disk/, /^v ← the other points/],
  [/The answer/, /^return/],
  [/whole group|A bound/, /^strike out what a bound/],
  [/This disk holds at most|outside this disk|side of this circle/, /^strike out every pair/],
];

test("every chapter of every method marks the line of code that its words tell of, and the last one returns", async () => {
  for (const source of [
    'src="data/story-convex.json"',
    'src="data/story-convex.json" polygon="-20,-9 120,-9 120,110 50,99 -20,110"',
  ]) {
    const figure = await figureWith('steps="method"', source);
    for (const method of ["best", "brute", "voronoi", "random", "convex", "enclosing"]) {
      if (method === "voronoi" && source.includes("polygon")) continue;
      await figure.set("view", { method, measure: method === "enclosing" ? "diametral" : "depth" });
      const chapters = await figure.get("chapterCount");
      assert.ok(chapters > 1 && chapters <= 40, method);
      for (let chapter = 0; chapter < chapters; chapter++) {
        await figure.set("chapter", chapter);
        const [words, line] = [await figure.words(), await figure.element.locator("[aria-current=step]").innerText()];
        assert.match(line, LINES.find(([said]) => said.test(words))?.[1] ?? /^$/, `${method}: ${words}`);
      }
      assert.match(await figure.element.locator("[aria-current=step]").innerText(), /^return/);
    }
    await assertAccessible(figure.page);
  }
});

test("a chapter of voronoi strikes out just the pairs below k, and a drag keeps the chapter", async () => {
  const figure = await figureWith('method="voronoi" steps="method"');
  await figure.keys(">");
  assert.equal(await figure.get("chapter"), 1);
  const scene = await figure.get("scene");
  const k = Number(/k = (\d+)/.exec(await captionOf(figure, "code"))[1]);
  for (const { pair, kind } of await cellsOf(figure))
    assert.equal(kind === "fresh", (await inspect(scene, ...pair)).depth < k);
  await figure.drag(
    scene.points[0],
    scene.points[0].map((value) => value + 3),
  );
  assert.equal(await figure.get("chapter"), 1);
});

test("the table has each pair's value and the tokens for k, and is linked with the picture", async () => {
  const figure = await figureWith('show="points pair disk table" measure="balanced"');
  const scene = await figure.get("scene");
  for (const k of [2, 3]) {
    await figure.element.getByRole("slider", { name: /^k = / }).fill(String(k));
    const cells = await cellsOf(await figure.ready());
    for (const { pair, kind, text } of cells) {
      const { balanced } = await inspect(scene, ...pair);
      assert.deepEqual([Number(text), kind === "shallow"], [balanced, balanced < k]);
    }
    assert.equal(cells.filter(({ kind }) => kind !== "left").length, Math.min(45, 3 * k * (9 - k)));
  }
  await figure.element.locator('[data-pair="0,1"]').hover();
  const middle = [0, 1].map((axis) => (scene.points[0][axis] + scene.points[1][axis]) / 2);
  assertColor(await (await figure.ready()).colorAt(middle), "#e09200", 70);
  await figure.element.locator('[data-pair="0,1"]').click();
  assert.deepEqual((await figure.get("view")).pair, [0, 1]);
  await figure.page.mouse.move(...(await figure.pixelOf(scene.points[5])));
  assert.equal(await (await figure.ready()).element.locator(".cell.lit").count(), 9);
});

test("the stacks survive a drag, the band has two crossings, and the lift holds what the disk does", async () => {
  const figure = await figureWith('pair="2,8" show="points pair disk band circles lift" style="height:780px"');
  const texts = (selector) => figure.element.locator(selector).allTextContents();
  assert.equal(await figure.element.locator(".crossing").count(), 2);
  assert.equal(await figure.element.locator(".lift .held").count(), 2 * (await figure.get("count")));
  const bars = await texts(".inside text");
  await figure.drag((await figure.get("scene")).points[4], [52, 48]);
  assert.notDeepEqual(await texts(".inside text"), bars);
  assert.deepEqual(await texts(".sum"), ["16", "28", "36", "40"]);
});

test("degenerate and large scenes say what cannot be shown", async () => {
  const line = await figureWith('pair="0,1" show="points pair band circles"', 'points="0,0 4,0 2,0 2,3 1,-2"');
  assert.match(await captionOf(line, "circles"), /points 0, 1 and 2 are on one line/);
  assert.match(await captionOf(line, "band"), /prove nothing/);
  const large = await figureWith('show="points pair table band circles lift"', 'src="data/airports.csv"');
  for (const aid of ["table", "band", "circles", "lift"])
    assert.match(await captionOf(large, aid), /at most [\d,]+ points/);
});
