// Keeps the home page's figure among the recent scenes, soon after each change.
import type { View } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";
import { type Saved, savedParts } from "../files/stored/scene.js";
import { keepOnParting, keepRecent, newId, type Recent, UNNAMED } from "./recent.js";
import { show } from "./show.js";

const DELAY_MS = 400;
const MOST_PARTING_POINTS = 5000;
const HEAD = 4000;
const VISIT = "disk-depth:visit";

/** Where a scene came from. With an `id` it is a recent one. One that `isElsewhere` is stored only once it is edited. */
type Origin = Partial<Recent> & { name: string; isElsewhere?: boolean };

/** The first few points of a saved scene, from the `head` of its text. */
function landmarksIn(head: string): string[] {
  const list = head.slice(head.indexOf("[") + 1);
  return Array.from(list.matchAll(/(\[[^\]]+\]),?/gy), ([, point]) => point);
}

function landmarksOf(saved: Saved): string[] {
  const [, points] = savedParts(saved);
  return landmarksIn(points.slice(0, HEAD));
}

/** A reload brings this scene, whatever other tabs have done. */
const markTab = (scene: string | undefined) => history.replaceState({ ...history.state, scene }, "");

/** The view that this entry of the tab's history had when its page closed. */
function viewOfVisit(): View | undefined {
  const visit = history.state?.visit ?? newId();
  history.replaceState({ ...history.state, visit }, "");
  try {
    const kept = JSON.parse(sessionStorage.getItem(VISIT) ?? "");
    return kept.visit === visit ? kept.view : undefined;
  } catch {
    return undefined;
  }
}

export class Autosave {
  private origin: Origin = { name: UNNAMED };
  /** Of the scene as it was last opened or stored. An edit keeps most of them, and a new scene does not. */
  private landmarks: string[] = [];
  private unsaved: "nothing" | "view" | "opening" | "edit" = "nothing";
  private saving = Promise.resolve();
  private changes = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly figure: DiskDepthElement,
    private readonly events: { failed(): void; replaced(): void },
  ) {
    figure.addEventListener("change", () => this.note("edit"));
    figure.addEventListener("viewchange", () => this.origin.isElsewhere || this.note("view"));
    addEventListener("pagehide", () =>
      this.origin.isElsewhere && this.unsaved === "nothing" ? this.keepView() : this.part(),
    );
  }

  /** Stores the present scene, and puts another in its place. If the figure refuses that one, this throws. */
  async open(saved: Saved, origin: Origin): Promise<void> {
    await this.flush();
    show(this.figure, origin.isElsewhere ? { ...saved, view: viewOfVisit() ?? saved.view } : saved);
    this.events.replaced();
    this.goOnFrom(origin, landmarksOf(saved));
    this.unsaved = "nothing";
    if (!origin.isElsewhere) this.note(origin.id ? "view" : "opening");
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.saving = this.saving.then(() => this.save()).catch(this.events.failed);
    return this.saving;
  }

  private note(change: "view" | "opening" | "edit"): void {
    this.changes++;
    if (change !== "view" && history.state?.scene) markTab(undefined); // Its scene is now the latest.
    if (change !== "view" || this.unsaved === "nothing") this.unsaved = change;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), DELAY_MS);
  }

  /** The entry for the figure, whose file begins with `head`, and the entry that it replaces. */
  private successor(
    head: string,
    size: number,
  ): { recent: Recent; parent?: string; landmarks: string[]; isSameWork: boolean } {
    const landmarks = landmarksIn(head);
    const common = this.landmarks.filter((point) => landmarks.includes(point)).length;
    const isSameWork = 2 * common >= this.landmarks.length;
    const { id, name, isEdited = false }: Origin = isSameWork ? this.origin : { name: UNNAMED };
    const recent = { id: newId(), name, time: Date.now(), size, view: this.figure.view };
    return {
      recent: { ...recent, isEdited: isEdited || (isSameWork && this.unsaved === "edit") },
      parent: id,
      isSameWork,
      landmarks,
    };
  }

  private async save(): Promise<void> {
    if (this.unsaved === "nothing") return;
    const { changes, figure, origin } = this;
    const isViewKept =
      this.unsaved === "view" && origin.id && (await keepRecent({ ...(origin as Recent), view: figure.view }));
    if (!isViewKept) {
      const file = await figure.export("json");
      const [bytes, head] = await Promise.all([file.arrayBuffer(), file.slice(0, HEAD).text()]);
      const { recent, parent, landmarks, isSameWork } = this.successor(head, sizeOf(bytes));
      await keepRecent(recent, bytes, parent);
      this.goOnFrom(recent, landmarks);
      if (!isSameWork) this.events.replaced();
    }
    if (changes === this.changes) this.unsaved = "nothing";
  }

  /** A link's scene is not stored, but a reload should keep what the visitor has made of its view. */
  private keepView(): void {
    try {
      sessionStorage.setItem(VISIT, JSON.stringify({ visit: history.state?.visit, view: this.figure.view }));
    } catch {}
  }

  private part(): void {
    const scene = this.unsaved === "nothing" ? null : this.figure.scene;
    if (!scene || scene.points.length > MOST_PARTING_POINTS) return;
    const text = JSON.stringify({ version: 1, ...scene });
    const { recent, parent, landmarks } = this.successor(text.slice(0, HEAD), scene.points.length);
    keepOnParting(recent, text, parent);
    this.goOnFrom(recent, landmarks);
  }

  private goOnFrom(origin: Origin, landmarks: string[]): void {
    [this.origin, this.landmarks] = [origin, landmarks];
    markTab(origin.id);
  }
}

/** The number of points in a saved scene: they are the lists inside the first list. */
function sizeOf(file: ArrayBuffer): number {
  const [OPEN, CLOSE] = [91, 93];
  const bytes = new Uint8Array(file);
  let size = 0;
  for (let at = bytes.indexOf(OPEN); at >= 0 && bytes[at + 1] !== CLOSE; at = bytes.indexOf(CLOSE, at + 1)) size++;
  return size;
}
