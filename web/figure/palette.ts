import type { Palette } from "../base/calls.generated.js";

type ColorName = Exclude<keyof Palette, "canvas">;

/** The CSS custom properties `--disk-depth-NAME`, with their light and dark defaults. */
export const COLORS: Record<ColorName, [light: string, dark: string]> = {
  background: ["#ffffff", "#15171e"],
  ink: ["#1b1e28", "#e9ebf2"],
  pair: ["#6236c9", "#b9a0ff"],
  disk: ["#0b8585", "#43c6c0"],
  highlight: ["#e09200", "#f5bb4a"],
  red: ["#d1431a", "#ff8560"],
  blue: ["#1769c4", "#6cb0ff"],
};

/** `channelsOf` gives red, green, blue and opacity, from 0 to 255. */
export const paletteFrom = (channelsOf: (name: ColorName) => number[]): Palette =>
  Object.fromEntries([
    ...Object.keys(COLORS).map((name) => [name, channelsOf(name as ColorName)]),
    ["canvas", channelsOf("background")],
  ]) as unknown as Palette;

/** The defaults of a scheme. */
export const plainPalette = (isDark = false): Palette =>
  paletteFrom((name) => [
    ...[1, 3, 5].map((at) => Number.parseInt(COLORS[name][Number(isDark)].slice(at, at + 2), 16)),
    255,
  ]);

export const cssColor = ([red, green, blue, opacity]: number[], fade = 1): string =>
  `rgb(${red} ${green} ${blue} / ${(fade * opacity) / 255})`;
