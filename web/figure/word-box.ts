import type { Shell } from "./shell.js";

const SCALES = [1, 0.93, 0.86];

/** Keeps the words above a figure whole. Longer ones are first set smaller, and then their box grows. It shrinks again
 * only when the figure's size or type changes, so that the picture does not jump with every sentence. */
export class WordBox {
  private shape = "";
  private text: string | null = null;

  constructor(private readonly shell: Shell) {}

  fit(): void {
    const { words, figure, frame } = this.shell;
    const shape = `${figure.clientWidth} ${figure.clientHeight} ${getComputedStyle(frame).font} ${words.clientWidth}`;
    if (shape === this.shape && words.textContent === this.text) return;
    if (shape !== this.shape) words.style.height = "";
    [this.shape, this.text] = [shape, words.textContent];
    const fitsAt = (scale: number) => {
      words.style.setProperty("--scale", String(scale));
      return words.scrollHeight <= words.clientHeight;
    };
    if (!SCALES.some(fitsAt)) words.style.height = `${words.scrollHeight + 4}px`;
  }
}
