/** Changing one of these loads the scene again. */
export const SCENE_ATTRIBUTES = [
  "points",
  "polygon",
  "colors",
  "src",
  "x",
  "y",
  "color-column",
  "project",
  "exercise",
  "seed",
  "preview",
];

/** In the order in which they apply: choosing a pair ends a playback, so `steps` comes after it. */
export const VIEW_ATTRIBUTES = [
  "controls",
  "theme",
  "presenting",
  "zoom",
  "measure",
  "method",
  "bichromatic",
  "straight",
  "order",
  "matching",
  "pair",
  "steps",
];
