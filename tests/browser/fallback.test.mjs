// What a reader gets without WebGL 2, without WebAssembly, and in a browser that is too old.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { KITE, randomPoints } from "../node/support.mjs";
import { Driver, ELEMENT, useBrowser, withoutWebGl } from "./support.mjs";

const world = useBrowser();

test("Canvas 2D draws the same picture and panels as WebGL, and only it loads its painter", async () => {
  const room = "1,9 9,1 1,1 2,5 5,2";
  const figures = [
    'controls="full" order="2" matching',
    `points="${room}" colors="red blue red blue red" polygon="0,0 10,0 10,3 3,3 3,10 0,10" theme="dark"`,
    `points="${randomPoints(4000, 1).join(" ")}" steps="sweep"`,
  ];
  for (const attributes of figures) {
    const address = world.host(`${ELEMENT}<disk-depth ${attributes}></disk-depth>`);
    const [gl, plain] = await Promise.all(
      [undefined, withoutWebGl].map(async (prepare) => {
        const page = await world.open(address, { deviceScaleFactor: 1.5 }, prepare);
        const figure = await new Driver(page).ready();
        const image = await figure.canvas.evaluate((canvas) => canvas.toDataURL().split(",")[1]);
        const files = await page.evaluate(
          () => performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".js")).length,
        );
        assert.equal(await page.getByRole("alert").count(), 0);
        return { files, pixels: PNG.sync.read(Buffer.from(image, "base64")).data };
      }),
    );
    const share = (holds) => gl.pixels.filter(holds).length / gl.pixels.length;
    const [inked, differing] = [
      (value, i) => Math.abs(value - gl.pixels[i % 4]) > 40,
      (value, i) => Math.abs(value - plain.pixels[i]) > 40,
    ].map(share);
    assert.ok(inked > 0.005 && differing < inked / 20, `${differing} of the channels differ, and ${inked} have ink`);
    assert.ok(plain.files > gl.files);
  }
});

test("where the figure cannot start, its own content stays and it fires error", async () => {
  const body = `${ELEMENT}<disk-depth points="${KITE.points.join(" ")}"><b>Fallback words</b></disk-depth>`;
  const lacking = (script) => (page) => page.addInitScript(script);
  const ways = [
    [
      "unsupported",
      /Chrome 111/,
      {},
      lacking("delete CSSStyleSheet.prototype.replaceSync; delete Document.prototype.adoptedStyleSheets"),
    ],
    ["unsupported", /Safari 16\.4/, {}, lacking("delete window.DecompressionStream")],
    ["unreachable", /WebAssembly/, {}, lacking("delete window.WebAssembly")],
    ["unreachable", /WebAssembly/, { "content-security-policy": "script-src 'self'" }, () => {}],
    [
      "unreachable",
      /fetch/,
      {},
      (page) =>
        page.route("**/part-*.js", async (route) =>
          (await (await route.fetch()).body()).length > 1e5 ? route.abort() : route.continue(),
        ),
    ],
  ];
  for (const [code, cause, headers, prepare] of ways) {
    const page = await world.open(world.host(body, headers), {}, async (fresh) => {
      await fresh.addInitScript(() =>
        document.addEventListener("error", ({ detail }) => (window.refusal ??= detail), true),
      );
      await prepare(fresh);
    });
    await new Driver(page).ready();
    const refusal = await page.evaluate(() => ({ code: window.refusal.code, message: window.refusal.message }));
    assert.equal(refusal.code, code);
    assert.match(refusal.message, cause);
    assert.ok(await page.getByText("Fallback words").isVisible());
    assert.equal(await page.locator("canvas").count(), 0);
  }
});
