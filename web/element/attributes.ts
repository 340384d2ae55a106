// The element's attributes, each declared once. Observing them, applying them and the manifest follow from this.
import { DiskDepthError, quote } from "../base/error.js";
import { ACTIONS, CONTROLS, LAYERS, MEASURES, METHODS, STEPS } from "../base/names.generated.js";
import { oneOf } from "../base/names.js";
import type { Pair, View } from "../base/types.js";
import type { Settings } from "../figure/app.js";
import type { Figure } from "../figure/figure.js";

/** What attributes act on: a live figure, or the still one that a poster is drawn from. */
export type Target = Pick<Figure, "set" | "scene" | "size" | "restyle" | "present">;
type Host = Pick<Element, "getAttribute">;

export interface Attribute {
  description: string;
  /** Applies a value, or for null the default. Without this, a change loads the scene again. */
  apply?: (figure: Target, value: string | null, name: string, host: Host) => void;
  /** It waits for a scene, and is applied again to each new one. */
  needsScene?: boolean;
  /** It applies in an exercise too, which otherwise sets the view itself. */
  always?: boolean;
  /** The reader can leave the place that it names, so setting it to the same value goes back there. */
  isPlace?: boolean;
  /** The attributes that must be applied again after it. */
  affects?: string[];
}

export const badAttribute = (name: string, expected: string, value: string): DiskDepthError =>
  new DiskDepthError("bad-attribute", `The attribute ${name} must be ${expected}, and it has ${quote(value)}.`);

export const choiceOf = <T extends string>(names: readonly T[], value: string, name: string): T =>
  oneOf(names, value, `The attribute ${name}`, "bad-attribute");

const flag = (description: string): Attribute => ({
  description,
  apply: (figure, value, name) => figure.set({ [name]: value !== null }),
});

const choice = (names: readonly string[], usual: string, description: string): Attribute => ({
  description: `${description}: ${names.join(", ")}.`,
  apply: (figure, value, name) => figure.set({ [name]: choiceOf(names, value ?? usual, name) }),
});

function pairOf(value: string | null, name: string, figure: Target): Pair | null {
  if (value === null) return null;
  const [i, j] = /^\s*(\d+)[\s,]+(\d+)\s*$/.exec(value)?.slice(1).map(Number) ?? [];
  const { points } = figure.scene();
  const size = points.length / 2;
  if (!(i < size && j < size)) throw badAttribute(name, `two indices below ${size}, like "0,1"`, value);
  if (points[2 * i] === points[2 * j] && points[2 * i + 1] === points[2 * j + 1])
    throw badAttribute(name, "two points at different positions", value);
  return [i, j];
}

const list = (names: readonly string[], usual: string[] | null, description: string): Attribute => ({
  description: `${description}, out of ${names.join(", ")}.`,
  apply(figure, value, name) {
    const words = value?.split(/[\s,]+/).filter(Boolean);
    figure.set({ [name]: words?.map((word) => oneOf(names, word, `Each word of ${name}`, "bad-attribute")) ?? usual });
  },
});

function applyStep(figure: Target, value: string | null, name: string): void {
  if (value !== null && !/^\s*\d{1,9}\s*$/.test(value)) throw badAttribute(name, "a whole number, 0 or more", value);
  if (value !== null) figure.set({ [name]: Number(value) });
}

/** The session does the work, since it must wait for a catalogue. */
const language = (description: string): Attribute => ({ description, always: true, apply: () => {} });

function applyOrder(figure: Target, value: string | null, _: string, host: Host): void {
  const highest = Math.max(0, (figure.size ?? 0) - 1);
  if (value !== null && !(/^\s*\d+\s*$/.test(value) && Number(value) <= highest))
    throw badAttribute("order", `a whole number from 0 to ${highest}`, value);
  figure.set({ order: Number(value ?? /diagram|cells/.test(host.getAttribute("show") ?? "")) });
}

/** In the order in which they apply: choosing a pair ends a playback, so `steps` comes after it. */
export const ATTRIBUTES: Record<string, Attribute> = {
  points: { description: 'Positions, like "0,0 4,0 2,3".' },
  polygon: { description: "A simple polygon around the points, in the same form." },
  colors: { description: '"red" or "blue" for each point.' },
  src: { description: "The address of any file that parse reads." },
  x: { description: "The x column of src." },
  y: { description: "The y column of src." },
  "color-column": { description: "The color column of src." },
  project: { description: '"false" takes longitude and latitude as they are.' },
  "drop-outside": { description: "Leave out the points of src that lie outside its outline." },
  "fill-holes": { description: "Take the holes in the outline of src as part of it." },
  exercise: { description: "The address of an exercise, or its JSON." },
  seed: { description: "The variant of the exercise." },
  preview: { description: "Keep no progress for the exercise." },
  answer: { description: "An answer to the exercise, as JSON, to show and judge." },
  lang: language("The language of the words. By default it is the page's."),
  catalogue: language("The address of the page's own words, or their JSON."),
  show: { ...list(LAYERS, null, "The layers and aids to draw"), affects: ["controls", "order"] },
  hide: list(LAYERS, [], "Those to leave out"),
  allow: list(ACTIONS, null, "What the reader may do"),
  controls: {
    description: `The panels: ${CONTROLS.join(", ")}.`,
    apply: (figure, value, name, host) =>
      figure.set({
        controls: choiceOf(CONTROLS, value ?? (host.getAttribute("show") !== null ? "none" : "minimal"), name),
      }),
  },
  theme: {
    description: "auto, light or dark.",
    always: true,
    apply(figure, value, name) {
      choiceOf(["auto", "light", "dark"], value ?? "auto", name);
      figure.restyle();
    },
  },
  presenting: {
    description: "Large marks and type.",
    always: true,
    apply: (figure, value) => figure.present(value !== null),
  },
  zoom: { ...flag("The wheel and swipes move the view from the start."), always: true },
  measure: choice(MEASURES, "depth", "What to measure"),
  method: choice(METHODS, "best", "How to find the pair"),
  bichromatic: flag("Only red-blue pairs."),
  straight: flag("Ignore the walls."),
  order: { description: "Draw the Voronoi diagram of this order.", needsScene: true, apply: applyOrder },
  matching: flag("Draw the matching that proves the depth."),
  pair: {
    description: 'Show this pair, like "0,1".',
    needsScene: true,
    apply: (figure, value, name) => figure.set({ pair: pairOf(value, name, figure) }),
  },
  tie: {
    description: 'Where several pairs are the best, the one to show, like "0,1".',
    needsScene: true,
    apply: (figure, value, name) => figure.set({ tie: pairOf(value, name, figure) }),
  },
  steps: {
    ...choice(STEPS, "none", "Open a step-through"),
    needsScene: true,
    isPlace: true,
    affects: ["step", "chapter"],
  },
  step: { description: "The step of that step-through, from 0.", needsScene: true, isPlace: true, apply: applyStep },
  chapter: { description: "Or its chapter, from 0.", needsScene: true, isPlace: true, apply: applyStep },
};

/** The view that a figure opens with: its file's, and over that what its tag says. A bad attribute is left out, and
 * `faulted` hears why; of a good one it hears just the name. */
export function viewOfTag(
  file: View | undefined,
  host: Host,
  figure: Pick<Target, "scene" | "size">,
  faulted: (name: string, error?: unknown) => void,
): Settings {
  const tag: Settings = {};
  const target: Target = { ...figure, set: (given) => void Object.assign(tag, given), restyle() {}, present() {} };
  for (const [name, { apply, always }] of Object.entries(ATTRIBUTES)) {
    const value = host.getAttribute(name);
    if (value === null || !apply || always || name === "controls") continue;
    try {
      apply(target, value, name, host);
      faulted(name);
    } catch (error) {
      faulted(name, error);
    }
  }
  const view = { ...file, ...tag };
  if (tag.steps && tag.steps !== file?.steps) view.step = tag.step;
  // Every saved scene has an order, so its 0 does not overrule a tag that asks for a diagram.
  const order = tag.order ?? (tag.show ? file?.order || undefined : file?.order);
  return {
    ...view,
    order: order ?? (view.show?.some((name) => name === "diagram" || name === "cells") ? 1 : undefined),
  };
}
