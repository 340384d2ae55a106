import KINDS from "attributes:kinds";
import { asRefusal, DiskDepthError } from "../base/error.js";
import { checkLabels, unflatten } from "../base/flat.js";
import { checkMarks, flattenMarked } from "../base/marks.js";
import type { ExportFormat, Found, Mark, Point, Scene, Shown, View } from "../base/types.js";
import { Shell } from "../figure/shell.js";
import type { Saved } from "../files/stored/scene.js";
import { checkView } from "../files/stored/view.js";
import { parseAttribute } from "./json.js";
import type { Session } from "./session.js";
import { isSupported, tooOld } from "./support.js";

// On a server there is no HTMLElement, and importing this module must do no harm.
const Base = (globalThis.HTMLElement ?? class {}) as typeof HTMLElement;

/** A live figure. docs/element.md describes its attributes, properties and events. */
export class DiskDepthElement extends Base {
  static readonly observedAttributes: string[] = Object.keys(KINDS);

  /** In a browser that is too old there is none, and so the element's own content shows. */
  readonly #shell: Shell | undefined = isSupported() ? new Shell(this) : undefined;
  readonly #changed = new Set<string>();
  readonly #nearness = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
    { rootMargin: "300px" },
  );
  readonly #startForPrint = () => void this.#start();
  #session: Session | undefined;
  #starting: Promise<void> | undefined;
  /** What the element holds while it has no session. */
  #held: Saved | undefined;
  #heldView: View | undefined;
  /** What a script has set while the scene was still to come. */
  #awaited: { marks?: Mark[]; labels?: string[] | null } = {};

  /** The current scene; null until it has loaded. Setting one of a wrong shape throws. */
  get scene(): (Scene & { points: Point[] }) | null {
    const scene = this.#session?.hasScene ? this.#session.figure.scene() : this.#held?.scene;
    return scene ? unflatten(scene) : null;
  }

  set scene(scene: Scene) {
    const flat = flattenMarked(scene);
    if (this.#session) this.#session.show(flat);
    else this.#held = { scene: flat };
  }

  /** What the author adds to the picture. Setting bad ones throws. */
  get marks(): Mark[] {
    return this.#awaited.marks ?? this.#session?.figure.marks() ?? this.#held?.scene.marks ?? [];
  }

  set marks(marks: Mark[] | string | null) {
    this.#annotate("marks", marks);
  }

  /** A name for each point; null while none has one. */
  get labels(): string[] | null {
    return this.#awaited.labels ?? this.scene?.labels ?? null;
  }

  set labels(labels: string[] | string | null) {
    this.#annotate("labels", labels);
  }

  /** The pair and the disk that are on the screen; null while there is no pair. */
  get shown(): Shown | null {
    return this.#session?.figure.shown() ?? null;
  }

  /** Takes back all that the reader has done. */
  reset(): void {
    this.#session?.figure.reset();
  }

  /** What is shown of the scene. Setting it changes the fields that are given. */
  get view(): View {
    return this.#session?.figure.view() ?? { ...this.#held?.view, ...this.#heldView };
  }

  set view(view: View) {
    const session = this.#session?.hasScene ? this.#session : undefined;
    const checked = checkView(view, session?.figure.size ?? Infinity);
    if (session) session.figure.set(checked);
    else if (this.#session) this.#session.whenLoaded(() => this.#session?.figure.set(checked));
    else this.#heldView = { ...this.#heldView, ...checked };
  }

  /** The method's answer for the current scene; null while there is none. */
  get result(): Found | null {
    return this.#session?.figure.result ?? null;
  }

  /** How many other points the disk on show holds; null while there is none. */
  get count(): number | null {
    return this.#session?.figure.readout.count ?? null;
  }

  /** The place in the open step-through, from 0. Setting it pauses there. */
  get step(): number {
    return this.#session?.figure.readout.step ?? Number(this.getAttribute("step"));
  }

  set step(step: number) {
    this.setAttribute("step", String(step));
    if (Number.isInteger(step) && step >= 0) this.#session?.figure.set({ step: Math.min(step, 1e9) });
  }

  /** The number of its steps; 0 while none is open. */
  get stepCount(): number {
    return this.#session?.figure.readout.steps ?? 0;
  }

  /** The chapter that holds the current step, from 0. Setting it pauses at that chapter's last step. */
  get chapter(): number {
    return this.#session?.figure.readout.chapter ?? Number(this.getAttribute("chapter"));
  }

  set chapter(chapter: number) {
    this.setAttribute("chapter", String(chapter));
    if (Number.isInteger(chapter) && chapter >= 0) this.#session?.figure.set({ chapter: Math.min(chapter, 1e9) });
  }

  /** The number of chapters, which is at most 40; 0 while no step-through is open. */
  get chapterCount(): number {
    return this.#session?.figure.readout.chapters ?? 0;
  }

  /** Sets `view`, moving the camera and the disk gradually. Under reduced motion they jump. */
  async easeTo(view: View, { duration = 700 }: { duration?: number } = {}): Promise<void> {
    await this.#start();
    await this.#session?.easeTo(view, duration);
  }

  /** Resolves when the figure shows its answer, or the reason why it has none. Reading it starts the loading. */
  get ready(): Promise<void> {
    return this.#start().then(() => this.#session?.settled());
  }

  /** Where a position of the scene is, in CSS pixels of the viewport. Wait for `ready` first. */
  toClient(point: Point): Point {
    return this.#loaded().figure.toClient(point);
  }

  /** The position of the scene at a place in the viewport, such as a pointer's. */
  fromClient(point: Point): Point {
    return this.#loaded().figure.fromClient(point);
  }

  /** The current view as a file. `parse` reads each of them back, except a GIF. */
  async export(format: ExportFormat): Promise<Blob> {
    const [{ writeFile }] = await Promise.all([import("../files/write/formats.js"), this.#start()]);
    await this.#session?.loaded();
    if (!this.#session) throw new DiskDepthError("bad-scene", "The figure is not on a page.");
    return writeFile(this.#session.figure.subject(), format);
  }

  /** Gives the keys to the figure, unless the page has made the element itself focusable. */
  override focus(options?: FocusOptions): void {
    if (this.hasAttribute("tabindex") || !this.#shell) super.focus(options);
    else this.#shell.focus(options);
  }

  /** @internal */
  connectedCallback(): void {
    // A script may have set these before the element was defined.
    for (const name of ["scene", "view", "marks", "labels", "step", "chapter"] as const) {
      const early = Object.getOwnPropertyDescriptor(this, name);
      if (early && Reflect.deleteProperty(this, name)) Reflect.set(this, name, early.value);
    }
    this.#session?.figure.restyle();
    this.#nearness.observe(this);
    addEventListener("beforeprint", this.#startForPrint);
  }

  /** @internal */
  adoptedCallback(): void {
    this.#shell?.dress();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#nearness.disconnect();
    removeEventListener("beforeprint", this.#startForPrint);
    // A move within the page reconnects before this runs.
    queueMicrotask(() => {
      if (this.isConnected || !this.#session) return;
      this.#held = this.#session.close();
      this.#session = this.#starting = undefined;
    });
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (before === value && KINDS[name] !== "place") return;
    if (!this.#session) {
      if (KINDS[name] === "scene") this.#held = undefined;
      delete this.#held?.view?.[(name === "chapter" ? "step" : name) as keyof View];
      return;
    }
    if (this.#changed.size === 0) {
      queueMicrotask(() => {
        this.#session?.attributesChanged(new Set(this.#changed));
        this.#changed.clear();
      });
    }
    this.#changed.add(name);
  }

  #loaded(): Session {
    if (this.#session) return this.#session;
    throw new DiskDepthError("bad-scene", "The figure has not loaded yet. Await its `ready` first.");
  }

  /** Some frameworks give a property the text of its attribute. */
  #annotate(name: "marks" | "labels", given: unknown): void {
    const value = (typeof given === "string" ? parseAttribute(name, given) : given) ?? null;
    if (this.#session?.isLoaded) this.#session.annotate({ [name]: value });
    else {
      const size = (value as unknown[] | null)?.length ?? 0;
      if (name === "marks") this.#awaited.marks = checkMarks(value ?? [], Infinity);
      else this.#awaited.labels = value === null ? null : checkLabels(value, size);
      this.#passOnAwaited();
    }
  }

  #passOnAwaited(): void {
    const session = this.#session;
    if (Object.keys(this.#awaited).length === 0) return;
    session?.whenLoaded(() => {
      const awaited = this.#awaited;
      this.#awaited = {};
      session.annotateOrTell(awaited);
    });
  }

  #start(): Promise<void> {
    this.#starting ??= this.#open().catch((cause: unknown) => {
      const code = this.#shell ? "unreachable" : "unsupported";
      const error = new DiskDepthError(code, `The figure could not start: ${asRefusal(cause).message}`);
      this.#shell?.giveUp(error.message);
      this.dispatchEvent(new CustomEvent("error", { detail: error }));
    });
    return this.#starting;
  }

  async #open(): Promise<void> {
    if (!this.#shell) throw new Error(tooOld());
    const create = await (await import("./session.js")).Session.prepare();
    if (!this.isConnected) {
      this.#starting = undefined;
      return;
    }
    this.#session = create(this, this.#shell);
    this.#session.open(this.#held, this.#heldView);
    this.#held = this.#heldView = undefined;
    this.#passOnAwaited();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "disk-depth": DiskDepthElement;
  }
}

if (globalThis.customElements && !customElements.get("disk-depth"))
  customElements.define("disk-depth", DiskDepthElement);
