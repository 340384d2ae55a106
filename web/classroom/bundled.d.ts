// Modules that scripts/bundle.mjs makes at build time.

/** exercise.schema.json, compiled by Ajv. */
declare module "validator:exercise" {
  const validate: ((value: unknown) => boolean) & { errors: import("ajv").ErrorObject[] | null };
  export default validate;
}

/** The files in content/lessons/. */
declare module "lessons:course" {
  /** A lesson no longer shows its `retired` exercises, but assignments and answers may name them. */
  const course: {
    title: string;
    teaches: string;
    mistakes: string;
    exercises: import("./exercise.js").Exercise[];
    retired: string[];
  }[];
  export default course;
}

/** content/languages/course-es.json: the course's wording. */
declare module "lessons:es" {
  const wording: {
    lessons: { title: string; teaches: string; mistakes: string }[];
    exercises: Record<string, Partial<import("./exercise.js").Exercise>>;
  };
  export default wording;
}

/** From records.json: the least best depth known for each n, and the whole file. */
declare module "records:depths" {
  const depths: Record<number, number>;
  export default depths;
}
declare module "records:all" {
  const records: unknown[];
  export default records;
}

/** The size and the depth of the set in certificate.json. */
declare module "records:certificate" {
  const certified: { n: number; value: number };
  export default certified;
}
