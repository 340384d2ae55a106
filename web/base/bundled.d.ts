// Modules that scripts/bundle.mjs makes at build time.

/** Gzipped, in base64. */
declare module "packed:*" {
  const packed: string;
  export default packed;
}

/** Emscripten's loader for one module. */
declare module "glue:*" {
  export default function create(settings: object): Promise<unknown>;
}

/** The worker for one module of the solvers, bundled, as source text. */
declare module "source:*" {
  const source: string;
  export default source;
}

/** The element's style sheets. */
declare module "*.css" {
  const text: string;
  export default text;
}

/** The EPSG codes of the reference systems that measure longitude and latitude, by their unit and meridian. */
declare module "epsg:geographic" {
  const codes: Record<string, number[]>;
  export default codes;
}

/** A catalogue from content/languages/. */
declare module "language:*" {
  const catalogue: Record<string, string | Record<string, string>>;
  export default catalogue;
}

/** Whether the code is bundled as one classic script, which cannot load parts of itself. */
declare const IS_SINGLE_SCRIPT: boolean;

/** What the element must know of its attributes before anything else has loaded. */
declare module "attributes:kinds" {
  const kinds: Record<string, "scene" | "place" | "setting">;
  export default kinds;
}

declare module "gifenc" {
  type Colors = number[][];
  export function quantize(pixels: Uint8ClampedArray, most: number): Colors;
  export function applyPalette(pixels: Uint8ClampedArray, palette: Colors): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: { palette: Colors; delay: number }): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}

/** Importing one adds a feature's phrases to `language:en`. */
declare module "phrases:*" {}

/** The site's own words, by their English. */
declare module "site:*" {
  const phrases: Record<string, string>;
  export default phrases;
}
