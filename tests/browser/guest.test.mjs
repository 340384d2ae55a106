import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { command, KITE, root, sample, samplePath, scratch, snippets } from "../node/support.mjs";
import { assertAccessible, assertColor, Driver, ELEMENT, PHONE, serve, swipe, useBrowser } from "./support.mjs";

const world = useBrowser();
const kite = (attributes = "") =>
  `<disk-depth points="${KITE.points.join(" ")}" ${attributes}>Fallback words</disk-depth>`;
const TALL = '<div style="height:3000px"></div>';

async function guest(body, options, prepare) {
  const page = await world.open(world.host(ELEMENT + body), options, prepare);
  return [page, await new Driver(page).ready()];
}

const counting = (page) =>
  page.addInitScript(() => {
    window.counts = { frames: 0, compiles: 0, contexts: 0, shift: 0 };
    const count = (owner, name, key, when = () => true) => {
      const original = owner[name];
      owner[name] = function (...args) {
        if (when(...args)) counts[key]++;
        return original.apply(this, args);
      };
    };
    count(window, "requestAnimationFrame", "frames");
    count(WebGL2RenderingContext.prototype, "clear", "frames");
    count(WebAssembly, "compile", "compiles");
    count(HTMLCanvasElement.prototype, "getContext", "contexts", (kind) => kind === "webgl2");
    new PerformanceObserver((list) => list.getEntries().map(({ value }) => (counts.shift += value))).observe({
      type: "layout-shift",
      buffered: true,
    });
  });

async function assertIdle(page) {
  // On a busy machine the last frame may be late.
  let before;
  for (let tries = 0; tries < 10 && before !== (await page.evaluate(() => counts.frames)); tries++) {
    before = await page.evaluate(() => counts.frames);
    await page.waitForTimeout(400);
  }
  await page.waitForTimeout(500);
  assert.equal(await page.evaluate(() => counts.frames), before);
}

test("the host keeps its keys, focus, title, styles and globals", async () => {
  const globals = (page) =>
    page.evaluate(() => [
      Object.keys(window),
      document.styleSheets.length,
      document.adoptedStyleSheets.length,
      document.title,
    ]);
  const [page] = await guest(`<input id="a" aria-label="a" autofocus>${kite()}<input id="b" aria-label="b">`);
  const bare = await world.open(world.host(""));
  await bare.waitForFunction(() => true);
  assert.deepEqual(await globals(page), await globals(bare));
  await page.keyboard.type("name");
  await page.keyboard.press("Backspace");
  assert.equal(await page.inputValue("#a"), "nam");
  await page.keyboard.press("Tab");
  assert.equal(await page.locator("canvas").evaluate((canvas) => getComputedStyle(canvas).outlineStyle), "solid");
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.id), "b");
});

test("the wheel scrolls the page until the reader chooses to zoom", async () => {
  const [page, figure] = await guest(kite() + TALL);
  await page.mouse.move(200, 300);
  await page.mouse.wheel(0, 40);
  await page.waitForFunction(() => scrollY === 40);
  const { camera } = await figure.get("view");
  await figure.press(-38, -23);
  const top = await page.evaluate(() => scrollY);
  await page.mouse.move(200, 300);
  await page.mouse.wheel(0, 120);
  await page.waitForFunction(
    (size) => document.querySelector("disk-depth").view.camera.halfSize[0] > size,
    camera.halfSize[0],
  );
  assert.equal(await page.evaluate(() => scrollY), top);
});

test("a swipe scrolls the page unless it starts on a point", async () => {
  const [page, figure] = await guest(kite() + TALL, PHONE);
  await swipe(page, [await figure.pixelOf([2, -3]), await figure.pixelOf([2, -1])]);
  assert.equal(await page.evaluate(() => scrollY), 0);
  assert.ok((await figure.get("scene")).points[3][1] > -1.1);
  await swipe(page, [
    [30, 450],
    [30, 250],
  ]);
  await page.waitForFunction(() => scrollY > 100);
  assert.equal((await figure.get("scene")).points.length, 5);
});

test("it works from another origin under the documented policy, with its worker, and contacts nobody else", async (t) => {
  const other = await serve();
  t.after(other.close);
  other.server.headers = { "access-control-allow-origin": "*" };
  const origin = new URL(other.url).origin;
  const policy = snippets("http")[0]
    .code.replace("Content-Security-Policy:", "")
    .replace(/\s+/g, " ")
    .replace("https://figures.example", origin);
  assert.doesNotMatch(policy, /'unsafe-(eval|inline)'/);
  world.file("towns.csv", sample("towns.csv"));
  const seen = { hosts: new Set(), messages: [], workers: 0 };
  const address = world.host(
    `<script type="module" src="${other.url}dist/element.js"></script><disk-depth src="towns.csv" controls="full" order="2"></disk-depth>`,
    { "content-security-policy": `${policy}; img-src 'self'` },
  );
  const page = await world.open(address, {}, (fresh) => {
    fresh.on("request", (request) => seen.hosts.add(new URL(request.url()).origin));
    fresh.on("console", (message) => /Security Policy/.test(message.text()) && seen.messages.push(message.text()));
    fresh.on("worker", () => seen.workers++);
  });
  assert.equal((await (await new Driver(page).ready()).get("result")).value, 5);
  assert.deepEqual([seen.hosts, seen.messages], [new Set([origin, new URL(world.url).origin]), []]);
  assert.ok(seen.workers > 0);
});

test("where a policy forbids workers, it solves on the page", async () => {
  const page = await world.open(
    world.host(ELEMENT + kite(), {
      "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
    }),
  );
  assert.equal((await (await new Driver(page).ready()).get("result")).value, 2);
});

test("thirty figures share one context and one compilation, load when near, shift nothing and then rest", async (t) => {
  const fetched = [];
  const page = await world.open(
    world.host(`<style>disk-depth{display:block;height:560px}</style>${ELEMENT}${TALL}${kite().repeat(30)}`),
    {},
    async (fresh) => {
      fresh.on("request", (request) => request.url().endsWith(".js") && fetched.push(request.url()));
      await counting(fresh);
    },
  );
  const kilobytes = () =>
    fetched.reduce((sum, url) => sum + gzipSync(readFileSync(join(root, "dist", url.split("/").pop()))).length, 0) /
    1000;
  await assertIdle(page);
  t.diagnostic(`${kilobytes()} KB before a figure is in view`);
  assert.ok(kilobytes() <= 10);
  for (let i = 0; i < 30; i++) {
    const figure = new Driver(page, i);
    await figure.reveal();
    await figure.element.getByText("no pair does better").first().waitFor();
    if (i % 7 === 1) assertColor(await figure.colorAt(KITE.points[(await figure.get("result")).pair[0]]), "#6236c9");
  }
  t.diagnostic(`${kilobytes()} KB for a figure`);
  assert.ok(kilobytes() <= 550);
  assert.equal(new Set(fetched).size, fetched.length);
  await assertIdle(page);
  const { compiles, contexts, shift } = await page.evaluate(() => counts);
  assert.deepEqual({ compiles, contexts, shift }, { compiles: 2, contexts: 1, shift: 0 });
});

test("a playback rests while it is off screen", async () => {
  const [page, figure] = await guest(`<disk-depth steps="sweep"></disk-depth>${TALL}`, {}, counting);
  await figure.keys("w");
  await page
    .getByText(/Step 2 of 39/)
    .first()
    .waitFor();
  await page.evaluate(() => scrollTo(0, 2500));
  await assertIdle(page);
});

test("with reduced motion a step-through waits to be played", async () => {
  const [page, figure] = await guest(
    '<disk-depth controls="full"></disk-depth>',
    { reducedMotion: "reduce" },
    counting,
  );
  await figure.element.getByRole("button", { name: "The sweep" }).dispatchEvent("click");
  await figure.ready();
  await assertIdle(page);
  assert.match(await figure.words(), /Step 1 of 39/);
});

test("it survives removal, moving, hiding, resizing and printing, and frees its canvas", async () => {
  const [page, figure] = await guest(`${kite()}<section></section>`);
  await figure.click([0.5, -2]);
  const scene = await figure.get("scene");
  const freed = await page.evaluate(async () => {
    const element = document.querySelector("disk-depth");
    document.querySelector("section").append(element);
    element.remove();
    await new Promise((resolve) => setTimeout(resolve, 50));
    const { width } = element.shadowRoot.querySelector("canvas");
    element.hidden = true;
    document.querySelector("main").append(element);
    await element.ready;
    element.hidden = false;
    element.style.width = "500px";
    return width === 0;
  });
  assert.ok(freed);
  await figure.ready();
  assert.deepEqual(await figure.get("scene"), scene);
  await page.emulateMedia({ media: "print" });
  assertColor(await figure.colorAt(scene.points[(await figure.get("result")).pair[0]]), "#6236c9");
  assert.match((await page.pdf()).toString("latin1"), /\/Subtype \/Image/);
});

test("attributes update it, and a bad one shows its cause, fires error and can be mended", async () => {
  const [page, figure] = await guest(kite());
  const set = (name, value) =>
    figure.element.evaluate(
      async (element, [key, text]) => {
        const events = [];
        for (const type of ["result", "error", "change"])
          element.addEventListener(type, ({ detail }) => events.push(detail?.code ?? type));
        element.setAttribute(key, text);
        await element.ready;
        await new Promise((resolve) => setTimeout(resolve));
        return [...events];
      },
      [name, value],
    );
  assert.deepEqual(await set("measure", "diametral"), ["result"]);
  assert.equal((await figure.get("result")).value, 3);
  for (const [name, value, code, words] of [
    ["order", "9", "bad-attribute", /order .* 0 to 4/],
    ["points", "1,2 <b>", "bad-attribute", /"<b>"/],
    ["src", "gone.csv", "unreachable", /gone\.csv.* 404/],
  ]) {
    assert.deepEqual(await set(name, value), [code]);
    assert.match(await page.getByRole("alert").innerText(), words);
    assert.deepEqual(await figure.get("scene"), KITE);
  }
  await set("order", "1");
  await set("src", world.file("towns.csv", sample("towns.csv")));
  assert.equal((await figure.get("scene")).points.length, 12);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("child content shows only where scripts do not run", async () => {
  const still = await world.open(world.host(ELEMENT + kite()), { javaScriptEnabled: false });
  assert.match(await still.innerText("main"), /Fallback words/);
  assert.doesNotMatch(await (await guest(kite()))[0].innerText("main"), /Fallback words/);
});

test("it follows the system's scheme only if its page does, and the host's scheme and custom properties", async () => {
  const [page, figure] = await guest(kite());
  const background = async (hex) => {
    await page.waitForTimeout(300);
    assertColor(await figure.colorAt([-5, -2.5]), hex, 35);
  };
  await page.emulateMedia({ colorScheme: "dark" });
  await background("#ffffff");
  await page.evaluate(() => Object.assign(document.documentElement.style, { colorScheme: "light dark" }) && null);
  await background("#15171e");
  await page.evaluate(() => Object.assign(document.documentElement.style, { colorScheme: "light" }) && null);
  await background("#ffffff");
  await page.evaluate(() => document.body.style.setProperty("--disk-depth-background", "oklch(0.866 0.295 142.5)"));
  await background("#00ff00");
});

test("keys do everything, a screen reader hears it, and axe finds nothing", async () => {
  const [page, figure] = await guest(kite());
  await figure.keys("n", "Shift+ArrowLeft", "Enter", "n", "Enter", "m", "o", "]");
  assert.ok((await figure.get("scene")).points[0][0] < 0);
  const { pair, slide, method, order } = await figure.get("view");
  assert.deepEqual({ pair, method, order }, { pair: [0, 1], method: "brute", order: 1 });
  assert.notEqual(slide, null);
  assert.match(
    await page.getByRole("status").textContent(),
    /This disk holds \d of the other 3.*Chosen: point 1, at 4, 0/,
  );
  await assertAccessible(page);
});

test("an exported page works from disk with no network", async () => {
  const out = join(scratch(), "page.html");
  assert.equal(
    command(["export", "-", "--out", out], { input: sample("towns.csv").toString().replace("Alder", "</script><b>") })
      .status,
    0,
  );
  const requests = [];
  const page = await world.open(pathToFileURL(out).href, { offline: true }, (fresh) =>
    fresh.on("request", (request) => requests.push(request.url())),
  );
  const figure = await new Driver(page).ready();
  assert.deepEqual([(await figure.get("result")).value, (await figure.get("scene")).labels[0]], [5, "</script><b>"]);
  assert.deepEqual(
    requests.filter((url) => !/^(file|blob):/.test(url)),
    [],
  );
});

test("every page of the site is accessible", async () => {
  for (const colorScheme of ["light", "dark"]) {
    for (const address of ["teachers.html", "lessons.html#lesson=3"]) {
      const page = await world.open(address, { colorScheme });
      if (address.startsWith("lessons")) await new Driver(page).ready();
      await assertAccessible(page);
    }
  }
});

test("the HTML in the documentation runs", async () => {
  world.file("towns.csv", readFileSync(samplePath("towns.csv")));
  world.file("my-exercise.json", snippets("json").find(({ code }) => code.includes('"task"')).code);
  for (const { code } of snippets("html")) {
    const page = await world.open(
      world.host(
        ELEMENT + code.replaceAll("disk-depth/dist/", "dist/").replace('"disk-depth.js"', '"dist/disk-depth.js"'),
      ),
    );
    for (let i = 0; i < Math.max(1, await page.locator("disk-depth").count()); i++)
      assert.match(
        await (await new Driver(page, i).ready()).element.getByRole("status").first().textContent(),
        /disk|Pick|\d points/,
        code,
      );
    assert.equal(await page.getByRole("alert").count(), 0, code);
  }
});
