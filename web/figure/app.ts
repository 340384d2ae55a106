// The functions of src/bindings/app_module.cpp.
import create from "glue:app";
import packedApp from "packed:app";
import packedFont from "packed:font";
import { DiskDepthError } from "../api/error.js";
import type { FlatScene } from "../api/flat.js";
import { MEASURES, METHODS } from "../api/names.js";
import type { Pair, Point, Progress, Result, View } from "../api/types.js";
import { instantiate } from "../instantiate.js";
import type { Outcome, Refusal } from "../solver/tasks.js";
import { compile, unpack } from "../wasm.js";

// In the order of the C++ enumerations.
export const CONTROLS = ["none", "minimal", "full"] as const;
export const STEPS = ["none", "sweep", "method"] as const;
const TOOLS = ["move", "pair", "erase", "color", "draw", "link", "select"] as const;

/** What a reader may do and see: everything unless it is false. `neutral` keeps the first disk from being the emptiest. */
export type Rules = Partial<
  Record<"move" | "add" | "pick" | "slide" | "settings" | "best" | "disk" | "values" | "neutral", boolean>
>;

export interface Settings extends View {
  controls?: (typeof CONTROLS)[number];
  steps?: (typeof STEPS)[number];
  tool?: (typeof TOOLS)[number];
  zoom?: boolean;
  /** Play nothing until asked. */
  calm?: boolean;
  rules?: Rules;
  selected?: Int32Array;
  links?: Int32Array;
}

type WireView = Omit<Required<View>, "measure" | "method"> & { measure: number; method: number };

export interface Needs {
  revision: number;
  sceneRevision: number;
  size: number;
  answer: boolean;
  start: Pair | null;
  order: number;
  trace: boolean;
  studies: boolean;
  playing: boolean;
  cursor: string;
}

export interface Pointer {
  id: number;
  at: Point;
  touch: boolean;
  shift: boolean;
  secondary: boolean;
}

export interface Frame {
  viewport: [Point, Point];
  labels: { at: Point; point: number; strong: boolean }[];
}

/** The marks are the structs of src/app/picture.hpp, as bytes. */
export interface Picture extends Frame, Record<"rounds" | "lines" | "specks" | "dots", Uint8Array> {
  areas: { outline: Float64Array; color: Uint8Array }[];
}

export interface Screen {
  setScene(scene: FlatScene, ids: Int32Array, fresh: boolean, fit: boolean): Refusal | null;
  scene(): FlatScene;
  ids(): Int32Array;
  idOf(point: number): number;
  setView(view: object): void;
  view(): WireView;
  marks(): { selected: Int32Array; links: Int32Array };
  needs(): Needs;
  words(): { headline: string; detail: string; chosen: number; chosenAt: Point | null; chosenVertex: number };
  picture(): Picture;
  members(): { pair: Pair; inside: Uint8Array } | null;
  giveProgress(progress: Progress): void;
  giveAnswer(result: Result): void;
  giveFailure(message: string): void;
  giveDiagram(order: number, strokes: Uint8Array | null, refusal: string): void;
  giveTrace(trace: Outcome<"trace">): void;
  giveHistogram(histogram: Outcome<"histogram">): void;
  giveComparison(row: {
    method: number;
    value?: number | null;
    floor?: number | null;
    milliseconds?: number;
    refusal?: string;
  }): void;
  setPalette(colors: Uint8Array): void;
  resize(size: Point, pixelRatio: number): void;
  draw(seconds: number): Frame;
  toScreen(point: Point): Point;
  press(pointer: Pointer): boolean;
  move(pointer: Pointer): void;
  release(pointer: Pointer): void;
  cancel(): void;
  wheel(at: Point, pixels: number, control: boolean): boolean;
  key(key: string, shift: boolean, control: boolean): boolean;
  delete(): void;
}

export interface App {
  Screen: new () => Screen;
  start(typeface: Uint8Array): void;
  openWindow(): boolean;
}

/** With no canvas the app still keeps state and paints pictures, as the command needs. */
export async function startApp(canvas?: HTMLCanvasElement): Promise<App> {
  const [module, typeface] = await Promise.all([compile(packedApp), unpack(packedFont)]);
  const app = await instantiate<App>(create, module, { canvas });
  app.start(typeface);
  return app;
}

export function applySettings(screen: Screen, settings: Settings): void {
  const index = <T>(names: readonly T[], name: T | undefined) => (name === undefined ? undefined : names.indexOf(name));
  screen.setView({
    ...settings,
    measure: index(MEASURES, settings.measure),
    method: index(METHODS, settings.method),
    controls: index(CONTROLS, settings.controls),
    steps: index(STEPS, settings.steps),
    tool: index(TOOLS, settings.tool),
  });
}

export function viewOf(screen: Screen): Required<View> {
  const view = screen.view();
  return { ...view, measure: MEASURES[view.measure], method: METHODS[view.method] };
}

/** Gives point i the id `firstId + i`, by which its label is found after edits. */
export function putScene(screen: Screen, scene: FlatScene, firstId: number, fresh: boolean, fit: boolean): void {
  const ids = new Int32Array(scene.points.length / 2).map((_, i) => (firstId < 0 ? -1 : firstId + i));
  const refused = screen.setScene(scene, ids, fresh, fit);
  if (refused)
    throw new DiskDepthError(
      refused.refusal.code,
      refused.refusal.message || "There is not enough memory for this scene.",
    );
}
