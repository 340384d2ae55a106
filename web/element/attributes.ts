// The element's attributes, each declared once. Observing them, applying them and the manifest follow from this.
import { DiskDepthError, quote } from "../base/error.js";
import { ACTIONS, CONTROLS, LAYERS, MEASURES, METHODS, STEPS } from "../base/names.generated.js";
import { oneOf } from "../base/names.js";
import type { Pair, View } from "../base/types.js";
import type { Figure } from "../figure/figure.js";
import type { Settings } from "../figure/settings.js";
import { MOST_ORDERS } from "../files/stored/view.js";
import { parseAttribute } from "./json.js";

/** What attributes act on: a live figure, or the still one that a poster is drawn from. */
export type Target = Pick<Figure, "set" | "scene" | "size" | "annotate" | "restyle" | "present">;
export type Host = Pick<Element, "getAttribute">;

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

/** The numbers in an attribute, or nothing if it has anything else. */
function numbersIn(value: string): number[] | undefined {
  const numbers = value
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(Number);
  return numbers.every(Number.isFinite) ? numbers : undefined;
}

const areWithin = (numbers: number[], least: number, most: number) =>
  numbers.every((number) => Number.isInteger(number) && number >= least && number <= most);

function applyOrder(figure: Target, value: string | null, _: string, host: Host): void {
  const highest = Math.max(0, (figure.size ?? 0) - 1);
  const orders =
    value === null ? [Number(/diagram|cells/.test(host.getAttribute("show") ?? ""))] : (numbersIn(value) ?? []);
  if (
    value !== null &&
    (orders.length === 0 || orders.length > MOST_ORDERS || !areWithin(orders, Number(orders.length > 1), highest))
  )
    throw badAttribute("order", `a whole number from 0 to ${highest}, or up to ${MOST_ORDERS} of them from 1`, value);
  figure.set({ order: orders.length > 1 ? orders : orders[0] });
}

function applyFixed(figure: Target, value: string | null): void {
  const fixed = numbersIn(value ?? "");
  if (!fixed || !areWithin(fixed, 0, (figure.size ?? 0) - 1))
    throw badAttribute("fixed", `indices below ${figure.size}, like "0 1"`, value ?? "");
  figure.set({ fixed });
}

function applySlide(figure: Target, value: string | null): void {
  const [slide = -1, ...more] = numbersIn(value ?? "0") ?? [];
  if (slide < 0 || more.length > 0) throw badAttribute("slide", "a number, 0 or more", value ?? "");
  figure.set({ slide: value === null ? null : slide });
}

function applyCamera(figure: Target, value: string | null): void {
  if (value === null) return;
  const [x, y, across, up, ...more] = numbersIn(value) ?? [];
  if (!(across > 0 && up > 0) || more.length > 0)
    throw badAttribute("camera", 'a centre and a positive half size, like "0,0 4,3"', value);
  figure.set({ camera: { center: [x, y], halfSize: [across, up] } });
}

const json = (description: string): Attribute => ({
  description,
  needsScene: true,
  apply: (figure, value, name) => figure.annotate({ [name]: parseAttribute(name, value ?? "null") }),
});

/** In the order in which they apply: choosing a pair ends a playback, so `steps` comes after it. */
export const ATTRIBUTES: Record<string, Attribute> = {
  points: { description: 'Positions, like "0,0 4,0 2,3".' },
  polygon: { description: "A simple polygon around the points, in the same form." },
  colors: { description: '"red" or "blue" for each point.' },
  src: { description: "The address of any file that parse reads." },
  x: { description: "The x column of src." },
  y: { description: "The y column of src." },
  "color-column": { description: "The color column of src." },
  project: { description: '"true" takes x and y as longitude and latitude, and "false" keeps degrees as they are.' },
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
  fixed: {
    description: 'The points that the reader can neither move nor delete, like "0 1".',
    needsScene: true,
    apply: applyFixed,
  },
  labels: json("A name for each point, as JSON."),
  marks: json("What the author adds to the picture, as JSON."),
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
  order: {
    description: 'Draw the Voronoi diagram of this order, or those of several, like "1 2 3".',
    needsScene: true,
    apply: applyOrder,
  },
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
  autoplay: flag("That step-through plays in a loop until the reader acts."),
  slide: {
    description: "The disk's place on the bisector: segment s runs from s to s + 1.",
    needsScene: true,
    isPlace: true,
    apply: applySlide,
  },
  camera: {
    description: 'The region to keep in view: its centre and half its size, like "0,0 4,3".',
    needsScene: true,
    isPlace: true,
    apply: applyCamera,
  },
};

/** The build gives the element just this, so that the rest loads with the figure. */
export const KINDS = Object.fromEntries(
  Object.entries(ATTRIBUTES).map(([name, { apply, isPlace }]) => [
    name,
    !apply ? "scene" : isPlace ? "place" : "setting",
  ]),
);

/** The view that a figure opens with: its file's, and over that what its tag says. The tag's marks and labels go straight to the figure. A bad attribute is left out, and
 * `faulted` hears why; of a good one it hears just the name. */
export function viewOfTag(
  file: View | undefined,
  host: Host,
  figure: Pick<Target, "scene" | "size" | "annotate">,
  faulted: (name: string, error?: unknown) => void,
): Settings {
  const tag: Settings = {};
  const target: Target = {
    size: figure.size,
    scene: () => figure.scene(),
    annotate: (given) => figure.annotate(given),
    set: (given) => void Object.assign(tag, given),
    restyle() {},
    present() {},
  };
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
