import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { command, KITE, root } from "../node/support.mjs";
import { assertAccessible, Driver, downloaded, drop, useBrowser } from "./support.mjs";

const world = useBrowser();
const deckOf = (...slides) => JSON.stringify({ version: 1, kind: "disk-depth-deck", title: "Week 3", slides });

/** The slide's figure, once it has taken the stage. */
async function slide(page, title) {
  await page.locator("dialog.stage h1", { hasText: title }).waitFor();
  const element = page.locator("dialog.stage disk-depth.current:only-child");
  await element.waitFor();
  return Object.assign(new Driver(page), { element, canvas: element.locator("canvas") }).ready();
}

async function choose(page, item) {
  await page.click("#present");
  await page.click(item);
}

test("slides are added, titled, reordered and kept in the browser, as a link, a file and an offline page", async () => {
  const page = await world.open("");
  const figure = await new Driver(page).ready();
  for (const [title, size] of [
    ["<i>Five", 5],
    ["Four", 4],
    ["Three", 3],
  ]) {
    await figure.set("scene", { points: KITE.points.slice(0, size) });
    await choose(page, "#add-slide");
    await page.locator("#deck li:last-child [name=title]:focus").fill(title);
    await page.click("#deck .primary");
  }
  await choose(page, "#edit-deck");
  const titles = (...expected) =>
    page.waitForFunction(
      (all) => `${[...document.querySelectorAll("#deck [name=title]")].map(({ value }) => value)}` === all,
      `${expected}`,
    );
  await page.click("#deck li:nth-child(3) [name=up]");
  await titles("<i>Five", "Three", "Four");
  await page.click("#deck li:nth-child(1) [name=remove]");
  await titles("Three", "Four");
  await page.click("#deck-undo");
  await titles("<i>Five", "Three", "Four");
  await page.reload();
  await choose(page, "#edit-deck");
  await titles("<i>Five", "Three", "Four");
  await assertAccessible(page);

  const folder = mkdtempSync(join(tmpdir(), "deck-"));
  const file = await downloaded(page, () => page.click("#deck-file"));
  writeFileSync(join(folder, "deck.json"), file);
  writeFileSync(join(folder, "saved.html"), await downloaded(page, () => page.click("#deck-page")));
  assert.equal(command(["export", join(folder, "deck.json"), "--out", join(folder, "made.html")]).status, 0);
  const addresses = ["saved.html", "made.html"].map((name) => pathToFileURL(join(folder, name)).href);
  for (const address of [await page.inputValue("#deck-link"), ...addresses, ""]) {
    const copy = await world.open(address);
    if (!address) await new Driver(copy).ready().then(() => drop(copy, "deck.json", file.toString()));
    assert.deepEqual(await (await slide(copy, "<i>Five")).get("scene"), KITE);
    await copy.keyboard.press("PageDown");
    assert.equal((await (await slide(copy, "Three")).get("scene")).points.length, 3);
    await copy.close();
  }
});

test("two keys go through the chapters and the slides, and a slide comes back as it was saved", async () => {
  const page = await world.open("", { viewport: { width: 1366, height: 768 } });
  await new Driver(page).ready();
  const sweep = { pair: [0, 1], steps: "sweep", step: 1 };
  await drop(
    page,
    "d.json",
    deckOf(
      { title: "One", ...KITE },
      { title: "Two", text: "A line", ...KITE, view: sweep },
      { title: "Last", ...KITE },
    ),
  );
  let figure = await slide(page, "One");
  await figure.drag([2, 1], [3, 0.5]);
  assert.notDeepEqual(await figure.get("scene"), KITE);
  await page.keyboard.press("ArrowRight");
  figure = await slide(page, "Two");
  const { width, height } = await figure.canvas.boundingBox();
  const aids = await figure.element.locator(".aids").boundingBox();
  assert.ok(((width + aids.width) * height) / (1366 * 768) >= 0.7);
  for (const [key, chapter] of [
    ["PageDown", 2],
    ["ArrowDown", 3],
    ["PageUp", 2],
  ]) {
    await page.keyboard.press(key);
    assert.equal(await (await figure.ready()).get("chapter"), chapter);
  }
  for (let i = 0; i < 4; i++) await page.keyboard.press("PageDown");
  await slide(page, "Last");
  await page.keyboard.press("PageUp");
  assert.equal(await (await slide(page, "Two")).get("chapter"), 1);
  for (const key of ["ArrowLeft", "ArrowUp"]) await page.keyboard.press(key);
  assert.deepEqual(await (await slide(page, "One")).get("scene"), KITE);

  const fadesTo = (opacity) =>
    page.waitForFunction((to) => getComputedStyle(document.querySelector(".bar")).opacity === to, opacity);
  await fadesTo("0");
  await page.mouse.move(600, 400);
  await fadesTo("1");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Add them to my slides" }).click();
  await page.locator("#deck li").nth(2).waitFor();
  assert.equal((await new Driver(page).get("scene")).points.length, 40);
});

test("every slide of the paper's deck shows whole, and a reload keeps the place", async () => {
  const { slides } = JSON.parse(readFileSync(join(root, "site/decks/paper.json")));
  const page = await world.open("#slides=paper", { viewport: { width: 1280, height: 720 } });
  for (const [i, { title }] of slides.entries()) {
    if (i === 3) await page.waitForURL(/slide=4/).then(() => page.reload());
    const figure = await slide(page, title);
    assert.deepEqual([await figure.cutOff(), await figure.element.getByRole("alert").count()], [[], 0], title);
    assert.ok((await figure.canvas.boundingBox()).height >= 0.7 * 720, title);
    await page.keyboard.press("Shift+PageDown");
  }
});

test("a bad deck is refused by its slide, and the scene stays", async () => {
  const page = await world.open("");
  const figure = await new Driver(page).ready();
  for (const [deck, message] of [
    [deckOf(KITE, { points: [[0, "a"]] }), /Slide 2: /],
    [deckOf({ ...KITE, title: 7 }), /Slide 1: title must be text/],
    [deckOf(KITE).replace('"version":1', '"version":2'), /This deck has version 2/],
    [deckOf(), /no slides/],
  ]) {
    await drop(page, "d.json", deck);
    await page.locator("#notice.error", { hasText: message }).waitFor();
  }
  assert.equal((await figure.get("scene")).points.length, 40);
});
