import type { Caption } from "../base/calls.generated.js";
import type { LabelledScene } from "../base/flat.js";
import type { Screen } from "./app.js";

/** The points' labels. The app keeps a lasting id for each point, by which its label is found after any edit. */
export class Names {
  private labels: string[] = [];
  private ids: Int32Array | undefined;

  constructor(private readonly screen: Screen) {}

  /** Throws, and changes nothing, if the polygon is not simple or leaves a point outside. */
  load(scene: LabelledScene, fresh: boolean, fit: boolean): void {
    const kept = fresh ? [] : this.labels;
    this.screen.load({ scene, firstId: scene.labels ? kept.length : -1, fresh, fit });
    this.labels = scene.labels ? kept.concat(scene.labels) : kept;
    this.sceneChanged();
  }

  sceneChanged(): void {
    this.ids = undefined;
  }

  scene(): LabelledScene {
    const { scene, ids } = this.screen.contents();
    return ids.some((id) => id >= 0) ? { ...scene, labels: Array.from(ids, (id) => this.labels[id] ?? "") } : scene;
  }

  /** A point's label; without one, its index if it is to stand out. */
  readonly labelOf = (point: number, strong: boolean): string => {
    if (this.labels.length > 0) this.ids ??= this.screen.contents().ids;
    return this.labels[this.ids?.[point] ?? -1] || (strong ? String(point) : "");
  };

  nameOf(point: number): string {
    return this.labelOf(point, false) || `point ${point}`;
  }

  /** The app's words, with the points' names filled in. */
  caption(): Caption {
    const caption = this.screen.caption();
    const fill = (text: string) =>
      text.replace(/\{(\d+)\}/g, (_, point, at) =>
        at === 0 && !this.labelOf(Number(point), false) ? `Point ${point}` : this.nameOf(Number(point)),
      );
    return { ...caption, headline: fill(caption.headline), detail: fill(caption.detail) };
  }
}
