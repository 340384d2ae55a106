// Runs tasks on a few shared workers. Stopping a task ends its worker, which needs no shared memory.

import type { Progress } from "../base/calls.generated.js";
import { asRefusal, DiskDepthError } from "../base/error.js";
import type { FlatScene } from "../base/flat.js";
import { ROOMS } from "../base/names.generated.js";
import type { Refusal } from "../base/wasm.js";
import type { Job, Outcome, Task } from "./tasks.js";
import { ALL_SOLVERS, PLANE_SOLVERS, type Solvers, startThread, type Thread } from "./thread.js";

export interface Control {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Receives the solver's own time. */
  onTimed?: (milliseconds: number) => void;
}

interface Waiter {
  take(thread: Thread): void;
  fail(error: unknown): void;
}

const USUAL_THREADS = 2;
const MOST_THREADS = 8;
/** A task that has waited this long is behind long ones, and gets a worker of its own. */
const PATIENCE_MS = 250;
/** WebAssembly memory never shrinks, so an idle worker is let go. */
const IDLE_MS = 10_000;

class Pool {
  private readonly idle = new Map<Thread, ReturnType<typeof setTimeout>>();
  private readonly waiting: Waiter[] = [];
  private threads = 0;
  private starting = 0;

  constructor(private readonly solvers: Solvers) {}

  acquire(waiter: Waiter): void {
    this.waiting.push(waiter);
    const [ready] = this.idle;
    if (ready) {
      clearTimeout(ready[1]);
      this.idle.delete(ready[0]);
      this.release(ready[0]);
      return;
    }
    this.grow(USUAL_THREADS);
    const relieve = () => this.waiting.includes(waiter) && this.starting === 0 && this.grow(MOST_THREADS);
    setTimeout(relieve, PATIENCE_MS).unref?.();
  }

  withdraw(waiter: Waiter): void {
    if (this.waiting.includes(waiter)) this.waiting.splice(this.waiting.indexOf(waiter), 1);
  }

  release(thread: Thread): void {
    const waiter = this.waiting.shift();
    thread.onReply = () => {};
    thread.setBusy?.(waiter !== undefined);
    if (waiter) {
      waiter.take(thread);
      return;
    }
    const timer = setTimeout(() => this.retire(thread), IDLE_MS);
    timer.unref?.();
    this.idle.set(thread, timer);
  }

  retire(thread: Thread): void {
    this.idle.delete(thread);
    thread.onReply = () => {};
    thread.stop();
    this.threads--;
    this.grow(MOST_THREADS);
  }

  private grow(limit: number): void {
    if (this.threads >= limit || this.waiting.length <= this.starting) return;
    this.threads++;
    this.starting++;
    startThread(this.solvers).then(
      (thread) => {
        this.starting--;
        this.release(thread);
      },
      (error) => {
        this.threads--;
        this.starting--;
        for (const waiter of this.waiting.splice(0)) waiter.fail(asRefusal(error));
      },
    );
  }
}

const pools = { plane: new Pool(PLANE_SOLVERS), all: new Pool(ALL_SOLVERS) };

/** The planar module leaves these out, since no figure needs them. */
const RARE: Task[] = ["locate", "shallower", "shallow", "voronoi", "blowup"];

const hasPolygon = (job: { scene: FlatScene; family?: string }) =>
  job.scene.polygon.length > 0 || ROOMS.some((room) => room === job.family);

function errorOf({ code, message }: Refusal["refusal"]): DiskDepthError {
  if (code === "out-of-memory")
    return new DiskDepthError(
      code,
      "The solver ran out of memory and was restarted. Try fewer points, a lower order or the method random.",
    );
  return new DiskDepthError(code, code === "internal" ? `The solver failed and was restarted: ${message}` : message);
}

export function run<T extends Task>(
  task: T,
  job: NoInfer<Job<T>>,
  { signal, onProgress, onTimed }: Control = {},
): Promise<Outcome<T>> {
  const pool = RARE.includes(task) || hasPolygon(job) ? pools.all : pools.plane;
  return new Promise((resolve, reject) => {
    let working: Thread | undefined;
    const fail = (error: unknown) => {
      signal?.removeEventListener("abort", abort);
      if (working) pool.retire(working);
      pool.withdraw(waiter);
      working = undefined;
      reject(error);
    };
    const abort = () => fail(new DiskDepthError("aborted", "The work was stopped."));
    const take = (thread: Thread) => {
      working = thread;
      thread.onReply = (reply) => {
        if ("progress" in reply) {
          try {
            onProgress?.(reply.progress);
          } catch (error) {
            fail(error);
          }
          return;
        }
        const broke =
          "refusal" in reply && (reply.refusal.code === "out-of-memory" || reply.refusal.code === "internal");
        if (!broke) {
          working = undefined;
          pool.release(thread);
        }
        if (!("outcome" in reply)) return fail(errorOf((reply as Refusal).refusal));
        signal?.removeEventListener("abort", abort);
        onTimed?.(reply.milliseconds);
        resolve(reply.outcome as Outcome<T>);
      };
      thread.send({ task, job });
    };
    const waiter: Waiter = { take, fail };
    if (signal?.aborted) return abort();
    signal?.addEventListener("abort", abort);
    pool.acquire(waiter);
  });
}
