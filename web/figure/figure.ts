import type { Contents, Given, Input, Status } from "../base/calls.generated.js";
import { asRefusal, type DiskDepthError } from "../base/error.js";
import type { LabelledScene } from "../base/flat.js";
import { AIDS } from "../base/names.generated.js";
import type { Aid, Found, Hover, Mark, Point, Shown, View } from "../base/types.js";
import type { Words } from "../base/words.js";
import type { Subject } from "../files/write/formats.js";
import type { Staging } from "./aids/aid.js";
import type { Panel } from "./aids/panel.js";
import type { Screen } from "./app.js";
import { Display } from "./display.js";
import { keepKeysIn, listen } from "./input.js";
import { Jobs } from "./jobs.js";
import { Lazy } from "./lazy.js";
import type { MarkPanel } from "./mark-panel.js";
import { Mirror } from "./mirror.js";
import { type Annotation, Names } from "./names.js";
import { type Settings, viewOf } from "./settings.js";
import type { Shell } from "./shell.js";
import { subjectOf } from "./subject.js";
import type { Surface } from "./surface.js";
import { Theme } from "./theme.js";

/** A frame waits this long for its answer, so that a quick solve is never seen in progress. */
const PATIENCE_MS = 90;

export interface Events {
  /** The reader changed the scene, or only the view. */
  edited(what: "scene" | "view"): void;
  answered(result: Found): void;
  refused(error: DiskDepthError): void;
  counted(count: number | null): void;
  hovered(hover: Hover): void;
  /** The marks' formulas are set, or else one is at fault. */
  typeset(fault: DiskDepthError | undefined): void;
}

/** A live figure. It decides when to solve and when to draw; its parts do those. */
export class Figure {
  /** Resolves when the marks' formulas are set, or have failed. */
  typesetting: Promise<void> = Promise.resolve();
  private readonly screen: Screen;
  private readonly names: Names;
  private readonly display: Display;
  private readonly jobs: Jobs;
  private readonly theme: Theme;
  private readonly life = new AbortController();
  private status: Status;
  /** An exercise's, in place of the document's. */
  private aidNames: Aid[] | undefined;
  private staging: Staging | undefined;
  private readonly aids = new Lazy(
    () => this.loadAids(),
    () => this.disposed || this.draw(),
  );
  private readonly markPanel = new Lazy(
    () => this.loadMarkPanel(),
    () => this.disposed || this.draw(),
  );
  /** What the page has set since the reader changed the figure. A reset keeps it. */
  private setSince: Settings = {};
  private hovered = "null";
  private styled = "";
  private answer: Found | null = null;
  private told: number | null = null;
  private visible = true;
  private frameRequest = 0;
  private lastFrame = 0;
  private patience: ReturnType<typeof setTimeout> | undefined;
  private heldMove: Given<Input> | undefined;
  private onSettled: (() => void)[] = [];

  constructor(
    private readonly surface: Surface,
    private readonly shell: Shell,
    private readonly events: Events,
  ) {
    const { signal } = this.life;
    this.screen = surface.app.openScreen();
    this.status = this.screen.status();
    this.names = new Names(this.screen);
    this.display = new Display(
      surface,
      shell,
      this.screen,
      this.names,
      new Mirror(shell, (key, value) => this.handle({ kind: "control", key, value })),
    );
    this.jobs = new Jobs(this.screen, () => this.words, {
      delivered: () => this.delivered(),
      answered: (result) => {
        this.answer = result;
        queueMicrotask(() => this.answer === result && events.answered(result));
      },
      refused: (error) => queueMicrotask(() => events.refused(error)),
    });
    this.theme = new Theme(shell, () => this.restyle(), signal);
    listen(
      shell.canvas,
      {
        magnification: () => this.display.magnification,
        handle: (input) => this.handle(input),
        listKeys: (on) => this.display.listKeys(on),
        handleWhenReady: (input) => {
          this.heldMove = input;
          if (this.patience === undefined) this.runHeldMove();
        },
      },
      signal,
    );
    keepKeysIn(shell.frame, signal);
    shell.offer.addEventListener("click", () => this.handle({ kind: "key", key: "x" }), { signal });
    const reset = () => {
      this.asReader(() => this.reset());
      shell.focus({ preventScroll: true });
    };
    shell.reset.addEventListener("click", reset, { signal });
    this.watch(signal);
    this.display.speak();
    this.restyle();
  }

  /** The answer to the current scene, and null while there is none. */
  get result(): Found | null {
    return this.answer;
  }

  /** The number of points, and null until there is a scene. */
  get size(): number | null {
    return this.status.sceneRevision > 0 ? this.status.size : null;
  }

  get disposed(): boolean {
    return this.life.signal.aborted;
  }

  get trouble(): string {
    return this.surface.isLost ? this.words.say("figure.lost") : "";
  }

  get words(): Words {
    return this.names.words;
  }

  /** What the page may quote. */
  get readout(): Pick<Status, "count" | "slide" | "steps" | "chapter" | "chapters"> & { step: number } {
    return { ...this.status, step: this.status.view.step };
  }

  speak(words: Words): void {
    this.names.words = words;
    this.display.speak();
    this.set({}); // The panels are made again.
  }

  /** Frees everything. The figure must not be used afterwards. */
  dispose(): void {
    this.life.abort();
    this.jobs.stop();
    this.aids.part?.update([], this.status);
    this.markPanel.part?.update({ ...this.status, tool: "move" });
    cancelAnimationFrame(this.frameRequest);
    clearTimeout(this.patience);
    this.screen.close();
    this.display.dispose();
    for (const resolve of this.onSettled) resolve();
  }

  /** Throws, and changes nothing, if the polygon is not simple or leaves a point outside. */
  setScene(scene: LabelledScene, { fresh = false, fit = true } = {}): void {
    this.names.load(scene, fresh, fit);
    this.annotated();
  }

  /** Throws, and changes nothing, if the marks or the labels are bad. */
  annotate(annotation: Annotation): void {
    this.names.annotate(annotation);
    this.annotated();
  }

  marks(): Mark[] {
    return this.names.marks();
  }

  shown(): Shown | null {
    const shown = this.screen.shown();
    return shown && { ...shown, inside: [...shown.inside] };
  }

  /** Back to the figure as its author wrote it. */
  reset(): void {
    this.screen.reset();
    this.set(this.status.changed ? this.setSince : {});
  }

  scene(): LabelledScene {
    return this.names.scene();
  }

  /** What the reader has selected and linked. */
  selection(): Pick<Contents, "selected" | "links"> {
    return this.screen.contents();
  }

  set(settings: Settings): void {
    this.screen.set(settings);
    if (!settings.byReader) Object.assign(this.setSince, settings);
    this.update();
  }

  view(): Required<View> {
    return viewOf(this.screen.status());
  }

  /** The slides between the disk as it is now and another. */
  glide(): (to: number, share: number) => number | undefined {
    const from = this.status.slide;
    return (to, share) => (from === null ? undefined : this.screen.glide({ from, to, share }));
  }

  present(on: boolean): void {
    this.display.isPresenting = on;
    this.update();
  }

  restyle(): void {
    const style = { palette: this.theme.read(), calm: matchMedia("(prefers-reduced-motion: reduce)").matches };
    if (JSON.stringify(style) === this.styled) return;
    this.styled = JSON.stringify(style);
    this.display.palette = style.palette;
    this.set(style);
  }

  aid(names: Aid[] | undefined, staging?: Staging): void {
    this.aidNames = names;
    this.staging = staging;
    this.update();
  }

  toClient(point: Point): Point {
    return this.display.toClient(point);
  }

  fromClient(point: Point): Point {
    return this.display.fromClient(point);
  }

  /** The figure as the file writers take it. */
  subject(): Subject {
    const aids = this.aids.part?.contents ?? [];
    return subjectOf({ scene: this.scene(), view: this.view() }, this.screen, this.names, this.display, aids);
  }

  /** Resolves when the solvers have delivered and the frame shows it. */
  settled(): Promise<void> {
    this.requestFrame();
    const settled = new Promise<void>((resolve) => this.onSettled.push(resolve));
    if (!this.jobs.busy) this.draw();
    return settled;
  }

  /** Follows the canvas's size, whether it is in sight, and whether it can be drawn. */
  private watch(signal: AbortSignal): void {
    const { surface, shell } = this;
    const sizes = new ResizeObserver(() => this.draw());
    try {
      sizes.observe(shell.canvas, { box: "device-pixel-content-box" });
    } catch {
      sizes.observe(shell.canvas);
    }
    const sight = new IntersectionObserver((entries) => {
      this.visible = entries[entries.length - 1].isIntersecting;
      // A hidden figure hears of no change of colour.
      if (this.visible) this.restyle();
      if (this.visible && this.status.playing) this.requestFrame();
    });
    sight.observe(shell.canvas);
    const onSurface = () => {
      shell.warn(this.trouble);
      this.requestFrame();
    };
    surface.listeners.add(onSurface);
    const onPrint = (isPrinting: boolean) => {
      this.display.isPrinting = isPrinting;
      this.draw();
    };
    addEventListener("beforeprint", () => onPrint(true), { signal });
    addEventListener("afterprint", () => onPrint(false), { signal });
    matchMedia("print").addEventListener("change", ({ matches }) => onPrint(matches), { signal });
    signal.addEventListener("abort", () => {
      sizes.disconnect();
      sight.disconnect();
      surface.listeners.delete(onSurface);
    });
  }

  private handle(input: Given<Input>): boolean {
    this.runHeldMove();
    const claimed = this.screen.input(input);
    // The page is being scrolled, and that must cost it no frame.
    if (input.kind !== "wheel" || claimed) this.asReader(() => this.update());
    return claimed;
  }

  /** Tells the page what `change` has done to the status. */
  private asReader(change: () => void): void {
    const before = this.status;
    change();
    const after = this.status;
    if (after.sceneRevision !== before.sceneRevision) this.events.edited("scene");
    else if (JSON.stringify(after.view) !== JSON.stringify(before.view)) this.events.edited("view");
  }

  private runHeldMove(): void {
    const move = this.heldMove;
    this.heldMove = undefined;
    if (move) this.handle(move);
  }

  private update(): void {
    const before = this.status;
    const status = this.screen.status();
    this.status = status;
    if (status.sceneRevision !== before.sceneRevision) this.names.sceneChanged(status.projection);
    if (status.revision !== before.revision) this.answer = null;
    if (!status.changed) this.setSince = {};
    this.jobs.update(status);
    this.tellHover();
    if (
      this.jobs.busy &&
      (status.revision !== before.revision || `${status.wantedOrders}` !== `${before.wantedOrders}`)
    ) {
      this.patience ??= setTimeout(() => this.stopWaiting(), PATIENCE_MS);
    }
    if (this.patience === undefined) this.requestFrame();
  }

  private delivered(): void {
    this.update();
    if (!this.jobs.busy && (this.patience !== undefined || this.onSettled.length > 0)) this.stopWaiting();
  }

  private stopWaiting(): void {
    clearTimeout(this.patience);
    this.patience = undefined;
    this.draw();
    this.runHeldMove();
  }

  private requestFrame(): void {
    this.frameRequest ||= requestAnimationFrame(() => {
      this.frameRequest = 0;
      if (this.patience === undefined) this.draw();
    });
  }

  private draw(): void {
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
    const now = performance.now();
    const { playing } = this.status;
    const overlay = this.display.draw(playing ? Math.min(0.1, (now - this.lastFrame) / 1000) : 0);
    this.lastFrame = now;
    this.status = this.screen.status();
    // The words and the controls take their room first, and the picture has what is left.
    const needsRedrawing = this.display.showWords(this.onSettled.length > 0, this.status);
    if (playing && !this.status.playing) this.events.edited("view");
    this.jobs.update(this.status);
    this.shell.canvas.style.cursor = this.status.cursor;
    if (this.status.playing && this.visible && overlay) this.requestFrame();
    const { count } = this.status;
    if (count !== this.told && (count !== null || !this.jobs.busy)) {
      this.told = count;
      queueMicrotask(() => this.events.counted(count));
    }
    const hasMoved = this.markPanel.get(this.status.tool === "mark")?.update(this.status);
    if (this.updateAids() || needsRedrawing || hasMoved) {
      this.draw();
      return;
    }
    const isAiding = this.aids.isLoading || this.markPanel.isLoading || this.aids.part?.busy;
    if (!this.jobs.isUnsettled && !isAiding) for (const resolve of this.onSettled.splice(0)) resolve();
  }

  /** Says whether the figure must be drawn again. */
  private updateAids(): boolean {
    const names = this.aidNames ?? AIDS.filter((name) => this.status.layers.includes(name));
    return this.aids.get(names.length > 0)?.update(names, this.status, this.staging) ?? false;
  }

  private async loadAids(): Promise<Panel> {
    const change = (settings: Settings) => {
      this.asReader(() => this.set({ ...settings, byReader: true }));
      if (this.onSettled.length > 0 && !this.jobs.busy) this.draw();
    };
    return new (await import("./aids/panel.js")).Panel(this.shell, this.screen, { names: this.names, change });
  }

  private async loadMarkPanel(): Promise<MarkPanel> {
    return new (await import("./mark-panel.js")).MarkPanel(this.shell, this.names, {
      annotate: (annotation, amends) =>
        this.asReader(() => {
          this.names.annotate(annotation, { byReader: true, amends });
          this.annotated(false);
        }),
      take: (tool) => this.set({ tool }),
      undo: (shift) => this.handle({ kind: "key", key: "z", control: true, shift }),
    });
  }

  /** Draws again when the marks' formulas are set. */
  private annotated(tellsFault = true): void {
    const { typesetting } = this.names;
    this.typesetting = typesetting
      .then(() => undefined, asRefusal)
      .then((fault) => {
        if (this.disposed || typesetting !== this.names.typesetting) return;
        this.events.typeset(tellsFault ? fault : undefined);
        this.requestFrame();
      });
    this.update();
  }

  private tellHover(): void {
    const { pointedAt, pointedPair } = this.status;
    const pair = this.aids.part?.pointed ?? pointedPair;
    const hover: Hover = pointedAt >= 0 ? { point: pointedAt } : pair ? { pair } : null;
    if (JSON.stringify(hover) === this.hovered) return;
    this.hovered = JSON.stringify(hover);
    queueMicrotask(() => this.events.hovered(hover));
  }
}
