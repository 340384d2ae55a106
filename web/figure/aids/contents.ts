// What each aid shows of a screen, for the panel and for a figure that is only drawn.
import "phrases:aids";
import type { Status } from "../../base/calls.generated.js";
import { asRefusal } from "../../base/error.js";
import type { Aid } from "../../base/types.js";
import type { Words } from "../../base/words.js";
import { run } from "../../solver/pool.js";
import type { Screen } from "../app.js";
import { questionOf } from "../jobs.js";
import type { Names } from "../names.js";
import type { Content, Cover, Facts, Staging } from "./aid.js";
import { bandAid } from "./band.js";
import { circlesAid } from "./circles.js";
import { codeAid } from "./code.js";
import { liftAid } from "./lift.js";
import { tableAid } from "./table.js";

const AIDS: Record<Aid, (facts: Facts) => Content> = {
  code: codeAid,
  table: tableAid,
  band: bandAid,
  circles: circlesAid,
  lift: liftAid,
};
/** More would not follow a drag. */
const MOST_FOR_CIRCLES = 200;

export type Contents = [name: Aid, content: Content][];
export type Counts = Pick<Facts, "table" | "circles">;

export const contentsOf = (names: Aid[], facts: Facts): Contents => names.map((name) => [name, AIDS[name](facts)]);

/** Whether these aids depend on k, and on each of the solvers' counts. */
export function needsOf(names: Aid[], status: Status, cover?: Cover): Record<"k" | keyof Counts, boolean> {
  const showsTokens = names.includes("table") && status.view.steps !== "method" && !cover;
  const k = status.size >= 4 && (names.includes("band") || showsTokens);
  return { k, table: k || showsTokens, circles: names.includes("circles") };
}

export async function count(
  task: keyof Counts,
  screen: Screen,
  status: Status,
  words: Words,
  signal?: AbortSignal,
): Promise<Counts> {
  if (task === "circles" && status.size > MOST_FOR_CIRCLES)
    return { circles: words.say("aid.too-large", { count: MOST_FOR_CIRCLES }) };
  return {
    [task]: await run(task, questionOf(screen, status), { signal }).catch((error) => words.refusal(asRefusal(error))),
  };
}

export const highestK = ({ size }: Status): number => Math.max(0, Math.floor((size - 2) / 2));

/** Until the reader chooses, k is the floor that the count proves. */
export const kOf = (status: Status, { table }: Counts, chosen?: number): number =>
  Math.min(highestK(status), chosen ?? (typeof table === "object" ? Math.max(1, table.floor) : 1));

/** As the aids are before the reader has touched them. The screen gets their callouts. */
export async function restingContents(
  names: Aid[],
  screen: Screen,
  naming: Names,
  { cover, callouts: staged = [] }: Staging = {},
): Promise<Contents> {
  const { words } = naming;
  const status = screen.status();
  const needs = needsOf(names, status, cover);
  const counts: Counts = {};
  for (const task of ["table", "circles"] as const)
    if (needs[task]) Object.assign(counts, await count(task, screen, status, words));
  const contents = contentsOf(names, {
    status,
    data: screen.aidData(),
    screen,
    words,
    nameOf: (point) => naming.labelOf(point, true),
    k: kOf(status, counts),
    turn: 0,
    cover,
    ...counts,
  });
  screen.set({ callouts: [...staged, ...contents.flatMap(([, { callouts = [] }]) => callouts)] });
  return contents;
}
