// Every kind of task as a teacher meets it: made in the form, and handed in.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decisionsOf } from "../node/runs.mjs";
import { internals, KITE } from "../node/support.mjs";
import { assertAccessible, Driver, ELEMENT, useBrowser } from "./support.mjs";

const world = useBrowser();
const { TASKS, BUILT_IN, variantOf, rightAnswer } = await internals("classroom/tasks");

async function review(page, exercise, answer) {
  const attributes = { exercise: JSON.stringify(exercise), answer: JSON.stringify(answer), seed: "4", preview: "" };
  await page.evaluate((all) => {
    const figure = document.createElement("disk-depth");
    for (const [name, value] of Object.entries(all)) figure.setAttribute(name, value);
    document.querySelector("disk-depth")?.remove();
    document.querySelector("main").append(figure);
  }, attributes);
  return new Driver(page).ready();
}

test("every task shows a handed-in answer", async () => {
  const page = await world.open(world.host(ELEMENT));
  for (const type of Object.keys(TASKS)) {
    const exercise = [...BUILT_IN.values()].find(({ task }) => task.type === type);
    const figure = await review(page, exercise, await rightAnswer(await variantOf(exercise, 4)));
    assert.match(await figure.element.locator(".feedback").innerText(), /^Right\./, type);
    if (type === "choice" || type === "prove") await assertAccessible(page);
  }
});

test("a handed-in run shows each decision, what was chosen and what was right", async () => {
  const exercise = BUILT_IN.get("run-sweep");
  const { decisions } = await decisionsOf(await variantOf(exercise, 4), 1);
  const choices = decisions.map(({ valid }) => valid[0]).with(-1, [77]);
  const figure = await review(await world.open(world.host(ELEMENT)), exercise, { round: 1, choices, edition: 2 });
  const rows = figure.element.locator(".decisions li");
  assert.deepEqual(
    await rows.evaluateAll((all) => all.map(({ className }) => className)),
    choices.map((_, i) => (i + 1 < choices.length ? "right" : "wrong")),
  );
  const depth = decisions.at(-1).valid[0][0];
  assert.ok((await rows.last().innerText()).includes(`Chosen: 77, which is wrong. It should be ${depth}.`));
  assert.equal(await figure.get("count"), depth);
  await rows.first().getByRole("button").click();
  await figure.element.getByText("The run is over. Decision 1 of").waitFor();
});

test("a teacher's stars are products unless they enclose a word, and nothing is said before the scene is there", async () => {
  const page = await world.open(world.host(ELEMENT));
  await page.evaluate(() => {
    window.said = [];
    const watch = () => {
      said.push(document.querySelector("disk-depth")?.shadowRoot.querySelector(".headline").textContent);
      requestAnimationFrame(watch);
    };
    watch();
  });
  const text = ["2*3*4 and a*b*c and 2**3**4, but 3*k*(*n* − 1) is **bold**."];
  const figure = await review(page, { ...BUILT_IN.get("shrink"), text }, {});
  const paragraph = figure.element.locator(".lesson p").first();
  assert.equal(
    (await paragraph.innerText()).replaceAll("\u00a0", " "),
    "2*3*4 and a*b*c and 2**3**4, but 3k(n − 1) is bold.",
  );
  assert.doesNotMatch((await page.evaluate(() => said)).join(), /needs two points/);
});

test("the form makes each task that it offers, and names a fault by its own field", async () => {
  const page = await world.open("");
  await (await new Driver(page).ready()).set("scene", { points: [...KITE.points, [5, 2.5]] });
  await page.click("#author");
  const form = page.locator("#author-form");
  const faultIs = (pattern) => page.locator("#author-fault", { hasText: pattern }).waitFor();
  await form.locator("[name=goal]").fill("9");
  await faultIs(/^The value to reach: has no right answer/);
  await form.locator("[name=type]").selectOption("no-center");
  await faultIs(/^Task: needs a polygon/);
  await form.locator("[name=type]").selectOption("choice");
  await form.locator("[name=statements]").fill("One\nTwo");
  await faultIs(/^Statements: must have a true one/);
  await form.locator("[name=statements]").fill("One\n+ Two");
  await form.locator("[name=type]").selectOption("number");
  await form.locator("[name=goal]").fill("2");
  for (const type of await form.locator("[name=type] option").evaluateAll((all) => all.map(({ value }) => value))) {
    if (type === "no-center") continue;
    await form.locator("[name=type]").selectOption(type);
    await page.locator("#author-save:enabled").waitFor();
  }
});
