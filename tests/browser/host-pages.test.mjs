// What a page, or the reader's browser, does to a figure's colours, paper and poster. engines.test.mjs has its layout.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { command, KITE, root, samplePath, scratch, snippets } from "../node/support.mjs";
import { Driver, ELEMENT, useBrowser } from "./support.mjs";

const world = useBrowser();
const TAG = `<disk-depth points="${KITE.points.join(" ")}"></disk-depth>`;

/** From the darkest pixel to the lightest, and the commonest, out of 255. */
async function tonesOf(picture) {
  const { data } = PNG.sync.read(await picture);
  const tones = Array.from({ length: data.length / 4 }, (_, i) => data[4 * i + 1]).sort((a, b) => a - b);
  return { range: tones.at(-1) - tones[0], ground: tones[tones.length >> 1] };
}

async function assertReadable(figure, isDark) {
  await figure.element.locator(isDark ? ".frame.dark" : ".frame:not(.dark)").waitFor();
  await figure.ready();
  const { x, y, width, height } = await figure.canvas.boundingBox();
  const buttons = { x: x + width - 130, y: y + height - 44, width: 120, height: 36 };
  const { page } = figure;
  for (const clip of [await figure.element.locator(".headline").boundingBox(), { x, y, width, height }, buttons]) {
    const { range, ground } = await tonesOf(page.screenshot({ clip }));
    assert.ok(range > 120 && ground < 128 === isDark, `${range} on ${ground}`);
  }
}

test("words, picture and buttons can be read under forced colours, Dark Reader and an author's dark ground", async () => {
  const open = async (before, options) =>
    new Driver(await world.open(world.host(ELEMENT + before + TAG), options)).ready();
  for (const colorScheme of ["light", "dark"])
    await assertReadable(await open("", { forcedColors: "active", colorScheme }), colorScheme === "dark");
  await assertReadable(await open("<style>disk-depth{--disk-depth-background:#102030}</style>"), true);
  world.file("darkreader.js", readFileSync(join(root, "node_modules/darkreader/darkreader.js")));
  const figure = await open('<script src="darkreader.js"></script><style>body{background:#fff;color:#111}</style>');
  await figure.page.evaluate(() => DarkReader.enable({}));
  await assertReadable(figure, true);
  await figure.page.evaluate(() => DarkReader.disable());
  await assertReadable(figure, false);
});

test("a figure with no poster is drawn for paper before it is scrolled to", async () => {
  const page = await world.open(world.host(`${ELEMENT}${TAG}<div style="height:4000px"></div>${TAG}`));
  const far = new Driver(page, 1);
  await far.element.locator(".frame.live.drawn").waitFor();
  assert.equal(await page.evaluate(() => scrollY), 0);
  await page.emulateMedia({ media: "print" });
  const { x, y, width, height } = await far.canvas.boundingBox();
  assert.ok((await tonesOf(page.screenshot({ fullPage: true, clip: { x, y, width, height } }))).range > 120);
});

test("a snippet is plain ASCII, and keeps its poster when its scene is damaged", async () => {
  const input = 'name,x,y\n"Zürich *a* `b` $c$ {d} [e] 2x3 -- ""f""...",0,0\nB,4,0\nC,2,3';
  const out = join(scratch(), "figure.html");
  command(["embed", "-", "--inline", "--out", out], { input });
  const whole = readFileSync(out, "utf8");
  assert.equal(/[^\n -~]|[*`$_{}[\]\\']|--|\.\.|style=/.exec(whole)?.[0], undefined);
  const page = await world.open(world.host(whole.replace("base64,H4sI", "base64,AAAA")));
  const figure = await new Driver(page).ready();
  await figure.element.getByRole("alert").waitFor();
  assert.ok(await page.locator("disk-depth > svg").isVisible());
  await figure.element.evaluate((element) => element.setAttribute("src", "data:,0%2C0%0A4%2C1%0A2%2C3"));
  await page.locator("disk-depth > svg").waitFor({ state: "hidden" });
  assert.deepEqual((await figure.get("scene")).points.flat(), [0, 0, 4, 1, 2, 3]);
});

test("the page for iframes says that it needs scripts", async () => {
  const page = await world.open("embed.html", { javaScriptEnabled: false });
  assert.match(await page.locator("noscript p").innerText(), /needs JavaScript/);
});

test("the manual's examples share a page, and each listens to its own figure", async () => {
  world.file("towns.csv", readFileSync(samplePath("towns.csv")));
  world.file("my-exercise.json", snippets("json").find(({ code }) => code.includes('"task"')).code);
  const examples = snippets("html").map(({ code }) => code);
  assert.doesNotMatch(examples.join(""), /document\.addEventListener/);
  const body = examples
    .join("")
    .replaceAll("disk-depth/dist/", "dist/")
    .replace('"disk-depth.js"', '"dist/disk-depth.js"');
  const page = await world.open(world.host(body));
  for (let i = 0; i < (await page.locator("disk-depth").count()); i++) await new Driver(page, i).ready();
  assert.equal(await page.getByRole("alert").count(), 0);
  const held = await page.locator("#kite").evaluate((kite) => kite.shown.inside.length);
  await new Driver(page, 0).set("scene", { points: KITE.points.slice(0, 3) });
  assert.equal(await page.locator("#held").innerText(), String(held));
});

test("the Explore page offers the map, speaks of no flag, and keeps the table within reach", async () => {
  const page = await world.open("index.html");
  const figure = await new Driver(page).ready();
  await page.locator("#points-file").setInputFiles(join(root, "tests/files/xy-degrees-gis-export.csv"));
  await page.getByText("they may be degrees").waitFor();
  assert.doesNotMatch(await page.locator("#notice").innerText(), /--|option/);
  await page.getByRole("button", { name: "Show them as a map" }).click();
  await page.getByText("projected to kilometres").waitFor();
  assert.ok((await figure.get("scene")).projection);
  await page.locator("#notice-close").click();
  await page.locator("summary", { hasText: "Open" }).click();
  await page.getByRole("button", { name: "See the last file's table" }).click();
  assert.equal(await page.locator('#question [name="degrees"]').inputValue(), "yes");
});
