// The panel of aids. It loads with the first aid that a figure shows.
import type { Status } from "../../base/calls.generated.js";
import { make } from "../../base/dom.js";
import type { Aid, Mark, Pair } from "../../base/types.js";
import type { Screen } from "../app.js";
import { Lane } from "../jobs.js";
import type { Names } from "../names.js";
import type { Settings } from "../settings.js";
import type { Shell } from "../shell.js";
import type { Link, Staging } from "./aid.js";
import css from "./aids.css";
import { type Contents, type Counts, contentsOf, count, highestK, kOf, needsOf } from "./contents.js";
import { linkAt, sectionOf } from "./parts.js";

export interface Owner {
  names: Names;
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
  /** As last drawn. */
  contents: Contents = [];
  /** The pair of the cell under the pointer. */
  pointed: Pair | undefined;
  private readonly list = make("div", { class: "list", role: "group" });
  private readonly k = new Dial(() => this.owner.change({}));
  private readonly turn = new Dial(() => this.owner.change({}));
  private readonly element = make("div", { class: "aids", part: "aids" }, this.list, this.k.element, this.turn.element);
  private readonly lanes = { table: new Lane(), circles: new Lane() };
  private readonly counted: Counts = {};
  private drawn = "";
  private callouts: Mark[] = [];
  private staged: Mark[] = [];
  /** What a finger has tapped. It stays called out until the next tap, or the next scene or question. */
  private tapped: { callouts: Mark[]; revision: number } | undefined;
  private revision = 0;

  constructor(
    private readonly shell: Shell,
    private readonly screen: Screen,
    private readonly owner: Owner,
  ) {
    shell.adopt(css);
    const callOut = (more: Mark[]) => owner.change({ callouts: [...this.staged, ...more] });
    const pointAt = (link: Link | undefined) => {
      this.pointed = link?.pair;
      callOut(link?.callouts?.() ?? this.resting);
    };
    let isFinger = false;
    this.list.addEventListener("pointerdown", (event) => {
      isFinger = event.pointerType !== "mouse";
    });
    this.list.addEventListener("pointerover", (event) => {
      if (event.pointerType !== "touch") pointAt(linkAt(event, false));
    });
    this.list.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && pointAt(undefined));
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

  private get resting(): Mark[] {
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
    if (names.length === 0) this.contents = [];
    if (!wasShown && names.length === 0) return false;
    if (figure.classList.toggle("aided", names.length > 0) !== wasShown)
      wasShown ? this.element.remove() : figure.append(this.element);
    const needs = needsOf(names, status, cover);
    this.count(status, needs);

    const { screen, counted } = this;
    const words = this.owner.names.words;
    const k = kOf(status, counted, this.k.chosen);
    const turn = this.turn.chosen ?? 0;
    this.k.show(needs.k, `k = ${k}`, 1, highestK(status), k);
    this.turn.show(names.includes("lift"), words.say("lift.turn"), 0, 360, turn);
    // While an answer or a trace is awaited after an edit, the last picture stays.
    const isAwaited = status.wantsTrace || this.busy;
    if (isAwaited && wasShown && names.length > 0) return false;
    const data = screen.aidData();
    const nameOf = (point: number) => this.owner.names.labelOf(point, true);
    const key = JSON.stringify([
      status.sceneRevision,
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
    this.contents = contentsOf(names, { status, data, screen, words, nameOf, k, turn, cover, ...counted });
    const { scrollLeft, scrollTop } = this.list;
    this.list.replaceChildren(...this.contents.map(([name, content]) => sectionOf(name, content, words)));
    this.list.scrollTo(scrollLeft, scrollTop);
    // Aids that do not fit scroll, so keys must reach them.
    this.list.setAttribute("aria-label", words.say("aid.list"));
    if (names.length > 1) this.list.tabIndex = 0;
    else this.list.removeAttribute("tabindex");
    const line = this.list.querySelector<HTMLElement>("[aria-current]");
    line?.parentElement?.scrollTo(0, line.offsetTop - (line.parentElement.clientHeight - line.offsetHeight) / 2);
    const before = this.resting;
    this.revision = status.revision;
    this.callouts = this.contents.flatMap(([, content]) => content.callouts ?? []);
    const hasMoved = JSON.stringify(before) !== JSON.stringify(this.resting);
    if (hasMoved) screen.set({ callouts: [...callouts, ...this.resting] });
    return hasMoved || wasShown !== names.length > 0;
  }

  /** Keeps the solvers' counts up with the scene. */
  private count(status: Status, needs: Record<keyof Counts, boolean>): void {
    for (const task of ["table", "circles"] as const) {
      this.lanes[task].want(
        needs[task] && status.sceneRevision > 0 ? `${status.revision}` : undefined,
        async (signal, wanted) => {
          const counts = await count(task, this.screen, status, this.owner.names.words, signal);
          if (wanted()) Object.assign(this.counted, counts);
        },
        () => this.owner.change({}),
      );
    }
  }
}
