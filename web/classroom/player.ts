// An exercise's text, buttons and feedback, beside its figure.

import records from "records:depths";
import { make, sheetOf } from "../base/dom.js";
import { DiskDepthError } from "../base/error.js";
import { geometryOf, pairsOf } from "../base/flat.js";
import type { Outcome, Pair } from "../base/types.js";
import type { Figure } from "../figure/figure.js";
import type { Shell } from "../figure/shell.js";
import { download } from "../files/download.js";
import { parseJson } from "../files/read/json-text.js";
import { run } from "../solver/pool.js";
import { isFurther, isWorkOn, type Work } from "./answers.js";
import { Board } from "./board.js";
import type { Reason } from "./decisions.js";
import { isRun, readExercise } from "./format.js";
import { handIn } from "./hand-in.js";
import { type Answer, judge, movesFor, rightAnswer, type Verdict } from "./judge.js";
import css from "./player.css";
import { progress } from "./progress.js";
import { paragraph } from "./prose.js";
import { Run } from "./run.js";
import { inspectPair, promptOf, somePairs, type Variant, variantOf } from "./variant.js";

/** One panel for handing in is enough for a page. */
const isLastExercise = (host: Element) =>
  !document.querySelector(".hand-in") &&
  ([...document.querySelectorAll("disk-depth[exercise]:not([preview])")].at(-1) ?? host) === host;

class Player {
  private readonly board: Board;
  private readonly run: Run | undefined;
  private readonly question = make("p", { class: "prompt", "aria-live": "polite" });
  private readonly checkButton = make("button", { class: "primary" });
  private readonly numberField = make("label");
  private readonly life = new AbortController();
  private readonly feedback = make("p", { class: "feedback", role: "status" });
  private readonly hints = make("div", { class: "hints", "aria-live": "polite" });
  private readonly storage = make("p", { class: "small", "aria-live": "polite" });
  private readonly score = make("p", { class: "score" });
  private readonly number = make("input", { type: "text", inputmode: "numeric", autocomplete: "off", size: "4" });
  private readonly hintButton = this.button("player.solution", () => this.showNextHint());
  private readonly parts: HTMLElement[];
  private draws: number;
  private twenties = 0;

  /** `owner` is the seed of the student who opened the exercise. A preview has none, and stores nothing. */
  constructor(
    private readonly figure: Figure,
    shell: Shell,
    private readonly variant: Variant,
    private readonly work: Work,
    private readonly owner: number | undefined,
    private readonly report: (outcome: Outcome) => void,
  ) {
    const { title, text = [], task, controls } = variant.exercise;
    this.board = new Board(figure, variant);
    this.run = isRun(variant.exercise) ? new Run(figure, variant) : undefined;
    this.checkButton.textContent = figure.words.say("player.check");
    this.numberField.append(`${figure.words.say(controls?.draw ? "player.guess" : "player.answer")} `, this.number);
    this.numberField.hidden = task.type !== "predict" && task.type !== "value" && !controls?.draw;
    this.draws = controls?.draw ? work.attempts : 0;
    const actions = make(
      "form",
      { class: "actions" },
      this.numberField,
      controls?.draw ? this.button("player.draw", () => this.draw(), "primary") : this.checkButton,
      ...(task.type === "adversary" && controls?.help !== false ? [this.button("player.help", () => this.help())] : []),
      ...(controls?.draw ? [this.button("player.draw-twenty", () => this.drawTwenty())] : []),
      this.hintButton,
    );
    actions.addEventListener("submit", (event) => {
      event.preventDefault();
      this.guard(() => (this.run ? this.decide(this.run) : controls?.draw ? this.drawTwenty() : this.check()));
    });
    const filled = promptOf(variant);
    this.parts = [
      make(
        "div",
        { class: "lesson" },
        make("h2", {}, title),
        ...text.map((words) => paragraph(words)),
        ...(this.run ? [paragraph(filled), this.question] : [paragraph(filled, { class: "prompt" })]),
      ),
      make(
        "div",
        { class: "response" },
        this.score,
        actions,
        this.feedback,
        this.hints,
        this.storage,
        ...(this.keeps && isLastExercise(shell.root.host) ? [handIn(figure.words, this.life.signal)] : []),
      ),
    ];
    shell.frame.prepend(this.parts[0]);
    shell.frame.append(this.parts[1]);
    const { signal } = this.life;
    for (const type of this.run ? [] : ["pointerdown", "keydown"])
      shell.canvas.addEventListener(type, () => this.board.resume(), { signal, capture: true });
    if (task.type === "adversary")
      shell.root.host.addEventListener("result", () => this.guard(() => this.showScore()), { signal });
    for (const hint of (variant.exercise.hints ?? []).slice(0, work.hints))
      this.hints.append(paragraph(hint, { class: "hint" }));
    this.labelHintButton();
    if (this.keeps) {
      progress.addEventListener("change", () => this.warnOfStorage(), { signal });
      progress.save();
    }
    this.guard(() => this.restore());
  }

  private get keeps(): boolean {
    return this.owner !== undefined;
  }

  close(): void {
    this.life.abort();
    if (this.run && !this.figure.disposed) {
      this.figure.aid(undefined);
      this.figure.set({ steps: "none", callouts: [] });
    }
    for (const part of this.parts) part.remove();
  }

  private button(key: string, action: () => Promise<void> | void, kind = ""): HTMLButtonElement {
    const button = make("button", { type: "button", class: kind }, this.figure.words.say(key));
    button.addEventListener("click", () => this.guard(action));
    return button;
  }

  /** Runs an action, and shows its failure unless the exercise has been closed meanwhile. */
  private async guard(action: () => Promise<void> | void): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!this.life.signal.aborted) this.say("wrong", [(error as Error).message]);
    }
  }

  private async whileOpen<T>(pending: Promise<T>): Promise<T> {
    const value = await pending;
    this.life.signal.throwIfAborted();
    return value;
  }

  private say(tone: "right" | "wrong" | "", ...reasons: Reason[]): string {
    this.feedback.className = `feedback ${tone}`;
    this.feedback.textContent = reasons.map((reason) => this.figure.words.say(...reason)).join(" ");
    return this.feedback.textContent;
  }

  private tell({ correct, incomplete, reasons }: Verdict, praise = "player.right", ...preface: Reason[]): string {
    return this.say(
      correct ? "right" : incomplete ? "" : "wrong",
      ...preface,
      ...(correct ? [[praise] as Reason] : []),
      ...reasons,
    );
  }

  private keep(): void {
    if (this.owner === undefined) return;
    navigator.storage?.persist?.().catch(() => {});
    progress.record(this.owner, this.work);
  }

  private warnOfStorage(): void {
    const text = progress.warning ? this.figure.words.say(progress.warning) : "";
    if (this.storage.textContent !== text) this.storage.textContent = text;
  }

  private async display(answer: Answer, praise: string): Promise<void> {
    const verdict = await this.whileOpen(judge(this.variant, answer));
    if (verdict.incomplete) return;
    if (!this.run) this.board.put(answer);
    this.number.value = String(answer.number ?? "");
    // A student comes back to a wrong answer without its refutation. A preview is a teacher's look at it.
    if (!verdict.correct && this.keeps) return;
    if (!this.run) this.board.show(verdict);
    this.tell(verdict, praise);
  }

  private async restore(): Promise<void> {
    if (this.run) await this.resume(this.run);
    if (this.work.answer) await this.display(this.work.answer, this.keeps ? "player.solved" : "player.right");
  }

  /** A run goes on where it stopped, with its mistakes. One that ended wrong gives way to the next. */
  private async resume(run: Run): Promise<void> {
    const { answer, correct } = this.work;
    await this.whileOpen(run.start(Number.isSafeInteger(answer?.round) ? Number(answer?.round) : 0, answer?.choices));
    const isUnsolved = answer && !correct && this.keeps;
    if (isUnsolved && !run.isOver) this.say("", ["run.resumed", { count: run.mistakes }]);
    else if (isUnsolved && run.mistakes > 0) await this.whileOpen(run.goOn());
    // The page was closed between the last decision and its verdict.
    else if (isUnsolved) await this.check();
    this.showQuestion(run);
  }

  private showQuestion({ question, asked, isOver }: Run): void {
    const { words } = this.figure;
    this.question.textContent = question.map((reason) => words.say(...reason)).join(" ");
    this.checkButton.textContent = words.say(asked ? "player.check" : isOver ? "run.again" : "run.on");
    this.numberField.hidden = asked?.size !== 0;
  }

  private async decide(run: Run): Promise<void> {
    const verdict = run.asked && run.decide(run.asked, this.number.value);
    if (verdict) this.tell(verdict);
    else await this.whileOpen(run.goOn()).then(() => this.say(""));
    // The figure now shows the right choice, so the one that was made must outlast a reload.
    if (verdict && !verdict.incomplete && !this.work.correct) {
      this.work.answer = run.answer;
      this.keep();
    }
    if (!verdict?.incomplete) this.number.value = "";
    this.showQuestion(run);
    if (this.numberField.hidden && !verdict?.incomplete) this.checkButton.focus({ preventScroll: true });
    if (verdict && run.isOver) await this.check(...verdict.reasons);
  }

  private async check(...preface: Reason[]): Promise<void> {
    const answer = this.run?.answer ?? this.board.answer(this.number.value);
    const verdict = await this.whileOpen(judge(this.variant, answer));
    const message = this.tell(verdict, undefined, ...preface);
    if (verdict.incomplete) return;
    if (!this.run) this.board.show(verdict);
    const { work } = this;
    if (!work.correct) Object.assign(work, { attempts: work.attempts + 1 });
    if (verdict.correct || !work.correct) Object.assign(work, { answer, correct: verdict.correct });
    this.keep();
    this.report({
      id: work.exercise.id,
      correct: verdict.correct,
      message,
      attempts: work.attempts,
      hints: work.hints,
    });
  }

  private drawnPair(seed: number): Pair | undefined {
    const { scene, exercise } = this.variant;
    const fits = ([i, j]: Pair) => !exercise.task.bichromatic || scene.colors[i] !== scene.colors[j];
    for (const pair of somePairs(scene, this.work.seed + seed, 2000)) if (fits(pair)) return pair;
  }

  private async draw(): Promise<void> {
    this.board.put({ pair: this.drawnPair(7919 * ++this.draws) });
    await this.check(["player.drawn", { count: this.draws }]);
  }

  /** An experiment, and no attempt: it sets the student's guess beside twenty draws and the true share. */
  private async drawTwenty(): Promise<void> {
    const { scene, exercise, target } = this.variant;
    const { measure = "depth", bichromatic = false } = exercise.task;
    const guess = Number(this.number.value.trim() || Number.NaN);
    if (!Number.isInteger(guess)) return void this.say("", ["ask.guess"]);
    const drawn = Array.from({ length: 20 }, () => this.drawnPair(-104_729 * ++this.twenties) ?? this.variant.pair);
    const seen = await this.whileOpen(Promise.all(drawn.map((pair) => inspectPair(scene, pair))));
    const { counts } = await this.whileOpen(run("histogram", { scene: geometryOf(scene), measure, bichromatic }));
    const pairsFrom = (value: number) => counts.slice(value).reduce((sum, count) => sum + count, 0);
    const count = seen.filter((values) => values[measure] >= target).length;
    this.say("", [
      "player.twenty",
      { guess, count, target, share: Math.round((100 * pairsFrom(target)) / pairsFrom(0)) },
    ]);
  }

  private async help(): Promise<void> {
    this.say("", ["player.helping"]);
    const scene = geometryOf(this.figure.scene());
    const points = await this.whileOpen(
      run("shallower", { scene, moves: movesFor(scene.points.length / 2), seed: ++this.draws }),
    );
    this.board.put({ points: pairsOf(points) }, false);
    this.say("", ["player.helped"]);
  }

  private async showScore(): Promise<void> {
    const { some } = await this.whileOpen(run("floors", { scene: geometryOf(this.variant.scene) }));
    const size = this.variant.scene.points.length / 2;
    if (!this.figure.result) return;
    const { words } = this.figure;
    const record = records[size] ?? some;
    this.score.replaceChildren(
      make("strong", {}, `${words.say("player.score", { count: this.figure.result.value })} `),
      `${words.say(record === some ? "player.settled" : "player.open", { size, floor: some, record })} ${words.say("player.gap")}`,
    );
  }

  /** Makes the decision that is asked, for the student to check. */
  private fillIn({ asked }: Run): void {
    if (!asked) return;
    if (asked.size === 0) this.number.value = String(asked.valid[0]);
    else this.figure.set({ selected: Int32Array.from(asked.valid[0]) });
    this.say("", ["player.revealed"]);
  }

  private labelHintButton(): void {
    const hints = this.variant.exercise.hints?.length ?? 0;
    this.hintButton.textContent =
      this.work.hints < hints
        ? this.figure.words.say("player.hint", { count: this.work.hints + 1, all: hints })
        : this.figure.words.say("player.solution");
  }

  private async showNextHint(): Promise<void> {
    const { hints = [], solution } = this.variant.exercise;
    if (this.work.hints < hints.length) {
      this.hints.append(paragraph(hints[this.work.hints++], { class: "hint" }));
      this.labelHintButton();
      return this.keep();
    }
    this.work.revealed ||= !this.work.correct;
    this.keep();
    if (solution && !this.hints.querySelector(".solution"))
      this.hints.append(paragraph(solution, { class: "hint solution" }));
    if (this.run) this.fillIn(this.run);
    else await this.display(await this.whileOpen(rightAnswer(this.variant)), "player.revealed");
  }
}

let sheet: CSSStyleSheet | undefined;

/** Loads the element's exercise. What it returns starts it, and gives a function that closes it. */
export async function preparePlayer(
  host: HTMLElement,
): Promise<(figure: Figure, shell: Shell, report: (outcome: Outcome) => void, reload: () => void) => () => void> {
  const source = host.getAttribute("exercise") ?? "";
  const exercise = readExercise(source.trimStart().startsWith("{") ? source : await download(source));
  const stated = host.getAttribute("seed");
  if (stated !== null && !/^\d{1,15}$/.test(stated))
    throw new DiskDepthError("bad-attribute", "The attribute seed must be a whole number.");
  const keeps = !host.hasAttribute("preview");
  if (keeps) await progress.restore();
  const answers = progress.load();
  const kept = () => progress.load().work.find((work) => isWorkOn(work, exercise));
  const own = keeps ? kept() : undefined;
  // Work that came from another computer keeps the points that it was done on.
  const seedFor = (work?: Work) =>
    stated !== null ? Number(stated) : work?.correct && Number.isSafeInteger(work.seed) ? work.seed : answers.seed;
  const seed = seedFor(own);
  const given = host.getAttribute("answer");
  const earlier = given ? { answer: Object(parseJson(given, "bad-attribute")) } : own?.seed === seed ? own : undefined;
  const work: Work = { seed, correct: false, attempts: 0, hints: 0, revealed: false, ...earlier, exercise };
  const owner = keeps ? answers.seed : undefined;
  const variant = await variantOf(exercise, seed);
  return (figure, shell, report, reload) => {
    sheet ??= sheetOf(css);
    shell.adopt(sheet);
    const player = new Player(figure, shell, variant, work, owner, report);
    // What another tab has seen or answered counts here too, as does what came while this exercise was loading.
    const followOtherTabs = () => {
      const other = kept();
      const isBehind = seedFor(other) !== seed || (!given && other?.seed === seed && isFurther(other, work));
      if (progress.load().seed !== owner || isBehind) reload();
    };
    const open = new AbortController();
    if (keeps) {
      progress.addEventListener("replace", reload, { signal: open.signal });
      progress.addEventListener("change", followOtherTabs, { signal: open.signal });
      queueMicrotask(followOtherTabs);
    }
    return () => {
      open.abort();
      player.close();
    };
  };
}
