// Takes a student through a run: a decision is asked, made and shown, and then the next is asked. A run that is over
// lists its decisions, so that a student or a teacher can look at each again.
import { make } from "../base/dom.js";
import {
  accepts,
  type Decision,
  EDITION,
  editionOf,
  judgeRun,
  printRun,
  roundOf,
  type Script,
  validIn,
} from "./decisions.js";
import { type Field, numberField } from "./fields.js";
import { paragraph } from "./prose.js";
import { lettered } from "./stage.js";
import type { Answer, Desk, Play, Reason, Stage, Task } from "./task.js";
import { promptOf } from "./variant.js";

/** It stands for a choice that was no list of small whole numbers. A long one would not fit a course system's record. */
const UNFIT = [-1];
const fits = (choice: unknown): choice is number[] =>
  Array.isArray(choice) && choice.every((part) => Number.isInteger(part) && part >= 0 && part < 1000);

class Run implements Play {
  readonly prompt: HTMLElement[];
  readonly controls: HTMLElement[];
  readonly below = make("ol", { class: "decisions" });
  private readonly question = make("p", { class: "prompt", "aria-live": "polite" });
  private readonly number: Field;
  private readonly button: HTMLButtonElement;
  private names: string[] = [];
  private decisions: Decision[] = [];
  private choices: number[][] = [];
  private round = 0;
  private edition = EDITION;
  /** The current decision has been made, and the figure shows it. */
  private isShowing = false;

  constructor(
    private readonly desk: Desk,
    private readonly script: Script,
  ) {
    this.number = numberField(desk.phrase(["player.answer"]));
    this.number.element.hidden = true;
    this.button = desk.button("player.check");
    this.prompt = [paragraph(promptOf(desk.variant)), this.question];
    this.controls = [this.number.element, this.button];
  }

  /** A run goes on where it stopped, with its mistakes. For a student, one that ended wrong gives way to the next. */
  async start(): Promise<void> {
    const { desk } = this;
    const { answer, correct } = desk.work;
    const round = Number.isSafeInteger(answer?.round) ? Number(answer?.round) : 0;
    await this.begin(round, answer?.choices ? editionOf(answer) : EDITION, answer?.choices);
    if (!answer) return;
    if (correct || !desk.keeps) desk.retell(await desk.judge(answer));
    else if (!this.isOver) desk.say("", ["run.resumed", { count: this.mistakes }]);
    else if (this.mistakes > 0) await this.begin(round + 1, EDITION);
    // The page was closed between the last decision and its verdict.
    else await desk.attempt(this.answer, () => {});
  }

  async submit(): Promise<void> {
    const { desk, asked } = this;
    if (asked) return this.decide(asked);
    if (this.isOver) await this.begin(this.round + 1, EDITION);
    else this.ask();
    desk.say("");
    if (this.number.element.hidden) this.button.focus({ preventScroll: true });
  }

  /** Makes the decision that is asked, for the student to check. */
  async reveal(): Promise<void> {
    const { desk, asked } = this;
    if (!asked) return;
    if (asked.size === 0) this.number.show({ number: asked.valid[0][0] });
    else desk.figure.set({ selected: Int32Array.from(asked.valid[0]) });
    desk.say("", ["player.revealed"]);
  }

  private get answer(): Answer {
    return { round: this.round, choices: [...this.choices], ...(this.edition > 1 && { edition: this.edition }) };
  }

  private get isOver(): boolean {
    return this.choices.length === this.decisions.length;
  }

  private get mistakes(): number {
    return this.choices.filter((choice, i) => !accepts(this.decisions[i], choice)).length;
  }

  /** The decision that is asked now, if one is. */
  private get asked(): Decision | undefined {
    return this.isShowing ? undefined : this.decisions[this.choices.length];
  }

  /** Each round has points of its own, since the last one has shown its answers. The run goes on after the choices
   * that were `made`, which may come from a file. */
  private async begin(round: number, edition: number, made: unknown = []): Promise<void> {
    const { desk } = this;
    const { variant, decisions } = await desk.whileOpen(roundOf(this.script, desk.variant, round, edition));
    const scene = lettered(variant.scene);
    const earlier = Array.isArray(made) && made.length <= decisions.length ? made : [];
    const choices = earlier.map((choice) => (fits(choice) ? choice : UNFIT));
    Object.assign(this, { round, edition, decisions, choices, names: scene.labels });
    desk.figure.setScene(scene, { fresh: true });
    const firstWrong = choices.findIndex((choice, i) => !accepts(decisions[i], choice));
    if (this.isOver) this.show(firstWrong < 0 ? choices.length - 1 : firstWrong);
    else this.ask();
  }

  private async decide(decision: Decision): Promise<void> {
    const { desk } = this;
    const choice =
      decision.size === 0 ? [this.number.read().number ?? Number.NaN] : [...desk.figure.selection().selected];
    if (choice.length !== Math.max(1, decision.size) || !choice.every(Number.isSafeInteger))
      return void desk.say("", [["ask.number", "ask.one", "ask.two"][decision.size]]);
    this.choices.push(fits(choice) ? choice : UNFIT);
    const correct = accepts(decision, choice);
    const why = this.show(this.choices.length - 1);
    const reasons: Reason[] = correct ? [why] : [["run.not-that"], why];
    desk.tell({ correct, reasons });
    // The figure now shows the right choice, so the one that was made must outlast a reload.
    if (!desk.work.correct) {
      desk.work.answer = this.answer;
      desk.keep();
    }
    this.button.focus({ preventScroll: true });
    if (this.isOver) await desk.attempt(this.answer, () => {}, ...reasons);
  }

  private ask(): void {
    this.isShowing = false;
    this.stage(this.choices.length, this.decisions[this.choices.length].asking);
  }

  /** Shows a decision that has been made: the student's choice if that was valid, and else the method's beside it. */
  private show(index: number): Reason {
    const [decision, choice] = [this.decisions[index], this.choices[index]];
    const { after, why } = decision.outcome(accepts(decision, choice) ? choice : decision.valid[0]);
    const selected = choice.filter((point) => decision.size > 0 && point in this.names);
    this.isShowing = true;
    this.stage(index, { ...after, selected: Int32Array.from(selected) });
    return why;
  }

  private stage(index: number, stage: Stage): void {
    const { desk, asked, decisions } = this;
    desk.stage({
      controls: "none",
      tool: asked?.size ? "select" : "move",
      pair: null,
      order: 0,
      show: null,
      selected: new Int32Array(),
      ...stage,
      hide: ["labels", ...(stage.hide ?? [])],
    });
    const place: Reason = ["run.place", { count: index + 1, all: decisions.length }];
    this.question.textContent = desk.phrase(
      ...(this.isOver ? [["run.over"] as Reason] : []),
      place,
      decisions[index].ask,
    );
    this.button.textContent = desk.phrase([asked ? "player.check" : this.isOver ? "run.again" : "run.on"]);
    this.number.element.hidden = asked?.size !== 0;
    this.number.show({});
    this.list(index);
  }

  /** What was chosen at each decision, and what was right. */
  private list(shown: number): void {
    const { desk, names } = this;
    const pen = { words: desk.figure.words, nameOf: (point: number) => names[point] ?? "?" };
    const rows = this.choices.map((choice, i) => {
      const decision = this.decisions[i];
      const isRight = accepts(decision, choice);
      const chosen =
        `${choice}` === `${UNFIT}` ? "?" : decision.size === 0 ? `${choice}` : choice.map(pen.nameOf).join(", ");
      const marked = desk.phrase([
        isRight ? "run.chose" : "run.chose-wrongly",
        { chosen, valid: validIn(decision, pen) },
      ]);
      const row = make(
        "button",
        { type: "button", "aria-current": String(i === shown) },
        desk.phrase(decision.ask),
        " ",
        make("strong", {}, marked),
      );
      row.disabled = !this.isOver;
      row.onclick = () => {
        desk.say("", this.show(i));
        this.below.querySelectorAll("button")[i].focus({ preventScroll: true });
      };
      return make("li", { class: isRight ? "right" : "wrong" }, row);
    });
    this.below.replaceChildren(...(this.isOver || !desk.keeps ? rows : []));
  }
}

/** The parts of a task that every kind of run shares. */
export const asRun = (
  script: Script,
): Pick<Task, "isRun" | "vary" | "play" | "judge" | "solve" | "print"> & { script: Script } => ({
  script,
  isRun: true,
  vary: script.vary,
  play: (desk) => new Run(desk, script),
  judge: (variant, answer) => judgeRun(script, variant, answer),
  async solve(variant) {
    const { decisions } = await roundOf(script, variant, 0, EDITION);
    return { round: 0, choices: decisions.map(({ valid }) => valid[0]), edition: EDITION };
  },
  print: (variant, pen) => printRun(script, variant, pen),
});
