// An exercise's hints, one at a time, and last its solution.

import { make } from "../base/dom.js";
import { paragraph } from "./prose.js";
import type { Desk } from "./task.js";

export function hintsOf(desk: Desk, reveal: () => Promise<void>): { button: HTMLElement; list: HTMLElement } {
  const { work } = desk;
  const { hints = [], solution } = desk.variant.exercise;
  const list = make("div", { class: "hints", "aria-live": "polite" });
  const add = (text: string, kind = "") => list.append(paragraph(text, { class: `hint ${kind}` }));
  const label = () =>
    desk.phrase(
      work.hints < hints.length ? ["player.hint", { count: work.hints + 1, all: hints.length }] : ["player.solution"],
    );
  const button = desk.button("player.solution", async () => {
    const isSolution = work.hints >= hints.length;
    if (isSolution) work.revealed ||= !work.correct;
    else add(hints[work.hints++]);
    button.textContent = label();
    desk.keep();
    if (!isSolution) return;
    if (solution && !list.querySelector(".solution")) add(solution, "solution");
    await reveal();
  });
  for (const hint of hints.slice(0, work.hints)) add(hint);
  button.textContent = label();
  return { button, list };
}
