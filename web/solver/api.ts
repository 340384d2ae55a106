// The package's solving calls: they check what is given, and unpack what the solvers return.
import type { BisectorPieceColumns, Given, Options, Result as Solved } from "../base/calls.generated.js";
import { DiskDepthError, quote } from "../base/error.js";
import { type FlatScene, flatten, geometryOf, pairsOf } from "../base/flat.js";
import { AUTOMATIC_TRIALS, MEASURES, METHODS } from "../base/names.generated.js";
import { oneOf } from "../base/names.js";
import { ofOutside, outsideOf } from "../base/outside.js";
import type {
  BisectorPiece,
  Found,
  Inspection,
  Point,
  Result,
  Scene,
  SolveOptions,
  VoronoiDiagram,
  VoronoiEdge,
} from "../base/types.js";
import { run } from "./pool.js";
import type { Job } from "./tasks.js";

const LARGEST_INT = 2 ** 31 - 1;

function wholeNumber(
  value: unknown,
  name: string,
  least: number,
  code: "bad-option" | "bad-pair" = "bad-option",
): number {
  if (typeof value === "number" && Number.isSafeInteger(value) && value >= least) return value;
  throw new DiskDepthError(
    code,
    `${name} must be a whole number${least > -Infinity ? `, ${least} or more` : ""}, and it is ${quote(value)}.`,
  );
}

const asInt = (value: number) => Math.min(value, LARGEST_INT);

function check(holds: boolean, message: string): void {
  if (!holds) throw new DiskDepthError("bad-option", message);
}

/** @internal */
export function questionOf(options: SolveOptions): Given<Options> {
  const { measure, method, atLeast, bichromatic, alpha, trials, seed } = options;
  check(alpha == null || typeof alpha === "number", `alpha must be a number, and it is ${quote(alpha)}.`);
  check(
    bichromatic == null || typeof bichromatic === "boolean",
    `bichromatic must be true or false, and it is ${quote(bichromatic)}.`,
  );
  return {
    measure: oneOf(MEASURES, measure ?? "depth", "measure"),
    method: oneOf(METHODS, method ?? "best", "method"),
    atLeast: atLeast == null ? undefined : asInt(wholeNumber(atLeast, "atLeast", 0)),
    trials: trials == null ? undefined : trials === "auto" ? AUTOMATIC_TRIALS : asInt(wholeNumber(trials, "trials", 1)),
    seed: seed == null ? undefined : wholeNumber(seed, "seed", -Infinity),
    bichromatic,
    alpha,
  };
}

/** Checks the scene for `work`. The solvers stop at the first point outside the polygon; a user wants them all. */
async function withScene<T>(scene: Scene, work: (flat: FlatScene) => Promise<T>): Promise<T> {
  const flat = flatten(scene);
  return work(geometryOf(flat)).catch(async (error: unknown) => {
    if (!(error instanceof DiskDepthError) || error.code !== "outside-polygon") throw error;
    const inside = await run("locate", { scene: geometryOf(flat) });
    throw new DiskDepthError(error.code, ofOutside(outsideOf(inside), inside.length, flat));
  });
}

const NOT_FOUND = { pair: null, value: null, guarantee: null, optimal: false, disk: null } as const;

/** `solve`, for a job that has been checked. @internal */
export async function solveJob(job: Job<"solve">, { signal, onProgress }: SolveOptions): Promise<Result> {
  const { pair, ...rest }: Solved = await run("solve", job, {
    signal,
    onProgress: onProgress && ((progress) => onProgress({ ...progress, value: progress.pair && progress.value })),
  });
  return pair ? { pair, ...rest } : { ...NOT_FOUND };
}

/** Finds a pair. By default it is the pair of greatest depth, proved. */
export function solve(scene: Scene, options?: SolveOptions & { atLeast?: undefined }): Promise<Found>;
export function solve(scene: Scene, options?: SolveOptions): Promise<Result>;
export async function solve(scene: Scene, options?: SolveOptions): Promise<Result> {
  const question = questionOf(options ?? {});
  return withScene(scene, (flat) => solveJob({ ...question, scene: flat }, options ?? {}));
}

/** Everything about the pair i, j. */
export async function inspect(scene: Scene, i: number, j: number): Promise<Inspection> {
  const pair = [i, j].map((index) => asInt(wholeNumber(index, "A point's index", 0, "bad-pair")));
  const seen = await withScene(scene, (flat) => run("inspect", { scene: flat, pair: [pair[0], pair[1]] }));
  return {
    ...seen,
    weights: [...seen.weights],
    inside: [...seen.inside],
    matching: pairsOf(seen.matching),
    always: [...seen.always],
  };
}

/** For each j from 0 to n − 3, how many circles through three of the points hold exactly j others. */
export async function circles(scene: Scene, options?: { signal?: AbortSignal }): Promise<number[]> {
  const { counts } = await withScene(scene, (flat) => run("circles", { scene: flat }, { signal: options?.signal }));
  return [...counts];
}

/** Every pair's value. That of i > j is at i(i − 1)/2 + j, and is −1 if the two are no candidate. */
export async function pairs(
  scene: Scene,
  options?: Pick<SolveOptions, "measure" | "bichromatic" | "signal">,
): Promise<Int32Array> {
  const { measure, bichromatic, signal } = options ?? {};
  const question = questionOf({ measure, bichromatic });
  return withScene(scene, (flat) => run("pairs", { ...question, scene: flat }, { signal }));
}

const couple = (flat: ArrayLike<number>, i: number): Point => [flat[2 * i], flat[2 * i + 1]];

function piecesOf(
  { from, to, a, b, weightA, weightB }: BisectorPieceColumns,
  first: number,
  end: number,
): BisectorPiece[] {
  return Array.from({ length: end - first }, (_, offset) => {
    const i = first + offset;
    return {
      kind: weightA[i] === weightB[i] ? "line" : "hyperbola",
      from: couple(from, i),
      to: couple(to, i),
      foci: [couple(a, i), couple(b, i)],
      weights: [weightA[i], weightB[i]],
    };
  });
}

/** The Voronoi diagram of order k, from 1 to n − 1. The last is the farthest-point diagram. */
export async function voronoi(scene: Scene, k: number, options?: { signal?: AbortSignal }): Promise<VoronoiDiagram> {
  const order = asInt(wholeNumber(k, "The order k", 1));
  const { vertices, edges, sites, pieces, pieceEnds } = await withScene(scene, (flat) =>
    run("voronoi", { scene: flat, order, cells: true }, { signal: options?.signal }),
  );
  const end = (vertex: number) => (vertex < 0 ? null : vertex);
  return {
    vertices: pairsOf(vertices),
    edges: Array.from(edges.from, (from, e) => {
      const edge: VoronoiEdge = {
        pair: couple(edges.pair, e),
        from: end(from),
        to: end(edges.to[e]),
        cells: couple(edges.cells, e),
      };
      if (pieceEnds.length > 0) edge.pieces = piecesOf(pieces, pieceEnds[e - 1] ?? 0, pieceEnds[e]);
      return edge;
    }),
    cells: Array.from({ length: sites.length / order }, (_, cell) => ({
      sites: [...sites.subarray(cell * order, (cell + 1) * order)],
    })),
  };
}
