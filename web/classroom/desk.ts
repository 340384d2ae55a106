// Where one student works on one exercise: the feedback that they get, and the record of their work.
import { make } from "../base/dom.js";
import type { Outcome } from "../base/types.js";
import type { Figure } from "../figure/figure.js";
import type { Shell } from "../figure/shell.js";
import type { Work } from "./answers.js";
import { progress } from "./progress.js";
import { LOCKED } from "./stage.js";
import type { Answer, Desk, Reason, Stage, Task, Verdict } from "./task.js";
import type { Variant } from "./variant.js";

export class StudentDesk implements Desk {
  readonly feedback = make("p", { class: "feedback", role: "status" });
  readonly life = new AbortController();

  /** `owner` is the seed of the student who opened the exercise. A preview has none, and stores nothing. */
  constructor(
    readonly figure: Figure,
    readonly shell: Shell,
    readonly task: Task,
    readonly variant: Variant,
    readonly work: Work,
    private readonly owner: number | undefined,
    private readonly report: (outcome: Outcome) => void,
  ) {}

  get keeps(): boolean {
    return this.owner !== undefined;
  }

  phrase(...reasons: Reason[]): string {
    return reasons.map((reason) => this.figure.words.say(...reason)).join(" ");
  }

  button(key: string, action?: () => unknown, kind = action ? "" : "primary"): HTMLButtonElement {
    const button = make("button", { type: action ? "button" : "submit", class: kind }, this.phrase([key]));
    if (action) button.addEventListener("click", () => this.guard(action));
    return button;
  }

  async guard(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!this.life.signal.aborted) this.say("wrong", [(error as Error).message]);
    }
  }

  async whileOpen<T>(pending: Promise<T>): Promise<T> {
    const value = await pending;
    this.life.signal.throwIfAborted();
    return value;
  }

  stage({ aids = [], cover, callouts = [], rules, ...settings }: Stage): void {
    this.figure.aid(aids, { cover, callouts });
    this.figure.set({ ...settings, callouts, rules: { ...LOCKED, ...rules } });
  }

  say(tone: "right" | "wrong" | "", ...reasons: Reason[]): string {
    this.feedback.className = `feedback ${tone}`;
    this.feedback.textContent = this.phrase(...reasons);
    return this.feedback.textContent;
  }

  tell({ correct, incomplete, reasons }: Verdict, praise = "player.right", ...preface: Reason[]): string {
    const tone = correct ? "right" : incomplete ? "" : "wrong";
    return this.say(tone, ...preface, ...(correct ? [[praise] as Reason] : []), ...reasons);
  }

  retell(verdict: Verdict): boolean {
    const isTold = !verdict.incomplete && (verdict.correct || !this.keeps);
    if (isTold) this.tell(verdict, this.keeps ? "player.solved" : "player.right");
    return isTold;
  }

  judge(answer: Answer): Promise<Verdict> {
    return this.whileOpen(this.task.judge(this.variant, answer));
  }

  async attempt(answer: Answer, show: (verdict: Verdict) => void, ...preface: Reason[]): Promise<void> {
    const verdict = await this.judge(answer);
    const message = this.tell(verdict, undefined, ...preface);
    if (verdict.incomplete) return;
    show(verdict);
    const { work } = this;
    const { correct } = verdict;
    if (!work.correct) work.attempts++;
    if (correct || !work.correct) Object.assign(work, { answer, correct });
    this.keep();
    this.report({ id: work.exercise.id, correct, message, attempts: work.attempts, hints: work.hints });
  }

  keep(): void {
    if (this.owner === undefined) return;
    navigator.storage?.persist?.().catch(() => {});
    progress.record(this.owner, this.work);
  }
}
