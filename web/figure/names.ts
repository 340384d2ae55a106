import type { LabelledScene } from "../base/flat.js";
import { unproject } from "../base/projection.js";
import type { Point } from "../base/types.js";
import { type Blanks, ENGLISH } from "../base/words.js";
import type { Screen } from "./app.js";

/** What a figure calls its points and their positions. The app keeps a lasting id for each point, by which its label is
 * found after any edit. */
export class Names {
  words = ENGLISH;
  private labels: string[] = [];
  private ids: Int32Array | undefined;
  private center: Point | null = null;

  constructor(private readonly screen: Screen) {
    screen.speakThrough((key, blanks) => this.say(key, blanks));
  }

  /** Throws, and changes nothing, if the polygon is not simple or leaves a point outside. */
  load(scene: LabelledScene, fresh: boolean, fit: boolean): void {
    const kept = fresh ? [] : this.labels;
    this.screen.load({
      scene,
      firstId: scene.labels ? kept.length : -1,
      fresh,
      fit,
      projection: scene.projection?.center,
    });
    this.labels = scene.labels ? kept.concat(scene.labels) : kept;
  }

  /** `center` is that of the scene's projection. */
  sceneChanged(center: Point | null): void {
    this.ids = undefined;
    this.center = center;
  }

  scene(): LabelledScene {
    const { scene, ids } = this.screen.contents();
    const { center } = this;
    return {
      ...scene,
      ...(ids.some((id) => id >= 0) && { labels: Array.from(ids, (id) => this.labels[id] ?? "") }),
      ...(center && { projection: { center } }),
    };
  }

  /** A point's label; without one, its index if it is to stand out. */
  readonly labelOf = (point: number, strong: boolean): string => {
    if (this.labels.length > 0) this.ids ??= this.screen.contents().ids;
    return this.labels[this.ids?.[point] ?? -1] || (strong ? String(point) : "");
  };

  /** Fills the blanks that src/app/wording.hpp describes. */
  private say(key: string, numbers: Record<string, number>): string {
    const { words } = this;
    const blanks: Blanks = { ...numbers };
    const unlabelled: string[] = [];
    for (const name of ["p", "q", "point"]) {
      if (!(name in numbers)) continue;
      const label = this.labelOf(numbers[name], false);
      blanks[name] = label || words.say("point.name", { index: String(numbers[name]) });
      if (!label) unlabelled.push(String(blanks[name]));
    }
    if ("x" in numbers) blanks.place = this.placeOf([numbers.x, numbers.y]);
    const text = words.say(key, blanks);
    return unlabelled.some((name) => text.startsWith(name)) ? text[0].toUpperCase() + text.slice(1) : text;
  }

  private placeOf(point: Point): string {
    const { words, center } = this;
    if (!center) {
      const isPlain = (value: number) => value === 0 || (Math.abs(value) > 1e-6 && Math.abs(value) < 1e15);
      const [x, y] = point.map((value) =>
        !isPlain(value)
          ? value.toExponential(3)
          : Math.abs(value) >= 1000
            ? Math.round(value)
            : Number(value.toPrecision(4)),
      );
      return words.say("place.plane", { x, y });
    }
    const angle = (degrees: number, [ahead, behind]: string[]) =>
      words.say(`place.${degrees < 0 ? behind : ahead}`, { degrees: Math.abs(Number(degrees.toFixed(3))) });
    const [longitude, latitude] = unproject(point, center);
    return words.say("place.globe", {
      latitude: angle(latitude, ["north", "south"]),
      longitude: angle(longitude, ["east", "west"]),
    });
  }
}
