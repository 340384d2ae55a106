import type { Progress } from "../base/calls.generated.js";
import { instantiate, isRefusal, type Loader } from "../base/wasm.js";
import type { Reply, Request, Task } from "./tasks.js";

type Solver = Record<Task, (job: object, report: (progress: Progress) => void) => unknown>;

/** Serves requests with one instance of the solvers, in a worker or, where there are none, on the page. */
export function createEngine(create: Loader, reply: (message: Reply) => void): (request: Request) => Promise<void> {
  let solver: Solver;
  return async (request) => {
    try {
      if ("module" in request) {
        solver = await instantiate<Solver>(create, request.module);
        return reply({ ready: true });
      }
      const start = performance.now();
      const outcome = solver[request.task](request.job, (progress) => reply({ progress }));
      reply(isRefusal(outcome) ? outcome : { outcome, milliseconds: performance.now() - start });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      reply({ refusal: { code: /memory|allocation|abort/i.test(message) ? "out-of-memory" : "internal", message } });
    }
  };
}
