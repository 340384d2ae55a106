// The panel of aids. It loads with the first aid that a figure shows.
import type { Status } from "../../base/calls.generated.js";
import { make, sheetOf } from "../../base/dom.js";
import { asRefusal } from "../../base/error.js";
import type { Words } from "../../base/words.js";
import { run } from "../../solver/pool.js";
import type { Screen, Settings } from "../app.js";
import { Lane, questionOf } from "../jobs.js";
import type { Shell } from "../shell.js";
import { type Content, type Facts, LINKS, type Staging } from "./aid.js";
import css from "./aids.css";
import { bandAid } from "./band.js";
import { circlesAid } from "./circles.js";
import { codeAid } from "./code.js";
import { liftAid } from "./lift.js";
import type { AidName } from "./names.js";
import { tableAid } from "./table.js";

const AIDS: Record<AidName, (facts: Facts) => Content> = {
  code: codeAid,
  table: tableAid,
  band: bandAid,
  circles: circlesAid,
  lift: liftAid,
};
/** More would not follow a drag. */
const MOST_FOR_CIRCLES = 200;

const sheet = sheetOf(css);

export interface Owner {
  words(): Words;
  /** Changes the figure, as the reader's own doing. */
  change(settings: Settings): void;
}

/** A labelled slider whose value only the aids use. */
class Dial {
  readonly input = make("input", { type: "range" });
  readonly text = make("span");
  readonly element = make("label", { class: "dial" }, this.text, this.input);
  chosen: number | undefined;

  constructor(changed: () => void) {
    this.input.addEventListener("input", () => {
      this.chosen = this.input.valueAsNumber;
      changed();
    });
  }

  show(isWanted: boolean, text: string, min: number, max: number, value: number): void {
    this.element.hidden = !isWanted;
    this.text.textContent = text;
    Object.assign(this.input, { min, max, value });
  }
}

export class Panel {
  private readonly list = make("div", { class: "list" });
  private readonly k = new Dial(() => this.owner.change({}));
  private readonly turn = new Dial(() => this.owner.change({}));
  private readonly element = make("div", { class: "aids", part: "aids" }, this.list, this.k.element, this.turn.element);
  private readonly lanes = { table: new Lane(), circles: new Lane() };
  private readonly counted: Pick<Facts, "table" | "circles"> = {};
  private drawn = "";
  private callouts: number[] = [];
  private staged: number[] = [];

  constructor(
    private readonly shell: Shell,
    private readonly screen: Screen,
    private readonly owner: Owner,
  ) {
    shell.adopt(sheet);
    const linkAt = (event: Event) =>
      event
        .composedPath()
        .map((part) => LINKS.get(part))
        .find(Boolean);
    const callOut = (more: number[]) => owner.change({ callouts: Int32Array.from([...this.staged, ...more]) });
    this.list.addEventListener("pointerover", (event) => {
      callOut(linkAt(event)?.callouts?.() ?? this.callouts);
    });
    this.list.addEventListener("pointerleave", () => callOut(this.callouts));
    this.list.addEventListener("click", (event) => owner.change(linkAt(event)?.settings ?? {}));
    this.list.addEventListener("pointermove", (event) => {
      if (event.buttons !== 1 || !(event.target as Element).closest(".lift")) return;
      this.turn.chosen = ((((this.turn.chosen ?? 0) + event.movementX) % 360) + 360) % 360;
      owner.change({});
    });
  }

  get busy(): boolean {
    return this.lanes.table.busy || this.lanes.circles.busy;
  }

  /** Shows these aids, or none. Says whether the figure must be drawn again, for its size or its callouts. */
  update(names: AidName[], status: Status, { cover, callouts = [] }: Staging = {}): boolean {
    this.staged = callouts;
    const { figure } = this.shell;
    const wasShown = figure.classList.contains("aided");
    if (!wasShown && names.length === 0) return false;
    if (figure.classList.toggle("aided", names.length > 0) !== wasShown)
      wasShown ? this.element.remove() : figure.append(this.element);
    const showsTokens = names.includes("table") && status.subject !== "method" && !cover;
    const asksK = status.size >= 4 && (names.includes("band") || showsTokens);
    this.count(status, asksK || showsTokens, names.includes("circles"));

    const { screen, counted } = this;
    const words = this.owner.words();
    const highest = Math.max(0, Math.floor((status.size - 2) / 2));
    const floor = typeof counted.table === "object" ? Math.max(1, counted.table.floor) : 1;
    const k = Math.min(highest, this.k.chosen ?? floor);
    const turn = this.turn.chosen ?? 0;
    this.k.show(asksK, `k = ${k}`, 1, highest, k);
    this.turn.show(names.includes("lift"), words.say("lift.turn"), 0, 360, turn);
    // While an answer or a trace is awaited after an edit, the last picture stays.
    const isAwaited = status.wantsTrace || this.busy;
    if (isAwaited && wasShown && names.length > 0) return false;
    const seen = screen.insight();
    const key = JSON.stringify([
      names,
      status.revision,
      status.subject,
      seen,
      cover,
      k,
      turn,
      words.say("code.title"),
      isAwaited,
    ]);
    if (key === this.drawn) return false;
    this.drawn = key;
    const contents = names.map((name) => AIDS[name]({ status, seen, screen, words, k, turn, cover, ...counted }));
    this.list.replaceChildren(...contents.map((content, i) => sectionOf(names[i], content)));
    const line = this.list.querySelector<HTMLElement>("[aria-current]");
    line?.parentElement?.scrollTo(0, line.offsetTop - (line.parentElement.clientHeight - line.offsetHeight) / 2);
    const before = this.callouts;
    this.callouts = contents.flatMap((content) => content.callouts ?? []);
    const hasMoved = `${before}` !== `${this.callouts}`;
    if (hasMoved) screen.set({ callouts: Int32Array.from([...callouts, ...this.callouts]) });
    return hasMoved || wasShown !== names.length > 0;
  }

  /** Keeps the solvers' counts up with the scene. */
  private count(status: Status, wantsTable: boolean, wantsCircles: boolean): void {
    const words = this.owner.words();
    for (const [task, isWanted] of [
      ["table", wantsTable],
      ["circles", wantsCircles],
    ] as const) {
      this.lanes[task].want(
        isWanted && status.sceneRevision > 0 ? `${status.revision}` : undefined,
        async (signal, wanted) => {
          const outcome =
            task === "circles" && status.size > MOST_FOR_CIRCLES
              ? words.say("aid.too-large", { count: MOST_FOR_CIRCLES })
              : await run(task, questionOf(this.screen, status), { signal }).catch((error) =>
                  words.refusal(asRefusal(error)),
                );
          if (wanted()) Object.assign(this.counted, { [task]: outcome });
        },
        () => this.owner.change({}),
      );
    }
  }
}

function sectionOf(name: AidName, { picture, caption }: Content): HTMLElement {
  if (picture instanceof SVGElement) picture.setAttribute("aria-hidden", "true");
  return make("div", { class: `aid ${name}` }, ...(picture ? [picture] : []), make("p", {}, caption));
}
