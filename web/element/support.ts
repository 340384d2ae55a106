/** The oldest browsers that work. A test holds our CSS and our browser calls to them. */
export const OLDEST_BROWSERS = { Chrome: "111", Firefox: "115", Safari: "16.4" };

/** Tries the newest features that we need of each. Anything else that is missing shows when the WebAssembly loads. */
export const isSupported = (): boolean =>
  "toReversed" in Array.prototype &&
  "DecompressionStream" in globalThis &&
  "adoptedStyleSheets" in document &&
  CSS.supports("color", "color-mix(in srgb, red, red)");

export const tooOld = (): string =>
  `it needs one of ${Object.entries(OLDEST_BROWSERS)
    .map((browser) => browser.join(" "))
    .join(", ")}, or a later browser.`;
