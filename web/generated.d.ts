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

/** exercise.schema.json, compiled by Ajv. */
declare module "validator:exercise" {
  const validate: ((value: unknown) => boolean) & { errors: import("ajv").ErrorObject[] | null };
  export default validate;
}

/** The files in lessons/: each lesson's title and exercises. */
declare module "lessons:course" {
  const course: { title: string; exercises: import("./exercise/format.js").Exercise[] }[];
  export default course;
}
