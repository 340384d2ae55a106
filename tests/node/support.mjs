import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importSource } from "../../scripts/bundle.mjs";
import { root } from "../../scripts/run.mjs";

export { root };
/** .ci/run sets this. It runs the tests that `npm test` spares, and gives the seeded ones more seeds. */
export const IS_THOROUGH = Boolean(process.env.DISKDEPTH_THOROUGH);
/** The options of such a test. */
export const SLOW = { skip: !IS_THOROUGH && "only in .ci/run" };
export const samplePath = (name) => join(root, "tests/files", name);
export const sample = (name) => readFileSync(samplePath(name));
export const KITE = {
  points: [
    [0, 0],
    [4, 0],
    [2, 3],
    [2, -3],
    [2, 1],
  ],
};

export function cases(setting) {
  const folder = join(process.env.DISKDEPTH_CASES ?? join(root, "tests/cases"), setting);
  return readdirSync(folder).map((name) => ({ name, ...JSON.parse(readFileSync(join(folder, name))) }));
}

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "disk-depth-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const command = (args, options = {}) =>
  spawnSync(process.execPath, [join(root, "dist/cli.js"), ...args], { encoding: "utf8", timeout: 300_000, ...options });

/** The exports of source modules that the package keeps to itself. */
export function internals(...modules) {
  const contents = [
    ...modules.map((path) => `export * from "./web/${path}.ts";`),
    'export { BUILT_IN, course } from "./web/classroom/course.ts";',
  ].join("\n");
  return importSource(contents, join(scratch(), "internals.mjs"));
}

export function seeded(seed) {
  let state = seed;
  const unit = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  unit();
  const below = (bound) => Math.floor(unit() * bound);
  return { unit, below, pick: (list) => list[below(list.length)] };
}

export function randomPoints(n, seed) {
  const { unit } = seeded(seed);
  return Array.from({ length: n }, () => [100 * unit(), 100 * unit()]);
}

/** The fenced blocks of the documentation in one language. */
export function snippets(language) {
  const pages = [
    "README.md",
    "CONTRIBUTING.md",
    ...readdirSync(join(root, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  return pages.flatMap((page) =>
    [...readFileSync(join(root, page), "utf8").matchAll(/^```(\w*)\n(.*?)^```$/gms)]
      .filter((match) => language === undefined || match[1] === language)
      .map((match) => ({ page, language: match[1], code: match[2] })),
  );
}
