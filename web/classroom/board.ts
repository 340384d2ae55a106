// Sets a figure up for a task, and reads the student's answer from it.

import type * as Calls from "../base/calls.generated.js";
import { emptyScene, flatPoints, pairsOf } from "../base/flat.js";
import type { Figure } from "../figure/figure.js";
import { hasGivenPair } from "./format.js";
import type { Answer, Verdict } from "./judge.js";
import type { Variant } from "./variant.js";

type Rules = Partial<Calls.Rules>;

export const LOCKED: Rules = {
  move: false,
  add: false,
  pick: false,
  slide: false,
  settings: false,
  best: false,
  disk: false,
  values: false,
  extras: false,
};

export class Board {
  private solved = false;

  constructor(
    private readonly figure: Figure,
    private readonly variant: Variant,
  ) {
    const { scene, pair, segment, exercise } = variant;
    const { type, measure = "depth" } = exercise.task;
    const order = exercise.controls?.order ?? 0;
    const isGiven = hasGivenPair(type);
    figure.setScene(scene, { fresh: true });
    figure.set({
      controls: "minimal",
      measure: type === "pair" || type === "value" ? measure : "depth",
      method: "best",
      bichromatic: false,
      straight: false,
      matching: false,
      order: order === "farthest" ? scene.points.length / 2 - 1 : order,
      pair: isGiven ? pair : null,
      slide: isGiven ? segment + 0.5 : null,
      tool:
        type === "matching"
          ? "link"
          : type === "no-center"
            ? "select"
            : type === "pair" || type === "edge"
              ? "pair"
              : "move",
      rules: this.rules(),
    });
  }

  /** While the task is open the figure shows no pair's value. The adversary alone plays against the solver. */
  private rules(): Rules {
    const { task, controls } = this.variant.exercise;
    const sliding = { disk: true, slide: true, values: this.solved };
    if (task.type === "adversary") return { ...LOCKED, move: true, best: true, disk: true, values: true };
    if (task.type === "predict") return { ...LOCKED, ...(this.solved ? sliding : { disk: true }) };
    if (task.type === "no-center") return { ...LOCKED, ...(this.solved && sliding) };
    if (task.type !== "pair" && task.type !== "edge") return { ...LOCKED, ...sliding };
    return {
      ...LOCKED,
      pick: !controls?.draw,
      ...((controls?.slide || this.solved) && sliding),
      neutral: !this.solved,
    };
  }

  /** Takes a counterexample off the figure. */
  resume(): void {
    const { type } = this.variant.exercise.task;
    this.figure.set({ rules: this.rules(), ...(type === "no-center" && !this.solved && { pair: null }) });
  }

  answer(typed: string): Answer {
    const { slide, pair } = this.figure.view();
    switch (this.variant.exercise.task.type) {
      case "shrink":
        return { segment: slide === null ? undefined : Math.floor(slide) };
      case "predict":
      case "value":
        return { number: typed.trim() === "" ? undefined : Number(typed) };
      case "matching":
        return { links: pairsOf(this.figure.selection().links) };
      case "no-center":
        return { selected: [...this.figure.selection().selected] };
      case "adversary":
        return { points: pairsOf(this.figure.scene().points) };
      default:
        return { pair };
    }
  }

  /** Requires an answer that `judge` has found complete. */
  put({ segment, pair, links, selected, points }: Answer, fit = true): void {
    if (points) this.figure.setScene({ ...emptyScene(), points: flatPoints(points) }, { fit });
    this.figure.set({
      pair,
      slide: segment === undefined ? undefined : segment + 0.5,
      links: links && Int32Array.from(links.flat()),
      selected: selected && Int32Array.from(selected),
    });
  }

  show({ correct, show }: Verdict): void {
    this.solved ||= correct;
    const isAdversary = this.variant.exercise.task.type === "adversary";
    this.figure.set({
      ...(!isAdversary && show),
      rules: { ...this.rules(), ...(show && { disk: true, neutral: false }) },
    });
  }
}
