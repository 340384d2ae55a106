// The functions of src/bindings/solver_module.cpp.
import type { ErrorCode } from "../api/error.js";
import type { FlatScene } from "../api/flat.js";
import type { Disk, Pair, Progress, Result } from "../api/types.js";

/** The solvers' options, with enumerations as numbers. */
export interface Question {
  measure?: number;
  method?: number;
  atLeast?: number;
  bichromatic?: boolean;
  alpha?: number;
  trials?: number;
  seed?: number;
  start?: Pair | null;
}

export interface Tasks {
  solve: [Question, Result];
  /** The steps are C++ values that only the app reads. */
  trace: [Question, { steps: Uint8Array; omitted: number }];
  inspect: [
    { pair: Pair },
    Record<"weights" | "inside" | "matching" | "always", Int32Array> &
      Record<"depth" | "balanced" | "diametral", number> & { disk: Disk },
  ];
  /** For each point, the first and last segment whose disks hold it. */
  stays: [{ pair: Pair }, Int32Array];
  voronoi: [
    { order: number; cells: boolean },
    Record<"vertices" | "pieces", Float64Array> & Record<"edges" | "sites" | "pieceEnds", Int32Array>,
  ];
  strokes: [{ order: number }, Uint8Array];
  histogram: [Question, { counts: Int32Array; sampled: boolean }];
  floors: [Question, { some: number; half: number; third: number }];
  locate: [unknown, Uint8Array];
  center: [{ pair: Pair; third: number }, boolean];
  generate: [{ family: string; size: number; seed: number; colors: boolean }, FlatScene];
  shallower: [{ moves: number; seed: number }, Float64Array];
}

export type Task = keyof Tasks;
export type Job<T extends Task> = Tasks[T][0] & { scene: FlatScene };
export type Outcome<T extends Task> = Tasks[T][1];

export interface Refusal {
  refusal: { code: ErrorCode; message: string };
}

export type Request = { module: WebAssembly.Module } | { task: Task; job: object };
export type Reply = { ready: true } | { progress: Progress } | { outcome: unknown; milliseconds: number } | Refusal;
