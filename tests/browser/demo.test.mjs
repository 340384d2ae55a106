import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { inspect, parse, solve } from "../../dist/index.js";
import { KITE, randomPoints, root, sample, samplePath } from "../node/support.mjs";
import {
  assertAccessible,
  assertColor,
  backedUp,
  Driver,
  downloaded,
  drop,
  ELEMENT,
  PHONE,
  swipe,
  useBrowser,
} from "./support.mjs";

const world = useBrowser();
const [PAIR, WHITE] = ["#6236c9", "#ffffff"];

async function demo(options) {
  const page = await world.open("", options);
  return [page, await new Driver(page, 0, options?.hasTouch).ready()];
}

const hasPoints = (page, n) =>
  page.waitForFunction((count) => document.querySelector("disk-depth").scene?.points.length === count, n);

test("a dropped CSV is solved, and the answer and the pixels follow a drag", async () => {
  const text = process.env.DISKDEPTH_DATA
    ? readFileSync(join(process.env.DISKDEPTH_DATA, "airports.csv"), "utf8")
    : sample("towns.csv")
        .toString()
        .replace(/,(red|blue|color)/g, "");
  const [page, figure] = await demo();
  await drop(page, "points.csv", text);
  await hasPoints(page, (await parse(text)).points.length);
  const { points } = await (await figure.ready()).get("scene");
  const before = await figure.get("result");
  assert.equal(before.value, (await solve({ points })).value);
  const from = points[before.pair[0]];
  assertColor(await figure.colorAt(from), PAIR);

  const middle = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  await figure.drag(from, middle, false);
  const [scene, after] = [await figure.get("scene"), await figure.get("result")];
  assert.equal(scene.points.filter((point, i) => `${point}` !== `${points[i]}`).length, 1);
  assert.notDeepEqual(after.pair, before.pair);
  assert.equal(after.value, (await solve(scene)).value);
  assert.equal((await inspect(scene, ...after.pair)).depth, after.value);
  assert.match(await figure.words(), new RegExp(`holds at least ${after.value.toLocaleString("en-US")} of the other`));
  assertColor(await figure.colorAt(scene.points[after.pair[1]]), PAIR);
  assert.notDeepEqual(await figure.colorAt(from), await figure.colorAt(scene.points[after.pair[1]]));
});

test("points are added, erased, undone and redone, and any pair is picked and slid", async () => {
  const [page, figure] = await demo();
  await figure.set("scene", KITE);
  await figure.click([0.5, -2]);
  await figure.press(175, 23);
  await figure.click([2, 3]);
  assert.equal((await figure.get("scene")).points.length, 5);
  await figure.keys("Control+z", "Control+z", "Control+y");
  assert.equal((await figure.get("scene")).points.length, 6);
  await figure.keys("Control+z");
  await figure.press(108, 23);
  await figure.click([0, 0]);
  await figure.click([4, 0]);
  assert.deepEqual((await figure.get("view")).pair, [0, 1]);
  await figure.press(60, -30);
  assert.match(await figure.words(), /This disk holds 2 of the other 3/);
  await figure.press(-350, -30);
  assert.match(await figure.words(), /This disk holds 1 of the other 3/);
  await assertAccessible(page);
});

test("a crowd of points is drawn in its place after a pan, a zoom and an edit", async () => {
  const [, figure] = await demo();
  const clump = (left) => randomPoints(3000, 1).map(([x, y]) => [left + x / 100 - 0.5, y / 100 - 0.5]);
  const isInked = async (point) => (await figure.colorAt(point)).some((channel) => channel < 215);
  for (const left of [-30, 30]) {
    await figure.set("scene", { points: [[-50, -50], [-49, -50], ...clump(left), [50, 50]] });
    for (const camera of [
      { center: [0, 0], halfSize: [60, 60] },
      { center: [8, -9], halfSize: [45, 45] },
    ]) {
      await figure.set("view", { pair: [0, 1], camera });
      assert.deepEqual([await isInked([left, 0]), await isInked([-left, 0])], [true, false]);
    }
  }
});

test("a disk of huge radius has its rim where the line through the pair is", async () => {
  const [, figure] = await demo();
  await figure.set("scene", {
    points: [
      [0, 0],
      [10, 0],
      [5, 1e-9],
      [5, -4],
      [5, 4],
    ],
  });
  await figure.set("view", { pair: [0, 1], slide: 3.5 });
  assertColor(await figure.colorAt([12, -0.1]), "#dfefef", 4);
  assertColor(await figure.colorAt([12, 0.1]), WHITE, 2);
});

test("the diagram follows its order, and hovering names a cell's sites and an edge's pair", async () => {
  const [page, figure] = await demo();
  await figure.set("scene", KITE);
  await figure.keys("o", "o");
  await page.mouse.move(...(await figure.pixelOf([2.3, 2.4])));
  assert.match(await figure.words(), /the same 2 points are nearest/);
  await page.mouse.move(...(await figure.pixelOf([2, 0.4])));
  assert.match(await figure.words(), /An edge of point 0 and point 1: its disks hold 1 other/);
});

test("a large diagram's cells, and the words for a screen reader, wait for the end of a drag", async () => {
  const [page, figure] = await demo();
  const points = randomPoints(200, 1);
  await figure.set("scene", { points });
  await figure.set("view", { order: 100, camera: { center: points[0], halfSize: [3, 3] } });
  const fills = async () => {
    const svg = await figure.element.evaluate(async (element) => (await element.export("svg")).text());
    return [...svg.matchAll(/<polygon points="[^"]*"([^>]*)>/g)].map(([, style]) => style);
  };
  const spoken = () => figure.element.getByRole("status").first().textContent();
  const [x, y] = await figure.pixelOf(points[0]);
  await page.mouse.move(x, y);
  await figure.ready();
  // Cells share their shades; a huge disk is a polygon too, but alone in its colour.
  const shades = (await fills()).filter((fill, i, all) => all.indexOf(fill) < i);
  const areas = async () => (await fills()).filter((fill) => shades.includes(fill)).length;
  const [shaded, before] = [await areas(), await spoken()];
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 30);
  await page.waitForTimeout(1000);
  assert.equal(await spoken(), before);
  assert.ok(shaded > 20);
  assert.equal(await areas(), 0);
  await page.mouse.up();
  await figure.ready();
  assert.ok((await areas()) > shaded / 2);
  assert.notEqual(await spoken(), before);
});

test("a method's real trace is stepped through with captions", async () => {
  const [, figure] = await demo();
  await figure.keys("m", "m", "t", "t");
  await figure.keys(",");
  assert.match(await figure.words(), /The search runs from 0 to 19\. Does some pair reach 10\?/);
  await figure.keys(".");
  assert.match(await figure.words(), /owns an edge of the order-10 diagram/);
  await figure.press(-459, -24);
  assert.match(await figure.words(), /The answer: this pair, with value 19/);
});

test("the panel works by pointer and by keys, and one switch ignores the walls", async () => {
  const [page, figure] = await demo();
  await figure.press(-150, 23);
  await figure.press(-250, 277);
  const scene = await figure.get("scene");
  assert.equal(scene.polygon.length, 6);
  assert.equal((await figure.get("result")).value, (await solve(scene)).value);
  await figure.keys("s");
  assert.equal((await figure.get("result")).value, (await solve({ points: scene.points })).value);
  await figure.drag([36, 36], [-8, 50], false);
  assert.match(await figure.words(), /That edit was not made/);
  await page.mouse.up();
  await figure.press(-250, 23);
  await figure.keys("p", "ArrowDown", "ArrowRight", "Enter", "Escape");
  assert.equal((await figure.get("view")).measure, "balanced");
});

test("a long solve shows its best so far and a bound, can be stopped, and yields to an edit", async () => {
  const [page, figure] = await demo();
  await figure.element.evaluate(
    (element, points) => Object.assign(element, { scene: { points }, view: { method: "brute" } }) && null,
    randomPoints(3000, 1),
  );
  await page
    .getByText(/still searching for a better pair… No pair exceeds 1,499/)
    .first()
    .waitFor();
  assert.equal(await figure.get("result"), null);
  await figure.keys("Escape");
  assert.match(await figure.words(), /the best before you stopped/);
  await figure.set("scene", KITE);
  assert.equal((await figure.get("result")).value, 2);
});

test("on a phone a finger drags a point, and two fingers zoom", async () => {
  const [page, figure] = await demo({ ...PHONE, colorScheme: "dark" });
  await figure.set("scene", KITE);
  await swipe(page, [await figure.pixelOf([2, 1]), await figure.pixelOf([3, -1])]);
  await figure.ready();
  const [x, y] = (await figure.get("scene")).points[4];
  assert.ok(Math.hypot(x - 3, y + 1) < 0.05);
  const { halfSize } = (await figure.get("view")).camera;
  await swipe(
    page,
    [
      [150, 330],
      [100, 330],
    ],
    [
      [250, 330],
      [300, 330],
    ],
  );
  assert.ok((await figure.get("view")).camera.halfSize[0] < 0.7 * halfSize[0]);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  assert.equal(await figure.canvas.evaluate((canvas) => canvas.width / canvas.clientWidth), 2);
});

test("a failed load keeps the scene, ambiguous columns are asked about, and work survives a reload", async () => {
  const [page, figure] = await demo();
  const before = await figure.get("scene");
  await drop(page, "bad.csv", "x,y\n1,2\n3,<b>4");
  await page.getByText('bad.csv: Row 3, column y: "<b>4" is not a number.').waitFor();
  assert.deepEqual(await figure.get("scene"), before);
  await drop(page, "three.csv", "a,b,c\n5,2,9\n1,7,4\n8,3,6");
  await page.locator("#question select[name=y]").selectOption("c");
  await page.locator("#question .primary").click();
  await hasPoints(page, 3);
  await figure.click([2, 8]);
  const edited = await figure.get("scene");
  assert.deepEqual(edited.points[0], [5, 9]);
  await page.reload();
  await hasPoints(page, 4);
  assert.deepEqual(await figure.get("scene"), edited);
  await figure.ready();
  await figure.keys("o");
  await page.waitForFunction(() => `${Object.keys(localStorage)}` === "disk-depth:panels");
  await page.reload();
  await hasPoints(page, 4);
  assert.equal((await figure.get("view")).order, 1);
});

test("a clean table opens at once, and its view shows and changes how it is read", async () => {
  const [page, figure] = await demo();
  await drop(page, "t.csv", "name,x,y,east,side\n<i>Ash,5,1,15,a\nBirch,9,2,19,b\nCedar,7,8,17,a");
  await hasPoints(page, 3);
  await page.getByRole("button", { name: "See the table" }).click();
  const dialog = page.locator("#question");
  const marked = (role) => dialog.locator(`td.${role}`).allInnerTexts();
  await dialog.getByText("Read 3 points from the columns x and y").waitFor();
  assert.deepEqual(
    [await marked("x"), await marked("label")],
    [
      ["5", "9", "7"],
      ["<i>Ash", "Birch", "Cedar"],
    ],
  );
  await assertAccessible(page);
  await dialog.locator("[name=y]").selectOption("name");
  await dialog.getByText('"<i>Ash" is not a number').waitFor();
  assert.equal(await dialog.locator(".primary").isDisabled(), true);
  for (const [name, choice] of Object.entries({
    y: "y",
    x: "east",
    label: "None",
    color: "None",
    degrees: "Longitude, latitude",
  })) {
    await dialog.locator(`[name=${name}]`).selectOption({ label: choice });
    await dialog.locator(".primary:enabled").waitFor();
  }
  assert.deepEqual([await marked("x"), await marked("label")], [["15", "19", "17"], []]);
  await dialog.locator(".primary").click();
  await page.waitForFunction(() => document.querySelector("disk-depth").scene.projection);
  const { projection, labels, colors } = await figure.get("scene");
  assert.deepEqual([projection.center, labels, colors], [[17, 3.67], undefined, undefined]);

  await page.setInputFiles("#points-file", join(root, "tests/files/notes-sheet-first.xlsx"));
  await hasPoints(page, 5);
  await page.getByRole("button", { name: "See the table" }).click();
  await dialog.locator("[name=sheet]").selectOption("Notes");
  await dialog.locator(".fault").waitFor();
});

test("pasted cells, the examples and a second file with an outline all open", async () => {
  const [page, figure] = await demo();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "1\t9\r\n9\t1,5\r\n1,5\t1\r\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await hasPoints(page, 3);
  await page.setInputFiles("#outline-file", samplePath("room.wkt"));
  await page.getByText(/part 2, which holds the points/).waitFor();
  assert.equal((await figure.get("scene")).polygon.length, 7);
  for (const [name, n] of [
    ["US state capitals", 50],
    ["The coast of Iceland", 40],
    ["3,376 US airports", 3376],
  ]) {
    await page.getByText("Open", { exact: true }).first().click();
    await page.getByText(name).click();
    await hasPoints(page, n);
    assert.match(await page.locator("#notice").innerText(), /projected to kilometres.*the package /s);
  }
});

test("the link and both embed snippets restore the scene and the view exactly", async () => {
  const [page, figure] = await demo();
  await figure.set("scene", { ...KITE, points: [...KITE.points, [0.1 + 0.2, 1 / 3]], labels: [..."abcde", "<i>"] });
  await figure.keys("e", "o", "+", "n", "Enter", "n", "Enter", "]");
  const state = async (driver) => [await driver.get("scene"), await driver.get("view")];
  await page.click("#share");
  await page.waitForSelector("#sharing[open]");
  const [link, element, iframe] = await Promise.all(
    ["link", "element", "iframe"].map((name) => page.inputValue(`#share-${name}`)),
  );
  for (const address of [link, world.host(element)]) {
    const copy = await world.open(address);
    await hasPoints(copy, 6);
    assert.deepEqual(await state(await new Driver(copy).ready()), await state(figure));
  }
  const framed = (await world.open(world.host(iframe))).frames()[1];
  await framed.waitForSelector("disk-depth");
  assert.deepEqual(await state(await new Driver(framed).ready()), await state(figure));
});

test("every download opens again as the same points", async () => {
  const [page, figure] = await demo();
  const { points } = await figure.get("scene");
  for (const format of ["svg", "png", "tikz", "ipe", "csv", "json"]) {
    await page.getByText("Download", { exact: true }).click();
    const file = await downloaded(page, () => page.click(`[data-format=${format}]`));
    assert.deepEqual((await parse(file)).points, points, format);
    if (format === "png") assert.ok(PNG.sync.read(file).data.some((channel) => channel < 50));
    if (format === "csv") assert.equal(file.toString().match(/inside/g).length, (await figure.get("result")).value);
  }
});

test("a lost context is reported and recovered from, with the scene kept", async () => {
  const page = await world.open("", {}, (fresh) =>
    fresh.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
        const context = getContext.call(this, kind, ...rest);
        if (kind === "webgl2") window.loser = context.getExtension("WEBGL_lose_context");
        return context;
      };
    }),
  );
  const figure = await new Driver(page).ready();
  await page.evaluate(() => loser.loseContext());
  await page.getByText(/took the graphics away/).waitFor();
  await figure.set("scene", KITE);
  await page.evaluate(() => loser.restoreContext());
  await page.getByText(/took the graphics away/).waitFor({ state: "hidden" });
  await figure.ready();
  assertColor(await figure.colorAt(KITE.points[(await figure.get("result")).pair[0]]), PAIR);
  const { x, y } = await figure.canvas.boundingBox();
  assertColor(
    [
      ...PNG.sync
        .read(await page.screenshot({ clip: { x: x + 14, y: y + 22, width: 1, height: 1 } }))
        .data.subarray(0, 3),
    ],
    PAIR,
  );
});

test("a gesture ends when its pointer is lost, in whatever way", async () => {
  const page = await world.open(world.host(`${ELEMENT}<disk-depth points="${KITE.points.join(" ")}"></disk-depth>`));
  const figure = await new Driver(page).ready();
  const session = await page.context().newCDPSession(page);
  const mouse = (type, x, fields) => session.send("Input.dispatchMouseEvent", { type, x, y: 300, ...fields });
  const [left, right] = [
    { button: "left", buttons: 1 },
    { button: "right", buttons: 2 },
  ];
  const losses = {
    nothing: [left, async () => {}],
    "a context menu": [right, async () => {}],
    "a release that never came": [left, () => mouse("mouseMoved", 100, { buttons: 0 })],
    "another window": [left, () => page.evaluate(() => dispatchEvent(new Event("blur")))],
    "lost capture": [
      left,
      () =>
        mouse("mouseMoved", 101, left).then(() => figure.canvas.evaluate((canvas) => canvas.releasePointerCapture(1))),
    ],
  };
  for (const [name, [held, lose]] of Object.entries(losses)) {
    const { camera } = await figure.get("view");
    await mouse("mousePressed", 100, { ...held, clickCount: 1 });
    await lose();
    await mouse("mouseMoved", 160, held);
    await mouse("mouseReleased", 160, { ...held, buttons: 0 });
    await figure.ready();
    assert.equal((await figure.get("view")).camera.center[0] !== camera.center[0], name === "nothing", name);
    assert.deepEqual(await figure.get("scene"), KITE, name);
  }
});

test("work that was saved as a Blob still opens, and none is stored as one", async () => {
  const page = await world.open("story.html");
  await backedUp(page);
  await page.evaluate(async (scene) => {
    const opening = indexedDB.open("disk-depth", 1);
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    opening.result
      .transaction("work", "readwrite")
      .objectStore("work")
      .put(new Blob([scene]), "scene");
  }, JSON.stringify(KITE));
  assert.deepEqual(await backedUp(page), ["Blob"]);
  await page.goto(world.url);
  await hasPoints(page, 5);
  assert.deepEqual(await backedUp(page), ["Array", "ArrayBuffer"]);
});
