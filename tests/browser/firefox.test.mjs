// The main paths in Firefox. Without a GPU it may have no WebGL 2, so it runs on a virtual display where there is one.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, test } from "node:test";
import puppeteer from "puppeteer-core";
import { solve } from "../../dist/index.js";
import { which } from "../../scripts/run.mjs";
import { findBrowser } from "../../scripts/system-packages.mjs";
import { KITE, sample } from "../node/support.mjs";
import { assertColor, ELEMENT, serve } from "./support.mjs";

const display =
  which("Xvfb") &&
  spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
const env = display
  ? { ...process.env, DISPLAY: `:${String((await once(display.stdout, "data"))[0]).trim()}` }
  : process.env;
const site = await serve();
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: findBrowser("firefox"),
  headless: !display,
  env,
  extraPrefsFirefox: { "webgl.force-enabled": true },
});
after(async () => {
  await browser.close();
  site.close();
  if (display) display.kill();
});

async function open(address) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1100, height: 750 });
  await page.goto(address);
  await page.waitForSelector("disk-depth:defined");
  const read = (get, ...args) =>
    page.$eval("disk-depth", (element) => element.ready).then(() => page.$eval("disk-depth", get, ...args));
  return { page, read, pixelOf: (point) => read((element, at) => element.toClient(at), point) };
}

test("in Firefox a figure draws under a strict policy, follows a drag, and leaves the page its keys", async () => {
  const policy = {
    "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:",
  };
  const { page, read, pixelOf } = await open(
    site.host(`${ELEMENT}<input><disk-depth theme="light" points="${KITE.points.join(" ")}"></disk-depth>`, policy),
  );
  await page.mouse.move(...(await pixelOf([2, 1])).map(Math.round));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf([6, 2])).map(Math.round), { steps: 3 });
  await page.mouse.up();
  const { scene, result } = await read((element) => ({ scene: element.scene, result: element.result }));
  assert.ok(scene.points[4][0] > 5.9);
  assert.equal(result.value, (await solve(scene)).value);
  const color = await read(
    (element, at) => {
      const canvas = element.shadowRoot.querySelector("canvas");
      const { left, top } = canvas.getBoundingClientRect();
      return [
        ...canvas
          .getContext("2d")
          .getImageData(at[0] - left, at[1] - top, 1, 1)
          .data.subarray(0, 3),
      ];
    },
    await pixelOf(scene.points[result.pair[0]]),
  );
  assertColor(color, "#6236c9");
  await page.type("input", "name");
  await page.keyboard.press("Backspace");
  assert.equal(await page.$eval("input", (input) => input.value), "nam");
});

test("in Firefox src is read, the demo answers and a lesson gives feedback", async () => {
  site.file("towns.csv", sample("towns.csv"));
  assert.equal(
    await (await open(site.host(`${ELEMENT}<disk-depth src="towns.csv" order="3"></disk-depth>`))).read(
      (element) => element.result.value,
    ),
    5,
  );
  assert.equal(await (await open(site.url)).read((element) => element.result.value), 19);
  const { page, read } = await open(`${site.url}lessons.html`);
  await read(() => {});
  await page.click("disk-depth >>> .primary");
  await page.waitForFunction(() =>
    document.querySelector("disk-depth").shadowRoot.querySelector(".feedback").textContent.startsWith("Not yet"),
  );
});
