// The main paths, in every engine. The other files go into the details, in Chromium.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { parse, solve } from "../../dist/index.js";
import { findBrowser } from "../../scripts/system-packages.mjs";
import { command, IS_THOROUGH, internals, KITE, SLOW, sample, samplePath } from "../node/support.mjs";
import { ENGINES } from "./engines.mjs";
import { assertColor, ELEMENT, serve } from "./support.mjs";

const { course, variantOf, rightAnswer } = await internals("classroom/variant", "classroom/tasks");
const POLICY = {
  "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:",
};
const TAG = `<disk-depth points="${KITE.points.join(" ")}"></disk-depth>`;
const site = await serve();
after(site.close);

for (const [name, { program, start, hasWebGl = false, isSlow }] of Object.entries(ENGINES)) {
  const missing = !IS_THOROUGH && !findBrowser(program) && `${name} is not installed`;
  describe(name, { skip: missing || (isSlow && SLOW.skip) }, () => {
    let page;
    let close;
    before(async () => ({ page, close } = await start()));
    after(() => close());

    const until = async (holds, given) => {
      for (const deadline = Date.now() + 60_000; !(await page.evaluate(holds, given)); ) {
        assert.ok(Date.now() < deadline, `It never held that ${holds}`);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
    };
    const settle = () => page.evaluate(() => window.figure.ready.then(() => null));
    const open = async (address) => {
      await page.goto("about:blank");
      await page.goto(address);
      await until(() => "ready" in (document.querySelector("disk-depth") ?? {}));
      await page.evaluate(() => Reflect.set(window, "figure", document.querySelector("disk-depth")));
      await settle();
    };
    const get = (key) => settle().then(() => page.evaluate((property) => window.figure[property], key));
    const pixelOf = async (point) => (await page.evaluate((at) => window.figure.toClient(at), point)).map(Math.round);
    const drag = async (from, to) => {
      await page.mouse.move(...from);
      await page.mouse.down();
      if (to) await page.mouse.move(...to);
      await page.mouse.up();
      await settle();
    };
    const click = async (selector) => {
      const middle = await page.evaluate((wanted) => {
        const target = window.figure.shadowRoot.querySelector(wanted) ?? document.querySelector(wanted);
        target.scrollIntoView({ block: "center" });
        const { x, y, width, height } = target.getBoundingClientRect();
        return [Math.round(x + width / 2), Math.round(y + height / 2)];
      }, selector);
      await drag(middle);
    };
    const colorAt = async (point) =>
      page.evaluate(
        (at) => {
          const canvas = window.figure.shadowRoot.querySelector("canvas");
          const { left, top } = canvas.getBoundingClientRect();
          return [
            ...canvas
              .getContext("2d")
              .getImageData(at[0] - left, at[1] - top, 1, 1)
              .data.subarray(0, 3),
          ];
        },
        await pixelOf(point),
      );

    test("a figure draws under a strict policy, follows a drag, and leaves the page its keys", async () => {
      await open(
        site.host(
          `${ELEMENT}<input id="field"><disk-depth theme="light" points="${KITE.points.join(" ")}"></disk-depth>`,
          POLICY,
        ),
      );
      assert.equal(await page.evaluate(() => document.createElement("canvas").getContext("webgl2") !== null), hasWebGl);
      await drag(await pixelOf([2, 1]), await pixelOf([6, 2]));
      const [scene, result] = [await get("scene"), await get("result")];
      assert.ok(scene.points[4][0] > 5.9);
      assert.equal(result.value, (await solve(scene)).value);
      assertColor(await colorAt(scene.points[result.pair[0]]), "#6236c9");
      await click("#field");
      for (const key of [..."name", "Backspace"]) await page.keyboard.press(key);
      assert.deepEqual(await page.evaluate(() => [document.querySelector("input").value, document.title]), [
        "nam",
        "Host",
      ]);
    });

    /** For each figure: its box, its canvas's, and its parent's. */
    const boxes = () =>
      page.evaluate(async () => {
        const figures = [...document.querySelectorAll("disk-depth")];
        await Promise.all(figures.map((figure) => figure.ready));
        return figures.map((figure) =>
          [figure.shadowRoot.querySelector(".figure"), figure.shadowRoot.querySelector("canvas"), figure.parentNode]
            .map((part) => part.getBoundingClientRect())
            .map(({ left, width, top, bottom }) => ({ left, width, top, bottom })),
        );
      });

    test("a figure has a width in any parent, fits it, and is not moved by the page's styles", async () => {
      const parents = [
        ...["display:flex", "display:flex;flex-flow:column;align-items:center", "display:grid;place-items:center"],
        ...["float:right", "display:table-cell", "display:inline-block", "display:flex;width:300px"],
        "text-indent:2em;text-align:right;word-spacing:3em;line-height:5",
      ].map((style) => `<div style="${style}">${TAG}</div>`);
      const columns = `<div style="display:grid;grid-template-columns:1fr 1fr;width:600px">${`<div>${TAG}</div>`.repeat(2)}</div>`;
      const ratio = `<div style="width:700px">${TAG.replace(">", ' style="height:560px;aspect-ratio:3/2">')}</div>`;
      await open(site.host(`${ELEMENT}${columns}${ratio}${parents.join("")}<dialog open>${TAG}</dialog>`));
      const all = await boxes();
      for (const [i, [figure, canvas, parent]] of all.entries()) {
        assert.ok(figure.width >= 299 && figure.width <= parent.width + 1, `${i}: ${figure.width}`);
        assert.ok(Math.abs(canvas.left - figure.left) < 2 && Math.abs(canvas.width - figure.width) < 3, `${i}`);
      }
      assert.equal(Math.round(all[0][2].width), 300);
      await open(site.host(`${ELEMENT}<style>main *{all:unset;display:revert}</style><div>${TAG}</div>`));
      const [[figure, , parent]] = await boxes();
      assert.deepEqual([figure.top - parent.top, figure.bottom - figure.top].map(Math.round), [0, 560]);
    });

    test("a snippet needs no fetch for its scene, and a figure that is moved to another document keeps its look", async () => {
      const snippet = command(["embed", samplePath("towns.csv"), "--script", "dist/disk-depth.js"]).stdout;
      await open(site.host(snippet, POLICY));
      assert.equal((await get("result")).value, 5);
      await open(site.host(`${ELEMENT}${TAG}<iframe width="760" height="600"></iframe>`));
      await page.evaluate(() => frames[0].document.body.append(window.figure) ?? null);
      await until(() => window.figure.shadowRoot.querySelector("canvas").width === 742);
      assertColor(await colorAt(KITE.points[(await get("result")).pair[0]]), "#6236c9");
    });

    test("src is read", async () => {
      site.file("towns.csv", sample("towns.csv"));
      await open(site.host(`${ELEMENT}<disk-depth src="towns.csv" order="3"></disk-depth>`));
      assert.equal((await get("result")).value, 5);
    });

    test("the demo answers for a dropped CSV, and its link, its exports and a reload keep the scene", async () => {
      await open(site.url);
      assert.equal((await get("result")).value, 19);
      await page.evaluate((text) => {
        const files = [new File([text], "towns.csv")];
        const drop = Object.assign(new Event("drop", { bubbles: true }), { dataTransfer: { types: ["Files"], files } });
        return document.body.dispatchEvent(drop);
      }, sample("towns.csv").toString());
      await until(() => window.figure.scene.points.length === 12);
      assert.equal((await get("result")).value, 5);
      const scene = await get("scene");
      for (const format of ["svg", "png"]) {
        const bytes = await page.evaluate(
          async (kind) => [...new Uint8Array(await (await window.figure.export(kind)).arrayBuffer())],
          format,
        );
        assert.deepEqual((await parse(Uint8Array.from(bytes))).points, scene.points);
      }
      await click("#share");
      await until(() => document.querySelector("#sharing").open);
      const link = await page.evaluate(() => document.querySelector("#share-link").value);
      for (const address of [site.url, link]) {
        await open(address);
        await until(() => window.figure.scene.points.length === 12);
        assert.deepEqual(await get("scene"), scene);
      }
    });

    test("a lesson gives feedback, and is finished", async () => {
      const feedback = (start) => window.figure.shadowRoot.querySelector(".feedback").textContent.startsWith(start);
      await open(`${site.url}lessons.html?seed=7#lesson=1`);
      await click(".primary");
      await until(feedback, "Not yet");
      const { segment } = await rightAnswer(await variantOf(course[0].exercises[0], 7));
      await page.evaluate(() => window.figure.shadowRoot.querySelector("canvas").focus() ?? null);
      const steps = segment - Math.floor((await get("view")).slide);
      for (let i = 0; i < Math.abs(steps); i++) await page.keyboard.press(steps < 0 ? "[" : "]");
      await click(".primary");
      await until(feedback, "Right");
      await until(() => document.querySelectorAll("#course .done").length === 1);
    });
  });
}
