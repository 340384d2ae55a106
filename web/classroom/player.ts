// An exercise's text, buttons and feedback, beside its figure.

import { make, sheetOf } from "../base/dom.js";
import { DiskDepthError } from "../base/error.js";
import { geometryOf, pairsOf } from "../base/flat.js";
import type { Outcome } from "../base/types.js";
import type { Figure } from "../figure/figure.js";
import type { Shell } from "../figure/shell.js";
import { download } from "../files/download.js";
import { saveFile } from "../files/save.js";
import { run } from "../solver/pool.js";
import { Board } from "./board.js";
import { readExercise } from "./format.js";
import { type Answer, judge, movesFor, rightAnswer, type Verdict } from "./judge.js";
import css from "./player.css";
import { isWorkOn, loadProgress, saveProgress, type Work } from "./progress.js";
import { paragraph } from "./prose.js";
import { somePairs, type Variant, variantOf } from "./variant.js";

const NOT_SAVED =
  "This browser blocks storage, so your progress will not be saved. Download your answers before you leave the page.";

class Player {
  private readonly board: Board;
  private readonly life = new AbortController();
  private readonly feedback = make("p", { class: "feedback", role: "status" });
  private readonly aids = make("div", { class: "aids", "aria-live": "polite" });
  private readonly storage = make("p", { class: "small" });
  private readonly score = make("p", { class: "score" });
  private readonly number = make("input", { type: "text", inputmode: "numeric", autocomplete: "off", size: "4" });
  private readonly hintButton = this.button("", () => this.showNextAid());
  private readonly parts: HTMLElement[];
  private draws = 0;

  /** In a preview `keeps` is false, and nothing is stored. */
  constructor(
    private readonly figure: Figure,
    shell: Shell,
    private readonly variant: Variant,
    private readonly work: Work,
    private readonly keeps: boolean,
    private readonly report: (outcome: Outcome) => void,
  ) {
    const { title, text = [], prompt, task, controls } = variant.exercise;
    this.board = new Board(figure, variant);
    const takesNumber = task.type === "predict" || task.type === "value";
    const actions = make(
      "form",
      { class: "actions" },
      ...(takesNumber ? [make("label", {}, "Your answer ", this.number)] : []),
      controls?.draw
        ? this.button("Draw a pair", () => this.draw(), "primary")
        : make("button", { class: "primary" }, "Check"),
      ...(task.type === "adversary" && controls?.help !== false ? [this.button("Help me", () => this.help())] : []),
      this.hintButton,
    );
    actions.addEventListener("submit", (event) => {
      event.preventDefault();
      this.guard(() => this.check());
    });
    const filled = prompt.replaceAll("{target}", String(variant.target)).replaceAll("{order}", String(task.order));
    this.parts = [
      make(
        "div",
        { class: "lesson" },
        make("h2", {}, title),
        ...text.map((words) => paragraph(words)),
        paragraph(filled, { class: "prompt" }),
      ),
      make(
        "div",
        { class: "response" },
        this.score,
        actions,
        this.feedback,
        this.aids,
        this.storage,
        ...(keeps ? [this.handIn()] : []),
      ),
    ];
    shell.frame.prepend(this.parts[0]);
    shell.frame.append(this.parts[1]);
    const { signal } = this.life;
    for (const type of ["pointerdown", "keydown"])
      shell.canvas.addEventListener(type, () => this.board.resume(), { signal, capture: true });
    if (task.type === "adversary")
      shell.root.host.addEventListener("result", () => this.guard(() => this.showScore()), { signal });
    for (const hint of (variant.exercise.hints ?? []).slice(0, work.hints))
      this.aids.append(paragraph(hint, { class: "hint" }));
    this.labelHintButton();
    this.keep(false);
    this.guard(() => this.restore());
  }

  close(): void {
    this.life.abort();
    for (const part of this.parts) part.remove();
  }

  private button(label: string, action: () => Promise<void> | void, kind = ""): HTMLButtonElement {
    const button = make("button", { type: "button", class: kind }, label);
    button.addEventListener("click", () => this.guard(action));
    return button;
  }

  /** Runs an action, and shows its failure unless the exercise has been closed meanwhile. */
  private async guard(action: () => Promise<void> | void): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!this.life.signal.aborted) this.say({ correct: false, message: (error as Error).message });
    }
  }

  private async whileOpen<T>(pending: Promise<T>): Promise<T> {
    const value = await pending;
    this.life.signal.throwIfAborted();
    return value;
  }

  private say({ correct, message, incomplete }: Verdict): void {
    this.feedback.className = `feedback ${correct ? "right" : incomplete ? "" : "wrong"}`;
    this.feedback.textContent = message;
  }

  private keep(changed = true): void {
    if (!this.keeps) return;
    const stored = saveProgress((answers) => {
      if (changed) answers.work = [...answers.work.filter((other) => !isWorkOn(other, this.work.exercise)), this.work];
    });
    this.storage.textContent = stored ? "" : NOT_SAVED;
  }

  private async display(answer: Answer, preface: string): Promise<void> {
    const verdict = await this.whileOpen(judge(this.variant, answer));
    if (verdict.incomplete) return;
    this.board.put(answer);
    this.number.value = String(answer.number ?? "");
    if (!verdict.correct) return;
    this.board.show(verdict);
    this.say({ ...verdict, message: verdict.message.replace(/^Right\./, preface) });
  }

  private async restore(): Promise<void> {
    if (this.work.answer) await this.display(this.work.answer, "You solved this.");
  }

  private async check(preface = ""): Promise<void> {
    const answer = this.board.answer(this.number.value);
    const verdict = await this.whileOpen(judge(this.variant, answer));
    this.say({ ...verdict, message: preface + verdict.message });
    if (verdict.incomplete) return;
    this.board.show(verdict);
    const { work } = this;
    if (!work.correct) Object.assign(work, { attempts: work.attempts + 1 });
    if (verdict.correct || !work.correct) Object.assign(work, { answer, correct: verdict.correct });
    this.keep();
    this.report({
      id: work.exercise.id,
      correct: verdict.correct,
      message: verdict.message,
      attempts: work.attempts,
      hints: work.hints,
    });
  }

  private async draw(): Promise<void> {
    const { scene, exercise } = this.variant;
    const fits = ([i, j]: number[]) => !exercise.task.bichromatic || scene.colors[i] !== scene.colors[j];
    this.board.put({ pair: [...somePairs(scene, this.work.seed + 7919 * ++this.draws, 2000)].find(fits) });
    await this.check(`Draw ${this.draws}. `);
  }

  private async help(): Promise<void> {
    this.say({ correct: false, incomplete: true, message: "Trying small moves…" });
    const scene = geometryOf(this.figure.scene());
    const points = await this.whileOpen(
      run("shallower", { scene, moves: movesFor(scene.points.length / 2), seed: ++this.draws }),
    );
    this.board.put({ points: pairsOf(points) }, false);
    this.say({
      correct: false,
      incomplete: true,
      message: "The search moved your points and kept the shallowest set it met. Check it, or press again.",
    });
  }

  private async showScore(): Promise<void> {
    const { some } = await this.whileOpen(run("floors", { scene: geometryOf(this.variant.scene) }));
    const size = this.variant.scene.points.length / 2;
    if (!this.figure.result) return;
    this.score.replaceChildren(
      make("strong", {}, `Your score: ${this.figure.result.value}. `),
      `With ${size} points in general position, nobody can get below ${some} (about n/4.7). The best construction known gets ${Math.ceil(size / 4) - 1} (about n/4). For large n the gap between these is an open problem.`,
    );
  }

  private labelHintButton(): void {
    const hints = this.variant.exercise.hints?.length ?? 0;
    this.hintButton.textContent =
      this.work.hints < hints ? `Hint ${this.work.hints + 1} of ${hints}` : "Show the solution";
  }

  private async showNextAid(): Promise<void> {
    const { hints = [], solution } = this.variant.exercise;
    if (this.work.hints < hints.length) {
      this.aids.append(paragraph(hints[this.work.hints++], { class: "hint" }));
    } else {
      this.work.revealed ||= !this.work.correct;
      if (solution && !this.aids.querySelector(".solution"))
        this.aids.append(paragraph(solution, { class: "hint solution" }));
      await this.display(await this.whileOpen(rightAnswer(this.variant)), "Here is one solution.");
    }
    this.labelHintButton();
    this.keep();
  }

  private handIn(): HTMLElement {
    const name = make("input", { type: "text", autocomplete: "name", maxlength: "200" });
    const details = make("details", {}, make("summary", {}, "Hand in"));
    details.addEventListener("toggle", () => {
      name.value ||= loadProgress().student;
    });
    const save = this.button("Download my answers", () => {
      saveProgress((answers) => Object.assign(answers, { student: name.value.trim() }));
      saveFile(
        JSON.stringify(loadProgress()),
        `answers-${
          name.value
            .replace(/[^\p{L}\d]+/gu, "-")
            .replace(/^-|-$/g, "")
            .slice(0, 60) || loadProgress().seed
        }.json`,
      );
    });
    details.append(
      make("div", { class: "actions" }, make("label", {}, "Your name ", name), save),
      make("p", { class: "small" }, "One file holds all your answers from this site."),
    );
    return details;
  }
}

let sheet: CSSStyleSheet | undefined;

/** Loads the element's exercise. What it returns starts it, and gives a function that closes it. */
export async function preparePlayer(
  host: HTMLElement,
): Promise<(figure: Figure, shell: Shell, report: (outcome: Outcome) => void) => () => void> {
  const source = host.getAttribute("exercise") ?? "";
  const exercise = readExercise(source.trimStart().startsWith("{") ? source : await download(source));
  const stated = host.getAttribute("seed");
  if (stated !== null && !/^\d{1,15}$/.test(stated))
    throw new DiskDepthError("bad-attribute", "The attribute seed must be a whole number.");
  const keeps = !host.hasAttribute("preview");
  const seed = stated === null ? loadProgress().seed : Number(stated);
  const earlier = keeps
    ? loadProgress().work.find((work) => isWorkOn(work, exercise) && work.seed === seed)
    : undefined;
  const work: Work = { seed, correct: false, attempts: 0, hints: 0, revealed: false, ...earlier, exercise };
  const variant = await variantOf(exercise, seed);
  return (figure, shell, report) => {
    sheet ??= sheetOf(css);
    if (!shell.root.adoptedStyleSheets.includes(sheet))
      shell.root.adoptedStyleSheets = [...shell.root.adoptedStyleSheets, sheet];
    const player = new Player(figure, shell, variant, work, keeps, report);
    return () => player.close();
  };
}
