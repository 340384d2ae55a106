// Defines <disk-depth>. This module is small: the rest loads when a figure nears the viewport.
import { asRefusal, DiskDepthError } from "./api/error.js";
import { flatten, unflatten } from "./api/flat.js";
import type { Found, Point, Scene, View } from "./api/types.js";
import { SCENE_ATTRIBUTES, VIEW_ATTRIBUTES } from "./figure/attribute-names.js";
import type { Session } from "./figure/session.js";
import { Shell } from "./figure/shell.js";
import type { Saved } from "./saved/scene.js";
import { checkView } from "./saved/view.js";

export type ExportFormat = "svg" | "png" | "ipe" | "tikz" | "csv" | "json";

/** The detail of the `outcome` event: the verdict on one answer to an exercise. */
export interface Outcome {
  id: string;
  correct: boolean;
  message: string;
  attempts: number;
  hints: number;
}

// On a server there is no HTMLElement, and importing this module must do no harm.
const Base = (globalThis.HTMLElement ?? class {}) as typeof HTMLElement;

/** A live figure. docs/element.md describes its attributes, properties and events. */
export class DiskDepthElement extends Base {
  static readonly observedAttributes: string[] = [...SCENE_ATTRIBUTES, ...VIEW_ATTRIBUTES];

  readonly #shell = new Shell(this);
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

  /** The current scene; null until it has loaded. Setting one of a wrong shape throws. */
  get scene(): (Scene & { points: Point[] }) | null {
    const scene = this.#session?.hasScene ? this.#session.figure.scene() : this.#held?.scene;
    return scene ? unflatten(scene) : null;
  }

  set scene(scene: Scene) {
    const flat = flatten(scene);
    if (this.#session) this.#session.show(flat, undefined, false);
    else this.#held = { scene: flat };
  }

  /** What is shown of the scene. Setting it changes the fields that are given. */
  get view(): View {
    return this.#session?.figure.view() ?? { ...this.#held?.view, ...this.#heldView };
  }

  set view(view: View) {
    const session = this.#session?.hasScene ? this.#session : undefined;
    const checked = checkView(view, session?.figure.screen.needs().size ?? Infinity);
    if (session) session.figure.set(checked);
    else if (this.#session) this.#session.whenLoaded(() => this.#session?.figure.set(checked));
    else this.#heldView = { ...this.#heldView, ...checked };
  }

  /** The method's answer for the current scene; null while there is none. */
  get result(): Found | null {
    return this.#session?.figure.result ?? null;
  }

  /** Resolves when the figure shows its answer, or the reason why it has none. Reading it starts the loading. */
  get ready(): Promise<void> {
    return this.#start().then(() => this.#session?.settled());
  }

  /** Where a position of the scene is, in CSS pixels of the viewport. Wait for `ready` first. */
  toClient(point: Point): Point {
    if (!this.#session)
      throw new DiskDepthError("bad-scene", "The figure has not loaded yet. Await its `ready` first.");
    return this.#session.figure.toClient(point);
  }

  /** The current view as a file. `parse` reads each of them back. */
  async export(format: ExportFormat): Promise<Blob> {
    const [{ exportFigure }] = await Promise.all([import("./write/export.js"), this.#start()]);
    await this.#session?.loaded();
    if (!this.#session) throw new DiskDepthError("bad-scene", "The figure is not on a page.");
    return exportFigure(this.#session.figure, this.#shell.canvas, format);
  }

  /** @internal */
  connectedCallback(): void {
    // A script may have set these before the element was defined.
    for (const name of ["scene", "view"] as const) {
      const early = Object.getOwnPropertyDescriptor(this, name);
      if (early && Reflect.deleteProperty(this, name)) this[name] = early.value;
    }
    if (this.#session) this.#session.figure.restyle();
    else this.#shell.followScheme();
    this.#nearness.observe(this);
    addEventListener("beforeprint", this.#startForPrint);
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
    if (before === value) return;
    if (!this.#session) {
      if (SCENE_ATTRIBUTES.includes(name)) this.#held = undefined;
      delete this.#held?.view?.[name as keyof View];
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

  #start(): Promise<void> {
    this.#starting ??= import("./figure/session.js")
      .then(({ Session }) => Session.prepare())
      .then((create) => {
        if (!this.isConnected) {
          this.#starting = undefined;
          return;
        }
        this.#session = create(this, this.#shell);
        this.#session.open(this.#held, this.#heldView);
        this.#held = this.#heldView = undefined;
      })
      .catch((cause: unknown) => {
        const error = new DiskDepthError("unreachable", `The figure could not start: ${asRefusal(cause).message}`);
        this.#shell.frame.classList.add("unloaded");
        this.#shell.warn(error.message);
        this.dispatchEvent(new CustomEvent("error", { detail: error }));
      });
    return this.#starting;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "disk-depth": DiskDepthElement;
  }
}

if (globalThis.customElements && !customElements.get("disk-depth"))
  customElements.define("disk-depth", DiskDepthElement);
