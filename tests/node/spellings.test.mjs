// Random scenes in every format and spelling give the same points or a message, and never other points.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parse } from "../../dist/index.js";
import { GEOGRAPHIC, PLANAR } from "./spellings.mjs";
import { IS_THOROUGH } from "./support.mjs";

const thousandths = (most) =>
  fc
    .integer({ min: -1000 * most, max: 1000 * most })
    .filter((value) => value % 10 !== 0)
    .map((value) => value / 1000);
const scenes = fc
  .array(fc.tuple(thousandths(179), thousandths(80)), { minLength: 4, maxLength: 9 })
  // A leading zero shows that a comma marks decimals, where three digits follow it.
  .map((points) => [...points, [0.125, -0.625]]);
const namesOf = (points) => points.map((_, i) => `Town ${"ABCDEFGHIJ"[i]}`);
const isSame = (actual, points) =>
  actual.length === points.length &&
  actual.every((point, i) => Math.hypot(point[0] - points[i][0], point[1] - points[i][1]) < 1e-12);

const sorted = (points) => points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);

/** Damage that a reader can notice: a digit that is changed, or a row that is cut away whole, is beyond any. */
const marks = fc.constantFrom('"', "(", ")", "[", "]", "{", "}", "<", ">", "?", "x", "°°", "\n", ";", ",", "|", "\t");
const damages = fc.oneof(
  fc.tuple(fc.nat(), marks).map(
    ([at, mark]) =>
      (text) =>
        text.slice(0, at % text.length) + mark + text.slice(at % text.length),
  ),
  fc.nat().map((at) => (text) => {
    const places = [...text.matchAll(/["()[\]{}<>]/g)].map(({ index }) => index);
    const place = places[at % places.length] ?? text.length;
    return text.slice(0, place) + text.slice(place + 1);
  }),
);

for (const [spellings, geographic] of [
  [PLANAR, false],
  [GEOGRAPHIC, true],
]) {
  for (const [name, write] of Object.entries(spellings)) {
    test(`${name} is read rightly, or with a message when it is damaged`, async () => {
      const property = fc.asyncProperty(
        scenes,
        fc.array(damages, { minLength: 8, maxLength: 8 }),
        async (points, harms) => {
          const file = write(points, namesOf(points));
          const whole = await parse(file, { project: false });
          assert.ok(isSame(whole.points, points), `${file}\n${whole.points.join(" ")}`);
          assert.equal("projection" in (await parse(file)), geographic);
          for (const harm of harms) {
            const damaged =
              typeof file === "string" ? harm(file) : Buffer.from(harm(Buffer.from(file).toString("latin1")), "latin1");
            // With a third name in its header, this is a good file of other points.
            if (name === "pandas print" && damaged.split("\n")[0].trim().split(/\s+/).length === 3) continue;
            await parse(damaged, { project: false }).then(
              (read) =>
                assert.ok(
                  isSame(sorted(read.points), sorted(points)) ||
                    read.warnings.some((warning) => !whole.warnings.includes(warning)),
                  `${damaged}\n${read.points.join(" ")}`,
                ),
              (error) =>
                assert.ok(error.name === "DiskDepthError" && error.code !== "internal", `${damaged}\n${error.stack}`),
            );
          }
        },
      );
      await fc.assert(property, {
        seed: 13,
        numRuns: Number(process.env.DISKDEPTH_RUNS ?? (IS_THOROUGH ? 25 : 5)),
        endOnFailure: true,
        includeErrorInReport: true,
      });
    });
  }
}
