/** The letters that the panels can draw, as the inside of a regular expression's brackets, by the cut of the typeface
 * that has them. The first cut is always loaded, and the others only for a catalogue that uses them. */
export const LETTERS = {
  latin: " -~\\u00a0-\\u00ff–…’Œœı",
  "latin-ext": "\\u0100-\\u0130\\u0132-\\u0148\\u014a-\\u0151\\u0154-\\u017f\\u0218-\\u021b",
  greek: "\\u0384-\\u038a\\u038c\\u038e-\\u03a1\\u03a3-\\u03ce",
  cyrillic: "\\u0400-\\u045f\\u0490\\u0491",
};
