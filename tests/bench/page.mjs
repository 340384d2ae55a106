// What the page costs in Chromium. Times are the main thread's own, since WebGL may be running in software.
import { Driver, launchWhole, serve, withPanels } from "../browser/support.mjs";
import { internals, randomPoints, seeded } from "../node/support.mjs";

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

async function watchFrames(figure) {
  await figure.element.evaluate((element) => {
    window.seen = { waits: [], frames: [] };
    // A figure that tires of waiting draws a frame without the outcome, so the last frame counts.
    element.addEventListener("change", () => {
      const moved = performance.now();
      element.ready.then(() => seen.waits.push(seen.frames.at(-1) - moved));
    });
    const context = element.shadowRoot.querySelector("canvas").getContext("2d");
    context.drawImage = (...args) => {
      CanvasRenderingContext2D.prototype.drawImage.apply(context, args);
      seen.frames.push(performance.now());
    };
  });
}

/** Drags a point, and gives the median time from a move to the frame that shows its outcome. */
async function drag(page, figure, scene, view) {
  await figure.set("view", { order: 0 });
  await figure.set("scene", scene);
  await figure.set("view", view);
  await watchFrames(figure);
  const [x, y] = await figure.pixelOf(scene.points[0]);
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let step = 1; step <= 15; step++) {
    await page.mouse.move(x + 4 + step, y + step / 2);
    await page.waitForTimeout(view.order ? 500 : 120);
  }
  const waits = await page.evaluate(() => seen.waits);
  await page.mouse.up();
  return median(waits);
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

/** As many of each type, and a tenth of them with a label. */
function manyMarks() {
  const { below } = seeded(1);
  const types = Object.entries({ point: 1, segment: 2, line: 2, bisector: 2, disk: 3, polygon: 3, text: 1 });
  return Array.from({ length: 1000 }, (_, i) => {
    const [type, length] = types[i % types.length];
    return { type, of: Array.from({ length }, () => below(100)), ...(i % 10 === 0 && { label: "holds {count}" }) };
  });
}

async function openDemo() {
  const [site, browser] = await Promise.all([serve(), launchWhole()]);
  const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
  await withPanels(page);
  await page.goto(site.url);
  return { site, browser, page, figure: await new Driver(page).ready() };
}

/** Each with the milliseconds that it may take. */
export async function measureDrags(country) {
  const { site, browser, page, figure } = await openDemo();
  const { run, flatten, unflatten } = await internals("solver/pool", "base/flat");
  const towns = unflatten(await run("generate", { scene: flatten(country), family: "uniform", size: 100, seed: 1 }));
  const drags = [];
  for (const [name, scene, order, target] of [
    ["1,000 points", { points: randomPoints(1000, 1) }, 0, 17],
    ["100 points with 1,000 marks", { points: randomPoints(100, 1), marks: manyMarks() }, 0, 17],
    ["200 points at order 100", { points: randomPoints(200, 1) }, 100, 17],
    ...[1, 5, 50].map((k) => [`100 points in Iceland at order ${k}`, towns, k, { 1: 17, 5: 34, 50: 50 }[k]]),
  ])
    drags.push({ name, target, wait: await drag(page, figure, scene, { order }) });
  await browser.close();
  site.close();
  return drags;
}

export async function measureLargeScene() {
  const { site, browser, page, figure } = await openDemo();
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
  await watchFrames(figure);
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
  return { longestTask: Math.max(...loading, ...moving), frame: moving.reduce((a, b) => a + b) / frames };
}

/** Five visits to a page at 1.6 Mbit/s and 150 ms, each with an empty cache, from a server that does not gzip. */
export async function measureFirstPicture(address) {
  const [site, browser] = await Promise.all([serve(), launchWhole()]);
  // A browser that has only just started takes up to a second to paint any page at all.
  const blank = await browser.newPage();
  await blank.goto(site.host(""));
  await blank.screenshot();
  await blank.waitForTimeout(2000);
  const visits = [];
  for (let visit = 0; visit < 5; visit++) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const network = await page.context().newCDPSession(page);
    await network.send("Network.enable");
    const link = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 };
    await network.send("Network.emulateNetworkConditions", link);
    await page.addInitScript(() => {
      window.seen = { shift: 0 };
      new PerformanceObserver((list) => {
        for (const { value } of list.getEntries()) seen.shift += value;
      }).observe({ type: "layout-shift", buffered: true });
      const watch = () => {
        const isPainted = performance.getEntriesByName("first-contentful-paint").length > 0;
        if (isPainted && document.querySelectorAll("disk-depth svg circle").length >= 16) seen.wait = performance.now();
        else requestAnimationFrame(watch);
      };
      requestAnimationFrame(watch);
    });
    await page.goto(site.url + address);
    await new Driver(page).ready();
    visits.push(await page.evaluate(() => seen));
    await page.close();
  }
  await browser.close();
  site.close();
  const waits = visits.map(({ wait }) => wait);
  return { wait: median(waits), longest: Math.max(...waits), shift: Math.max(...visits.map(({ shift }) => shift)) };
}
