// The poster, the one-file script, and how a figure follows its page.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { command, scratch } from "../node/support.mjs";
import { assertColor, Driver, ELEMENT, useBrowser } from "./support.mjs";

const world = useBrowser();
const KITE = '<disk-depth points="0,0 4,0 2,3 2,-3 2,1"></disk-depth>';

function embed(...flags) {
  const file = join(scratch(), "towns.csv");
  writeFileSync(file, "name,x,y\nAsh,0,0\nBirch,4,0\n<b>{{Cedar}},2,3\nDeal,2,-3\nElm,2,1\n");
  const out = join(scratch(), "figure.html");
  const { status, stdout } = command(["embed", file, ...flags, ...(flags.includes("--inline") ? ["--out", out] : [])]);
  assert.equal(status, 0);
  return stdout || out;
}

test("the poster shows with no script, keeps labels as text, and the live figure puts the pair where it was", async () => {
  const tag = embed();
  assert.doesNotMatch(tag, /\{\{|<b>|\n\n/);
  const page = await world.open(world.host(`<div style="width:700px">${tag}</div><p id="below">Below</p>`));
  await page.getByText("holds at least 2 of the other 3").waitFor();
  const label = await page.locator("svg text", { hasText: "<b>{{Cedar}}" }).boundingBox();
  const dot = await page.locator('svg circle[fill="#6236c9"]').first().boundingBox();
  const below = await page.locator("#below").boundingBox();
  await page.addScriptTag({ url: "dist/disk-depth.js" });
  const figure = await new Driver(page).ready();
  const [x, y] = await figure.pixelOf([2, 3]);
  assert.ok(Math.hypot(dot.x + dot.width / 2 - x, dot.y + dot.height / 2 - y) < 2 && Math.abs(label.y - y) < 30);
  assert.deepEqual(await page.locator("#below").boundingBox(), below);
  assert.equal(await page.locator("disk-depth > svg").isVisible(), false);
});

test("the story and the home page show their pictures with no script", async () => {
  for (const address of ["story.html", "variations.html", "index.html"]) {
    const page = await world.open(address, { javaScriptEnabled: false });
    for (const figure of await page.locator("disk-depth").all())
      assert.ok((await figure.locator("svg circle").count()) >= 7 && (await figure.locator("> svg").isVisible()));
    if (address === "story.html") assert.match(await page.locator("#circles > svg").textContent(), /16.*28.*36.*40/);
  }
});

test("the one file works from disk, twice on a page, and in a sandboxed frame", async () => {
  const page = await world.open(pathToFileURL(embed("--inline")).href);
  assert.equal((await (await new Driver(page).ready()).get("result")).value, 2);
  const inner = world.host(embed("--script", "dist/disk-depth.js").repeat(2));
  const outer = await world.open(
    world.host(`<iframe sandbox="allow-scripts" src="${inner}" width="700" height="600"></iframe>`),
  );
  const values = await outer
    .frameLocator("iframe")
    .locator("disk-depth")
    .last()
    .evaluate(async () => {
      await customElements.whenDefined("disk-depth");
      const figures = [...document.querySelectorAll("disk-depth")];
      return Promise.all(figures.map((figure) => figure.ready.then(() => figure.result.value)));
    });
  assert.deepEqual(values, [2, 2]);
});

test("a figure follows the page that it stands on, also by a class, and while it is folded away", async () => {
  const style = "<style>.night{background:#222} .photo{background:linear-gradient(#000,#111);color:#eee}</style>";
  const page = await world.open(
    world.host(`${ELEMENT}${style}<details open><summary>More</summary>${KITE}</details>`),
    {
      colorScheme: "dark",
    },
  );
  const figure = await new Driver(page).ready();
  const becomes = async (isDark) => {
    await figure.element.locator(isDark ? ".frame.dark" : ".frame:not(.dark)").waitFor();
    assertColor(await (await figure.ready()).colorAt([-1.5, 2.8]), isDark ? "#15171e" : "#ffffff");
  };
  await becomes(false);
  for (const name of ["night", "", "photo"]) {
    await page.evaluate((next) => document.body.setAttribute("class", next), name);
    await becomes(name !== "");
  }
  await page.getByText("More").click();
  await page.evaluate(() => document.body.removeAttribute("class"));
  await page.getByText("More").click();
  await becomes(false);
});

test("a catalogue in other letters reaches the panels, and its letters load only then", async () => {
  const panelsOf = async (word) => {
    let requests = 0;
    const catalogue = JSON.stringify({ "panel.fit": word });
    const page = await world.open(world.host(ELEMENT + KITE.replace(">", ` catalogue='${catalogue}'>`)), {}, (fresh) =>
      fresh.on("request", () => requests++),
    );
    const figure = await new Driver(page).ready();
    assert.equal(await figure.element.getByRole("button", { name: word }).count(), 1);
    return { requests, pixels: await figure.canvas.evaluate((canvas) => canvas.toDataURL()) };
  };
  // A letter that the font lacks is drawn as a question mark.
  const latin = await panelsOf("???");
  for (const word of ["Żłć", "Όλα", "Всё"]) {
    const { requests, pixels } = await panelsOf(word);
    assert.equal(requests, latin.requests + 1);
    assert.ok(pixels !== latin.pixels, word);
  }
});
