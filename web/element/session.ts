import { asRefusal, type DiskDepthError } from "../base/error.js";
import type { LabelledScene } from "../base/flat.js";
import type { View } from "../base/types.js";
import { Figure } from "../figure/figure.js";
import type { Annotation } from "../figure/names.js";
import type { Shell } from "../figure/shell.js";
import { Surface } from "../figure/surface.js";
import type { Saved } from "../files/stored/scene.js";
import { checkView } from "../files/stored/view.js";
import { ATTRIBUTES, viewOfTag } from "./attributes.js";
import { sceneOf, wordsOf } from "./scene-source.js";

const POSTER_MS = 1500;

const prepared = new WeakSet<Element>();

/** Printing waits for no figure. So once the engine is here, those that have no poster start, one after another. */
function prepareForPrint(page: Document): void {
  const next = [...page.querySelectorAll("disk-depth")].find(
    (figure) =>
      !prepared.has(figure) &&
      figure.offsetParent !== null &&
      figure.shadowRoot?.querySelector(".frame:not(.postered, .live)"),
  );
  if (!next) return;
  prepared.add(next);
  (globalThis.requestIdleCallback ?? setTimeout)(() => next.isConnected && next.ready);
}

/** An element's life on a page, from loading to removal. It keeps the figure in step with the attributes. */
export class Session {
  readonly figure: Figure;
  /** The faults of the attributes, by name; "" is the scene. */
  private readonly faults = new Map<string, DiskDepthError>();
  private easing = new AbortController();
  private loads = 0;
  private isFetching = false;
  /** The poster stays beyond that only while there is no scene. */
  private isPosterDone = false;
  private loading: Promise<void> = Promise.resolve();
  private speaking: Promise<void> = Promise.resolve();
  private closeExercise: (() => void) | undefined;

  private constructor(
    private readonly host: HTMLElement,
    private readonly shell: Shell,
    private readonly surface: Surface,
  ) {
    this.figure = new Figure(surface, shell, {
      edited: (what) => {
        this.easing.abort();
        if (what === "scene") this.note("");
        this.emit(what === "scene" ? "change" : "viewchange", null);
      },
      answered: (result) => this.emit("result", result),
      refused: (error) => this.emit("error", error),
      counted: (count) => this.emit("countchange", count),
      hovered: (hover) => this.emit("hover", hover),
      typeset: (fault) => this.note("math", fault),
    });
    this.note("");
  }

  static async prepare(): Promise<(host: HTMLElement, shell: Shell) => Session> {
    const surface = await Surface.shared();
    return (host, shell) => new Session(host, shell, surface);
  }

  get hasScene(): boolean {
    return this.figure.size !== null;
  }

  /** Whether the scene is there, and no other is on its way. */
  get isLoaded(): boolean {
    return this.hasScene && !this.isFetching;
  }

  /** Throws, and changes nothing, if the marks or the labels are bad. */
  annotate(annotation: Annotation): void {
    this.figure.annotate(annotation);
    for (const name of Object.keys(annotation)) this.note(name);
  }

  annotateOrTell(annotation: Annotation): void {
    for (const [name, value] of Object.entries(annotation)) {
      try {
        this.annotate({ [name]: value });
      } catch (error) {
        this.note(name, error);
      }
    }
  }

  /** A later call, or anything that the reader does, ends it where it is. */
  async easeTo(view: View, milliseconds: number): Promise<void> {
    this.easing.abort();
    const easing = new AbortController();
    this.easing = easing;
    const [{ ease }] = await Promise.all([import("../figure/easing.js"), this.settled()]);
    if (easing.signal.aborted) return;
    const { figure } = this;
    const from = { camera: figure.view().camera, slideTowards: figure.glide() };
    await ease(from, checkView(view, figure.size ?? 0), milliseconds, (next) => figure.set(next), easing.signal);
  }

  loaded(): Promise<void> {
    return this.loading.then(() => this.figure.typesetting);
  }

  whenLoaded(action: () => void): void {
    this.loading = this.loading.then(() => (this.figure.disposed ? undefined : action()));
  }

  private emit(type: string, detail: unknown): void {
    // An error that bubbled would reach the page's own window.onerror.
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: type !== "error" && type !== "load" }));
  }

  /** What the element needs to come back as it was. An exercise comes back from its attribute and stored progress. */
  close(): Saved | undefined {
    const saved =
      this.host.hasAttribute("exercise") || !this.hasScene
        ? undefined
        : { scene: this.figure.scene(), view: this.figure.view() };
    this.loads++;
    this.easing.abort();
    this.closeExercise?.();
    this.figure.dispose();
    return saved;
  }

  async settled(): Promise<void> {
    for (let awaited: Promise<void> | undefined; awaited !== this.loading; ) {
      awaited = this.loading;
      await awaited;
      await this.figure.typesetting;
      if (!this.figure.disposed) await this.figure.settled();
    }
  }

  /** Starts from what the element held before, or else from its attributes. */
  open(saved: Saved | undefined, view: View | undefined): void {
    for (const [name, { needsScene }] of Object.entries(ATTRIBUTES)) if (!needsScene) this.apply(name);
    this.speak();
    if (saved && !this.host.hasAttribute("exercise")) this.show(saved.scene, { script: { ...saved.view, ...view } });
    else this.load(view);
    // A figure that comes back has the marks that it left with, and not its tag's.
    if (saved?.view) this.annotateOrTell({ marks: saved.scene.marks ?? null, labels: saved.scene.labels ?? null });
    // A long search shows its progress in the poster's place.
    const patience = this.loading.then(() => new Promise((resolve) => setTimeout(resolve, POSTER_MS)));
    Promise.race([this.settled(), patience]).then(() => {
      this.isPosterDone = true;
      if (this.hasScene) this.shell.reveal();
      prepareForPrint(this.host.ownerDocument);
    });
  }

  attributesChanged(names: Set<string>): void {
    const speaksAnew = names.has("lang") || names.has("catalogue");
    if (speaksAnew) this.speak();
    if ([...names].some((name) => !ATTRIBUTES[name].apply) || (speaksAnew && this.closeExercise)) this.load();
    for (const name of names) for (const other of ATTRIBUTES[name].affects ?? []) names.add(other);
    this.whenLoaded(() => {
      for (const name of Object.keys(ATTRIBUTES)) if (names.has(name)) this.apply(name);
    });
  }

  /** Replaces the scene, or keeps it and shows why not. A fresh one gets the view of its `file`, then the tag's, and
   * last what a script has set. */
  show(scene: LabelledScene, fresh?: { file?: View; script?: View }): void {
    this.loads++;
    this.isFetching = false;
    const { figure, host } = this;
    try {
      figure.setScene(scene, { fresh: fresh !== undefined });
      this.note("");
      if (this.isPosterDone) this.shell.reveal();
      if (!fresh) return;
      const tag = viewOfTag(fresh.file, host, figure, (name, error) => this.noteOnce(name, error));
      figure.set({ ...tag, ...(fresh.script?.step !== undefined && { chapter: undefined }), ...fresh.script });
    } catch (error) {
      this.note("", error);
    }
  }

  private speak(): void {
    const speaking = this.speaking
      .then(() => wordsOf(this.host))
      .then(async (words) => {
        await this.surface.app.addLetters(words.panelText());
        if (this.figure.disposed) return;
        this.figure.speak(words);
        this.note("words");
      })
      .catch((error: unknown) => this.note("words", error));
    this.speaking = speaking;
    this.loading = this.loading.then(() => speaking);
  }

  private load(view?: View): void {
    const load = ++this.loads;
    const isCurrent = () => load === this.loads;
    this.isFetching = true;
    const hadExercise = this.closeExercise !== undefined;
    this.closeExercise?.();
    this.closeExercise = undefined;
    if (hadExercise) this.figure.set({ rules: {}, tool: "move" });
    const loaded = this.host.hasAttribute("exercise")
      ? import("../classroom/player.js").then(async ({ preparePlayer }) => {
          const start = await preparePlayer(this.host);
          await this.speaking;
          if (!isCurrent()) return;
          this.note("");
          const { started, close } = start(
            this.figure,
            this.shell,
            (outcome) => this.emit("outcome", outcome),
            () => this.load(),
          );
          this.closeExercise = close;
          await started;
        })
      : Promise.all([sceneOf(this.host), this.speaking]).then(([read]) => {
          if (!isCurrent()) return;
          this.show(read.scene, { file: read.view, script: view });
          this.emit("load", { warnings: read.warnings });
        });
    this.loading = loaded
      .catch((error: unknown) => {
        if (isCurrent()) this.note("", error);
      })
      .then(() => {
        if (isCurrent()) this.isFetching = false;
      });
  }

  private apply(name: string): void {
    const { apply, always } = ATTRIBUTES[name];
    try {
      if (always || !this.closeExercise) apply?.(this.figure, this.host.getAttribute(name), name, this.host);
      this.note(name);
    } catch (error) {
      this.note(name, error);
    }
  }

  /** An attribute that needs no scene has been applied already, and its fault told. */
  private noteOnce(name: string, error?: unknown): void {
    if (ATTRIBUTES[name].needsScene) this.note(name, error);
  }

  private note(name: string, error?: unknown): void {
    if (error === undefined) this.faults.delete(name);
    else this.faults.set(name, asRefusal(error));
    this.shell.warn([...this.faults.values()].map((fault) => fault.message).join(" ") || this.figure.trouble);
    if (error !== undefined) this.emit("error", this.faults.get(name));
  }
}
