import assert from "node:assert/strict";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, afterEach, before } from "node:test";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";
import { root, which } from "../../scripts/run.mjs";
import { findBrowser, isDebian } from "../../scripts/system-packages.mjs";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};
export const PHONE = { viewport: { width: 390, height: 780 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
export const ELEMENT = '<script type="module" src="dist/element.js"></script>';

/** Serves a folder under /sub/, with no special headers, and the pages that tests add. */
export async function serve(folder = join(process.env.DISKDEPTH_PACKAGE ?? root, "site")) {
  const pages = new Map();
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/^\/sub\//, "") || "index.html";
    const file = join(folder, path);
    const page =
      pages.get(path) ?? (existsSync(file) && statSync(file).isFile() ? { body: readFileSync(file) } : undefined);
    response
      .writeHead(page ? 200 : 404, {
        "content-type": TYPES[extname(path)] ?? "text/plain",
        ...server.headers,
        ...page?.headers,
      })
      .end(page?.body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/sub/`;
  const file = (name, body, headers) => {
    pages.set(name, { body, headers });
    return url + name;
  };
  const host = (body, headers) =>
    file(
      `host-${pages.size}.html`,
      `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Host</title><link rel="icon" href="icon.svg"><main><h1>Host</h1>${body}</main>`,
      headers,
    );
  return { url, file, host, server, close: () => server.close().closeAllConnections() };
}

const QUIET = ["--enable-unsafe-swiftshader", "--disable-background-networking", "--disable-component-update"];
/** For the whole browser, as a reader with no GPU has it. */
export const CHROMIUM_FLAGS = ["--use-angle=swiftshader", ...QUIET];
export const launchWhole = (args = []) =>
  chromium.launch({ executablePath: findBrowser("chromium"), args: [...CHROMIUM_FLAGS, ...args] });

const shell = !process.env.CHROMIUM && isDebian && which("chromium-headless-shell");
/** Mesa draws WebGL faster than SwiftShader, and a page's own pixels are quicker with no GL at all. */
const SHELL_FLAGS = [
  ...["--use-gl=angle", "--use-angle=gl-egl", "--ignore-gpu-blocklist", "--enable-gpu"],
  ...["--disable-gpu-compositing", "--disable-accelerated-2d-canvas", "--disable-gpu-rasterization"],
];

/** Chromium with no window, where there is one: it opens a page in half the time. */
export const launch = (args = []) =>
  shell
    ? chromium.launch({
        executablePath: shell,
        args: [...SHELL_FLAGS, ...QUIET, ...args],
        env: { ...process.env, EGL_PLATFORM: "surfaceless", LIBGL_ALWAYS_SOFTWARE: "1", LP_NUM_THREADS: "0" },
      })
    : launchWhole(args);

export const withPanels = (pageOrContext) =>
  pageOrContext.addInitScript(() => {
    try {
      localStorage["disk-depth:panels"] ??= "open";
    } catch {}
  });

/** One browser and one server for a test file. A test fails if a page throws. */
export function useBrowser() {
  const world = { thrown: [] };
  before(async () => Object.assign(world, await serve(), { browser: await launch() }));
  afterEach(async () => {
    await Promise.all(world.browser.contexts().map((context) => context.close()));
    assert.deepEqual(world.thrown.splice(0), []);
  });
  after(() => world.browser.close().then(world.close));
  world.open = async (address, { isNewcomer, ...options } = {}, prepare = () => {}) => {
    const page = await (
      await world.browser.newContext({ viewport: { width: 1280, height: 800 }, ...options })
    ).newPage();
    page.setDefaultTimeout(30_000);
    page.on("pageerror", (error) => world.thrown.push(error.stack));
    // Unless a test is about the first visit, the home page is as one who has opened its panels finds it.
    if (/^(index\.html)?([?#]|$)/.test(address) && !isNewcomer) await withPanels(page.context());
    await prepare(page);
    await page.goto(new URL(address, world.url).href);
    return page;
  };
  return world;
}

/** A figure on a page, as a reader handles it. */
export class Driver {
  constructor(page, index = 0, touch = false) {
    Object.assign(this, { page, touch, element: page.locator("disk-depth").nth(index) });
    this.canvas = this.element.locator("canvas");
  }

  async ready() {
    await this.element.evaluate((element) => customElements.whenDefined("disk-depth").then(() => element.ready));
    return this;
  }

  get = (name) => this.element.evaluate((element, key) => element[key], name);
  set = (name, value) =>
    this.element
      .evaluate((element, [key, given]) => void Reflect.set(element, key, given), [name, value])
      .then(() => this.ready());
  words = () => this.ready().then(() => this.element.locator(".words").innerText());
  pixelOf = (point) => this.element.evaluate((element, at) => element.toClient(at), point);

  async reveal() {
    await this.canvas.evaluate((canvas) => canvas.scrollIntoView({ block: "center" }));
  }

  async tap([x, y]) {
    await (this.touch ? this.page.touchscreen.tap(x, y) : this.page.mouse.click(x, y));
    await this.ready();
  }

  async click(point) {
    await this.reveal();
    await this.tap(await this.pixelOf(point));
  }

  /** Presses the canvas at an offset from its top left corner; a negative one counts from the far side. */
  async press(x, y) {
    await this.reveal();
    const box = await this.canvas.boundingBox();
    await this.tap([box.x + (x < 0 ? box.width + x : x), box.y + (y < 0 ? box.height + y : y)]);
  }

  async drag(from, to, release = true) {
    await this.reveal();
    await this.page.mouse.move(...(await this.pixelOf(from)));
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.pixelOf(to)), { steps: 4 });
    if (release) await this.page.mouse.up();
    await this.ready();
  }

  async keys(...keys) {
    await this.canvas.focus();
    for (const key of keys) await this.page.keyboard.press(key);
    await this.ready();
  }

  /** The parts that reach beyond the figure, and the texts that reach beyond their boxes. */
  cutOff = () =>
    this.element.locator(".figure").evaluate((figure) => {
      const outer = figure.getBoundingClientRect();
      const isCutOff = (part) => {
        const { bottom, right } = part.getBoundingClientRect();
        const overflows = part.matches(".words") && part.scrollHeight > part.clientHeight + 1;
        return overflows || bottom > outer.bottom + 1 || right > outer.right + 1;
      };
      return [...figure.querySelectorAll(".words, canvas, .aids")]
        .filter(isCutOff)
        .map((part) => part.className || part.localName);
    });

  /** The colour on screen at a position of the scene. */
  async colorAt(point) {
    const [x, y] = await this.pixelOf(point);
    return [
      ...PNG.sync
        .read(
          await this.page.screenshot({
            clip: { x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 },
            scale: "css",
          }),
        )
        .data.subarray(0, 3),
    ];
  }
}

export function assertColor(actual, hex, tolerance = 12) {
  const expected = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  assert.ok(
    actual.every((channel, i) => Math.abs(channel - expected[i]) <= tolerance),
    `${actual} is not ${hex}`,
  );
}

/** A swipe with real touch input, in Chromium. */
export async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  const send = (type, t) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints:
        type === "touchEnd"
          ? []
          : fingers.map(([from, to], id) => ({
              id,
              x: from[0] + t * (to[0] - from[0]),
              y: from[1] + t * (to[1] - from[1]),
            })),
    });
  await send("touchStart", 0);
  for (let step = 1; step <= 8; step++) await send("touchMove", step / 8);
  await send("touchEnd", 1);
}

export async function assertAccessible(page) {
  await page.evaluate(readFileSync(join(root, "node_modules/axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate(() => axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([file, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], file));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("disk-depth", "drop", { dataTransfer });
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

/** Prepares a page so that it gets no WebGL 2 context. */
export const withoutWebGl = (page) =>
  page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === "webgl2" ? null : getContext.call(this, kind, ...rest);
    };
  });

/** Everything in the product's database, once the writes that have begun are done. */
export const backedUp = (page) =>
  page.evaluate(async () => {
    const opening = indexedDB.open("disk-depth");
    opening.onupgradeneeded = () => opening.result.createObjectStore("work");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const reading = opening.result.transaction("work").objectStore("work").getAll();
    await new Promise((resolve) => reading.addEventListener("success", resolve));
    return reading.result.map((value) => value.constructor.name);
  });
