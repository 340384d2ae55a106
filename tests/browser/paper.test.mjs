// What teachers print, and the experiment of lesson 4.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "../../dist/index.js";
import { internals } from "../node/support.mjs";
import { assertAccessible, Driver, useBrowser } from "./support.mjs";

const world = useBrowser();
const { BUILT_IN, course, variantOf, unflatten } = await internals("classroom/tasks", "base/flat");
const builtIn = (id) => BUILT_IN.get(id);

test("every lesson has a page with its aim, and questions for paper and an answer for each exercise", async () => {
  for (const [i, { exercises, mistakes }] of course.entries()) {
    const page = await world.open(`print.html#lesson=${i + 1}`);
    await page
      .getByText("For these points:")
      .nth(exercises.length - 1)
      .waitFor();
    await page.getByText(mistakes).waitFor();
    assert.equal(
      await page.locator("article:has(figure), article:has-text('needs the screen')").count(),
      exercises.length,
    );
    for (const text of await page.locator(".asked").allInnerTexts())
      assert.doesNotMatch(text, /\b(click|drag|select|point at)\b/i);
    if (i === 4) await assertAccessible(page);
    await page.close();
  }
});

test("worksheets give each student other points, and the key has their answers", async () => {
  const page = await world.open("teachers.html");
  await page.getByLabel("From weights to depth").check();
  await page.locator("#students").fill("3");
  await page.getByRole("button", { name: "Worksheets on paper" }).click();
  await page.getByRole("heading", { name: "Key: Homework" }).waitFor();
  const pictures = await page.locator("#paper figure > svg").evaluateAll((all) => all.map((svg) => svg.innerHTML));
  assert.equal(new Set(pictures).size, 3);
  for (const [i, line] of (await page.locator("#paper li").allTextContents()).entries()) {
    const { scene, pair } = await variantOf(builtIn("least-weight"), i + 1);
    const { depth, weights } = await inspect(unflatten(scene), ...pair);
    assert.equal(line, `1. ${depth} (the weights are ${weights.join(", ")})`);
  }
});

test("twenty draws need a guess first, and end with the true share", async () => {
  const page = await world.open("lessons.html?seed=2#lesson=4");
  const { element } = await new Driver(page, 1).ready();
  await element.getByRole("button", { name: "Draw twenty" }).click();
  await element.getByText("First guess").waitFor();
  await element.getByLabel("Your guess").fill("-5");
  await element.getByRole("button", { name: "Draw twenty" }).click();
  assert.match(await element.locator(".feedback").innerText(), /from 0 to 20/);
  await element.getByLabel("Your guess").fill("3");
  await element.getByRole("button", { name: "Draw twenty" }).click();
  const scene = unflatten((await variantOf(builtIn("random-deeper"), 2)).scene);
  let deep = 0;
  for (let q = 0; q < 60; q++) for (let p = 0; p < q; p++) deep += Number((await inspect(scene, p, q)).depth >= 22);
  await element.getByText(new RegExp(`You guessed 3\\..*about ${Math.round(deep / 17.7)}% do`)).waitFor();
});
