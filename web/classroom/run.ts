// Takes a student through a run on the figure: a decision is asked, made and shown, and then the next is asked.
import type { Figure } from "../figure/figure.js";
import { LOCKED } from "./board.js";
import { accepts, type Decision, type Reason, type Stage } from "./decisions.js";
import { type Answer, decisionsOf, type Verdict } from "./judge.js";
import type { Variant } from "./variant.js";

export class Run {
  private decisions: Decision[] = [];
  private choices: number[][] = [];
  private round = 0;
  /** The current decision has been made, and the figure shows it. */
  private isShowing = false;

  constructor(
    private readonly figure: Figure,
    private readonly variant: Variant,
  ) {}

  get answer(): Answer {
    return { round: this.round, choices: [...this.choices] };
  }

  get isOver(): boolean {
    return this.choices.length === this.decisions.length;
  }

  get mistakes(): number {
    return this.choices.filter((choice, i) => !accepts(this.decisions[i], choice)).length;
  }

  /** The decision that is asked now, if one is. */
  get asked(): Decision | undefined {
    return this.isShowing ? undefined : this.decisions[this.choices.length];
  }

  get question(): Reason[] {
    const count = this.choices.length + Number(!this.isShowing);
    const decision = this.decisions[count - 1];
    return decision ? [["run.place", { count, all: this.decisions.length }], decision.ask] : [];
  }

  /** Each round has points of its own, since the last one has shown its answers. The run goes on after the choices
   * that were `made`, which may come from a file. */
  async start(round: number, made: unknown = []): Promise<void> {
    const { variant, decisions } = await decisionsOf(this.variant, round);
    if (this.figure.disposed) return;
    Object.assign(this, { round, decisions, choices: [], isShowing: false });
    this.figure.setScene(variant.scene, { fresh: true });
    this.stage(decisions[0].asking);
    for (const choice of Array.isArray(made) && made.length <= decisions.length ? made : []) {
      this.make(
        decisions[this.choices.length],
        Array.isArray(choice) && choice.every(Number.isSafeInteger) ? choice : [-1],
      );
      if (!this.isOver) this.askNext();
    }
  }

  /** Asks the next decision, or starts the next round. */
  async goOn(): Promise<void> {
    if (this.isOver) await this.start(this.round + 1);
    else this.askNext();
  }

  private askNext(): void {
    this.isShowing = false;
    this.stage(this.decisions[this.choices.length].asking);
  }

  decide(decision: Decision, typed: string): Verdict {
    const choice = decision.size === 0 ? [Number(typed.trim() || Number.NaN)] : [...this.figure.selection().selected];
    if (choice.length !== Math.max(1, decision.size) || !choice.every(Number.isSafeInteger))
      return { correct: false, incomplete: true, reasons: [[["ask.number", "ask.one", "ask.two"][decision.size]]] };
    const correct = accepts(decision, choice);
    // Only whether a number was right matters, and a long one would not fit a course system's record.
    this.make(decision, correct || decision.size > 0 ? choice : [-1]);
    return { correct, reasons: correct ? [decision.why] : [["run.not-that"], decision.why] };
  }

  private make({ size, after }: Decision, choice: number[]): void {
    this.choices.push(choice);
    this.isShowing = true;
    const points = this.figure.size ?? 0;
    this.stage({ ...after, selected: Int32Array.from(choice.filter((i) => size > 0 && i >= 0 && i < points)) });
  }

  private stage({ aids = [], cover, callouts = [], rules, ...settings }: Stage): void {
    this.figure.aid(aids, { cover, callouts });
    this.figure.set({
      controls: "none",
      tool: this.asked?.size ? "select" : "move",
      pair: null,
      selected: new Int32Array(),
      ...settings,
      callouts,
      rules: { ...LOCKED, ...rules },
    });
  }
}
