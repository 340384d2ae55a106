import type { ACTIONS, AIDS, COLORS, LAYERS, MARK_TYPES, MEASURES, METHODS, STEPS } from "./names.generated.js";

export type Point = [x: number, y: number];
/** Indices of two points, counted from 0 in input order. */
export type Pair = [i: number, j: number];
export type Color = (typeof COLORS)[number];
export type Measure = (typeof MEASURES)[number];
export type Method = (typeof METHODS)[number];

export interface Scene {
  /** Pairs, or flat: x0, y0, x1, y1, … */
  points: Point[] | Float64Array;
  colors?: Color[];
  labels?: string[];
  /** A simple polygon around the points; either orientation, closed or not. */
  polygon?: Point[];
  /** Where the positions are kilometres on a stereographic map: the longitude and latitude of its origin. */
  projection?: { center: Point };
  /** For a figure. The solvers ignore them. */
  marks?: Mark[];
}

/** A point's index, an end of the shown pair, or a position. */
export type Anchor = number | "p" | "q" | Point;
export type Side = "above" | "below" | "left" | "right" | `${"above" | "below"}-${"left" | "right"}`;

/** What an author adds to a figure. It follows its anchors. docs/figures.md describes each field. */
export interface Mark {
  type: (typeof MARK_TYPES)[number];
  of: Anchor[];
  /** For a disk of two points: its place on their bisector, as in the view. */
  slide?: number;
  /** A CSS colour, or a name from the figure's palette. */
  color?: string;
  /** The same, or true for the tint of `color`. */
  fill?: string | boolean;
  opacity?: number;
  /** In CSS pixels. */
  width?: number;
  dash?: boolean;
  arrow?: boolean;
  /** Plain text, in which {count} and {length} are filled in. */
  label?: string;
  /** TeX, in place of a label. */
  math?: string;
  /** Where the label stands. By default it finds a clear place. */
  side?: Side;
}

/** What a figure has on the screen. */
export interface Shown {
  pair: Pair;
  value: number;
  /** Null while no disk is drawn. */
  disk: Disk | null;
  /** The other points in that disk. */
  inside: number[];
}

/** The detail of the `hover` event. */
export type Hover = { point: number } | { pair: Pair } | null;

export interface Disk {
  center: Point;
  /** In a polygon, measured along shortest paths. */
  radius: number;
}

export interface Progress {
  /** An estimate of the work done, from 0 to 1. */
  fraction: number;
  /** The best pair so far, and its value. */
  pair: Pair | null;
  value: number | null;
  /** No pair has a greater value. */
  bound: number;
}

export interface SolveOptions {
  /** Default "depth". */
  measure?: Measure;
  /** Default "best": the proved optimum, by the fastest way. */
  method?: Method;
  /** Ask for any pair that reaches this value. */
  atLeast?: number;
  /** Only pairs of a red and a blue point. */
  bichromatic?: boolean;
  /** For "random": aim at the floor that this share of the pairs reaches. Default 0.5. */
  alpha?: number;
  /** For "random": keep the best of this many draws; "auto" misses the floor with probability 1/n at most. For "voronoi":
   * sweep this many random pairs before each diagram, in place of the binary search. */
  trials?: number | "auto";
  /** A whole number. Default 1. */
  seed?: number;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface Found {
  pair: Pair;
  /** The true value of the pair, whatever the method. */
  value: number;
  /** The floor that the method promises for this input. */
  guarantee: number | null;
  /** Whether it is proved that no pair is better. */
  optimal: boolean;
  /** Attains the value. It is for drawing; counts do not depend on it. */
  disk: Disk;
}

/** No pair reaches `atLeast`. */
export interface NotFound {
  pair: null;
  value: null;
  guarantee: null;
  optimal: false;
  disk: null;
}

export type Result = Found | NotFound;

export interface Inspection {
  /** Of the bisector's open segments, from the left of i→j to its right, with y up. */
  weights: number[];
  depth: number;
  balanced: number;
  diametral: number;
  /** An emptiest disk through the pair, and the other points in it. */
  disk: Disk;
  inside: number[];
  /** Disjoint [left, right] links: every disk around the pair holds an end of each. */
  matching: Pair[];
  /** The points in every disk. With the links, they number `depth`. */
  always: number[];
}

/** Part of the curve where |x − foci[0]| + weights[0] = |x − foci[1]| + weights[1]. */
export interface BisectorPiece {
  kind: "line" | "hyperbola";
  from: Point;
  to: Point;
  foci: [Point, Point];
  weights: [number, number];
}

/** A bisector segment of weight k − 1. It runs from the left of i→j to its right, where i < j. */
export interface VoronoiEdge {
  pair: Pair;
  /** Indices into `vertices`; null at infinity. */
  from: number | null;
  to: number | null;
  /** Indices into `cells`: the cell on i's side, and on j's. */
  cells: [number, number];
  /** In a polygon, the edge's course. */
  pieces?: BisectorPiece[];
}

export interface VoronoiDiagram {
  vertices: Point[];
  edges: VoronoiEdge[];
  cells: { sites: number[] }[];
}

export type Layer = (typeof LAYERS)[number];
export type Aid = (typeof AIDS)[number];

/** What a figure shows of a scene. */
export interface View {
  measure?: Measure;
  method?: Method;
  bichromatic?: boolean;
  /** Measure straight through the polygon's walls. */
  straight?: boolean;
  /** Of the Voronoi diagram; 0 for none. A list draws several, each in its own colour. */
  order?: number | number[];
  matching?: boolean;
  /** Shown instead of the method's pair. */
  pair?: Pair | null;
  /** The disk's place on the bisector: segment s runs from s to s + 1. */
  slide?: number | null;
  /** The region kept in view. */
  camera?: { center: Point; halfSize: Point };
  /** Where several pairs are the best, the one that the method `best` shows. A better pair takes its place. */
  tie?: Pair | null;
  /** The layers and aids to draw. With null, the usual layers, and the aids that an open step-through brings. */
  show?: Layer[] | null;
  /** Those to leave out. */
  hide?: Layer[];
  /** The open step-through, and the place in it, from 0. */
  steps?: (typeof STEPS)[number];
  step?: number;
  /** What the reader may do. With null, everything. */
  allow?: (typeof ACTIONS)[number][] | null;
  /** The points that the reader can neither move nor delete. */
  fixed?: number[];
  /** The open step-through plays in a loop until the reader acts. */
  autoplay?: boolean;
}

export interface ParseOptions {
  /** The file's name, for messages and as a hint of its format. */
  name?: string;
  /** Columns, by name or by position from 1. */
  x?: string | number;
  y?: string | number;
  color?: string | number;
  label?: string | number;
  /** A workbook's sheet, by name or by position from 1. By default the first that has points. */
  sheet?: string | number;
  /** For text that fits both a table and a printed list, with different points. */
  format?: "table" | "list";
  /** The decimal mark, where a file leaves it open. */
  decimal?: "." | ",";
  /** The encoding of the bytes, such as "shift_jis". UTF-8, UTF-16 and Windows-1252 need none. */
  encoding?: string;
  /** True takes x and y as longitude and latitude, unless the file says what they are. False keeps degrees as they are. */
  project?: boolean;
  /** A second file, whose outline becomes the polygon. */
  polygon?: string | Uint8Array;
  /** Leave out the points that lie outside the polygon. */
  dropOutside?: boolean;
  /** Take the polygon's holes as part of it. */
  fillHoles?: boolean;
}

export interface ParsedScene extends Scene {
  points: Point[];
  warnings: string[];
  /** For a table, the line of the file on which each point stands, from 1. */
  rows?: number[];
  /** For a saved scene. */
  view?: View;
}

export type ExportFormat = "svg" | "png" | "ipe" | "tikz" | "csv" | "json" | "gif";

/** The detail of the `outcome` event: the verdict on one answer to an exercise. */
export interface Outcome {
  id: string;
  correct: boolean;
  message: string;
  attempts: number;
  hints: number;
}
