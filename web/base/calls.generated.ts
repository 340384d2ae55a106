// The build writes this from src/bindings. Do not edit it.

/** A field that is left out keeps its default. */
export type Given<T> = T extends ArrayBufferView | (number | string)[]
  ? T
  : T extends (infer Item)[]
    ? Given<Item>[]
    : { [K in keyof T]?: Given<T[K]> };

export interface SolverCalls {
  solve(given: Given<Options>): Result;
  trace(given: Given<Options>): Trace;
  histogram(given: Given<Options>): Histogram;
  floors(given: Given<Options>): Floors;
  inspect(given: Given<PairJob>): Inspection;
  stays(given: Given<PairJob>): StayColumns;
  center(given: Given<PairJob>): boolean;
  strokes(given: Given<DiagramJob>): DrawnDiagram;
  generate(given: Given<Recipe>): Scene;
  circles(): Circles;
  table(given: Given<Options>): PairTable;
  steps(given: Given<Options>): ShownStep[];
  pairs(given: Given<Options>): Int32Array;
  locate(): Uint8Array;
  shallower(given: Given<ShallowJob>): Float64Array;
  shallow(given: Given<ShallowGoal>): ShallowSet;
  voronoi(given: Given<DiagramJob>): FlatDiagram;
  blowup(given: Given<Recipe>): Blowup;
}

export interface ScreenCalls {
  load(given: Given<Loading>): unknown;
  set(given: Given<Settings>): unknown;
  input(given: Given<Input>): boolean;
  receive(given: Given<Delivery>): unknown;
  draw(given: number): Overlay;
  status(): Status;
  contents(): Contents;
  controls(): Control[];
  caption(): Caption;
  marks(): AnchoredMark[];
  panels(given: number): PanelMesh;
  members(): Members | null;
  aidData(): AidData;
  place(given: [number, number]): [number, number];
  position(given: [number, number]): [number, number];
  annotate(given: Given<Annotation>): unknown;
  reset(): unknown;
  picture(): FlatPicture;
  shown(): Shown | null;
  keys(): KeyHelp[];
  glide(given: Given<Glide>): number;
}

export interface AidData {
  geodesic: boolean;
  strikesPairs: boolean;
  step: ShownStep | null;
  line:
    | "start"
    | "enters"
    | "leaves"
    | "several"
    | "counted"
    | "kept"
    | "again"
    | "witness"
    | "bound"
    | "deciding"
    | "marked"
    | "refuted"
    | "grown"
    | "answer";
  best: number;
  cells: Uint8Array;
  values: Int32Array;
  pair: [number, number] | null;
  weights: Int32Array;
  crossers: Int32Array;
  segment: number;
  leftward: boolean;
  disk: Disk | null;
  hovered: number;
  probed: [number, number] | null;
  delaunay: Int32Array;
}

export interface AnchoredMark {
  id: number;
  of: MarkAnchor[];
}

export interface Annotation {
  ids: Int32Array | null;
  marks: Mark[] | null;
  byReader: boolean;
  amends: boolean;
}

export interface Answer {
  state: "searching" | "done" | "stopped" | "failed";
  pair: [number, number] | null;
  optimal: boolean;
  failure: string;
}

export interface Atlas {
  projection: [number, number];
  land: Paths;
  lines: Paths;
}

export interface BisectorPieceColumns {
  from: Float64Array;
  to: Float64Array;
  a: Float64Array;
  b: Float64Array;
  weightA: Float64Array;
  weightB: Float64Array;
}

export interface Blowup {
  points: Float64Array;
  radius: number;
}

export interface Box {
  low: [number, number];
  high: [number, number];
}

export interface Caption {
  headline: string;
  detail: string;
  offer: string;
  choice: string;
  isTrouble: boolean;
}

export interface Circles {
  counts: Int32Array;
  held: Int32Array;
}

export interface Comparison {
  method: "best" | "brute" | "voronoi" | "random" | "convex" | "enclosing" | "pivot";
  value: number;
  floor: number | null;
  milliseconds: number;
  refusal: string;
}

export interface Contents {
  scene: Scene;
  ids: Int32Array;
  selected: Int32Array;
  links: Int32Array;
}

export interface Control {
  id: string;
  role: "text" | "button" | "toggle" | "slider";
  label: string;
  value: number;
  least: number;
  most: number;
  enabled: boolean;
  place: Box | null;
}

export interface Delivery {
  progress: Progress | null;
  answer: Answer | null;
  diagrams: DrawnDiagram[];
  trace: Trace | null;
  histogram: Histogram | null;
  comparison: Comparison | null;
  atlas: Atlas | null;
}

export interface DiagramEdgeColumns {
  pair: Int32Array;
  from: Int32Array;
  to: Int32Array;
  cells: Int32Array;
}

export interface DiagramJob {
  order: number;
  cells: boolean;
  hurried: boolean;
}

export interface Disk {
  center: [number, number];
  radius: number;
}

export interface DrawnDiagram {
  order: number;
  strokes: Uint8Array;
  cells: Paths;
  shades: Uint8Array;
  refusal: string;
}

export interface FlatDiagram {
  vertices: Float64Array;
  edges: DiagramEdgeColumns;
  sites: Int32Array;
  pieces: BisectorPieceColumns;
  pieceEnds: Int32Array;
}

export interface FlatPicture {
  viewport: Box;
  labels: PictureLabel[];
  notes: PictureNote[];
  tags: PictureTagColumns;
  coats: PictureCoatEnd[];
  points: Float64Array;
  pair: [number, number] | null;
  areas: PictureArea[];
  rounds: PictureRoundColumns;
  specks: SpecksSpeckColumns;
  speckRadius: number;
  lines: PictureLineColumns;
  dots: PictureDotColumns;
}

export interface Floors {
  some: number;
  half: number;
  third: number;
  guarantee: number;
}

export interface Glide {
  from: number;
  to: number;
  share: number;
}

export interface Histogram {
  counts: Int32Array;
  sampled: boolean;
}

export interface Input {
  kind: "press" | "move" | "release" | "cancel" | "wheel" | "key" | "control";
  id: number;
  at: [number, number];
  touch: boolean;
  shift: boolean;
  control: boolean;
  secondary: boolean;
  lingered: boolean;
  pixels: number;
  key: string;
  value: number;
}

export interface Inspection {
  weights: Int32Array;
  depth: number;
  balanced: number;
  diametral: number;
  disk: Disk;
  inside: Int32Array;
  matching: Int32Array;
  always: Int32Array;
}

export interface KeyHelp {
  keys: string;
  needsControl: boolean;
  meaning: string;
}

export interface Loading {
  scene: Scene;
  firstId: number;
  fresh: boolean;
  fit: boolean;
  projection: [number, number] | null;
  marks: Mark[];
}

export interface Mark {
  type: "point" | "segment" | "line" | "bisector" | "disk" | "polygon" | "text" | "edges";
  of: MarkAnchor[];
  slide: number | null;
  color: Pigment | null;
  fill: Pigment | null;
  opacity: number;
  width: number | null;
  dash: boolean;
  arrow: boolean;
  id: number;
  labelSize: [number, number];
  side: [number, number];
  quotesCount: boolean;
}

export interface MarkAnchor {
  kind: "point" | "p" | "q" | "position";
  point: number;
  at: [number, number];
}

export interface Members {
  pair: [number, number];
  inside: Uint8Array;
}

export interface Options {
  measure: "depth" | "balanced" | "diametral";
  method: "best" | "brute" | "voronoi" | "random" | "convex" | "enclosing" | "pivot";
  atLeast: number | null;
  bichromatic: boolean;
  alpha: number;
  trials: number | null;
  seed: number;
  start: [number, number] | null;
}

export interface Overlay {
  viewport: Box;
  labels: PictureLabel[];
  notes: PictureNote[];
  tags: PictureTagColumns;
}

export interface PairJob {
  pair: [number, number];
  third: number;
}

export interface PairTable {
  values: Int32Array;
  mostShallow: Float64Array;
  floor: number;
}

export interface Palette {
  canvas: [number, number, number, number];
  background: [number, number, number, number];
  ink: [number, number, number, number];
  pair: [number, number, number, number];
  disk: [number, number, number, number];
  highlight: [number, number, number, number];
  red: [number, number, number, number];
  blue: [number, number, number, number];
}

export interface PanelBatch {
  clip: Box;
  corners: PanelCornerColumns;
}

export interface PanelCornerColumns {
  x: Float32Array;
  y: Float32Array;
  u: Float32Array;
  v: Float32Array;
  color: Uint8Array;
}

export interface PanelMesh {
  batches: PanelBatch[];
  atlasRevision: number;
  atlasWidth: number;
  atlas: Uint8Array;
}

export interface Paths {
  corners: Float64Array;
  ends: Int32Array;
}

export interface PictureArea {
  outline: Float64Array;
  color: [number, number, number, number];
}

export interface PictureCoatEnd {
  coat:
    | "map"
    | "polygon"
    | "cells"
    | "hull"
    | "enclosing"
    | "diagram"
    | "delaunay"
    | "probe"
    | "step"
    | "family"
    | "disk"
    | "bisector"
    | "matching"
    | "pair"
    | "callouts"
    | "points"
    | "emphasis"
    | "marks"
    | "weights"
    | "labels"
    | "lenses"
    | "edits"
    | "margins"
    | "key"
    | "tags";
  areas: number;
  rounds: number;
  lines: number;
  dots: number;
}

export interface PictureDotColumns {
  x: Float32Array;
  y: Float32Array;
  radius: Float32Array;
  width: Float32Array;
  shape: Float32Array;
  fill: Uint8Array;
  stroke: Uint8Array;
}

export interface PictureLabel {
  at: [number, number];
  point: number;
  strong: boolean;
  end: number;
}

export interface PictureLineColumns {
  x0: Float32Array;
  y0: Float32Array;
  x1: Float32Array;
  y1: Float32Array;
  width: Float32Array;
  dash: Float32Array;
  color: Uint8Array;
}

export interface PictureNote {
  at: [number, number];
  align: "left" | "right" | "center";
  text: string;
  isAnchored: boolean;
}

export interface PictureRoundColumns {
  x: Float32Array;
  y: Float32Array;
  inwardX: Float32Array;
  inwardY: Float32Array;
  curvature: Float32Array;
  width: Float32Array;
  dash: Float32Array;
  fill: Uint8Array;
  stroke: Uint8Array;
}

export interface PictureTagColumns {
  x: Float32Array;
  y: Float32Array;
  sideX: Float32Array;
  sideY: Float32Array;
  id: Int32Array;
  count: Int32Array;
  length: Float64Array;
  color: Uint8Array;
}

export interface Pigment {
  hue: "background" | "ink" | "pair" | "disk" | "highlight" | "red" | "blue" | null;
  fixed: [number, number, number, number];
}

export interface Progress {
  fraction: number;
  pair: [number, number] | null;
  value: number;
  bound: number;
}

export interface Recipe {
  family: string;
  size: number;
  seed: number;
  colors: boolean;
}

export interface Region {
  center: [number, number];
  halfSize: [number, number];
}

export interface Result {
  pair: [number, number] | null;
  value: number;
  guarantee: number | null;
  optimal: boolean;
  disk: Disk;
}

export interface Rules {
  move: boolean;
  add: boolean;
  pick: boolean;
  slide: boolean;
  settings: boolean;
  best: boolean;
  disk: boolean;
  values: boolean;
  neutral: boolean;
  extras: boolean;
}

export interface Scene {
  points: Float64Array;
  colors: Uint8Array;
  polygon: Float64Array;
}

export interface Settings {
  size: [number, number] | null;
  pixelRatio: number;
  palette: Palette | null;
  rules: Rules | null;
  show:
    | (
        | "words"
        | "map"
        | "cells"
        | "hull"
        | "enclosing"
        | "diagram"
        | "delaunay"
        | "family"
        | "disk"
        | "bisector"
        | "pair"
        | "points"
        | "weights"
        | "labels"
        | "key"
        | "code"
        | "table"
        | "band"
        | "circles"
        | "lift"
      )[]
    | null;
  hide:
    | (
        | "words"
        | "map"
        | "cells"
        | "hull"
        | "enclosing"
        | "diagram"
        | "delaunay"
        | "family"
        | "disk"
        | "bisector"
        | "pair"
        | "points"
        | "weights"
        | "labels"
        | "key"
        | "code"
        | "table"
        | "band"
        | "circles"
        | "lift"
      )[]
    | null;
  allow: ("move" | "add" | "pick" | "slide")[] | null;
  fixed: Int32Array | null;
  autoplay: boolean | null;
  moreOrders: Int32Array;
  tie: [number, number] | null;
  controls: "none" | "minimal" | "full" | null;
  zoom: boolean | null;
  calm: boolean | null;
  tool: "move" | "pair" | "erase" | "color" | "draw" | "link" | "select" | "mark" | "edge" | null;
  measure: "depth" | "balanced" | "diametral" | null;
  method: "best" | "brute" | "voronoi" | "random" | "convex" | "enclosing" | "pivot" | null;
  bichromatic: boolean | null;
  straight: boolean | null;
  order: number | null;
  matching: boolean | null;
  pair: [number, number] | null;
  slide: number | null;
  steps: "none" | "sweep" | "method" | null;
  step: number | null;
  chapter: number | null;
  callouts: Mark[] | null;
  selected: Int32Array | null;
  links: Int32Array | null;
  camera: Region | null;
  byReader: boolean;
}

export interface ShallowGoal {
  size: number;
  measure: "depth" | "balanced" | "diametral";
  target: number;
  seed: number;
}

export interface ShallowJob {
  moves: number;
  seed: number;
}

export interface ShallowSet {
  points: Float64Array;
  value: number;
}

export interface Shown {
  pair: [number, number];
  value: number;
  disk: Disk | null;
  inside: Int32Array;
}

export interface ShownStep {
  kind:
    | "tried"
    | "drawn"
    | "pruned"
    | "deciding"
    | "marked"
    | "unmarked"
    | "refuted"
    | "farthest"
    | "enclosing"
    | "diametral"
    | "inverted"
    | "turned"
    | "bounded"
    | "answer";
  rule:
    | "counted"
    | "witness"
    | "outside"
    | "listed"
    | "halving"
    | "repeated"
    | "opposite"
    | "tangent"
    | "boxes"
    | "wall"
    | "balls";
  pair: [number, number];
  third: number;
  value: number;
  bar: number;
  low: number;
  high: number;
  bound: number;
}

export interface SpecksSpeckColumns {
  x: Float32Array;
  y: Float32Array;
  color: Uint8Array;
}

export interface Status {
  revision: number;
  sceneRevision: number;
  size: number;
  view: View;
  wantsAnswer: boolean;
  layers: (
    | "words"
    | "map"
    | "cells"
    | "hull"
    | "enclosing"
    | "diagram"
    | "delaunay"
    | "family"
    | "disk"
    | "bisector"
    | "pair"
    | "points"
    | "weights"
    | "labels"
    | "key"
    | "code"
    | "table"
    | "band"
    | "circles"
    | "lift"
  )[];
  leastHeight: number;
  isNarrow: boolean;
  wantedOrders: Int32Array;
  wantsTrace: boolean;
  wantsStudies: boolean;
  projection: [number, number] | null;
  wantedMap: number;
  steps: number;
  chapter: number;
  chapters: number;
  count: number | null;
  slide: number | null;
  playing: boolean;
  looping: boolean;
  held: boolean;
  changed: boolean;
  offersReset: boolean;
  pointedAt: number;
  pointedPair: [number, number] | null;
  tool: "move" | "pair" | "erase" | "color" | "draw" | "link" | "select" | "mark" | "edge";
  anchors: MarkAnchor[];
  cursor: string;
}

export interface StayColumns {
  first: Int32Array;
  last: Int32Array;
}

export interface Trace {
  steps: Uint8Array;
  struckAt: Int32Array;
  omitted: number;
}

export interface View {
  measure: "depth" | "balanced" | "diametral";
  method: "best" | "brute" | "voronoi" | "random" | "convex" | "enclosing" | "pivot";
  bichromatic: boolean;
  straight: boolean;
  order: number;
  matching: boolean;
  pair: [number, number] | null;
  slide: number | null;
  camera: Region;
  tie: [number, number] | null;
  show:
    | (
        | "words"
        | "map"
        | "cells"
        | "hull"
        | "enclosing"
        | "diagram"
        | "delaunay"
        | "family"
        | "disk"
        | "bisector"
        | "pair"
        | "points"
        | "weights"
        | "labels"
        | "key"
        | "code"
        | "table"
        | "band"
        | "circles"
        | "lift"
      )[]
    | null;
  hide: (
    | "words"
    | "map"
    | "cells"
    | "hull"
    | "enclosing"
    | "diagram"
    | "delaunay"
    | "family"
    | "disk"
    | "bisector"
    | "pair"
    | "points"
    | "weights"
    | "labels"
    | "key"
    | "code"
    | "table"
    | "band"
    | "circles"
    | "lift"
  )[];
  steps: "none" | "sweep" | "method";
  step: number;
  allow: ("move" | "add" | "pick" | "slide")[] | null;
  fixed: Int32Array;
  autoplay: boolean;
  moreOrders: Int32Array;
}
