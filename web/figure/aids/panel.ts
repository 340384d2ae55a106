// The panel of aids. It loads with the first aid that a figure shows.
import type { Status } from "../../base/calls.generated.js";
import { make, sheetOf } from "../../base/dom.js";
import { asRefusal } from "../../base/error.js";
import type { Aid } from "../../base/types.js";
import type { Words } from "../../base/words.js";
import { run } from "../../solver/pool.js";
import type { Screen, Settings } from "../app.js";
import { Lane, questionOf } from "../jobs.js";
import type { Shell } from "../shell.js";
import { type Content, type Facts, linkAt, type Staging } from "./aid.js";
import css from "./aids.css";
import { bandAid } from "./band.js";
import { circlesAid } from "./circles.js";
import { codeAid } from "./code.js";
import { liftAid } from "./lift.js";
import { tableAid } from "./table.js";

const AIDS: Record<Aid, (facts: Facts) => Content> = {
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
  private readonly list = make("div", { class: "list", role: "group" });
  private readonly k = new Dial(() => this.owner.change({}));
  private readonly turn = new Dial(() => this.owner.change({}));
  private readonly element = make("div", { class: "aids", part: "aids" }, this.list, this.k.element, this.turn.element);
  private readonly lanes = { table: new Lane(), circles: new Lane() };
  private readonly counted: Pick<Facts, "table" | "circles"> = {};
  private drawn = "";
  private callouts: number[] = [];
  private staged: number[] = [];
  /** What a finger has tapped. It stays called out until the next tap, or the next scene or question. */
  private tapped: { callouts: number[]; revision: number } | undefined;
  private revision = 0;

  constructor(
    private readonly shell: Shell,
    private readonly screen: Screen,
    private readonly owner: Owner,
  ) {
    shell.adopt(sheet);
    const callOut = (more: number[]) => owner.change({ callouts: Int32Array.from([...this.staged, ...more]) });
    let isFinger = false;
    this.list.addEventListener("pointerdown", (event) => {
      isFinger = event.pointerType !== "mouse";
    });
    this.list.addEventListener("pointerover", (event) => {
      if (event.pointerType !== "touch") callOut(linkAt(event, false)?.callouts?.() ?? this.resting);
    });
    this.list.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && callOut(this.resting));
    this.list.addEventListener("click", (event) => {
      const link = linkAt(event, isFinger);
      if (isFinger) {
        this.tapped = link?.callouts && { callouts: link.callouts(), revision: this.revision };
        callOut(this.resting);
      }
      owner.change(link?.settings ?? {});
    });
    this.list.addEventListener("pointermove", (event) => {
      if (event.buttons !== 1 || !(event.target as Element).closest(".lift")) return;
      this.turn.chosen = ((((this.turn.chosen ?? 0) + event.movementX) % 360) + 360) % 360;
      owner.change({});
    });
  }

  private get resting(): number[] {
    return this.tapped?.revision === this.revision ? this.tapped.callouts : this.callouts;
  }

  get busy(): boolean {
    return this.lanes.table.busy || this.lanes.circles.busy;
  }

  /** Shows these aids, or none. Says whether the figure must be drawn again, for its size or its callouts. */
  update(names: Aid[], status: Status, { cover, callouts = [] }: Staging = {}): boolean {
    this.staged = callouts;
    this.element.dataset.count = String(names.length);
    const { figure } = this.shell;
    const wasShown = figure.classList.contains("aided");
    if (!wasShown && names.length === 0) return false;
    if (figure.classList.toggle("aided", names.length > 0) !== wasShown)
      wasShown ? this.element.remove() : figure.append(this.element);
    const showsTokens = names.includes("table") && status.view.steps !== "method" && !cover;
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
    const data = screen.aidData();
    const key = JSON.stringify([
      names,
      status.revision,
      status.view.steps,
      data,
      cover,
      k,
      turn,
      words.say("code.title"),
      isAwaited,
    ]);
    if (key === this.drawn) return false;
    this.drawn = key;
    const contents = names.map((name) => AIDS[name]({ status, data, screen, words, k, turn, cover, ...counted }));
    const { scrollLeft, scrollTop } = this.list;
    this.list.replaceChildren(...contents.map((content, i) => sectionOf(names[i], content)));
    this.list.scrollTo(scrollLeft, scrollTop);
    // Aids that do not fit scroll, so keys must reach them.
    this.list.setAttribute("aria-label", words.say("aid.list"));
    if (names.length > 1) this.list.tabIndex = 0;
    else this.list.removeAttribute("tabindex");
    const line = this.list.querySelector<HTMLElement>("[aria-current]");
    line?.parentElement?.scrollTo(0, line.offsetTop - (line.parentElement.clientHeight - line.offsetHeight) / 2);
    const before = this.resting;
    this.revision = status.revision;
    this.callouts = contents.flatMap((content) => content.callouts ?? []);
    const hasMoved = `${before}` !== `${this.resting}`;
    if (hasMoved) screen.set({ callouts: Int32Array.from([...callouts, ...this.resting]) });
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

function sectionOf(name: Aid, { picture, caption }: Content): HTMLElement {
  if (picture instanceof SVGElement) picture.setAttribute("aria-hidden", "true");
  return make("div", { class: `aid ${name}` }, ...(picture ? [picture] : []), make("p", {}, caption));
}
