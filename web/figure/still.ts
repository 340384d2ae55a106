// A figure that is drawn and never shown: for a poster, the command's files and the frames of an animation.
import type { Palette } from "../base/calls.generated.js";
import type { LabelledScene } from "../base/flat.js";
import { AIDS } from "../base/names.generated.js";
import type { Aid, Point } from "../base/types.js";
import { ENGLISH, type Words } from "../base/words.js";
import { type Drawing, drawingOf } from "../files/write/drawing.js";
import { placeLabels } from "../files/write/labels.js";
import type { Staging } from "./aids/aid.js";
import { type App, type Screen, startApp } from "./app.js";
import { Jobs } from "./jobs.js";
import { type Annotation, Names } from "./names.js";

let app: App | undefined;

export class Still {
  readonly names: Names;

  private constructor(
    readonly screen: Screen,
    private readonly palette: Palette,
  ) {
    this.names = new Names(screen);
  }

  /** Gives `use` a still of the scene, and frees it afterwards. */
  static async of<T>(
    scene: LabelledScene,
    { palette, size, words = ENGLISH }: { palette: Palette; size: Point; words?: Words },
    use: (still: Still) => Promise<T>,
  ): Promise<T> {
    app ??= await startApp();
    const still = new Still(app.openScreen(), palette);
    try {
      still.names.words = words;
      still.screen.set({ palette, size, controls: "none", calm: true });
      still.names.load(scene, true, true);
      return await use(still);
    } finally {
      still.screen.close();
    }
  }

  // These three let attributes act on it.
  get size(): number {
    return this.screen.status().size;
  }

  scene(): LabelledScene {
    return this.names.scene();
  }

  annotate(annotation: Annotation): void {
    this.names.annotate(annotation);
  }

  /** Resolves when the solvers have delivered all that the screen wants. Rejects with their refusal. */
  async solve({ withMap }: { withMap: boolean }): Promise<void> {
    const { screen, names } = this;
    await new Promise<void>((resolve, reject) => {
      const update = () => {
        const status = screen.status();
        names.sceneChanged(status.projection);
        jobs.update(withMap ? status : { ...status, wantedMap: 0 });
        if (!jobs.isUnsettled) resolve();
      };
      const jobs = new Jobs(screen, () => names.words, { delivered: update, answered() {}, refused: reject });
      update();
    });
    await names.typesetting;
  }

  /** The picture alone. A poster is cut to many widths, so it takes no notes that belong to an edge. */
  picture({ hasEdges }: { hasEdges: boolean }): Omit<Drawing, "token"> {
    const picture = this.screen.picture();
    const notes = picture.notes.filter(({ isAnchored }) => isAnchored || hasEdges);
    return drawingOf(
      picture,
      this.palette,
      placeLabels({ ...picture, notes }, this.names),
      this.screen.caption().headline,
    );
  }

  get aids(): Aid[] {
    const { layers } = this.screen.status();
    return AIDS.filter((name) => layers.includes(name));
  }

  /** With the aids that it shows. */
  async drawing(staging?: Staging): Promise<Omit<Drawing, "token">> {
    const { aids } = this;
    if (aids.length === 0) return this.picture({ hasEdges: true });
    const [{ restingContents }, { withAids }] = await Promise.all([
      import("./aids/contents.js"),
      import("./aids/drawn.js"),
    ]);
    const contents = await restingContents(aids, this.screen, this.names, staging);
    return withAids(this.picture({ hasEdges: true }), contents);
  }
}
