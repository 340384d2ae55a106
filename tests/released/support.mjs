// DISKDEPTH_PACKAGE names another built checkout, such as a release itself.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Driver, launch, serve } from "../browser/support.mjs";
import { root } from "../node/support.mjs";

export const home = process.env.DISKDEPTH_PACKAGE ?? root;
export const stored = (name) => readFileSync(join(root, "tests/stored", name), "utf8").trim();
export const pairs = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));

/** Later releases may add fields. */
export function assertHas(actual, expected) {
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);
}
export const assertFields = (actual, names) =>
  assert.deepEqual(
    names.split(" ").filter((name) => !(name in actual)),
    [],
  );

/** The release's site in a browser, for the length of a test. */
export async function useSite(t) {
  const [site, browser] = await Promise.all([serve(join(home, "site")), launch()]);
  t.after(() => browser.close().then(site.close));
  const page = await browser.newPage();
  const open = async (address) => {
    await page.goto("about:blank");
    await page.goto(new URL(address, site.url).href);
    return new Driver(page).ready();
  };
  const host = (attributes, more = "") =>
    open(
      site.host(`${more}<script type="module" src="dist/element.js"></script><disk-depth ${attributes}></disk-depth>`),
    );
  return { site, page, open, host };
}
