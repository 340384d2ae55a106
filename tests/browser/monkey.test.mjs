// A few of the histories that tests/native/screen/monkey_test.cpp plays by the thousand, here with the page's own
// layout, files and workers.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "../../dist/index.js";
import { IS_THOROUGH, randomPoints, seeded } from "../node/support.mjs";
import { Driver, ELEMENT, useBrowser } from "./support.mjs";

const world = useBrowser();
const KEYS = [..."mmeeroswwtt>>>.<]bx", "Escape"];
const SIZES = [
  [320, 420],
  [360, 560],
  [700, 440],
  [1100, 620],
];

/** All that undo restores. The camera and the place in a step-through are only where the reader looks. */
async function workOf(figure) {
  const { camera, slide, step, tie, ...view } = await figure.get("view");
  return { scene: await figure.get("scene"), view };
}

async function checkNumbers(figure) {
  const [scene, view, result] = await Promise.all(["scene", "view", "result"].map(figure.get));
  const claimed = /at least (\d+) /.exec(await figure.words())?.[1];
  const pair = view.pair ?? result?.pair;
  if (view.steps !== "none" || !claimed || !pair) return 0;
  assert.equal(Number(claimed), (await inspect(scene, ...pair))[view.measure]);
  return 1;
}

test("after every action a figure reopens the same, counts truly, is whole, and can be undone", async () => {
  let counted = 0;
  for (let seed = 1; seed <= (IS_THOROUGH ? 5 : 2); seed++) {
    const { unit } = seeded(seed);
    const oneOf = (list) => list[Math.floor(unit() * list.length)];
    const tag = `<disk-depth controls="${seed % 2 ? "full" : "minimal"}"></disk-depth>`;
    const page = await world.open(world.host(`${ELEMENT}${tag}<disk-depth></disk-depth>`), { reducedMotion: "reduce" });
    const [figure, twin] = [await new Driver(page).ready(), await new Driver(page, 1).ready()];
    await figure.set("scene", { points: randomPoints(9, seed) });
    let log = `Seed ${seed}:`;
    for (let turn = 0; turn < 14; turn++) {
      const before = await workOf(figure);
      const action = oneOf([...KEYS, "drag", "drag", "drag", "resize", "resize", "resize"]);
      log += ` ${action}`;
      if (action === "drag") await figure.drag(oneOf(before.scene.points), oneOf(randomPoints(20, seed + 100)));
      else if (action === "resize")
        await figure.element.evaluate((element, [width, height]) => {
          Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
          return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        }, oneOf(SIZES));
      else await figure.keys(action);
      // A step-through that has begun to play is stopped where it is.
      await figure.set("view", { step: await figure.get("step") });

      const saved = await figure.element.evaluate(async (element) => (await element.export("json")).text());
      await twin.element.evaluate(
        (element, src) => element.setAttribute("src", src),
        world.file(`${seed}-${turn}.json`, saved),
      );
      const headlines = [figure, twin].map(async (each) =>
        (await each.ready()).element.locator(".headline").innerText(),
      );
      assert.equal(...(await Promise.all(headlines)), log);
      assert.deepEqual(await twin.get("view"), await figure.get("view"), log);
      counted += await checkNumbers(figure);
      assert.deepEqual(await figure.cutOff(), [], log);

      const after = await workOf(figure);
      if (JSON.stringify(after) === JSON.stringify(before)) continue;
      await figure.keys("Control+z");
      assert.deepEqual(await workOf(figure), before, log);
      await figure.keys("Control+y");
      assert.deepEqual(await workOf(figure), after, log);
    }
  }
  assert.ok(counted > 0);
});
