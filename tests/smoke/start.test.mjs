// What a newcomer does first: starts the app, and drops a CSV on it. The Pages workflow runs this before it publishes.
// DISKDEPTH_URL names an app that is already running.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertColor, Driver, launch, serve } from "../browser/support.mjs";

test("the built site draws a figure that answers for a dropped CSV", async (t) => {
  const [site, browser] = await Promise.all([serve(), launch()]);
  t.after(() => browser.close().then(site.close));
  const page = await browser.newPage();
  const thrown = [];
  page.on("pageerror", (error) => thrown.push(error.message));
  await page.goto(process.env.DISKDEPTH_URL ?? site.url);
  const figure = await new Driver(page).ready();
  assert.match(await figure.words(), /at least 19 of the other 38/);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "towns.csv"));
      return transfer;
    },
    readFileSync(new URL("../files/towns.csv", import.meta.url), "utf8"),
  );
  await page.dispatchEvent("disk-depth", "drop", { dataTransfer });
  await page
    .getByText(/at least 5 of the other 10/)
    .first()
    .waitFor();
  const [{ points, colors }, { pair }] = [await figure.get("scene"), await figure.get("result")];
  assertColor(await figure.colorAt(points[pair[0]]), colors[pair[0]] === "red" ? "#d1431a" : "#1769c4");
  assert.deepEqual([thrown, await page.getByRole("alert").count()], [[], 0]);
});
