// Keeps the solvers working on what a figure needs now, and on nothing older.
import { asRefusal, type DiskDepthError } from "../api/error.js";
import { METHODS } from "../api/names.js";
import type { Found, Progress } from "../api/types.js";
import { run } from "../solver/pool.js";
import type { Job } from "../solver/tasks.js";
import type { Needs, Screen } from "./app.js";

/** A job this young is left to finish unheard, since restarting its worker would take longer. */
const GRACE_MS = 100;
/** The comparison stops a method after this long. */
const COMPARISON_MS = 4000;

/** Runs one job at a time: the one for the latest key. */
class Lane {
  private key: string | undefined;
  private current: { started: number; stop: AbortController } | undefined;

  get busy(): boolean {
    return this.current !== undefined;
  }

  /** `work` must check `wanted` before it uses a result. */
  want(
    key: string | undefined,
    work: (signal: AbortSignal, wanted: () => boolean) => Promise<void>,
    done: () => void,
  ): void {
    if (key === this.key) return;
    this.key = key;
    const old = this.current;
    if (old) setTimeout(() => old.stop.abort(), old.started + GRACE_MS - performance.now());
    this.current = undefined;
    if (key === undefined) return;
    const job = { started: performance.now(), stop: new AbortController() };
    this.current = job;
    const wanted = () => this.current === job;
    work(job.stop.signal, wanted).finally(() => {
      if (!wanted()) return;
      this.current = undefined;
      done();
    });
  }
}

export interface Listener {
  /** Something was handed to the figure. */
  delivered(): void;
  answered(result: Found): void;
  refused(error: DiskDepthError): void;
}

export class Jobs {
  private readonly lanes = { answer: new Lane(), diagram: new Lane(), trace: new Lane(), studies: new Lane() };

  constructor(
    private readonly screen: Screen,
    private readonly listener: Listener,
  ) {}

  /** Whether a result that belongs in the next frame is on its way. */
  get busy(): boolean {
    return this.lanes.answer.busy || this.lanes.diagram.busy || this.lanes.trace.busy;
  }

  stop(): void {
    for (const lane of Object.values(this.lanes))
      lane.want(
        undefined,
        async () => {},
        () => {},
      );
  }

  update({ revision, answer, start, order, trace, studies }: Needs): void {
    const { screen, listener, lanes } = this;
    const done = () => listener.delivered();
    const refuse = (error: unknown) => {
      screen.giveFailure(asRefusal(error).message);
      listener.refused(asRefusal(error));
    };
    lanes.answer.want(
      answer ? `${revision}` : undefined,
      async (signal, wanted) => {
        const shownFrom = performance.now() + 150;
        const onProgress = (progress: Progress) => {
          if (!wanted() || performance.now() < shownFrom) return;
          screen.giveProgress(progress);
          done();
        };
        await run("solve", { ...this.question(), start }, { signal, onProgress }).then(
          (result) => {
            if (!wanted()) return;
            screen.giveAnswer(result);
            listener.answered(result as Found);
          },
          (error) => wanted() && refuse(error),
        );
      },
      done,
    );
    lanes.diagram.want(
      order > 0 ? `${revision} ${order}` : undefined,
      async (signal, wanted) => {
        await run("strokes", { scene: this.question().scene, order }, { signal }).then(
          (strokes) => wanted() && screen.giveDiagram(order, strokes, ""),
          (error) => wanted() && screen.giveDiagram(order, null, asRefusal(error).message),
        );
      },
      done,
    );
    lanes.trace.want(
      trace ? `${revision}` : undefined,
      async (signal, wanted) => {
        await run("trace", this.question(), { signal }).then(
          (steps) => wanted() && screen.giveTrace(steps),
          (error) => wanted() && refuse(error),
        );
      },
      done,
    );
    lanes.studies.want(studies ? `${revision}` : undefined, (signal, wanted) => this.study(signal, wanted), done);
  }

  private question(): Job<"solve"> {
    const { measure, method, bichromatic, straight } = this.screen.view();
    const scene = this.screen.scene();
    return { scene: straight ? { ...scene, polygon: new Float64Array() } : scene, measure, method, bichromatic };
  }

  private async study(signal: AbortSignal, wanted: () => boolean): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 120)); // Not during a drag.
    if (!wanted()) return;
    const question = this.question();
    const histogram = await run("histogram", question, { signal }).catch(() => undefined);
    if (histogram && wanted()) this.screen.giveHistogram(histogram);
    for (let method = 0; method < METHODS.length && wanted(); method++) {
      this.listener.delivered();
      let milliseconds = 0;
      const onTimed = (time: number) => {
        milliseconds = time;
      };
      const row = await run(
        "solve",
        { ...question, method },
        { signal: AbortSignal.any([signal, AbortSignal.timeout(COMPARISON_MS)]), onTimed },
      ).then(
        ({ value, guarantee }) => ({ value, floor: guarantee, milliseconds }),
        (error) => ({ refusal: BRIEFLY[asRefusal(error).code] ?? "does not apply" }),
      );
      if (wanted()) this.screen.giveComparison({ method, ...row });
    }
  }
}

const BRIEFLY: Partial<Record<DiskDepthError["code"], string>> = {
  aborted: `stopped after ${COMPARISON_MS / 1000} s`,
  "not-convex": "not in convex position",
  "too-large": "too many points",
  "out-of-memory": "out of memory",
};
