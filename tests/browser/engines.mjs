// Each browser engine behind the few calls that Playwright and Puppeteer share: one page, its mouse and its keys.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { openDisplay } from "../../scripts/display.mjs";
import { findBrowser } from "../../scripts/system-packages.mjs";
import { launchWhole } from "./support.mjs";

const SIZE = { width: 1100, height: 800 };

async function chromium(args) {
  const browser = await launchWhole(args);
  return { page: await browser.newPage({ viewport: SIZE }), close: () => browser.close() };
}

/** Without a GPU it has WebGL 2 only on a display. */
async function firefox(preferences) {
  const display = await openDisplay();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findBrowser("firefox"),
    headless: !display.env.DISPLAY,
    env: display.env,
    extraPrefsFirefox: preferences,
  });
  const page = await browser.newPage();
  await page.setViewport(SIZE);
  return { page, close: () => browser.close().then(display.close) };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function webkit() {
  const [display, port] = await Promise.all([openDisplay(), freePort()]);
  const driver = spawn(findBrowser("webkit"), [`--port=${port}`], { env: display.env, stdio: "ignore" });
  let base = `http://127.0.0.1:${port}`;
  const send = async (path, body, method = "POST") => {
    const { value } = await (await fetch(base + path, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  for (let tries = 0; tries < 100 && !(await send("/status", undefined, "GET").catch(() => null)); tries++)
    await pause(100);
  base += `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  await send("/timeouts", { script: 90_000 });
  await send("/window/rect", { width: SIZE.width, height: SIZE.height + 100 });
  const act = (type, ...actions) => send("/actions", { actions: [{ type, id: type, actions }] });
  const stroke = (value) => ["keyDown", "keyUp"].map((type) => ({ type, value }));
  const page = {
    goto: (url) => send("/url", { url }),
    evaluate: (work, given = null) =>
      send("/execute/sync", { script: `return (${work})(arguments[0])`, args: [given] }),
    mouse: {
      move: (x, y) => act("pointer", { type: "pointerMove", x, y }),
      down: () => act("pointer", { type: "pointerDown", button: 0 }),
      up: () => act("pointer", { type: "pointerUp", button: 0 }),
    },
    keyboard: { press: (key) => act("key", ...stroke({ Backspace: "\uE003", Enter: "\uE007" }[key] ?? key)) },
  };
  const close = async () => {
    await send("", undefined, "DELETE").catch(() => {});
    driver.kill();
    display.close();
  };
  return { page, close };
}

/** `program` is what an engine needs, and `isSlow` leaves it to .ci/run. */
export const ENGINES = {
  Firefox: { program: "firefox", start: () => firefox({ "webgl.force-enabled": true }), hasWebGl: true },
  WebKit: { program: "webkit", start: webkit, hasWebGl: true },
  "The whole Chromium": { program: "chromium", start: () => chromium([]), hasWebGl: true, isSlow: true },
  "Chromium without WebGL": { program: "chromium", start: () => chromium(["--disable-3d-apis"]), isSlow: true },
  "Firefox without WebGL": { program: "firefox", start: () => firefox({ "webgl.disabled": true }), isSlow: true },
};
