// An exercise, as its file has it. docs/exercises.md describes each field.
import "phrases:classroom";
import { DiskDepthError } from "../base/error.js";
import type { Measure, Pair, Point, Scene } from "../base/types.js";

/** The fields that several tasks share. A task adds its own, in its module. */
export interface TaskFields {
  type: string;
  pair?: Pair;
  measure?: Measure;
  bichromatic?: boolean;
  notFarthest?: number;
}

export interface Exercise {
  version?: 1;
  id: string;
  title: string;
  text?: string[];
  prompt: string;
  scene?: Scene & { points: Point[] };
  generator?: { family: string; size: number };
  task: TaskFields;
  controls?: {
    slide?: boolean;
    draw?: boolean;
    help?: boolean;
    order?: number | "farthest";
    table?: boolean;
    move?: number[];
  };
  hints?: string[];
  solution?: string;
}

/** It keeps the field apart from the problem, so that a form can name the field in its own words. */
export class Fault extends DiskDepthError {
  constructor(
    readonly field: string,
    readonly problem: string,
  ) {
    super("bad-exercise", `In the exercise, ${field} ${problem}.`);
  }
}

export const sizeOf = ({ scene, generator }: Exercise): number => scene?.points.length ?? generator?.size ?? 0;

/** FNV-1a. Stored answers depend on it through their variants, so it must not change. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value >>> 0;
}
