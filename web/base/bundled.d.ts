// Modules that scripts/bundle.mjs makes at build time.

/** Gzipped, in base64. */
declare module "packed:*" {
  const packed: string;
  export default packed;
}

/** Emscripten's loader for one of the two modules. */
declare module "glue:*" {
  export default function create(settings: object): Promise<unknown>;
}

/** The solver worker, bundled, as source text. */
declare module "source:worker" {
  const source: string;
  export default source;
}

/** The element's style sheets. */
declare module "*.css" {
  const text: string;
  export default text;
}
