import { run } from "../solver/pool.js";
import type { Question } from "../solver/tasks.js";
import { DiskDepthError, quote } from "./error.js";
import { type FlatScene, flatten, pairsOf } from "./flat.js";
import { MEASURES, METHODS, oneOf } from "./names.js";
import type {
  BisectorPiece,
  Found,
  Inspection,
  Result,
  Scene,
  SolveOptions,
  VoronoiDiagram,
  VoronoiEdge,
} from "./types.js";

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
export function questionOf(options: SolveOptions): Question {
  const { measure, method, atLeast, bichromatic, alpha, trials, seed } = options;
  check(alpha == null || typeof alpha === "number", `alpha must be a number, and it is ${quote(alpha)}.`);
  check(
    bichromatic == null || typeof bichromatic === "boolean",
    `bichromatic must be true or false, and it is ${quote(bichromatic)}.`,
  );
  return {
    measure: MEASURES.indexOf(oneOf(MEASURES, measure ?? "depth", "measure")),
    method: METHODS.indexOf(oneOf(METHODS, method ?? "best", "method")),
    atLeast: atLeast == null ? undefined : asInt(wholeNumber(atLeast, "atLeast", 0)),
    trials: trials == null ? undefined : trials === "auto" ? -1 : asInt(wholeNumber(trials, "trials", 1)),
    seed: seed == null ? undefined : wholeNumber(seed, "seed", -Infinity),
    bichromatic,
    alpha,
  };
}

/** The solvers need no labels, and a message to a worker would copy them. @internal */
export const geometryOf = ({ points, colors, polygon }: FlatScene): FlatScene => ({ points, colors, polygon });

/** Finds a pair. By default it is the pair of greatest depth, proved. */
export function solve(scene: Scene, options?: SolveOptions & { atLeast?: undefined }): Promise<Found>;
export function solve(scene: Scene, options?: SolveOptions): Promise<Result>;
export async function solve(scene: Scene, options?: SolveOptions): Promise<Result> {
  return run("solve", { ...questionOf(options ?? {}), scene: geometryOf(flatten(scene)) }, options ?? {});
}

/** Everything about the pair i, j. */
export async function inspect(scene: Scene, i: number, j: number): Promise<Inspection> {
  const pair = [i, j].map((index) => asInt(wholeNumber(index, "A point's index", 0, "bad-pair")));
  const seen = await run("inspect", { scene: geometryOf(flatten(scene)), pair: [pair[0], pair[1]] });
  return {
    ...seen,
    weights: [...seen.weights],
    inside: [...seen.inside],
    matching: pairsOf(seen.matching),
    always: [...seen.always],
  };
}

function piecesOf(flat: Float64Array, from: number, to: number): BisectorPiece[] {
  return Array.from({ length: to - from }, (_, i) => {
    const [start, end, a, b, weights] = pairsOf(flat.subarray(10 * (from + i), 10 * (from + i + 1)));
    return { kind: weights[0] === weights[1] ? "line" : "hyperbola", from: start, to: end, foci: [a, b], weights };
  });
}

/** The Voronoi diagram of order k, from 1 to n − 1. The last is the farthest-point diagram. */
export async function voronoi(scene: Scene, k: number, options?: { signal?: AbortSignal }): Promise<VoronoiDiagram> {
  const order = asInt(wholeNumber(k, "The order k", 1));
  const job = { scene: geometryOf(flatten(scene)), order, cells: true };
  const { vertices, edges, sites, pieces, pieceEnds } = await run("voronoi", job, { signal: options?.signal });
  const end = (vertex: number) => (vertex < 0 ? null : vertex);
  return {
    vertices: pairsOf(vertices),
    edges: Array.from({ length: edges.length / 6 }, (_, e) => {
      const at = 6 * e;
      const edge: VoronoiEdge = {
        pair: [edges[at], edges[at + 1]],
        from: end(edges[at + 2]),
        to: end(edges[at + 3]),
        cells: [edges[at + 4], edges[at + 5]],
      };
      if (pieceEnds.length > 0) edge.pieces = piecesOf(pieces, pieceEnds[e - 1] ?? 0, pieceEnds[e]);
      return edge;
    }),
    cells: Array.from({ length: sites.length / order }, (_, cell) => ({
      sites: [...sites.subarray(cell * order, (cell + 1) * order)],
    })),
  };
}
