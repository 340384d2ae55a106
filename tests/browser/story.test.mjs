// The story and the records under a reader's hand. Each number that they quote is checked against the definitions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "../../dist/index.js";
import { IS_THOROUGH, seeded } from "../node/support.mjs";
import { assertAccessible, Driver, useBrowser } from "./support.mjs";

const world = useBrowser();
const ROUNDS = IS_THOROUGH ? 6 : 1;

const power = (p, q, x) => (x[0] - p[0]) * (x[0] - q[0]) + (x[1] - p[1]) * (x[1] - q[1]);
const side = (p, q, x) => (q[0] - p[0]) * (x[1] - p[1]) - (q[1] - p[1]) * (x[0] - p[0]);
const isInCircle = (p, q, r, x) => power(p, q, x) < (power(p, q, r) / side(p, q, r)) * side(p, q, x);

/** By trying a disk just before and just after each third point. */
function measured(points, [i, j], measure) {
  const [p, q] = [points[i], points[j]];
  const others = points.filter((_, x) => x !== i && x !== j);
  if (measure === "diametral") return others.filter((x) => power(p, q, x) <= 0).length;
  const counts = others.map((r) => others.filter((x) => x !== r && isInCircle(p, q, r, x)).length);
  const least = Math.min(...counts);
  return measure === "depth" ? least : Math.min(least, others.length - 1 - Math.max(...counts));
}

const pairsOf = (points) => points.flatMap((_, j) => points.slice(0, j).map((_, i) => [i, j]));
const bestOf = (points, measure) => Math.max(...pairsOf(points).map((pair) => measured(points, pair, measure)));

/** Clicks, drags and keys: on points, on the disk's centre and on nothing. */
async function meddle(figure, random) {
  const { page } = figure;
  await figure.reveal();
  const [{ points }, shown, box] = [
    await figure.get("scene"),
    await figure.get("shown"),
    await figure.canvas.boundingBox(),
  ];
  const anywhere = () => [box.x + 20 + random.below(box.width - 40), box.y + 20 + random.below(box.height - 140)];
  const isOnCanvas = ([x, y]) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
  const on = async (point) => [await figure.pixelOf(point)].find(isOnCanvas) ?? anywhere();
  const onPoint = () => on(points[random.below(points.length)]);
  await page.mouse.click(...anywhere());
  for (const button of ["right", "left", "left"]) await page.mouse.click(...(await onPoint()), { button });
  for (const from of [
    () => on(shown?.disk?.center ?? points.at(-1)),
    onPoint,
    () => on(points[2]),
    () => on(points[3]),
  ]) {
    await page.mouse.move(...(await from()));
    await page.mouse.down();
    await page.mouse.move(...anywhere(), { steps: 2 });
    await page.mouse.up();
  }
  await figure.keys(
    ...Array.from({ length: 5 }, () => ["a", "Delete", "e", "m", "o", "Escape", "]", ">", "r"][random.below(9)]),
  );
}

const number = async (locator) => Number(/\d+/.exec((await locator.innerText()).replaceAll(",", ""))[0]);
const textsOf = (figure) => figure.element.evaluate(async (element) => (await element.export("svg")).text());

/** What the prose says of a figure, beyond its quotes. */
const CLAIMS = {
  async game({ page }, { points }) {
    const [p, q, ...others] = points.slice(0, -2).map((x) => power(...points.slice(-2), x) <= 0);
    assert.match(
      await page.innerText("#coins"),
      p && q ? new RegExp(`pay: ${others.filter(Boolean).length}\\.`) : /must hold/,
    );
  },
  async trade(figure, { points }) {
    const svg = await textsOf(figure);
    const labels = [...svg.matchAll(/>([a-d]{3}): (\d)</g)];
    assert.ok(labels.length >= 2);
    for (const [, name, count] of labels) {
      const three = [...name].map((letter) => points["abcd".indexOf(letter)]);
      assert.equal(points.filter((x) => !three.includes(x) && isInCircle(...three, x)).length, Number(count));
    }
  },
  async circles(figure) {
    assert.deepEqual(await figure.element.locator(".sum").allTextContents(), ["16", "28", "36", "40"]);
  },
  async parabola({ page }, { points, marks }) {
    const three = marks.find(({ type }) => type === "disk").of.map((i) => points[i]);
    const expected = points.map((x) => (three.includes(x) ? "" : isInCircle(...three, x) ? "inside" : "outside"));
    assert.deepEqual(await page.$$eval("#row button", (all) => all.map(({ className }) => className)), expected);
    const [first, third] = (await page.innerText("#runs")).match(/\d+/g).map(Number);
    assert.equal(first + third, expected.filter((kind) => kind === "inside").length);
  },
  async table(figure, { points }) {
    const strays = await figure.element
      .locator(".cell.shallow")
      .evaluateAll((all) => all.map(({ dataset }) => dataset.pair));
    assert.deepEqual(
      strays,
      pairsOf(points)
        .filter((pair) => measured(points, pair, "balanced") < 2)
        .map(String),
    );
    assert.match(await figure.element.locator(".table p").innerText(), /^42 tokens for 45 pairs/);
  },
  async third({ page }, { points }) {
    assert.equal(await number(page.locator("output[data-for=third]")), bestOf(points, "depth"));
  },
  async quarter({ page }, { points }) {
    assert.equal(await number(page.locator("output[data-for=quarter]")), bestOf(points, "depth"));
  },
  async marking(figure) {
    assert.equal(await figure.element.getByRole("button", { name: /^(Next|Close)$/ }).innerText(), "Next");
  },
};

async function assertTrue(figure, id) {
  const [scene, view, shown] = await Promise.all(["scene", "view", "shown"].map(figure.get));
  for (const quote of await figure.page.locator(`output[data-for=${id}]`).all()) {
    const { points, polygon } = scene;
    const inRoom = polygon && (await inspect(scene, ...shown.pair));
    const isInDisk = (x, i) =>
      !shown.pair.includes(i) &&
      Math.hypot(x[0] - shown.disk.center[0], x[1] - shown.disk.center[1]) < shown.disk.radius;
    const count = () =>
      inRoom
        ? view.slide === null
          ? inRoom.depth
          : inRoom.weights[Math.min(Math.floor(view.slide), inRoom.weights.length - 1)]
        : points.filter(isInDisk).length;
    const value = () => (inRoom ? inRoom.depth : measured(points, shown.pair, view.measure));
    assert.equal(await number(quote), (await quote.getAttribute("data-quote")) ? value() : count(), id);
  }
  await CLAIMS[id]?.(figure, scene);
}

for (const address of ["story.html", "variations.html"]) {
  test(`${address} stays true whatever its reader does, and each figure resets`, async () => {
    const page = await world.open(address, { viewport: { width: 900, height: 800 }, reducedMotion: "reduce" });
    const random = seeded(7);
    const figures = await page.locator("disk-depth").count();
    assert.ok(figures >= 9);
    for (let i = 0; i < figures; i++) {
      const figure = await new Driver(page, i).ready();
      const [id, scene, view] = await Promise.all(["id", "scene", "view"].map(figure.get));
      await assertTrue(figure, id);
      for (let round = 0; round < ROUNDS; round++) {
        await meddle(figure, random);
        for (const slider of await page.locator(`input[data-for=${id}]`).all())
          await slider.fill(`${1 + random.below(8)}`);
        if (id === "guess") await page.click("#again");
        await figure.ready();
        const [after, { measure, method, steps }] = [await figure.get("scene"), await figure.get("view")];
        assert.deepEqual(
          [after.points.length, measure, method, steps],
          [scene.points.length, view.measure, view.method, view.steps],
          id,
        );
        await assertTrue(figure, id);
      }
      const reset = figure.element.getByRole("button", { name: "Reset" });
      if (await reset.isVisible()) await reset.click();
      assert.deepEqual((await (await figure.ready()).get("scene")).points, scene.points, id);
      await assertTrue(figure, id);
    }
    await assertAccessible(page);
  });
}

test("the records' verdict is of the figure, after a drag, an undo or a new address", async () => {
  const page = await world.open("records.html#n=10");
  const figure = await new Driver(page).ready();
  const verdict = () => figure.ready().then(() => page.innerText("#verdict"));
  await page.selectOption("#size", "40");
  assert.match(await verdict(), /any 40 points/);
  await figure.keys("Control+z");
  assert.match(await verdict(), /any 10 points/);
  assert.equal(await page.inputValue("#size"), "10");
  await meddle(figure, seeded(1));
  const { points } = await figure.get("scene");
  assert.match(
    await verdict(),
    new RegExp(`Your set of 10 points has a pair that reaches ${bestOf(points, "depth")}\\.`),
  );
  await page.evaluate(() => location.assign("#n=12&measure=balanced"));
  await page.getByText(/For balanced depth/).waitFor();
  assert.deepEqual([(await figure.get("scene")).points.length, (await figure.get("view")).measure], [12, "balanced"]);
});

test("a blow-up shows the disk that its sentence counts, and survives another choice during the zoom", async () => {
  const page = await world.open("records.html#six-arcs");
  assert.equal((await (await new Driver(page, 1).ready()).get("scene")).points.length, 402);
  assert.ok((await page.locator("#six-arcs").boundingBox()).y < 400);
  const figure = await new Driver(page, 2).ready();
  await page.click("#zoom");
  await page.selectOption("#base", "402");
  await page.getByText("and the solver finds 898").waitFor();
  await page.waitForTimeout(300);
  const [{ points }, { camera }] = [await figure.get("scene"), await figure.get("view")];
  assert.equal(await figure.get("count"), 898);
  assert.ok(
    points.every((point) =>
      point.every((at, axis) => Math.abs(at - camera.center[axis]) < 1.01 * camera.halfSize[axis]),
    ),
  );
});
