// Searches for a set in which no pair is deep, one value at a time, and never loses its best.
import { DiskDepthError } from "../base/error.js";
import { emptyScene, geometryOf, pairsOf } from "../base/flat.js";
import { NOUNS, oneOf } from "../base/names.js";
import type { Point } from "../base/types.js";
import { run } from "../solver/pool.js";
import { asCall, BadCall, numberOption, parseCall } from "./call.js";
import { readInput, writeText } from "./files.js";

const FLAGS = {
  measure: { type: "string" },
  seconds: { type: "string" },
  seed: { type: "string" },
  from: { type: "string" },
  out: { type: "string" },
} as const;

/** An entry of records.json. Every reader of scenes opens it too. */
interface Found {
  n: number;
  measure: string;
  value: number;
  floor: number;
  points: Point[];
}

export async function shallowCommand(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseCall(args, FLAGS, 0, 1);
  const n = numberOption(
    positionals[0],
    "N",
    (value) => Number.isInteger(value) && value >= 3 && value <= 200,
    "a whole number from 3 to 200",
  );
  if (n === undefined) throw new BadCall("shallow needs N, the number of points.");
  const measure = asCall(() => oneOf(["depth", "balanced"] as const, flags.measure ?? "depth", "--measure"));
  const seconds =
    numberOption(flags.seconds, "--seconds", (value) => value > 0 && value < 2e6, "a positive number") ?? 60;
  const seed = numberOption(flags.seed, "--seed", Number.isSafeInteger, "a whole number") ?? 1;
  const start = flags.from === undefined ? emptyScene() : geometryOf((await readInput(flags.from, {})).scene);
  if (start.polygon.length > 0)
    throw new DiskDepthError("bad-scene", "The search is in the plane, and --from has a polygon.");
  const { some: floor } = await run("floors", { scene: { ...emptyScene(), points: new Float64Array(2 * n) }, measure });

  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), 1000 * seconds);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
  const began = performance.now();
  const elapsed = () => `${((performance.now() - began) / 1000).toFixed(1)} s`;
  const clearLine = () => process.stderr.isTTY && process.stderr.write("\r\x1b[K");
  let best: Found | undefined;
  const search = async (target: number, points: Float64Array, signal?: AbortSignal) => {
    const onProgress = () =>
      process.stderr.isTTY && process.stderr.write(`\r\x1b[K${elapsed()}: looking for ${target}…`);
    const job = { scene: { ...start, points, colors: new Uint8Array() }, size: n, measure, target, seed };
    const found = await run("shallow", job, { signal, onProgress }).finally(clearLine);
    best = { n, measure, value: found.value, floor, points: pairsOf(found.points) };
    console.error(`${elapsed()}: ${n} points with best ${NOUNS[measure]} ${found.value}. The floor is ${floor}.`);
    if (flags.out !== undefined) await writeText(flags.out, `${JSON.stringify(best)}\n`);
    return found;
  };
  try {
    // The first set is the start as it is, or the construction. That is quick, so there is always a result.
    let found = await search(n, start.points);
    while (found.value > floor)
      found = await search(Math.min(found.value - 1, Math.max(floor, Math.ceil(n / 4) - 1)), found.points, stop.signal);
    console.error(`That meets the floor, so it settles n = ${n}.`);
  } catch (error) {
    if (!best || !stop.signal.aborted) throw error;
    console.error("Stopped above the floor. That is an upper bound: a shallower set may exist.");
  } finally {
    clearTimeout(timer);
  }
  if (flags.out === undefined) console.log(JSON.stringify(best));
}
