// Keeps the solvers working on what a figure needs now, and on nothing older.
import type { Delivery, Given, Progress, Status } from "../base/calls.generated.js";
import { asRefusal, type DiskDepthError } from "../base/error.js";
import { METHODS } from "../base/names.generated.js";
import type { Found } from "../base/types.js";
import type { Words } from "../base/words.js";
import { run } from "../solver/pool.js";
import type { Job } from "../solver/tasks.js";
import type { Screen } from "./app.js";

/** A job this young is left to finish unheard, since restarting its worker would take longer. */
const GRACE_MS = 100;
/** The comparison stops a method after this long. */
const COMPARISON_MS = 4000;

/** Runs one job at a time: the one for the latest key. */
export class Lane {
  private key: string | undefined;
  private current: { started: number; stop: AbortController } | undefined;

  get busy(): boolean {
    return this.current !== undefined;
  }

  /** Gives up the job, so that even its key starts a new one. */
  drop(): void {
    const old = this.current;
    if (old) setTimeout(() => old.stop.abort(), old.started + GRACE_MS - performance.now());
    this.key = this.current = undefined;
  }

  /** `work` must check `wanted` before it uses a result. */
  want(
    key: string | undefined,
    work: (signal: AbortSignal, wanted: () => boolean) => Promise<void>,
    done: () => void,
  ): void {
    if (key === this.key) return;
    this.drop();
    this.key = key;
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

/** What a screen asks of the solvers. */
export function questionOf(screen: Screen, { view }: Status): Job<"solve"> {
  const { measure, method, bichromatic, straight } = view;
  const { scene } = screen.contents();
  return { scene: straight ? { ...scene, polygon: new Float64Array() } : scene, measure, method, bichromatic };
}

export interface Listener {
  /** Something was handed to the figure. */
  delivered(): void;
  answered(result: Found): void;
  refused(error: DiskDepthError): void;
}

export class Jobs {
  private readonly lanes = {
    answer: new Lane(),
    diagram: new Lane(),
    trace: new Lane(),
    studies: new Lane(),
    map: new Lane(),
  };
  /** The diagram was made during a drag: by repairing the last one, and perhaps without its cells. */
  private owesFullDiagram = false;

  constructor(
    private readonly screen: Screen,
    private readonly words: () => Words,
    private readonly listener: Listener,
  ) {}

  /** Whether a result that belongs in the next frame is on its way. */
  get busy(): boolean {
    return this.lanes.answer.busy || this.lanes.diagram.busy || this.lanes.trace.busy;
  }

  /** Or a map, which no frame waits for. */
  get isUnsettled(): boolean {
    return this.busy || this.lanes.map.busy;
  }

  stop(): void {
    for (const lane of Object.values(this.lanes)) lane.drop();
  }

  update(status: Status): void {
    const { revision, view, wantsAnswer, wantedOrders: orders, wantsTrace, wantsStudies } = status;
    const { screen, listener, lanes, words } = this;
    const done = () => listener.delivered();
    const question = () => ({ ...questionOf(screen, status), start: view.tie });
    const refuse = (error: unknown) => {
      screen.receive({ answer: { state: "failed", failure: words().refusal(asRefusal(error)) } });
      listener.refused(asRefusal(error));
    };
    lanes.answer.want(
      wantsAnswer ? `${revision}` : undefined,
      async (signal, wanted) => {
        const shownFrom = performance.now() + 150;
        const onProgress = (progress: Progress) => {
          if (!wanted() || performance.now() < shownFrom) return;
          screen.receive({ progress });
          done();
        };
        await run("solve", question(), { signal, onProgress }).then(
          (result) => {
            if (!wanted()) return;
            screen.receive({ answer: { state: "done", pair: result.pair, optimal: result.optimal } });
            listener.answered(result as Found);
          },
          (error) => wanted() && refuse(error),
        );
      },
      done,
    );
    const hurried = status.held && orders.length === 1;
    if (this.owesFullDiagram && !hurried) lanes.diagram.drop();
    lanes.diagram.want(
      orders.length > 0 ? `${revision} ${orders}` : undefined,
      async (signal, wanted) => {
        this.owesFullDiagram = false;
        const { scene } = question();
        const diagrams = [];
        for (const order of orders) {
          const refused = (error: unknown) => ({ order, refusal: words().refusal(asRefusal(error)) });
          diagrams.push(await run("strokes", { scene, order, hurried }, { signal }).catch(refused));
        }
        if (!wanted()) return;
        this.owesFullDiagram = hurried;
        screen.receive({ diagrams });
      },
      done,
    );
    const { projection, wantedMap } = status;
    lanes.map.want(
      wantedMap > 0 ? `${projection} ${wantedMap}` : undefined,
      async (_, wanted) => {
        // The figure is whole without its map.
        const atlas = await import("./atlas.js")
          .then(({ loadAtlas }) => loadAtlas(wantedMap, projection ?? [0, 0]))
          .catch(() => undefined);
        if (wanted()) screen.receive({ atlas });
      },
      done,
    );
    lanes.trace.want(
      wantsTrace ? `${revision}` : undefined,
      async (signal, wanted) => {
        await run("trace", question(), { signal }).then(
          (trace) => wanted() && screen.receive({ trace }),
          (error) => wanted() && refuse(error),
        );
      },
      done,
    );
    lanes.studies.want(
      wantsStudies ? `${revision}` : undefined,
      async (signal, wanted) => {
        await new Promise((resolve) => setTimeout(resolve, 120)); // Not during a drag.
        if (!wanted()) return;
        for await (const delivery of studiesOf(questionOf(screen, status), words(), signal)) {
          if (!wanted()) return;
          screen.receive(delivery);
          done();
        }
      },
      done,
    );
  }
}

/** The histogram, and then each method's row of the comparison. */
async function* studiesOf(question: Job<"solve">, words: Words, signal: AbortSignal): AsyncGenerator<Given<Delivery>> {
  yield { histogram: await run("histogram", question, { signal }).catch(() => undefined) };
  for (const method of METHODS) {
    let milliseconds = 0;
    const onTimed = (time: number) => {
      milliseconds = time;
    };
    const limit = new AbortController();
    for (const cause of [signal, AbortSignal.timeout(COMPARISON_MS)])
      cause.addEventListener("abort", () => limit.abort(), { signal: limit.signal });
    const row = await run("solve", { ...question, method }, { signal: limit.signal, onTimed }).then(
      ({ value, guarantee }) => ({ value, floor: guarantee, milliseconds }),
      (error) => {
        const key = `panel.row-${asRefusal(error).code}`;
        return {
          refusal: words.say(words.has(key) ? key : "panel.row-not-applicable", { count: COMPARISON_MS / 1000 }),
        };
      },
    );
    yield { comparison: { method, ...row } };
  }
}
