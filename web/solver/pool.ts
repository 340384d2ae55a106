// Runs tasks on a few shared workers. Stopping a task ends its worker, which needs no shared memory.

import type { Progress } from "../base/calls.generated.js";
import { asRefusal, DiskDepthError } from "../base/error.js";
import type { Refusal } from "../base/wasm.js";
import type { Job, Outcome, Task } from "./tasks.js";
import { startThread, type Thread } from "./thread.js";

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

const idle = new Map<Thread, ReturnType<typeof setTimeout>>();
const waiting: Waiter[] = [];
let threads = 0;
let starting = 0;

function grow(limit: number): void {
  if (threads >= limit || waiting.length <= starting) return;
  threads++;
  starting++;
  startThread().then(
    (thread) => {
      starting--;
      release(thread);
    },
    (error) => {
      threads--;
      starting--;
      for (const waiter of waiting.splice(0)) waiter.fail(asRefusal(error));
    },
  );
}

function retire(thread: Thread): void {
  idle.delete(thread);
  thread.onReply = () => {};
  thread.stop();
  threads--;
  grow(MOST_THREADS);
}

function release(thread: Thread): void {
  const waiter = waiting.shift();
  thread.onReply = () => {};
  thread.setBusy?.(waiter !== undefined);
  if (waiter) {
    waiter.take(thread);
    return;
  }
  const timer = setTimeout(retire, IDLE_MS, thread);
  timer.unref?.();
  idle.set(thread, timer);
}

function acquire(waiter: Waiter): void {
  waiting.push(waiter);
  const [ready] = idle;
  if (ready) {
    clearTimeout(ready[1]);
    idle.delete(ready[0]);
    release(ready[0]);
    return;
  }
  grow(USUAL_THREADS);
  setTimeout(() => waiting.includes(waiter) && starting === 0 && grow(MOST_THREADS), PATIENCE_MS).unref?.();
}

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
  return new Promise((resolve, reject) => {
    let working: Thread | undefined;
    const fail = (error: unknown) => {
      signal?.removeEventListener("abort", abort);
      if (working) retire(working);
      if (waiting.includes(waiter)) waiting.splice(waiting.indexOf(waiter), 1);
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
          release(thread);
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
    acquire(waiter);
  });
}
