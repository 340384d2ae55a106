import { DiskDepthError, quote } from "../../base/error.js";
import { ACTIONS, LAYERS, MEASURES, METHODS, STEPS } from "../../base/names.generated.js";
import { isPoint, isRecord, oneOf } from "../../base/names.js";
import type { View } from "../../base/types.js";

const isCount = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < 2 ** 31;

export const MOST_ORDERS = 6;

/** Checks the settings that a view from outside has, for a scene of `size` points, and drops unknown ones. */
export function checkView(given: unknown, size: number): View {
  if (!isRecord(given)) throw new DiskDepthError("bad-scene", `view must be an object, and it is ${quote(given)}.`);
  const view: Record<string, unknown> = {};
  const take = (name: keyof View, fits: (value: unknown) => unknown, expected: string) => {
    if (given[name] === undefined) return;
    if (!fits(given[name])) throw new DiskDepthError("bad-scene", `view.${name} must be ${expected}.`);
    view[name] = given[name];
  };
  take("measure", (value) => oneOf(MEASURES, value, "view.measure", "bad-scene"), "");
  take("method", (value) => oneOf(METHODS, value, "view.method", "bad-scene"), "");
  for (const name of ["bichromatic", "straight", "matching", "autoplay"] as const)
    take(name, (value) => typeof value === "boolean", "true or false");
  take(
    "order",
    (v) => isCount(v) || (Array.isArray(v) && v.length <= MOST_ORDERS && v.every((k) => isCount(k) && k > 0)),
    `a whole number, 0 or more, or a list of up to ${MOST_ORDERS} that are 1 or more`,
  );
  take("fixed", (v) => Array.isArray(v) && v.every((i) => isCount(i) && i < size), `a list of indices below ${size}`);
  take(
    "pair",
    (v) => v === null || (isPoint(v) && v[0] !== v[1] && v.every((i) => isCount(i) && i < size)),
    `two different indices below ${size}`,
  );
  take("slide", (v) => v === null || (Number.isFinite(v) && (v as number) >= 0), "a number, 0 or more");
  take(
    "camera",
    (v) => isRecord(v) && isPoint(v.center) && isPoint(v.halfSize) && v.halfSize.every((s) => s > 0),
    "a center and a positive halfSize",
  );
  const namesFrom = (names: readonly string[], name: string) => (list: unknown) =>
    Array.isArray(list) && list.every((word) => oneOf(names, word, `Each of view.${name}`, "bad-scene"));
  take("show", (v) => v === null || namesFrom(LAYERS, "show")(v), "a list of layers");
  take("hide", namesFrom(LAYERS, "hide"), "a list of layers");
  take("allow", (v) => v === null || namesFrom(ACTIONS, "allow")(v), "a list of actions");
  take("steps", (value) => oneOf(STEPS, value, "view.steps", "bad-scene"), "");
  take("step", isCount, "a whole number, 0 or more");
  // It is only a preference, so a view may be taken to a smaller scene.
  take("tie", (v) => v === null || (isPoint(v) && v.every(isCount)), "two indices");
  return view as View;
}
