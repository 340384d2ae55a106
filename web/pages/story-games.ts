// The three figures of the story that have rules of their own.
import { make } from "../base/dom.js";
import type { Pair, Point } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";
import { byId } from "./dom.js";
import { parabolaScene, runsOf } from "./parabola.js";

/** The floor for half of the pairs of fifty points. */
const TARGET = 4;

/** The first two points are the pair, and the last two are the ends of the disk's diameter. */
function playForCoins(figure: DiskDepthElement): void {
  const tell = () => {
    const points = figure.scene?.points ?? [];
    const [a, b] = points.splice(-2);
    const [p, q, ...others] = points.map(([x, y]) => (x - a[0]) * (x - b[0]) + (y - a[1]) * (y - b[1]) <= 0);
    const coins = others.filter(Boolean).length;
    byId("coins").textContent =
      p && q
        ? `Coins to pay: ${coins}. ${coins > 0 ? "Drag the two handles to pay less." : "You cannot do better."}`
        : "Your disk must hold both of my points.";
  };
  for (const type of ["load", "change"]) figure.addEventListener(type, tell);
}

/** A fourth choice takes the place of the oldest. */
function chooseOnParabola(figure: DiskDepthElement): void {
  let chosen = [2, 5, 7];
  const buttons = runsOf(chosen).map((_, i) => make("button", { type: "button" }, String(i + 1)));
  const tell = () => {
    const runs = runsOf(chosen);
    buttons.forEach((button, i) => {
      button.setAttribute("aria-pressed", String(runs[i] < 0));
      button.className = runs[i] < 0 ? "" : runs[i] % 2 === 0 ? "inside" : "outside";
    });
    const [first, third] = [0, 2].map((run) => runs.filter((other) => other === run).length);
    byId("runs").textContent = `it holds ${first} + ${third} points`;
  };
  const choose = async (point: number) => {
    if (point < 0 || chosen.includes(point)) return;
    chosen = [...chosen.slice(1), point];
    tell();
    await figure.ready;
    figure.marks = parabolaScene(chosen).marks ?? [];
  };
  buttons.forEach((button, i) => {
    button.onclick = () => choose(i);
  });
  figure.addEventListener("click", ({ clientX, clientY }) => {
    const isNear = ([x, y]: Point) => Math.hypot(x - clientX, y - clientY) < 16;
    choose(figure.scene?.points.findIndex((point) => isNear(figure.toClient(point))) ?? -1);
  });
  byId("row").replaceChildren(...buttons);
  tell();
}

function guess(figure: DiskDepthElement): void {
  const values: number[] = [];
  byId("again").onclick = async () => {
    await figure.ready;
    const size = figure.scene?.points.length ?? 0;
    const p = Math.floor(Math.random() * size);
    const pair: Pair = [p, (p + 1 + Math.floor(Math.random() * (size - 1))) % size];
    figure.view = { pair };
    figure.dispatchEvent(new Event("viewchange"));
    values.push(figure.shown?.value ?? 0);
    const reached = values.filter((value) => value >= TARGET).length;
    byId("guesses").textContent = `${reached} of your ${values.length} reached depth ${TARGET}.`;
  };
}

export function startGames(): void {
  playForCoins(byId("game"));
  chooseOnParabola(byId("parabola"));
  guess(byId("guess"));
}
