// The figure of a task whose answer is not on it. It shows its marks, and the reader may try what the teacher allows.
import { Board } from "./board.js";
import type { Field } from "./fields.js";
import { orderOf } from "./stage.js";
import type { Desk, Stage } from "./task.js";
import { pointsIn, type Variant } from "./variant.js";

export function exhibitOf(variant: Variant): Stage {
  const { task, controls } = variant.exercise;
  const slides = task.pair !== undefined && controls?.slide === true;
  return {
    pair: task.pair ?? null,
    order: orderOf(variant),
    controls: slides ? "minimal" : "none",
    hide: slides ? [] : ["words"],
    fixed: [...Array(pointsIn(variant.scene)).keys()].filter((point) => !controls?.move?.includes(point)),
    rules: { move: controls?.move !== undefined, disk: slides, slide: slides, neutral: true },
  };
}

export function exhibit(desk: Desk, source: Field): Board {
  const stage = exhibitOf(desk.variant);
  return new Board(desk, { stage, rules: () => stage.rules ?? {}, source });
}
