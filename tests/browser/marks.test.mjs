// What an author can add to a figure, and what its reader may then do.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { parse } from "../../dist/index.js";
import { command, KITE, root, scratch, seeded, snippets } from "../node/support.mjs";
import { assertAccessible, assertColor, Driver, ELEMENT, PHONE, swipe, useBrowser, withoutWebGl } from "./support.mjs";

const world = useBrowser();
const POINTS = 'points="0,0 4,0 2,3 2,-3 2,1"';
const marksOf = (...marks) => `marks='${JSON.stringify(marks)}'`;

async function open(attributes, options, prepare) {
  const html = `${ELEMENT}<disk-depth ${attributes}></disk-depth><div style="height:3000px"></div>`;
  const page = await world.open(world.host(html), options, prepare);
  return [page, await new Driver(page, 0, options?.hasTouch).ready()];
}

const exported = async (figure, format) =>
  Buffer.from(
    await figure.element.evaluate(
      async (element, kind) => [...new Uint8Array(await (await element.export(kind)).arrayBuffer())],
      format,
    ),
  );

for (const [name, prepare] of [
  ["WebGL", undefined],
  ["Canvas 2D", withoutWebGl],
]) {
  test(`in ${name}, a mark follows a drag, quotes its count, and is left out while it cannot exist`, async () => {
    const marks = marksOf(
      { type: "segment", of: [0, 4], color: "#c0392b", width: 6 },
      { type: "disk", of: [0, 1, 4], label: "holds {count}" },
    );
    const [, figure] = await open(`${POINTS} show="points" ${marks}`, {}, prepare);
    assertColor(await figure.colorAt([1, 0.5]), "#c0392b");
    assert.match(`${await exported(figure, "svg")}`, />holds 1</);
    await figure.drag([2, 1], [2, 2]);
    assertColor(await figure.colorAt([1, 1]), "#c0392b");
    assert.match(`${await exported(figure, "svg")}`, />holds 0</);
    await figure.set("scene", { ...(await figure.get("scene")), points: KITE.points.with(4, [2, 0]) });
    assert.doesNotMatch(`${await exported(figure, "svg")}`, /holds/);
    assert.equal((await figure.get("marks")).length, 2);
  });
}

test("bad marks are refused by index and field, and the scene and its marks are kept", async () => {
  const [page, figure] = await open(`${POINTS} ${marksOf({ type: "point", of: [1] }, { type: "line", of: [0, 9] })}`);
  assert.match(await page.getByRole("alert").innerText(), /marks\[1\]\.of\[1\] must be an index below 5/);
  assert.equal((await figure.get("result")).value, 2);
  await figure.set("marks", [{ type: "point", of: [1] }]);
  assert.equal(await page.getByRole("alert").count(), 0);
  await assert.rejects(figure.set("marks", [{ type: "point", of: [1], color: "bleu" }]), /marks\[0\]\.color/);
  await assert.rejects(figure.set("labels", ["a"]), /each of the 5 points/);
  assert.deepEqual(await figure.get("marks"), [{ type: "point", of: [1] }]);
  await figure.set("marks", [{ type: "point", of: [1], math: "\\input{x}" }]);
  assert.match(await page.getByRole("alert").innerText(), /marks\[0\]\.math cannot be set/);
  assert.match(`${await exported(figure, "tikz")}`, /\\textbackslash\{\}input/);
});

test("marks and labels that are set before the figure loads arrive, and survive a move out of the page", async () => {
  const script = `<script>Object.assign(document.querySelector("disk-depth"), { marks: [{ type: "point", of: [4] }], labels: [..."abcde"] })</script>`;
  const page = await world.open(world.host(`<disk-depth ${POINTS}></disk-depth>${script}${ELEMENT}`));
  const figure = await new Driver(page).ready();
  await figure.keys("n", "Delete");
  await figure.element.evaluate(async (element) => {
    const { parentNode } = element;
    element.remove();
    await new Promise((resolve) => setTimeout(resolve));
    parentNode.append(element);
  });
  await figure.ready();
  assert.deepEqual(
    [await figure.get("marks"), await figure.get("labels")],
    [[{ type: "point", of: [3] }], [..."bcde"]],
  );
});

test("a reader does only what is allowed, and Reset shows once something has changed", async () => {
  const [page, figure] = await open(`${POINTS} show="points pair disk" allow="move" fixed="0 1"`);
  const reset = page.getByRole("button", { name: "Reset" });
  const before = await exported(figure, "svg");
  await figure.click([3.5, 2.5]);
  await figure.drag([0, 0], [1, 1]);
  assert.deepEqual([await figure.get("scene"), await reset.count()], [KITE, 0]);
  await figure.drag([2, 1], [3.5, 2.5]);
  await reset.click();
  await page.mouse.move(0, 0);
  await figure.ready();
  assert.deepEqual([`${await exported(figure, "svg")}`, await reset.count()], [`${before}`, 0]);
  // What the page has set since is the author's too.
  await figure.drag([2, 1], [3.5, 2.5]);
  await figure.set("view", { measure: "diametral" });
  await figure.set("marks", [{ type: "point", of: [4] }]);
  await figure.element.evaluate((element) => element.reset());
  assert.deepEqual(await figure.get("scene"), { ...KITE, marks: [{ type: "point", of: [4] }] });
  assert.equal((await figure.get("view")).measure, "diametral");
});

test("on a phone a swipe that starts near a point scrolls, and one that goes sideways or waits drags", async () => {
  const [page, figure] = await open('show="points pair disk"', PHONE);
  const scene = await figure.get("scene");
  const pixels = await Promise.all(scene.points.map((point) => figure.pixelOf(point)));
  const { unit } = seeded(7);
  const beside = (at) => [at[0] + 16 * (unit() - 0.5), at[1] + 16 * (unit() - 0.5)];
  const starts = pixels.map(beside).filter((at) => pixels.every(([x, y]) => Math.hypot(x - at[0], y - at[1]) > 5));
  assert.ok(starts.length >= 15);
  for (const [x, y] of starts.slice(0, 15)) {
    await swipe(page, [
      [x, y],
      [x + 12, y - 70],
    ]);
    await page.waitForFunction(() => scrollY > 0);
    await page.waitForTimeout(100);
    await page.waitForFunction(async () => {
      scrollTo(0, 0);
      await new Promise((resolve) => setTimeout(resolve, 80));
      return scrollY === 0;
    });
  }
  assert.deepEqual(await figure.get("scene"), scene);

  const [other, kite] = await open(`${POINTS} show="points"`, PHONE);
  const [x, y] = await kite.pixelOf([2, 1]);
  await swipe(other, [
    [x - 10, y],
    [x + 50, y + 10],
  ]);
  const moved = (await kite.get("scene")).points[4];
  assert.ok(moved[0] > 2.5);
  const [left, top] = await kite.pixelOf(moved);
  const input = await other.context().newCDPSession(other);
  const touch = (type, up) =>
    input.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: up === undefined ? [] : [{ x: left + 10, y: top - up }],
    });
  await touch("touchStart", 0);
  await other.waitForTimeout(300);
  for (const up of [20, 40, 60]) await touch("touchMove", up);
  await touch("touchEnd");
  assert.ok((await kite.get("scene")).points[4][1] > moved[1] + 0.5);
  assert.equal(await other.evaluate(() => scrollY), 0);
});

test("shown, fromClient and hover tell a page's own code what is on the screen", async () => {
  const [page, figure] = await open(`${POINTS} pair="0,1" slide="0.5" show="points pair disk diagram table"`);
  const { pair, value, disk, inside } = await figure.get("shown");
  const isInside = ([x, y], i) => i > 1 && Math.hypot(x - disk.center[0], y - disk.center[1]) <= disk.radius;
  assert.deepEqual(
    [pair, value, inside],
    [[0, 1], 1, [...KITE.points.keys()].filter((i) => isInside(KITE.points[i], i))],
  );
  const back = await figure.element.evaluate((element) => element.fromClient(element.toClient([1.25, -2])));
  assert.ok(Math.hypot(back[0] - 1.25, back[1] + 2) < 1e-9);
  await page.evaluate(() => {
    window.heard = [];
    addEventListener("hover", ({ detail }) => heard.push(detail));
  });
  for (const at of [
    [2, 3],
    [2.3, 2],
  ])
    await page.mouse.move(...(await figure.pixelOf(at)));
  await page.locator('[data-pair="1,3"]').hover();
  await page.mouse.move(0, 0);
  await figure.keys("n");
  const heard = (await page.evaluate(() => heard)).filter((detail, i, all) => detail || i === all.length - 2);
  assert.deepEqual(heard, [{ point: 2 }, { pair: [2, 4] }, { pair: [1, 3] }, null, { point: 0 }]);
});

test("the faint circles and the legend are drawn unless they are hidden", async () => {
  const [, figure] = await open(`${POINTS} show="points pair disk bisector"`);
  assert.match(`${await exported(figure, "svg")}`, /class="family".*class="key"/s);
  await figure.set("view", { hide: ["family", "key"] });
  assert.doesNotMatch(`${await exported(figure, "svg")}`, /class="family"|class="key"|Disk holds/);
});

test("mathematics loads only when it is used: as a module, beside the single script, and in an offline page", async () => {
  const fetched = [];
  const [, figure] = await open(POINTS, {}, (page) => page.on("request", (request) => fetched.push(request.url())));
  const hasLibrary = () =>
    fetched.some(
      (url) =>
        url.includes("/dist/") &&
        readFileSync(join(root, "dist", url.split("/").pop()), "utf8").includes("mjx-container"),
    );
  const marks = [{ type: "point", of: [0], math: "x_i" }];
  assert.ok(!hasLibrary());
  await figure.set("marks", marks);
  assert.ok(hasLibrary());
  assert.ok(!readFileSync(join(root, "dist/disk-depth.js"), "utf8").includes("mjx-container"));
  const folder = scratch();
  writeFileSync(join(folder, "scene.json"), JSON.stringify({ ...KITE, marks }));
  command(["export", "scene.json", "--out", "page.html"], { cwd: folder });
  const single = world.host(
    `<script defer src="dist/disk-depth.js"></script><disk-depth ${POINTS} ${marksOf(...marks)}></disk-depth>`,
  );
  for (const address of [single, pathToFileURL(join(folder, "page.html")).href])
    assert.match(`${await exported(await new Driver(await world.open(address)).ready(), "svg")}`, /class="math"/);
});

test("an exercise's prose has mathematics, and its scene has marks", async () => {
  const exercise = {
    version: 1,
    id: "math",
    title: "Math",
    prompt: "Find a deep pair.",
    text: ["**Is \\(a*b*c\\) under \\(\\frac{n}{2}\\)?** <b>\\(\\oops\\)</b>"],
    scene: { ...KITE, marks: [{ type: "segment", of: [0, 1], color: "#c0392b", width: 6 }] },
    task: { type: "pair" },
  };
  const [page, figure] = await open(`preview exercise='${JSON.stringify(exercise)}'`);
  await page.locator("strong").getByRole("img", { name: "a*b*c" }).waitFor();
  await page.getByText("<b>\\oops</b>").waitFor();
  await figure.reveal();
  assertColor(await figure.colorAt([1, 0]), "#c0392b");
});

test("an aid is in every picture, and a step-through exports as a GIF that a browser plays", async () => {
  const [page, figure] = await open(`${POINTS} steps="sweep" step="1"`);
  assert.match(`${await exported(figure, "svg")}`, /<g class="code">/);
  const png = await exported(figure, "png");
  assert.ok(PNG.sync.read(png).width > 2 * (await figure.canvas.boundingBox()).width + 500);
  assert.equal((await parse(png)).view.step, 1);
  const frames = await figure.element.evaluate(async (element) => {
    const decoder = new ImageDecoder({ type: "image/gif", data: await (await element.export("gif")).arrayBuffer() });
    await decoder.tracks.ready;
    const pictures = [];
    for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
      const canvas = Object.assign(document.createElement("canvas"), { width: 300, height: 150 });
      canvas.getContext("2d").drawImage((await decoder.decode({ frameIndex })).image, 0, 0, 300, 150);
      pictures.push(canvas.toDataURL());
    }
    return new Set(pictures).size;
  });
  assert.deepEqual([frames, await figure.get("step")], [await figure.get("stepCount"), 1]);
  await figure.set("view", { steps: "none" });
  await assert.rejects(exported(figure, "gif"), /none is open/);
  await page.close();
});

for (const [name, options] of [
  ["wide", {}],
  ["on a phone", PHONE],
]) {
  test(`on the home page, ${name}, an author names, marks, restyles, deletes and undoes, and it is all kept`, async () => {
    const page = await world.open("index.html", options);
    const figure = await new Driver(page, 0, options.hasTouch).ready();
    await figure.set("scene", KITE);
    const button = (text) => page.getByRole("button", { name: text, exact: true });
    await button("Mark").dispatchEvent("click");
    await figure.ready();
    await figure.click([0, 0]);
    await page.getByLabel("Name", { exact: true }).pressSequentially("<West>");
    for (const at of [
      [4, 0],
      [2, 3],
    ])
      await figure.click(at);
    await button("Disk").click();
    await page.getByLabel("Label").pressSequentially("holds {count}");
    await page.getByLabel("Dashed").check();
    await page.getByLabel("Blue", { exact: true }).check();
    await assertAccessible(page);
    const disk = { type: "disk", of: [0, 1, 2], color: "blue", label: "holds {count}", dash: true };
    assert.deepEqual(await figure.get("marks"), [disk]);
    await button("Delete this mark").click();
    assert.deepEqual(await figure.get("marks"), []);
    await figure.keys("Control+z", "Control+z", "Control+z", "Control+z");
    assert.deepEqual(await figure.get("marks"), [{ type: "disk", of: [0, 1, 2], color: "ink" }]);
    await figure.keys("Control+y", "Control+y", "Control+y");
    await figure.click([4, 2.5]);
    await button("Text").click();
    await page.keyboard.type("Here");
    await button("Done").first().click();
    assert.deepEqual(await figure.cutOff(), []);
    const scene = await figure.get("scene");
    assert.deepEqual(
      [scene.points, scene.labels[0], scene.marks[0], scene.marks[1].label],
      [KITE.points, "<West>", disk, "Here"],
    );
    await page.locator("#share").click();
    await page.locator("#sharing[open]").waitFor();
    assert.match(await page.locator("#share-element").inputValue(), />Here<.*>holds 1</);
    for (const next of [await world.open(await page.locator("#share-link").inputValue()), page]) {
      await next.reload();
      await next.waitForFunction(() => document.querySelector("disk-depth").marks?.length === 2);
      assert.deepEqual(await new Driver(next).get("scene"), scene);
    }
  });
}

test("the examples of the manual's page on figures work on one page together", async () => {
  const blocks = snippets("html").filter(({ page }) => page === "docs/figures.md");
  const page = await world.open(
    world.host(blocks.map(({ code }) => code.replace('"disk-depth.js"', '"dist/disk-depth.js"')).join("")),
  );
  const count = await page.locator("disk-depth").count();
  assert.ok(count >= 6);
  for (let i = 0; i < count; i++) await new Driver(page, i).ready();
  assert.deepEqual(await page.getByRole("alert").allInnerTexts(), []);
  assert.equal(await page.locator("output").innerText(), "2");
});
