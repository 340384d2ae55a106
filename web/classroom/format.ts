// Checks an exercise from outside, and tells two apart.
import validate from "validator:exercise";
import { checkColors } from "../base/color.js";
import { DiskDepthError } from "../base/error.js";
import { flattenMarked } from "../base/marks.js";
import { ROOMS } from "../base/names.generated.js";
import { isRecord } from "../base/names.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { checkVersion } from "../files/stored/scene.js";
import { type Exercise, Fault, hash, sizeOf } from "./exercise.js";
import { TASKS, taskOf } from "./tasks.js";

function schemaFault(): Fault {
  const [{ instancePath, keyword, params, message }] = validate.errors ?? [];
  const named = params.missingProperty ?? params.additionalProperty;
  const field = `${instancePath}${named ? `/${named}` : ""}`
    .slice(1)
    .replace(/\/(\d+)/g, "[$1]")
    .replaceAll("/", ".");
  if (keyword === "required") return new Fault(field, "is missing");
  if (keyword === "additionalProperties") return new Fault(field, "is not a known field");
  if (keyword === "pattern") return new Fault(field, "must be up to 80 letters, digits, dots and dashes");
  const orNumber = validate.errors?.some((error) => error.keyword === "anyOf") ? ", or a whole number" : "";
  return new Fault(
    field,
    keyword === "enum" ? `must be one of ${params.allowedValues.join(", ")}${orNumber}` : (message ?? "is wrong"),
  );
}

/** What the schema cannot say. */
function checkMeaning(exercise: Exercise): void {
  const { scene, generator, task, controls } = exercise;
  if (!scene === !generator) throw new Fault("scene or generator", "must be given, and not both");
  try {
    if (scene) checkColors(flattenMarked(scene).marks ?? []);
  } catch (error) {
    throw new Fault("scene", `is faulty: ${(error as Error).message.slice(0, -1)}`);
  }
  const size = sizeOf(exercise);
  const hasWalls = scene ? scene.polygon !== undefined : ROOMS.some((room) => room === generator?.family);
  if (task.pair && (task.pair[0] === task.pair[1] || Math.max(...task.pair) >= size))
    throw new Fault("task.pair", `must be two different indices below ${size}`);
  if (controls?.move?.some((point) => point >= size)) throw new Fault("controls.move", `must be indices below ${size}`);
  if (typeof controls?.order === "number" && controls.order >= size)
    throw new Fault("controls.order", `must be below ${size}`);
  if (task.bichromatic && scene && new Set(scene.colors).size < 2)
    throw new Fault("scene.colors", "must have red and blue for a bichromatic task");
  const { check, shuns } = taskOf(exercise);
  if (task.notFarthest && (scene || !shuns))
    throw new Fault("task.notFarthest", "needs a generator, and the task pair or simulate");
  check(exercise, { size, hasWalls });
}

/** Refuses a faulty exercise, naming the field. */
export function checkExercise(given: unknown): Exercise {
  if (!isRecord(given)) throw new DiskDepthError("bad-exercise", "An exercise is a JSON object.");
  checkVersion(given.version, "exercise", "bad-exercise");
  if (!validate(given)) throw schemaFault();
  checkMeaning(given as unknown as Exercise);
  return given as unknown as Exercise;
}

export const readExercise = (data: string | Uint8Array): Exercise =>
  checkExercise(parseJson(decode(data), "bad-exercise"));

/** Tells apart two exercises that pose different problems, whatever their wording and the order of their keys. */
export function fingerprint({ scene, generator, task }: Exercise): string {
  // The order of these is part of the stored formats. A later field comes after them.
  const keys =
    "points colors polygon family size type pair measure bichromatic atLeast order atMost method claim notFarthest".split(
      " ",
    );
  for (const { fields, wording = [] } of Object.values(TASKS))
    keys.push(...Object.keys(fields).filter((name) => !wording.includes(name)));
  return hash(JSON.stringify([scene, generator, task], keys))
    .toString(16)
    .padStart(8, "0");
}
