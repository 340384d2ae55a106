// The task `pair`, where buttons draw pairs at random in place of picking.

import { geometryOf } from "../base/flat.js";
import type { Pair } from "../base/types.js";
import { run } from "../solver/pool.js";
import { Board, type Setup } from "./board.js";
import { type Field, numberField } from "./fields.js";
import type { Desk } from "./task.js";
import { inspectPair, somePairs } from "./variant.js";

const TWENTY = 20;

export class DrawingBoard extends Board {
  private readonly guess: Field;
  private draws: number;
  private twenties = 0;

  constructor(desk: Desk, setup: Setup) {
    super(desk, setup);
    this.guess = numberField(desk.phrase(["player.guess"]));
    this.draws = desk.work.attempts;
    const buttons = [
      desk.button("player.draw", () => this.draw(), "primary"),
      desk.button("player.draw-twenty", undefined, ""),
    ];
    this.controls.splice(0, 1, this.guess.element, ...buttons);
  }

  /** An experiment, and no attempt: it sets the student's guess beside twenty draws and the true share. */
  override async submit(): Promise<void> {
    const { desk } = this;
    const { scene, exercise, target } = desk.variant;
    const { measure = "depth", bichromatic = false } = exercise.task;
    const { number: guess = -1 } = this.guess.read();
    if (!Number.isInteger(guess) || guess < 0 || guess > TWENTY) return void desk.say("", ["ask.guess"]);
    const drawn = Array.from({ length: TWENTY }, () => this.drawnPair(-104_729 * ++this.twenties) ?? desk.variant.pair);
    const seen = await desk.whileOpen(Promise.all(drawn.map((pair) => inspectPair(scene, pair))));
    const { counts } = await desk.whileOpen(run("histogram", { scene: geometryOf(scene), measure, bichromatic }));
    const pairsFrom = (value: number) => counts.slice(value).reduce((sum, count) => sum + count, 0);
    const count = seen.filter((values) => values[measure] >= target).length;
    desk.say("", [
      "player.twenty",
      { guess, count, target, share: Math.round((100 * pairsFrom(target)) / pairsFrom(0)) },
    ]);
  }

  private drawnPair(seed: number): Pair | undefined {
    const { scene, exercise } = this.desk.variant;
    const fits = ([i, j]: Pair) => !exercise.task.bichromatic || scene.colors[i] !== scene.colors[j];
    for (const pair of somePairs(scene, this.desk.work.seed + seed, 2000)) if (fits(pair)) return pair;
  }

  private draw(): Promise<void> {
    this.put({ pair: this.drawnPair(7919 * ++this.draws) });
    return super.submit(["player.drawn", { count: this.draws }]);
  }
}
