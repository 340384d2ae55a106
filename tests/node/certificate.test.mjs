import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { solve } from "../../dist/index.js";
import { checkCertificate } from "./check-certificate.mjs";
import { internals, root } from "./support.mjs";

const require = createRequire(import.meta.url);
const [certificate, records] = ["certificate", "records"].map((name) => require(`disk-depth/${name}.json`));
const { n, value, points, disks } = certificate;
const { run, emptyScene } = await internals("solver/pool", "base/flat");

test("the certificate holds, is worth at most 0.225, and beats every record", async () => {
  checkCertificate(certificate);
  assert.ok((value + 2) / n <= 0.225);
  for (const record of records) assert.ok((record.value + 2) / record.n > (value + 2) / n);
  assert.equal((await solve({ points })).value, value);
});

test("the checker refuses each kind of false certificate", () => {
  const [x, y] = points[0];
  for (const [change, message] of [
    [{ value: value - 1 }, /holds 90 points/],
    [{ disks: disks.slice(0, -1) }, /No disk holds both/],
    [{ disks: [[x + 3, y + 4, 5]] }, /Point 0 is on the rim/],
    [{ disks: [[x, y, 0.5]] }, /not an exact integer/],
    [{ points: points.with(1, points[0]) }, /not 402 different points/],
  ])
    assert.throws(() => checkCertificate({ ...certificate, ...change }), { message });
});

test("the solver confirms the bound for blow-ups, of the certificate and of a record", async () => {
  for (const [size, depth] of [
    [42, 8],
    [600, 138],
    [1000, 238],
    [2010, 448],
    [4020, 898],
    [40_200, 8998],
  ]) {
    const scene = await run("generate", { scene: emptyScene(), family: "blowup", size, seed: size, colors: false });
    const found = (await solve({ points: scene.points })).value;
    assert.ok(found <= depth && depth <= Math.ceil(size / n) * (value + 2) - 2, `${size}: ${found}`);
    if (size % n === 0) assert.equal(found, depth);
  }
  const record = records.find((other) => other.n === 60 && other.measure === "depth");
  const large = await run("blowup", {
    scene: { ...emptyScene(), points: Float64Array.from(record.points.flat()) },
    size: 6000,
  });
  assert.equal((await solve({ points: large.points })).value, 1398);
});

test("the pages quote the certificate's figures", () => {
  const share = `/${(n / (value + 2)).toFixed(2)}`;
  const pages = [
    "README.md",
    "docs/shallow.md",
    "site/variations.html",
    "site/records.html",
    "content/lessons/adversary.json",
    "content/languages/en.json",
  ];
  for (const page of pages) assert.ok(readFileSync(join(root, page), "utf8").includes(share), page);
  assert.ok(
    readFileSync(join(root, "docs/shallow.md"), "utf8").includes(
      `${n} points with integer coordinates, and ${disks.length.toLocaleString("en")} disks`,
    ),
  );
});
