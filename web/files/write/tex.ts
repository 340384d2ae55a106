// What TikZ and Ipe share: both set their labels with LaTeX, and both name their colours.
import type { Palette } from "../../base/calls.generated.js";
import { HUES } from "../../base/names.generated.js";
import type { Drawing, Paint } from "./drawing.js";
import { escapeTex, needsUnicodeTex } from "./escape.js";
import { type Label, MATH_SCALE } from "./labels.js";

/** Our own signs in the aids and the notes, which pdfLaTeX has only in mathematics. */
const SIGNS: Record<string, string> = {
  "−": "-",
  "←": "\\gets",
  "≤": "\\le",
  "≥": "\\ge",
  "∞": "\\infty",
  "⌈": "\\lceil",
  "⌉": "\\rceil",
  "⌊": "\\lfloor",
  "⌋": "\\rfloor",
};
const SIGN = new RegExp(`[${Object.keys(SIGNS).join("")}]`, "g");

/** Only a formula that the library has parsed is written as TeX. */
export const sourceOf = ({ text, formula }: Label): string =>
  formula ? `$${formula.tex}$` : escapeTex(text).replace(SIGN, (sign) => `$${SIGNS[sign]}$`);

export const needsUnicode = ({ text }: Label): boolean => needsUnicodeTex(text.replace(SIGN, ""));

/** Points for a pixel, so that a drawing is at most 12 cm wide, or 16 cm with aids. */
export const unitOf = ({ width, frame }: Drawing): number => Math.min(0.75, (width > frame[0] ? 455 : 340) / width);

const SIZES = { normalsize: 10, small: 9, footnotesize: 8, scriptsize: 7 };

/** LaTeX's nearest size that is no larger. */
export function sizeOf({ size, formula }: Label, unit: number): string {
  const points = size * unit * (formula ? MATH_SCALE : 1) + 0.3;
  return Object.entries(SIZES).find(([, least]) => points >= least)?.[0] ?? "tiny";
}

/** Names each colour once: those of the palette by their own names, and the rest by number. */
export class ColorNames {
  readonly used = new Map<string, Paint>();
  private readonly names = new Map<string, string>();
  private others = 0;

  constructor(palette: Palette) {
    for (const hue of HUES) this.names.set(`${palette[hue].slice(0, 3)}`, hue);
  }

  of(color: Paint): string {
    const channels = color.slice(0, 3);
    const name = this.names.get(`${channels}`) ?? `shade${++this.others}`;
    this.names.set(`${channels}`, name);
    this.used.set(name, channels);
    return name;
  }
}
