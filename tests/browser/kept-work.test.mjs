// Nothing that a visitor, a teacher or a student does replaces earlier work beyond recall.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decisionsOf } from "../node/runs.mjs";
import { internals, KITE, randomPoints } from "../node/support.mjs";
import { assertAccessible, backedUp, Driver, downloaded, useBrowser } from "./support.mjs";

const world = useBrowser();
const { BUILT_IN, toToken, variantOf } = await internals("classroom/tasks", "classroom/variant", "files/stored/token");
const upload = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(JSON.stringify(content)) });
const hasPoints = (page, size) =>
  page.waitForFunction((n) => document.querySelector("#figure").scene?.points.length === n, size);
const linkTo = async (points) => `${world.url}#scene=${await toToken(JSON.stringify({ points }))}`;

/** The home page, with the kite and one point more. */
async function homeWithWork() {
  const page = await world.open("");
  const figure = await new Driver(page).ready();
  await page.locator("#points-file").setInputFiles(upload("kite.json", KITE));
  await hasPoints(page, 5);
  await (await figure.ready()).click([0.5, -2]);
  return [page, figure];
}

async function recent(page, name) {
  await page.locator("summary", { hasText: "Open" }).click();
  return page.locator("#recent").getByRole("button", { name });
}

test("a link that is only looked at leaves the visitor's own scene at home", async () => {
  const [page, figure] = await homeWithWork();
  const own = await figure.get("scene");
  await page.goto(await linkTo(randomPoints(9, 1)));
  await hasPoints(page, 9);
  await page.mouse.move(400, 400);
  await page.mouse.wheel(0, 200);
  await figure.keys("o");
  await page.getByRole("link", { name: "Explore" }).click();
  await page.waitForURL(/index\.html$/);
  await hasPoints(page, 6);
  assert.deepEqual(await figure.get("scene"), own);
});

test("an edited link, many files and Clear leave the earlier scene under Open", async () => {
  const [page, figure] = await homeWithWork();
  const own = await figure.get("scene");
  await page.goto(await linkTo(randomPoints(9, 1)));
  await hasPoints(page, 9);
  await (await figure.ready()).keys("a");
  for (let size = 11; size < 27; size++) {
    await page.locator("#points-file").setInputFiles(upload(`${size}.json`, { points: randomPoints(size, size) }));
    await hasPoints(page, size);
  }
  await page.reload();
  await hasPoints(page, 26);
  const kite = await recent(page, /^kite.json, edited\s*6 points/);
  await page.getByRole("button", { name: /^A link, edited\s*10 points/ }).waitFor();
  assert.equal(await page.locator("#recent button").count(), 5);
  await assertAccessible(page);
  await kite.click();
  await hasPoints(page, 6);
  assert.deepEqual(await figure.get("scene"), own);
  for (const name of ["Scene", "Clear the points"]) {
    await figure.element.getByRole("group").getByRole("button", { name, exact: true }).dispatchEvent("click");
    await figure.ready();
  }
  await page.reload();
  await hasPoints(page, 0);
  await (await recent(page, /^kite.json, edited/)).click();
  await hasPoints(page, 6);
});

test("two tabs that edit one scene keep one each", async () => {
  const [first, figure] = await homeWithWork();
  await (await recent(first, /6 points/)).click();
  const second = await first.context().newPage();
  await second.goto(world.url);
  await hasPoints(second, 6);
  const other = await new Driver(second).ready();
  await other.click([3.5, -2]);
  await other.click([3.5, 2]);
  await (await recent(second, /8 points/)).waitFor();
  await figure.click([0.5, 2]);
  await (await recent(first, /7 points/)).waitFor();
  await second.reload();
  await hasPoints(second, 8);
  await (await recent(second, /7 points/)).waitFor();
});

const chosen = (page) => page.locator("#chosen span").allInnerTexts();

async function author(page, title, type) {
  await page.goto(await linkTo(KITE.points));
  await hasPoints(page, 5);
  await page.click("#panels");
  await page.click("#author");
  if (title) await page.locator("[name=title]").fill(title);
  await page.locator("[name=type]").selectOption(type);
}

test("exercises with one title, or with titles in another script, all stay in the assignment", async () => {
  const page = await world.open("teachers.html");
  for (const [title, type] of [
    ["", "pair"],
    ["", "value"],
    ["Первая", "value"],
    ["Вторая", "value"],
  ]) {
    await author(page, title, type);
    await page.getByText("Add to an assignment").click();
    await page.locator("#chosen li").last().waitFor();
    await page.waitForURL(/teachers\.html$/);
  }
  assert.deepEqual(await chosen(page), ["A new exercise", "A new exercise", "Первая", "Вторая"]);
});

test("a form with an error adds nothing to an assignment", async () => {
  const page = await world.open("teachers.html");
  await author(page, "Kite", "value");
  await page.locator("#author-preview h2").waitFor();
  await page.locator("[name=type]").selectOption("no-center");
  await page.getByText("needs a polygon").waitFor();
  assert.equal(await page.getByText("Add to an assignment").isDisabled(), true);
});

test("a taken id, a removal, another assignment and a second tab lose none of a teacher's exercises", async () => {
  const own = (title) => ({ id: "own", title, prompt: "Its depth?", scene: KITE, task: { type: "value" } });
  const page = await world.open("teachers.html");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.locator("#catalogue input").first().waitFor();
  const give = async (content, last) => {
    await page.locator("#own-files").setInputFiles(upload("a.json", content));
    await page.locator("#chosen span", { hasText: last }).waitFor();
  };
  for (const title of ["First", "Second"]) await give(own(title), title);
  assert.deepEqual(await chosen(page), ["First", "Second"]);
  await page.getByRole("button", { name: "Replace the earlier one" }).click();
  await other.locator("#chosen li:only-child", { hasText: "Second" }).waitFor();
  await other.locator("#catalogue input[value=shrink]").check();
  await page.locator("#chosen li").nth(1).waitFor();
  const file = JSON.parse(await downloaded(page, () => page.click("#save-file")));
  assert.deepEqual(file.exercises, [own("Second"), "shrink"]);

  await give({ kind: "disk-depth-assignment", title: "Other", exercises: [own("Third")] }, "Third");
  await page.getByRole("button", { name: "Remove: Third" }).click();
  await page.reload();
  await page.getByText("Earlier drafts").click();
  for (const titles of ["Other: Third", "Homework: Second; Shrink", "Homework: First; Second"]) {
    await page.getByRole("button", { name: titles }).click();
    assert.ok((await chosen(page)).join("; ").startsWith(titles.split(": ")[1]));
  }
});

test("a run goes on after a reload and in a second tab, with its mistakes", async () => {
  const exercise = BUILT_IN.get("run-sweep");
  const { decisions } = await decisionsOf(await variantOf(exercise, 5), 0);
  const page = await world.open(`lessons.html?seed=5#exercise=${await toToken(JSON.stringify(exercise))}`);
  const other = await page.context().newPage();
  await other.goto(page.url());
  const isAt = (tab, i) => tab.getByText(`Decision ${i + 1} of ${decisions.length}.`).waitFor();
  const decide = async (i, isRight) => {
    const { size, valid } = decisions[i];
    await isAt(page, i);
    const { element } = await new Driver(page).ready();
    const choice = isRight ? valid[0] : [[0, 1, 2, 3, 4].find((n) => !valid.flat().includes(n))];
    const points = element.getByRole("group").getByRole("button", { name: /^[A-Z]\b/ });
    if (size === 0) await element.getByLabel("Your answer").fill(String(choice));
    else for (const point of choice) await points.nth(point).dispatchEvent("click");
    await element.getByRole("button", { name: "Check" }).click();
    await element.locator(isRight ? ".feedback.right, .feedback.wrong" : ".feedback.wrong").waitFor();
  };
  await isAt(other, 0);
  await decide(0, false);
  await isAt(other, 1);
  await other.close();
  for (let i = 1; i < decisions.length; i++) {
    await page.reload();
    await page.getByText("Mistakes so far: 1.").waitFor();
    await decide(i, true);
  }
  await page.waitForFunction(() => JSON.parse(localStorage["disk-depth:progress"]).work[0].attempts === 1);
  assert.equal(await page.evaluate(() => JSON.parse(localStorage["disk-depth:progress"]).work[0].correct), false);
  await page.reload();
  await isAt(page, 0);
});

test("work by link outlasts a host that clears localStorage, and a solution seen in one tab counts in another", async () => {
  const exercise = { id: "kite", title: "Kite", prompt: "Depth?", scene: KITE, task: { type: "value", pair: [0, 1] } };
  const page = await world.open(`lessons.html#exercise=${await toToken(JSON.stringify(exercise))}`);
  await new Driver(page).ready();
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByRole("button", { name: "Show the solution" }).click();
  await other.getByText("Here is one solution.").waitFor();
  await other.close();
  await (await new Driver(page).ready()).element.getByLabel("Your answer").fill("1");
  await page.getByRole("button", { name: "Check" }).click();
  await page.locator(".feedback.right").waitFor();
  await backedUp(page);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page.getByText("You solved this.").waitFor();
  assert.equal(await page.evaluate(() => JSON.parse(localStorage["disk-depth:progress"]).work[0].revealed), true);
});
