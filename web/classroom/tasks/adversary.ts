// The student moves the points until no pair is deep.
import records from "records:depths";
import { make } from "../../base/dom.js";
import { flatten, geometryOf, pairsOf } from "../../base/flat.js";
import { run } from "../../solver/pool.js";
import { Board } from "../board.js";
import { Fault, sizeOf } from "../exercise.js";
import { type Desk, incomplete, right, type Task, wrong } from "../task.js";
import { pointsIn } from "../variant.js";

declare module "../exercise.js" {
  interface TaskFields {
    atMost?: number;
  }
}

const MOST_POINTS = 40;

/** The adversary alone plays against the solver. */
class Arena extends Board {
  override above = make("p", { class: "score" });
  private helps = 0;

  constructor(desk: Desk) {
    super(desk, {
      rules: () => ({ move: true, best: true, disk: true, values: true }),
      source: () => ({ points: pairsOf(desk.figure.scene().points) }),
    });
    if (desk.variant.exercise.controls?.help !== false)
      this.controls.push(desk.button("player.help", () => this.help()));
    desk.shell.root.host.addEventListener("result", () => desk.guard(() => this.showScore()), {
      signal: desk.life.signal,
    });
  }

  /** A local search of a second or so at most. */
  private async help(): Promise<void> {
    const { desk } = this;
    desk.say("", ["player.helping"]);
    const scene = geometryOf(desk.figure.scene());
    const moves = Math.ceil(3e7 / pointsIn(scene) ** 2);
    const points = await desk.whileOpen(run("shallower", { scene, moves, seed: ++this.helps }));
    this.put({ points: pairsOf(points) }, false);
    desk.say("", ["player.helped"]);
  }

  private async showScore(): Promise<void> {
    const { desk } = this;
    const { some: floor } = await desk.whileOpen(run("floors", { scene: geometryOf(desk.variant.scene) }));
    const size = pointsIn(desk.variant.scene);
    if (!desk.figure.result) return;
    const record = records[size] ?? floor;
    this.above.replaceChildren(
      make("strong", {}, `${desk.phrase(["player.score", { count: desk.figure.result.value }])} `),
      desk.phrase([record === floor ? "player.settled" : "player.open", { size, floor, record }], ["player.gap"]),
    );
  }
}

export const adversary: Task = {
  fields: {
    atMost: {
      description: "For adversary. The default is a third of the points, rounded up.",
      type: "integer",
      minimum: 0,
      maximum: 500,
    },
  },
  offers: [
    {
      label: "Be the adversary",
      asks: { goal: "The depth not to exceed" },
      make: ({ goal }) => ({
        task: { atMost: goal },
        prompt: "Move the points until the deepest pair has depth {target} or less.",
      }),
    },
  ],
  check({ task }, { size, hasWalls }) {
    if (hasWalls || size > MOST_POINTS)
      throw new Fault("task.type", `adversary needs at most ${MOST_POINTS} points in the plane`);
    const reachable = Math.min(Math.ceil(size / 4) - 1, records[size] ?? size);
    if ((task.atMost ?? size) < reachable)
      throw new Fault("task.atMost", `must be ${reachable} or more: no shallower set of ${size} points is known`);
  },
  async vary({ task }, scene, _, isLastAttempt) {
    const target = task.atMost ?? Math.ceil(pointsIn(scene) / 3);
    const { value } = await run("solve", { scene: geometryOf(scene) });
    return isLastAttempt || value > target ? { target } : undefined;
  },
  play: (desk) => new Arena(desk),
  async judge({ scene, target }, { points }) {
    if (!Array.isArray(points) || points.length !== pointsIn(scene))
      return incomplete("ask.points", { count: pointsIn(scene) });
    const { value: count } = await run("solve", { scene: flatten({ points }) });
    // The figure shows the pair to beat at all times.
    return count <= target
      ? right(undefined, ["judge.shallow", { count, target }])
      : wrong(undefined, ["judge.deep", { count, target }]);
  },
  /** Three arms, or else what a search finds from there. */
  async solve({ scene, target }) {
    const size = pointsIn(scene);
    const arms = await run("generate", { scene: geometryOf(scene), family: "arms", size, seed: 1, colors: false });
    if ((await run("solve", { scene: arms })).value <= target) return { points: pairsOf(arms.points) };
    const search = run(
      "shallow",
      { scene: arms, size, measure: "depth", target },
      { signal: AbortSignal.timeout(15_000) },
    );
    return { points: pairsOf((await search.catch(() => arms)).points) };
  },
  // No key could mark a drawing of points.
  print: async () => [],
  longestAnswer: (exercise) => Math.ceil((64 * sizeOf(exercise)) / 3),
};
