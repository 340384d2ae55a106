// Plays a task that has one answer, on the figure or in a field.
import { emptyScene, flatPoints } from "../base/flat.js";
import type { Field } from "./fields.js";
import { paragraph } from "./prose.js";
import { LOCKED, lettered, orderOf, type Rules } from "./stage.js";
import type { Answer, Desk, Play, Reason, Stage, Verdict } from "./task.js";
import { promptOf } from "./variant.js";

export interface Setup {
  stage?: Stage | Promise<Stage>;
  /** Its points have names. */
  isLettered?: boolean;
  rules(isSolved: boolean): Rules;
  /** Where the answer comes from. */
  source: Field | (() => Answer);
  /** What takes a wrong answer's disk off the figure, where the rules do not. */
  retract?: Stage;
}

export class Board implements Play {
  readonly prompt: HTMLElement[];
  readonly controls: HTMLElement[];
  above: HTMLElement | undefined;
  private readonly field: Field | undefined;
  private isSolved = false;
  /** The figure shows what refutes the last answer. */
  private isRefuting = false;

  constructor(
    protected readonly desk: Desk,
    private readonly setup: Setup,
  ) {
    this.field = typeof setup.source === "function" ? undefined : setup.source;
    this.prompt = [paragraph(promptOf(desk.variant), { class: "prompt" })];
    this.controls = [...(this.field ? [this.field.element] : []), desk.button("player.check")];
  }

  async start(): Promise<void> {
    const { desk, setup } = this;
    const { figure, variant, work } = desk;
    const stage = await desk.whileOpen(Promise.resolve(setup.stage));
    figure.setScene(setup.isLettered ? lettered(variant.scene) : variant.scene, { fresh: true });
    desk.stage({
      controls: "minimal",
      measure: "depth",
      method: "best",
      bichromatic: false,
      straight: false,
      matching: false,
      order: orderOf(variant),
      pair: null,
      slide: null,
      tool: "move",
      hide: setup.isLettered ? ["labels"] : [],
      ...stage,
      rules: setup.rules(false),
    });
    const resume = () => {
      figure.set({ ...(this.isRefuting && setup.retract), rules: this.rules() });
      this.isRefuting = false;
    };
    for (const type of ["pointerdown", "keydown"])
      desk.shell.canvas.addEventListener(type, resume, { signal: desk.life.signal, capture: true });
    if (!work.answer) return;
    const verdict = await desk.judge(work.answer);
    if (!verdict.incomplete) this.put(work.answer);
    if (desk.retell(verdict)) this.show(verdict);
  }

  submit(...preface: Reason[]): Promise<void> {
    const { source } = this.setup;
    const answer = typeof source === "function" ? source() : source.read();
    return this.desk.attempt(answer, (verdict) => this.show(verdict), ...preface);
  }

  async reveal(): Promise<void> {
    const { desk } = this;
    const answer = await desk.whileOpen(desk.task.solve(desk.variant));
    const verdict = await desk.judge(answer);
    this.put(answer);
    this.show(verdict);
    desk.tell(verdict, "player.revealed");
  }

  /** Requires an answer that has been judged complete. */
  protected put(answer: Answer, fit = true): void {
    const { segment, pair, links, selected, points } = answer;
    const { figure } = this.desk;
    this.field?.show(answer);
    if (this.field) return;
    if (points) figure.setScene({ ...emptyScene(), points: flatPoints(points) }, { fit });
    figure.set({
      pair,
      slide: segment === undefined ? undefined : segment + 0.5,
      links: links && Int32Array.from(links.flat()),
      selected: selected && Int32Array.from(selected),
    });
  }

  private rules(): Rules {
    return { ...LOCKED, ...this.setup.rules(this.isSolved) };
  }

  private show({ correct, show }: Verdict): void {
    this.isSolved ||= correct;
    this.isRefuting = !this.isSolved;
    this.desk.figure.set({ ...show, rules: { ...this.rules(), ...(show && { disk: true, neutral: false }) } });
  }
}
