import records from "records:depths";
import "phrases:classroom";
import validate from "validator:exercise";
import { checkColors } from "../base/color.js";
import { DiskDepthError } from "../base/error.js";
import { flattenMarked } from "../base/marks.js";
import { ROOMS } from "../base/names.generated.js";
import { isRecord } from "../base/names.js";
import type { Measure, Method, Pair, Point, Scene } from "../base/types.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { checkVersion } from "../files/stored/scene.js";

export type TaskType =
  "shrink" | "predict" | "value" | "pair" | "matching" | "edge" | "no-center" | "adversary" | "simulate" | "prove";
export type Claim = "crossings" | "stack" | "floor" | "cover" | "caps" | "centres";

/** exercise.schema.json describes each field. */
export interface Exercise {
  version?: 1;
  id: string;
  title: string;
  text?: string[];
  prompt: string;
  scene?: Scene & { points: Point[] };
  generator?: { family: string; size: number };
  task: {
    type: TaskType;
    pair?: Pair;
    measure?: Measure;
    bichromatic?: boolean;
    atLeast?: number | "best" | "floor" | "half" | "third" | "guarantee";
    order?: number;
    atMost?: number;
    method?: Method;
    claim?: Claim;
    notFarthest?: number;
  };
  controls?: { slide?: boolean; draw?: boolean; help?: boolean; order?: number | "farthest" };
  hints?: string[];
  solution?: string;
}

export const fault = (field: string, problem: string): DiskDepthError =>
  new DiskDepthError("bad-exercise", `In the exercise, ${field} ${problem}.`);

export const MOST_ADVERSARY_POINTS = 40;

/** Whether the task asks for one decision after another. */
export const isRun = ({ task }: Exercise): boolean => task.type === "simulate" || task.type === "prove";

/** Whether the task is about one pair, which the student does not choose. */
export const hasGivenPair = (type: TaskType): boolean => ["shrink", "predict", "value", "matching"].includes(type);

function schemaFault(): DiskDepthError {
  const [{ instancePath, keyword, params, message }] = validate.errors ?? [];
  const named = params.missingProperty ?? params.additionalProperty;
  const field = `${instancePath}${named ? `/${named}` : ""}`
    .slice(1)
    .replace(/\/(\d+)/g, "[$1]")
    .replaceAll("/", ".");
  if (keyword === "required") return fault(field, "is missing");
  if (keyword === "additionalProperties") return fault(field, "is not a known field");
  if (keyword === "pattern") return fault(field, "must be up to 80 letters, digits, dots and dashes");
  const orNumber = validate.errors?.some((error) => error.keyword === "anyOf") ? ", or a whole number" : "";
  return fault(
    field,
    keyword === "enum" ? `must be one of ${params.allowedValues.join(", ")}${orNumber}` : (message ?? "is wrong"),
  );
}

/** What the schema cannot say. */
function checkMeaning({ scene, generator, task, controls }: Exercise): void {
  if (!scene === !generator) throw fault("scene or generator", "must be given, and not both");
  try {
    if (scene) checkColors(flattenMarked(scene).marks ?? []);
  } catch (error) {
    throw fault("scene", `is faulty: ${(error as Error).message.slice(0, -1)}`);
  }
  const size = scene?.points.length ?? generator?.size ?? 0;
  const hasWalls = scene ? scene.polygon !== undefined : ROOMS.some((room) => room === generator?.family);
  if (task.pair && (task.pair[0] === task.pair[1] || Math.max(...task.pair) >= size))
    throw fault("task.pair", `must be two different indices below ${size}`);
  if (task.type === "edge" && !(task.order && task.order < size))
    throw fault("task.order", `must be from 1 to ${size - 1}`);
  if (typeof controls?.order === "number" && controls.order >= size)
    throw fault("controls.order", `must be below ${size}`);
  if (task.bichromatic && scene && new Set(scene.colors).size < 2)
    throw fault("scene.colors", "must have red and blue for a bichromatic task");
  if (task.type === "no-center" && !hasWalls) throw fault("task.type", "no-center needs a polygon");
  if ((task.type === "simulate" || task.type === "prove") && (size < 5 || size > 20))
    throw fault("task.type", `${task.type} needs 5 to 20 points`);
  if (task.type === "prove" && (!task.claim || hasWalls !== (task.claim === "centres")))
    throw fault("task.claim", "must be given, and needs the plane, or for centres a polygon");
  if (task.notFarthest && (scene || (task.type !== "pair" && task.type !== "simulate")))
    throw fault("task.notFarthest", "needs a generator, and the task pair or simulate");
  if (task.type !== "adversary") return;
  if (hasWalls || size > MOST_ADVERSARY_POINTS)
    throw fault("task.type", `adversary needs at most ${MOST_ADVERSARY_POINTS} points in the plane`);
  const reachable = Math.min(Math.ceil(size / 4) - 1, records[size] ?? size);
  if ((task.atMost ?? size) < reachable)
    throw fault("task.atMost", `must be ${reachable} or more: no shallower set of ${size} points is known`);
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

/** FNV-1a. Stored answers depend on it through their variants, so it must not change. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value >>> 0;
}

/** Tells apart two exercises that pose different problems, whatever their wording and the order of their keys. */
export function fingerprint({ scene, generator, task }: Exercise): string {
  const keys = [
    "points",
    "colors",
    "polygon",
    "family",
    "size",
    "type",
    "pair",
    "measure",
    "bichromatic",
    "atLeast",
    "order",
    "atMost",
    "method",
    "claim",
    "notFarthest",
  ];
  return hash(JSON.stringify([scene, generator, task], keys))
    .toString(16)
    .padStart(8, "0");
}
