// The build writes this from src/bindings. Do not edit it.

export const MEASURES = ["depth", "balanced", "diametral"] as const;
export const METHODS = ["best", "brute", "voronoi", "random", "convex", "enclosing", "pivot"] as const;
export const COLORS = ["red", "blue"] as const;
export const CONTROLS = ["none", "minimal", "full"] as const;
export const STEPS = ["none", "sweep", "method"] as const;
export const LAYERS = [
  "words",
  "map",
  "cells",
  "hull",
  "enclosing",
  "diagram",
  "delaunay",
  "family",
  "disk",
  "bisector",
  "pair",
  "points",
  "weights",
  "labels",
  "key",
  "code",
  "table",
  "band",
  "circles",
  "lift",
] as const;
export const AIDS = ["code", "table", "band", "circles", "lift"] as const;
export const ACTIONS = ["move", "add", "pick", "slide"] as const;
export const CELLS = ["none", "open", "struck", "fresh"] as const;
export const HUES = ["background", "ink", "pair", "disk", "highlight", "red", "blue"] as const;
export const MARK_TYPES = ["point", "segment", "line", "bisector", "disk", "polygon", "text", "edges"] as const;
export const DASH_PERIOD = 10;
export const CODE_LINES = [
  "start",
  "enters",
  "leaves",
  "several",
  "counted",
  "kept",
  "again",
  "witness",
  "bound",
  "deciding",
  "marked",
  "refuted",
  "grown",
  "answer",
] as const;
export const MOST_FOR_BAND = 2000;
export const MOST_FOR_TABLE = 45;
export const DOT_SHAPES = ["circle", "triangle", "square"] as const;
export const FAMILIES = [
  "uniform",
  "gaussian",
  "clusters",
  "circle",
  "grid",
  "arms",
  "convex",
  "quarter",
  "third",
  "blowup",
] as const;
export const ROOMS = ["ell", "comb", "spiral", "floor-plan", "star"] as const;
export const SCREEN_CALLS = [
  "load",
  "set",
  "input",
  "receive",
  "draw",
  "status",
  "contents",
  "controls",
  "caption",
  "marks",
  "panels",
  "members",
  "aidData",
  "place",
  "position",
  "annotate",
  "reset",
  "picture",
  "shown",
  "keys",
  "glide",
] as const;
export const MOST_POINTS = 10000000;
export const AUTOMATIC_TRIALS = -1;
