import { DiskDepthError } from "../base/error.js";
import { geometryOf } from "../base/flat.js";
import { numeral } from "../base/names.js";
import { pointName } from "../base/outside.js";
import { unproject } from "../base/projection.js";
import type { Measure, Method, Progress, Result, SolveOptions } from "../base/types.js";
import type { ReadScene } from "../files/read/scene.js";
import { questionOf, solveJob } from "../solver/api.js";
import type { Job } from "../solver/tasks.js";
import { asCall, numberOption, parseCall, printable } from "./call.js";
import { READING, readInput, writeText } from "./files.js";

const FLAGS = {
  ...READING,
  measure: { type: "string" },
  method: { type: "string" },
  "at-least": { type: "string" },
  bichromatic: { type: "boolean" },
  alpha: { type: "string" },
  trials: { type: "string" },
  seed: { type: "string" },
  json: { type: "boolean" },
  svg: { type: "string" },
} as const;

function showProgress({ fraction, value, bound }: Progress): void {
  const bar = "#".repeat(Math.round(24 * fraction)).padEnd(24, "·");
  process.stderr.write(`\r\x1b[K[${bar}] ${value === null ? "" : `best ${numeral(value)}, `}at most ${numeral(bound)}`);
}

/** What a shell expects of a program that Ctrl+C has ended. */
const STOPPED = 130;

/** Ctrl+C stops the search and keeps its best pair. Only then is there a `bound`, which no pair exceeds. */
async function solveUntilStopped(job: Job<"solve">): Promise<{ result: Result; bound?: number }> {
  const stop = new AbortController();
  const interrupt = () => stop.abort();
  let latest: Progress | undefined;
  const onProgress = (progress: Progress) => {
    // Until there is a pair to keep, Ctrl+C just ends the program.
    if (progress.pair && !latest?.pair) process.once("SIGINT", interrupt);
    latest = progress;
    if (process.stderr.isTTY) showProgress(progress);
  };
  try {
    return { result: await solveJob(job, { signal: stop.signal, onProgress }) };
  } catch (error) {
    if (!stop.signal.aborted || !latest?.pair) throw error;
    // A search that starts from a pair which is good enough returns that pair, with its disk.
    const kept = await solveJob({ ...job, method: "best", start: latest.pair, atLeast: 0 }, {});
    return { result: kept, bound: latest.bound };
  } finally {
    process.off("SIGINT", interrupt);
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}

function nameOf({ scene, rows }: ReadScene, point: number): string {
  const place = `point ${point}${rows ? `, row ${rows[point]}` : ""}`;
  return scene.labels?.[point]
    ? `${printable(scene.labels[point])} (${place})`
    : rows
      ? `point ${point} (row ${rows[point]})`
      : place;
}

function report(
  read: ReadScene,
  { measure = "depth", method = "best", atLeast }: SolveOptions,
  result: Result,
  bound: number | undefined,
): string {
  const size = read.scene.points.length / 2;
  if (!result.pair) return `No pair of the ${numeral(size)} points reaches ${atLeast}.`;
  const share = `${numeral(result.value)} of the other ${numeral(size - 2)} points`;
  const disk = read.scene.polygon.length > 0 ? "geodesic disk" : "disk";
  const claims = {
    depth: `Every ${disk} around these two holds at least ${share}.`,
    balanced: `Every ${disk} through these two has at least ${share} inside, and as many outside.`,
    diametral: `The ${disk} with these two as its diameter holds ${share}.`,
  };
  const rounded = (value: number) => Number(value.toPrecision(7));
  const center = read.scene.projection && unproject(result.disk.center, read.scene.projection.center);
  const inDegrees = center
    ? `, in projected km; the centre is at longitude ${center[0].toFixed(4)}, latitude ${center[1].toFixed(4)}`
    : "";
  const floor = result.guarantee === null ? "" : ` The floor is ${numeral(result.guarantee)}.`;
  const standing = result.optimal
    ? "No pair does better."
    : bound === undefined
      ? `Found by the method ${method}; a better pair may exist.`
      : `The search was stopped. A better pair may exist, but none exceeds ${numeral(bound)}.`;
  return [
    `Pair: ${nameOf(read, result.pair[0])} and ${nameOf(read, result.pair[1])}`,
    claims[measure],
    standing + floor,
    `Disk: centre (${result.disk.center.map(rounded).join(", ")}), radius ${rounded(result.disk.radius)}${inDegrees}`,
  ].join("\n");
}

/** The solvers know points by index; the user knows them by row and label. */
function inUsersTerms(error: unknown, read: ReadScene): never {
  if (!(error instanceof DiskDepthError) || !(read.rows || read.scene.labels)) throw error;
  const naming = { labels: read.scene.labels, rows: read.rows };
  const message = error.message.replace(
    /\b([Pp])oint (\d+)\b/,
    (_, p, point) => p + pointName(Number(point), naming).slice(1),
  );
  throw new DiskDepthError(error.code, message);
}

export async function solveCommand(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseCall(args, FLAGS, 1, 1);
  const isCount = (value: number) => Number.isSafeInteger(value) && value >= 0;
  const options: SolveOptions = {
    measure: flags.measure as Measure,
    method: flags.method as Method,
    bichromatic: flags.bichromatic,
    atLeast: numberOption(flags["at-least"], "--at-least", isCount, "a whole number, 0 or more"),
    alpha: numberOption(flags.alpha, "--alpha", (value) => value > 0 && value < 1, "strictly between 0 and 1"),
    trials:
      flags.trials === "auto"
        ? "auto"
        : numberOption(flags.trials, "--trials", (value) => isCount(value) && value > 0, 'a whole number or "auto"'),
    seed: numberOption(flags.seed, "--seed", Number.isSafeInteger, "a whole number"),
  };
  const question = asCall(() => questionOf(options));
  const read = await readInput(positionals[0], flags);
  const { result, bound } = await solveUntilStopped({ ...question, scene: geometryOf(read.scene) }).catch((error) =>
    inUsersTerms(error, read),
  );
  if (flags.svg !== undefined) {
    const [{ drawingOfSaved }, { writeSvg }] = await Promise.all([
      import("./drawing.js"),
      import("../files/write/svg.js"),
    ]);
    const saved = { scene: read.scene, view: { measure: options.measure, pair: result.pair } };
    await writeText(flags.svg, writeSvg(await drawingOfSaved(saved, { size: [800, 600] }, false)));
  }
  console.log(
    flags.json
      ? JSON.stringify({ ...result, n: read.scene.points.length / 2, bound })
      : report(read, options, result, bound),
  );
  if (bound !== undefined) process.exitCode = STOPPED;
}
