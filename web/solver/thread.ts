import { once } from "../base/once.js";
import { compile, type Loader } from "../base/wasm.js";
import type { Reply, Request } from "./tasks.js";

/** One instance of the solvers. */
export interface Thread {
  send(request: Request): void;
  onReply(reply: Reply): void;
  stop(): void;
  /** In Node, whether the thread keeps the process alive. */
  setBusy?(busy: boolean): void;
}

/** One WebAssembly module of the solvers. Nothing is fetched until a thread needs it. */
export interface Solvers {
  load(): Promise<{ module: WebAssembly.Module; source: string }>;
  loader(): Promise<{ default: Loader }>;
}

const solversOf = (parts: () => Promise<{ default: string }>[], loader: Solvers["loader"]): Solvers => ({
  loader,
  load: once(async () => {
    const [packed, worker] = await Promise.all(parts());
    return { module: await compile(packed.default), source: worker.default };
  }),
});

export const PLANE_SOLVERS = solversOf(
  () => [import("packed:plane"), import("source:plane")],
  () => import("glue:plane"),
);
export const ALL_SOLVERS = solversOf(
  () => [import("packed:solver"), import("source:solver")],
  () => import("glue:solver"),
);

const died = (message: string): Reply => ({
  refusal: { code: /memory/i.test(message) ? "out-of-memory" : "internal", message },
});

/** The name is a variable so that no bundler looks for the module. Node 21 to 22.2 have only the second way. */
const nodeModule = async <T>(name: string): Promise<T> =>
  (process.getBuiltinModule?.(name) as T) ?? import(/* webpackIgnore: true */ /* @vite-ignore */ name);

async function nodeThread(source: string): Promise<Thread | undefined> {
  if (!globalThis.process?.versions?.node) return;
  const threads = await nodeModule<typeof import("node:worker_threads")>("node:worker_threads");
  const worker = new threads.Worker(`globalThis.self = require("node:worker_threads").parentPort;${source}`, {
    eval: true,
    execArgv: [],
  });
  const thread: Thread = {
    send: (request) => worker.postMessage(request),
    onReply() {},
    stop: () => void worker.terminate(),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
  };
  worker.on("message", (reply) => thread.onReply(reply));
  worker.on("error", (error) => thread.onReply(died(error.message)));
  return thread;
}

const workerUrls = new Map<string, string>();

/** A blob worker runs whatever origin the script came from, and in a page opened from disk. */
function browserThread(source: string): Thread {
  const url = workerUrls.get(source) ?? URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  workerUrls.set(source, url);
  const worker = new Worker(url);
  const thread: Thread = {
    send: (request) => worker.postMessage(request),
    onReply() {},
    stop: () => worker.terminate(),
  };
  worker.onmessage = (event) => thread.onReply(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    thread.onReply(died(event.message ?? "The worker did not start."));
  };
  return thread;
}

async function inlineThread({ loader }: Solvers): Promise<Thread> {
  const [{ createEngine }, { default: create }] = await Promise.all([import("./engine.js"), loader()]);
  const serve = createEngine(create, (reply) => thread.onReply(reply));
  const thread: Thread = { send: (request) => void setTimeout(serve, 0, request), onReply() {}, stop() {} };
  return thread;
}

function started(thread: Thread, module: WebAssembly.Module): Promise<Thread> {
  return new Promise((resolve, reject) => {
    thread.onReply = (reply) => {
      if (!("refusal" in reply)) return resolve(thread);
      thread.stop();
      reject(new Error(`The solvers did not start: ${reply.refusal.message}`));
    };
    thread.send({ module });
  });
}

/** Starts a worker. Where a page's policy forbids workers, the solvers run on the page itself. */
export async function startThread(solvers: Solvers): Promise<Thread> {
  const { module, source } = await solvers.load();
  try {
    return await started((await nodeThread(source)) ?? browserThread(source), module);
  } catch {
    return started(await inlineThread(solvers), module);
  }
}
