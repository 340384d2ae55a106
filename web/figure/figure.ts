import { DiskDepthError } from "../api/error.js";
import type { LabelledScene } from "../api/flat.js";
import type { Found, Point, View } from "../api/types.js";
import { applySettings, type Frame, type Needs, putScene, type Screen, type Settings, viewOf } from "./app.js";
import { listen } from "./input.js";
import { Jobs } from "./jobs.js";
import { LABEL_SIZE, placeLabels } from "./labels.js";
import type { Shell } from "./shell.js";
import type { Surface } from "./surface.js";
import { Theme } from "./theme.js";

/** A frame waits this long for its answer, so that a quick solve is never seen in progress. */
const PATIENCE_MS = 90;
const PRESENTING = 1.5;

export interface Events {
  /** The reader changed the scene, or only the view. */
  edited(what: "scene" | "view"): void;
  answered(result: Found): void;
  refused(error: DiskDepthError): void;
}

/** A live figure: the app's state, the solvers that serve it, and the canvas that shows it. */
export class Figure {
  readonly screen: Screen;
  /** The answer to the current scene, and null while there is none. */
  result: Found | null = null;
  presenting = false;

  private readonly jobs: Jobs;
  private readonly theme: Theme;
  private readonly context: CanvasRenderingContext2D;
  private readonly life = new AbortController();
  private labels: string[] = [];
  palette: Uint8Array = new Uint8Array();
  private needs: Needs;
  private visible = true;
  private frameRequest = 0;
  private lastFrame = 0;
  private patience: ReturnType<typeof setTimeout> | undefined;
  private announcement: ReturnType<typeof setTimeout> | undefined;
  private heldMove: (() => void) | undefined;
  private onSettled: (() => void)[] = [];

  constructor(
    private readonly surface: Surface,
    private readonly shell: Shell,
    private readonly events: Events,
  ) {
    const { signal } = this.life;
    this.screen = new surface.app.Screen();
    this.needs = this.screen.needs();
    this.context = shell.canvas.getContext("2d") as CanvasRenderingContext2D;
    this.jobs = new Jobs(this.screen, {
      delivered: () => this.delivered(),
      answered: (result) => {
        this.result = result;
        queueMicrotask(() => this.result === result && events.answered(result));
      },
      refused: (error) => queueMicrotask(() => events.refused(error)),
    });
    this.theme = new Theme(shell.frame, () => this.restyle(), signal);
    listen(shell.canvas, this, signal);
    shell.canvas.addEventListener(
      "keydown",
      (event) => shell.canvas.classList.toggle("used", event.key !== "?" && event.key !== "Tab"),
      { signal },
    );

    const sizes = new ResizeObserver(() => this.draw());
    try {
      sizes.observe(shell.canvas, { box: "device-pixel-content-box" });
    } catch {
      sizes.observe(shell.canvas);
    }
    const sight = new IntersectionObserver((entries) => {
      this.visible = entries[entries.length - 1].isIntersecting;
      if (this.visible && this.needs.playing) this.requestFrame();
    });
    sight.observe(shell.canvas);
    const onSurface = () => {
      shell.warn(surface.trouble);
      this.requestFrame();
    };
    surface.listeners.add(onSurface);
    signal.addEventListener("abort", () => {
      sizes.disconnect();
      sight.disconnect();
      surface.listeners.delete(onSurface);
    });
    if (surface.trouble) events.refused(new DiskDepthError("no-webgl", surface.trouble));
    this.restyle();
  }

  get disposed(): boolean {
    return this.life.signal.aborted;
  }

  get trouble(): string {
    return this.surface.trouble;
  }

  /** Frees everything. The figure must not be used afterwards. */
  dispose(): void {
    this.life.abort();
    this.jobs.stop();
    cancelAnimationFrame(this.frameRequest);
    clearTimeout(this.patience);
    clearTimeout(this.announcement);
    this.screen.delete();
    this.shell.canvas.width = this.shell.canvas.height = 0;
    for (const resolve of this.onSettled) resolve();
  }

  /** Throws, and changes nothing, if the polygon is not simple or leaves a point outside. */
  setScene(scene: LabelledScene, { fresh = false, fit = true } = {}): void {
    const kept = fresh ? [] : this.labels;
    putScene(this.screen, scene, scene.labels ? kept.length : -1, fresh, fit);
    this.labels = scene.labels ? kept.concat(scene.labels) : kept;
    this.update();
  }

  scene(): LabelledScene {
    const ids = this.screen.ids();
    return {
      ...this.screen.scene(),
      ...(ids.some((id) => id >= 0) && { labels: Array.from(ids, (id) => this.labels[id] ?? "") }),
    };
  }

  set(settings: Settings): void {
    applySettings(this.screen, settings);
    this.update();
  }

  view(): Required<View> {
    return viewOf(this.screen);
  }

  /** A point's label; without one, its index if it is to stand out. */
  readonly labelOf = (point: number, strong: boolean): string =>
    this.labels[this.screen.idOf(point)] || (strong ? String(point) : "");

  nameOf(point: number): string {
    return this.labelOf(point, false) || `point ${point}`;
  }

  /** The app's words, with the points' names filled in. */
  words(): ReturnType<Screen["words"]> {
    const words = this.screen.words();
    const fill = (text: string) =>
      text.replace(/\{(\d+)\}/g, (_, point, at) =>
        at === 0 && !this.labelOf(Number(point), false) ? `Point ${point}` : this.nameOf(Number(point)),
      );
    return { ...words, headline: fill(words.headline), detail: fill(words.detail) };
  }

  magnification(): number {
    return this.presenting ? PRESENTING : 1;
  }

  toClient(point: Point): Point {
    const { canvas } = this.shell;
    this.measure();
    const box = canvas.getBoundingClientRect();
    const scale = (this.magnification() * box.width) / (canvas.clientWidth || 1);
    const [x, y] = this.screen.toScreen(point);
    return [box.left + x * scale, box.top + y * scale];
  }

  /** Resolves when the solvers have delivered and the frame shows it. */
  settled(): Promise<void> {
    this.requestFrame();
    const settled = new Promise<void>((resolve) => this.onSettled.push(resolve));
    if (!this.jobs.busy) this.draw();
    return settled;
  }

  act<T>(action: () => T): T {
    this.runHeldMove();
    const before = { revision: this.needs.sceneRevision, view: JSON.stringify(this.screen.view()) };
    const outcome = action();
    this.update();
    if (this.needs.sceneRevision !== before.revision) this.events.edited("scene");
    else if (JSON.stringify(this.screen.view()) !== before.view) this.events.edited("view");
    return outcome;
  }

  actWhenReady(action: () => void): void {
    this.heldMove = undefined;
    if (this.patience === undefined) this.act(action);
    else this.heldMove = () => this.act(action);
  }

  private runHeldMove(): void {
    const move = this.heldMove;
    this.heldMove = undefined;
    move?.();
  }

  restyle(): void {
    this.shell.followScheme();
    this.palette = this.theme.read();
    this.screen.setPalette(this.palette);
    this.set({ calm: matchMedia("(prefers-reduced-motion: reduce)").matches });
  }

  private update(): void {
    const before = this.needs;
    this.needs = this.screen.needs();
    if (this.needs.revision !== before.revision) this.result = null;
    this.jobs.update(this.needs);
    if (this.jobs.busy && (this.needs.revision !== before.revision || this.needs.order !== before.order)) {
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

  /** Fits the canvas to its box. Returns device pixels for one layout pixel, or 0 while it has no size. */
  private measure(): number {
    const { canvas } = this.shell;
    if (canvas.clientWidth === 0 || canvas.clientHeight === 0) return 0;
    const density = Math.min(devicePixelRatio, 4096 / Math.max(canvas.clientWidth, canvas.clientHeight));
    const [width, height] = [Math.round(canvas.clientWidth * density), Math.round(canvas.clientHeight * density)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const ratio = density * this.magnification();
    this.screen.resize([width / ratio, height / ratio], ratio);
    return ratio;
  }

  draw(): Frame | undefined {
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
    const ratio = this.measure();
    const now = performance.now();
    const seconds = this.needs.playing ? Math.min(0.1, (now - this.lastFrame) / 1000) : 0;
    this.lastFrame = now;
    const frame =
      ratio > 0 && !this.surface.trouble
        ? this.surface.present(this.context, () => this.screen.draw(seconds))
        : undefined;
    if (frame) this.drawLabels(frame, ratio);
    this.shell.frame.classList.toggle("drawn", frame !== undefined);
    this.showWords();
    this.needs = this.screen.needs();
    this.jobs.update(this.needs);
    this.shell.canvas.style.cursor = this.needs.cursor;
    if (this.needs.playing && this.visible && frame) this.requestFrame();
    if (!this.jobs.busy) for (const resolve of this.onSettled.splice(0)) resolve();
    return frame;
  }

  /** The browser sets the labels, so that every script is drawn. */
  private drawLabels(frame: Frame, ratio: number): void {
    const labels = placeLabels(frame, this.labelOf);
    if (labels.length === 0) return;
    const { context } = this;
    const color = (at: number, alpha: number) => `rgb(${this.palette.subarray(at, at + 3).join(" ")} / ${alpha})`;
    const family = getComputedStyle(this.shell.frame).fontFamily;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    Object.assign(context, { lineWidth: 3, lineJoin: "round", strokeStyle: color(0, 0.85) });
    for (const { text, at, align, strong } of labels) {
      context.textAlign = align;
      context.font = `${strong ? 600 : 400} ${LABEL_SIZE}px ${family}`;
      context.fillStyle = color(4, strong ? 1 : 0.7);
      context.strokeText(text, ...at);
      context.fillText(text, ...at);
    }
  }

  private showWords(): void {
    const { shell } = this;
    const put = (element: HTMLElement, text: string) => {
      if (element.textContent !== text) element.textContent = text;
    };
    const { headline, detail, chosen, chosenAt, chosenVertex } = this.words();
    put(shell.headline, headline);
    put(shell.detail, detail);
    const place = chosenAt?.map((value) => Number(value.toPrecision(4))).join(", ");
    const choice = chosenAt
      ? ` Chosen: ${this.nameOf(chosen)}, at ${place}.`
      : chosenVertex >= 0
        ? ` Chosen: vertex ${chosenVertex}.`
        : "";
    const spoken = `${headline} ${detail}${choice}`;
    clearTimeout(this.announcement);
    // A drag or a playback would flood a screen reader, so it hears only where things come to rest.
    if (this.onSettled.length > 0) put(shell.live, spoken);
    else if (shell.live.textContent !== spoken) this.announcement = setTimeout(put, 150, shell.live, spoken);
  }
}
