// What the page costs in Chromium. Times are the main thread's own, since WebGL may be running in software.
import { solve } from "../../dist/index.js";
import { Driver, launch, serve } from "../browser/support.mjs";
import { randomPoints } from "../node/support.mjs";

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** Drags a point, and gives the time from each move to the proved answer, and the share of frames that showed one. */
async function drag(page, figure, scene, view) {
  await figure.set("scene", scene);
  await figure.set("view", view);
  await figure.element.evaluate((element) => {
    window.seen = { waits: [], frames: [] };
    let moved = 0;
    element.addEventListener("change", () => (moved = performance.now()));
    const context = element.shadowRoot.querySelector("canvas").getContext("2d");
    context.drawImage = (...args) => {
      CanvasRenderingContext2D.prototype.drawImage.apply(context, args);
      seen.frames.push(element.result?.optimal === true);
      if (moved) seen.waits.push(performance.now() - moved);
      moved = 0;
    };
  });
  const [x, y] = await figure.pixelOf(scene.points[0]);
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let step = 1; step <= 30; step++) {
    await page.mouse.move(x + 4 + step, y + step / 2);
    await page.waitForTimeout(view.order ? 900 : 120);
  }
  await page.mouse.up();
  const { waits, frames } = await page.evaluate(() => seen);
  return { wait: median(waits), share: frames.filter(Boolean).length / frames.length };
}

/** The main thread's tasks while `action` runs, in milliseconds of its own CPU time. */
async function tasksDuring(browser, page, action) {
  await browser.startTracing(page, { categories: ["toplevel", "__metadata"] });
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const mains = new Set(
    traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(({ pid, tid }) => `${pid} ${tid}`),
  );
  return traceEvents
    .filter(
      ({ name, pid, tid, tdur }) => name === "ThreadControllerImpl::RunTask" && tdur && mains.has(`${pid} ${tid}`),
    )
    .map(({ tdur }) => tdur / 1000);
}

export async function measurePage() {
  const [site, browser] = await Promise.all([serve(), launch()]);
  const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
  await page.goto(site.url);
  const figure = await new Driver(page).ready();
  const thousand = await drag(page, figure, { points: randomPoints(1000, 1) }, {});
  const diagram = await drag(page, figure, { points: randomPoints(200, 1) }, { order: 100 });

  const csv = site.file(
    "many.csv",
    `name,x,y\n${randomPoints(100_000, 1)
      .map((point, i) => `p${i},${point}`)
      .join("\n")}`,
  );
  await page.evaluate(async (address) => {
    window.transfer = new DataTransfer();
    transfer.items.add(new File([await (await fetch(address)).blob()], "many.csv"));
  }, csv);
  const loading = await tasksDuring(browser, page, async () => {
    await page.evaluate(() =>
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer: transfer, bubbles: true })),
    );
    await page
      .getByText(/other 99,998/)
      .first()
      .waitFor();
    await figure.ready();
    await page.waitForTimeout(15_000); // The browser collects what the reader left some seconds later.
  });
  const input = await page.context().newCDPSession(page);
  await page.mouse.move(400, 350);
  await page.mouse.down();
  await page.evaluate(() => (seen.frames = []));
  const moving = await tasksDuring(browser, page, async () => {
    for (let step = 0; step < 60; step++) {
      const at = { x: 400 + 4 * step, y: 350, buttons: 1 };
      await input.send(
        "Input.dispatchMouseEvent",
        step % 2 === 0
          ? { type: "mouseMoved", button: "left", ...at }
          : { type: "mouseWheel", deltaX: 0, deltaY: 6, ...at },
      );
    }
    await page.waitForTimeout(1000);
  });
  const frames = await page.evaluate(() => seen.frames.length);
  await browser.close();
  site.close();

  const stop = new AbortController();
  let stopped = 0;
  const onProgress = () => {
    stopped = performance.now();
    stop.abort();
  };
  await solve({ points: randomPoints(4000, 1) }, { method: "brute", signal: stop.signal, onProgress }).catch(() => {});
  const stopping = performance.now() - stopped;
  return {
    thousand,
    diagram,
    longestTask: Math.max(...loading, ...moving),
    frame: moving.reduce((a, b) => a + b) / frames,
    stopping,
  };
}
