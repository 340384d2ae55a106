import { checkColors } from "../base/color.js";
import { checkLabels, type LabelledScene } from "../base/flat.js";
import { badMark, checkMarks } from "../base/marks.js";
import { formulaOf, setFormula } from "../base/math.js";
import { unproject } from "../base/projection.js";
import type { Mark, Point } from "../base/types.js";
import { type Blanks, ENGLISH } from "../base/words.js";
import type { Naming } from "../files/write/labels.js";
import type { Screen } from "./app.js";
import { anchorOf, markInApp } from "./marks.js";

/** Only what is given changes, and null takes them all away. */
export interface Annotation {
  marks?: unknown;
  labels?: unknown;
}

/** Gives equal values one lasting id. */
class Register<T> {
  readonly values: T[] = [];
  private readonly ids = new Map<string, number>();

  idOf(value: T): number {
    const key = JSON.stringify(value);
    if (!this.ids.has(key)) this.ids.set(key, this.values.push(value) - 1);
    return this.ids.get(key) as number;
  }
}

/** What a figure calls its points, its marks and their positions. The app keeps a lasting id for each point and mark,
 * by which its label is found after any edit. */
export class Names implements Naming {
  words = ENGLISH;
  private labels: string[] = [];
  /** Marks without their anchors, which the app has. */
  private readonly styles = new Register<Mark>();
  /** Resolves when the formulas of the marks last given are set, and rejects with the first that cannot be. */
  typesetting: Promise<unknown> = Promise.resolve();
  private pointIds: Int32Array | undefined;
  private center: Point | null = null;

  constructor(private readonly screen: Screen) {
    screen.speakThrough((key, blanks) => this.say(key, blanks));
  }

  /** Throws, and changes nothing, if the polygon is not simple or leaves a point outside. */
  load(scene: LabelledScene, fresh: boolean, fit: boolean): void {
    const kept = fresh ? [] : this.labels;
    checkColors(scene.marks ?? []);
    this.screen.load({
      marks: this.inApp(scene.marks ?? []),
      scene,
      firstId: scene.labels ? kept.length : -1,
      fresh,
      fit,
      projection: scene.projection?.center,
    });
    this.labels = scene.labels ? kept.concat(scene.labels) : kept;
    this.typeset(scene.marks ?? []);
  }

  /** Gives the points other labels or marks. Throws, and changes nothing, if those are bad. */
  annotate(given: Annotation, how: { byReader?: boolean; amends?: boolean } = {}): void {
    const { ids } = this.screen.contents();
    const marks = given.marks === undefined ? undefined : checkMarks(given.marks ?? [], ids.length);
    checkColors(marks ?? []);
    const labels = given.labels == null ? undefined : checkLabels(given.labels, ids.length);
    const idFor = (id: number, i: number) =>
      !labels ? -1 : labels[i] === this.labels[id] ? id : this.labels.push(labels[i]) - 1;
    this.screen.annotate({
      ...how,
      ids: given.labels === undefined ? undefined : ids.map(idFor),
      marks: marks && this.inApp(marks),
    });
    if (marks) this.typeset(marks);
  }

  marks(): Mark[] {
    return this.screen.marks().map(({ id, of }) => ({ ...this.styles.values[id], of: of.map(anchorOf) }));
  }

  /** `center` is that of the scene's projection. */
  sceneChanged(center: Point | null): void {
    this.pointIds = undefined;
    this.center = center;
  }

  scene(): LabelledScene {
    const { scene, ids } = this.screen.contents();
    const { center } = this;
    const marks = this.marks();
    return {
      ...scene,
      ...(ids.some((id) => id >= 0) && { labels: Array.from(ids, (id) => this.labels[id] ?? "") }),
      ...(center && { projection: { center } }),
      ...(marks.length > 0 && { marks }),
    };
  }

  /** A point's label. Without one, an `end` of the pair is p or q, and any other that is to stand out has its index. */
  readonly labelOf = (point: number, strong: boolean, end = -1): string => {
    if (this.labels.length > 0) this.pointIds ??= this.screen.contents().ids;
    const label = this.labels[this.pointIds?.[point] ?? -1];
    if (label) return label;
    const isLettered = end >= 0 && !this.labels.includes("p") && !this.labels.includes("q");
    return isLettered ? "pq"[end] : strong ? String(point) : "";
  };

  /** TeX that has not been set, or cannot be, is shown as the plain text that it is. */
  readonly tagOf: Naming["tagOf"] = (id, count, length) => {
    const { label = "", math } = this.styles.values[id];
    if (math !== undefined) return { text: math, formula: formulaOf(math) };
    const number = (value: number) => this.words.say("number", { value });
    const text = label.replace(/\{(count|length)\}/g, (_, name) =>
      name === "count"
        ? count < 0
          ? "–"
          : number(count)
        : number(length >= 1000 ? Math.round(length) : Number(length.toPrecision(3))),
    );
    return { text };
  };

  private inApp(marks: Mark[]) {
    return marks.map((mark) => markInApp(mark, this.styles.idOf({ ...mark, of: [] })));
  }

  private typeset(marks: Mark[]): void {
    const formulas = marks.map(
      ({ math }, index) =>
        math &&
        setFormula(math).catch((error: Error) => {
          throw badMark(index, "math", `cannot be set. ${error.message}`);
        }),
    );
    this.typesetting = Promise.allSettled(formulas).then(() => Promise.all(formulas));
    this.typesetting.catch(() => {}); // Not every owner asks.
  }

  /** Fills the blanks that src/app/wording.hpp describes. */
  private say(key: string, numbers: Record<string, number>): string {
    const { words } = this;
    const blanks: Blanks = { ...numbers };
    const unlabelled: string[] = [];
    for (const name of ["p", "q", "point"]) {
      if (!(name in numbers)) continue;
      const label = this.labelOf(numbers[name], false, numbers.lettered === 1 ? ["p", "q"].indexOf(name) : -1);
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
