// Modules that scripts/bundle.mjs makes at build time.

/** exercise.schema.json, compiled by Ajv. */
declare module "validator:exercise" {
  const validate: ((value: unknown) => boolean) & { errors: import("ajv").ErrorObject[] | null };
  export default validate;
}

/** The files in lessons/: each lesson's title and exercises. */
declare module "lessons:course" {
  const course: { title: string; exercises: import("./format.js").Exercise[] }[];
  export default course;
}
