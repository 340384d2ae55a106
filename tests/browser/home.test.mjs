// The first screen, the gallery, the languages and the keys.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "../../dist/index.js";
import { KITE } from "../node/support.mjs";
import { assertAccessible, Driver, ELEMENT, PHONE, useBrowser } from "./support.mjs";

const world = useBrowser();
const slideOf = async (figure) => (await figure.get("view")).slide;
const frames = (page, count) =>
  page.evaluate(async (left) => {
    for (let i = 0; i < left; i++) await new Promise(requestAnimationFrame);
  }, count);

test("a newcomer gets the claim, a sliding disk and few controls, and comes back to their own work", async () => {
  for (const options of [{}, PHONE]) {
    const page = await world.open("", { ...options, isNewcomer: true });
    const figure = await new Driver(page, 0, options.hasTouch).ready();
    assert.match(await page.locator("h1").innerText(), /every disk around both holds/);
    assert.ok(await page.locator("#invitation").isVisible());
    assert.ok((await page.locator(".tools > :is(button, details):visible").count()) <= 6);
    await page.waitForFunction(() => document.querySelector("#figure").view.slide > 30);
    const scene = await figure.get("scene");
    for (const point of [3, 8]) await figure.tap(await figure.pixelOf(scene.points[point]));
    const { depth } = await inspect(scene, 3, 8);
    await page.waitForFunction((count) => document.querySelector("#figure").count === count, depth);
    const before = await figure.get("shown");
    await frames(page, 5);
    assert.deepEqual([before.pair, before], [[3, 8], await figure.get("shown")]);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
    if (options.hasTouch) continue;

    await assertAccessible(page);
    await figure.keys("b");
    assert.match(await figure.words(), /p and q: no pair does better/);
    await figure.keys("n", "Delete");
    for (const controls of ["minimal", "full"]) {
      await page.reload();
      await page.waitForFunction(() => document.querySelector("#figure").scene?.points.length === 39);
      assert.equal(await figure.element.getAttribute("controls"), controls);
      assert.equal(await page.locator("#invitation").isVisible(), false);
      if (controls === "minimal") await page.click("#panels");
    }
    await page.click("#share");
    const preview = await new Driver(page, 1).ready();
    assert.deepEqual(await preview.get("shown"), await (await figure.ready()).get("shown"));
    const linked = await page.context().newPage();
    await linked.goto(await page.inputValue("#share-link"));
    await linked.waitForFunction(() => document.querySelector("#figure").scene?.points.length === 39);
    assert.equal(await linked.locator("#figure").getAttribute("controls"), "minimal");
    assert.equal(await linked.locator("#invitation").isVisible(), false);
  }
});

test("under reduced motion the disk stays still", async () => {
  const page = await world.open("", { isNewcomer: true, reducedMotion: "reduce" });
  const figure = await new Driver(page).ready();
  await frames(page, 10);
  assert.equal(await slideOf(figure), null);
});

test("the gallery loads when it is seen, draws each card, and opens one", async () => {
  const fetched = [];
  const page = await world.open("", {}, (fresh) => fresh.on("request", (request) => fetched.push(request.url())));
  const figure = await new Driver(page).ready();
  assert.ok(!fetched.some((url) => url.includes("decks/")));
  await page.setViewportSize({ width: 1280, height: 1100 });
  await page.locator("#gallery").evaluate((gallery) => gallery.scrollIntoView());
  await page.waitForFunction(() => document.querySelectorAll("#gallery canvas:not([aria-busy])").length === 12);
  const shades = await page.$$eval("#gallery canvas", (all) =>
    all.map((canvas) => new Set(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data).size),
  );
  assert.ok(
    shades.every((count) => count > 50),
    `${shades}`,
  );
  await page.getByRole("button", { name: /order 12/ }).click();
  await page.getByText("The Voronoi diagram of order 12 of 40 points.").first().waitFor();
  assert.deepEqual([await figure.get("shown"), await page.evaluate(() => scrollY)], [null, 0]);
});

test("the home page speaks Spanish, and the header passes the language on", async () => {
  const page = await world.open("", { isNewcomer: true, reducedMotion: "reduce" });
  const texts = () =>
    page.evaluate(() =>
      [...document.body.querySelectorAll(":not(disk-depth *, cite, .brand *, #language)")]
        .flatMap((element) => [...element.childNodes])
        .map((node) => node.nodeValue?.trim() ?? "")
        .filter((text) => /\p{L}/u.test(text)),
    );
  const english = await texts();
  await page.click("#language");
  await page.getByText("Entre n puntos").waitFor();
  assert.deepEqual(
    (await texts()).filter((text) => english.includes(text)),
    [],
  );
  assert.match(await new Driver(page).words(), /Todo disco/);
  for (const [link, heading] of [
    ["La historia", "Two points"],
    ["El manual", "Disk Depth"],
    ["Lecciones", "Lecciones"],
    ["Explorar", "Entre n"],
  ]) {
    await page.getByRole("link", { name: link, exact: true }).click();
    await page.locator("h1", { hasText: heading }).waitFor();
  }
});

test("Tab reaches Next with a ring that shows, and ? lists just the keys that a figure offers", async () => {
  const tag = (more) => `<disk-depth points="${KITE.points.join(" ")}" ${more}></disk-depth>`;
  const page = await world.open(world.host(ELEMENT + tag('steps="sweep" pair="0,1"') + tag('allow="slide"')));
  const figure = await new Driver(page).ready();
  const next = figure.element.getByRole("button", { name: "Next" });
  await figure.keys("Tab", "Tab", "Tab", "Enter", "Enter");
  assert.equal(await figure.get("chapter"), 2);
  assert.deepEqual(await figure.element.locator(".ring").boundingBox(), await next.boundingBox());
  const { x, y, width, height } = await next.boundingBox();
  await figure.tap([x + width / 2, y + height / 2]);
  assert.equal(await figure.get("chapter"), 3);

  const lists = [];
  for (const driver of [figure, await new Driver(page, 1).ready()]) {
    await driver.keys("?");
    lists.push(await driver.element.locator(".key-list").innerText());
    await driver.keys("Escape");
    assert.equal(await driver.element.locator(".key-list").count(), 0);
  }
  assert.match(lists[0], /Add a point.*<\s+>\s+Back and Next.*,\s+\.\s+One step/s);
  assert.doesNotMatch(lists[1], /Add a point|keys\./);
  assert.equal(await figure.get("chapter"), 3);
});
