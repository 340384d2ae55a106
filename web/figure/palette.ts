/** The CSS custom properties `--disk-depth-NAME`, in the order of the C++ palette, with their light and dark defaults. */
export const COLORS = {
  background: ["#ffffff", "#15171e"],
  ink: ["#1b1e28", "#e9ebf2"],
  pair: ["#6236c9", "#b9a0ff"],
  disk: ["#0b8585", "#43c6c0"],
  highlight: ["#e09200", "#f5bb4a"],
  red: ["#d1431a", "#ff8560"],
  blue: ["#1769c4", "#6cb0ff"],
} as const;

export function lightPalette(): Uint8Array {
  const channels = (hex: string) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return Uint8Array.from(Object.values(COLORS).flatMap(([light]) => [...channels(light), 255]));
}
