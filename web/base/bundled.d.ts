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
