// The messages between the pool and a thread.
import type { Progress, SolverCalls } from "../base/calls.generated.js";
import type { FlatScene } from "../base/flat.js";
import type { Refusal } from "../base/wasm.js";

export type Task = keyof SolverCalls;
export type Job<T extends Task> = (Parameters<SolverCalls[T]> extends [infer Given] ? Given : unknown) & {
  scene: FlatScene;
};
export type Outcome<T extends Task> = ReturnType<SolverCalls[T]>;

export type Request = { module: WebAssembly.Module } | { task: Task; job: object };
export type Reply = { ready: true } | { progress: Progress } | { outcome: unknown; milliseconds: number } | Refusal;
