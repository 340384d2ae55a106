// Runs one measurement in a process of its own, and prints tables.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, scratch } from "../node/support.mjs";

const PROGRAMS = {
  native: ["build/bench/tests/bench/bench"],
  wasm: [process.execPath, "build/bench-wasm/tests/bench/bench.js"],
  peer: ["build/bench/tests/bench/bench_peers"],
};
const folder = scratch();

/** Past `limit` seconds it is stopped, and takes Infinity. */
export function measureWithin(limit, where, ...args) {
  const [program, ...script] = PROGRAMS[where];
  const { stdout, stderr, status, error } = spawnSync(program, [...script, ...args.map(String)], {
    cwd: root,
    timeout: 1000 * limit,
  });
  if (error?.code === "ETIMEDOUT") return { seconds: Infinity };
  assert.equal(status, 0, `${args}: ${stderr}`);
  return JSON.parse(stdout);
}

export const measure = (...args) => measureWithin(100, ...args);

/** Hands points to the programs as a file. */
export function pointFile(name, points) {
  writeFileSync(join(folder, name), Float64Array.from(points.flat()));
  return { name, path: join(folder, name), n: points.length };
}

export const round = (value) =>
  value < Infinity ? Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en-US") : "stopped";
export const time = ({ seconds }) =>
  seconds === Infinity ? "stopped" : seconds < 1 ? `${round(1000 * seconds)} ms` : `${round(seconds)} s`;

/** In bold when it misses its target. */
export const judged = (text, isMet) => (isMet ? text : `**${text}**`);
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function table(title, ...header) {
  console.log(`\n## ${title}\n`);
  row(...header);
  row(...header.map(() => "---"));
}

/** The least-squares slope of log time over log n. */
export function exponent(sizes, runs) {
  const xs = sizes.map(Math.log).map((x, _, all) => x - all.reduce((a, b) => a + b) / all.length);
  const slope =
    xs.reduce((sum, x, i) => sum + x * Math.log(runs[i].seconds), 0) / xs.reduce((sum, x) => sum + x * x, 0);
  return runs.every(({ seconds }) => seconds < Infinity) ? slope : Infinity;
}

/** The exponent against its target, with the last run's time. */
export function growth(most, sizes, run) {
  const runs = sizes.map(run);
  const slope = exponent(sizes, runs);
  return judged(slope < Infinity ? `${slope.toFixed(2)} (${time(runs.at(-1))})` : "stopped", slope <= most);
}
