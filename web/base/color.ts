// A mark's colours. They are read here and not by the browser, so that the command draws the same ones.
import {
  useMode as addMode,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  parse,
} from "culori/fn";
import type { Given, Pigment } from "./calls.generated.js";
import { quote } from "./error.js";
import { badMark } from "./marks.js";
import { HUES } from "./names.generated.js";
import type { Mark } from "./types.js";

const toRgb = addMode(modeRgb);
for (const mode of [modeHsl, modeHwb, modeLab, modeLch, modeLrgb, modeOklab, modeOklch, modeP3]) addMode(mode);

export function pigmentOf(text: string): Given<Pigment> | undefined {
  const hue = HUES.find((name) => name === text);
  if (hue) return { hue };
  try {
    const color = toRgb(parse(text.trim().toLowerCase()));
    const byte = (share = 0) => Math.round(255 * Math.min(1, Math.max(0, share)));
    return color && { fixed: [byte(color.r), byte(color.g), byte(color.b), byte(color.alpha ?? 1)] };
  } catch {
    return undefined;
  }
}

export function checkColors(marks: Mark[]): void {
  marks.forEach((mark, index) => {
    for (const field of ["color", "fill"] as const) {
      const text = mark[field];
      if (typeof text === "string" && !pigmentOf(text))
        throw badMark(
          index,
          field,
          `must be a CSS colour like "#c0392b", or one of ${HUES.join(", ")}, and it is ${quote(text)}`,
        );
    }
  });
}
