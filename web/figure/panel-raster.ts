// Fills ImGui's triangles pixel by pixel, since Canvas 2D can neither shade nor texture one.
import type { PanelBatch, PanelCornerColumns } from "../base/calls.generated.js";
import type { Screen } from "./app.js";

/** Pixels whose centres lie from `low` on, up to but not at `high`. So triangles that share a side share no pixel. */
const firstPixel = (edge: number) => Math.ceil(edge - 0.5);

export class PanelRaster {
  private atlas = { revision: -1, width: 1, height: 1, opacities: new Uint8Array(1) as Uint8Array };
  private image = new ImageData(1, 1);
  private pixels = new Uint32Array(this.image.data.buffer);

  /** The panels over a clear background, or nothing when there are none. Valid until the next call. */
  draw(screen: Screen, width: number, height: number, ratio: number): ImageData | undefined {
    const { batches, atlas, atlasRevision, atlasWidth } = screen.panels(this.atlas.revision);
    if (atlas.length > 0)
      this.atlas = { revision: atlasRevision, width: atlasWidth, height: atlas.length / atlasWidth, opacities: atlas };
    if (batches.length === 0) return;
    if (this.image.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height);
      this.pixels = new Uint32Array(this.image.data.buffer);
    }
    this.pixels.fill(0);
    for (const batch of batches) this.fillBatch(batch, ratio);
    return this.image;
  }

  private fillBatch({ clip, corners }: PanelBatch, ratio: number): void {
    const device = (value: number, most: number) => Math.max(0, Math.min(most, Math.round(value * ratio)));
    const box = [clip.low, clip.high].flatMap(([x, y]) => [device(x, this.image.width), device(y, this.image.height)]);
    const scaled = { ...corners, x: corners.x.map((x) => x * ratio), y: corners.y.map((y) => y * ratio) };
    for (let first = 0; first < corners.x.length; first += 3) this.fillTriangle(scaled, first, box);
  }

  private fillTriangle(
    { x, y, u, v, color }: PanelCornerColumns,
    first: number,
    [left, top, right, bottom]: number[],
  ): void {
    const [a, b, c] = [first, first + 1, first + 2].sort((i, j) => y[i] - y[j]);
    const area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
    if (area === 0) return;
    const crossing = (i: number, j: number, row: number) => x[i] + ((row + 0.5 - y[i]) * (x[j] - x[i])) / (y[j] - y[i]);
    // ImGui varies only the opacity within a triangle, to soften an edge.
    const [red, green, blue] = color.subarray(4 * a, 4 * a + 3);
    const [opacityA, opacityB, opacityC] = [color[4 * a + 3], color[4 * b + 3], color[4 * c + 3]];
    const isGlyph = u[a] !== u[b] || u[a] !== u[c];
    const isSolid = !isGlyph && Math.min(opacityA, opacityB, opacityC) === 255;
    const solid = new Uint32Array(Uint8Array.of(red, green, blue, 255).buffer)[0];
    const { data, width } = this.image;
    for (let row = Math.max(top, firstPixel(y[a])); row < Math.min(bottom, firstPixel(y[c])); row++) {
      const long = crossing(a, c, row);
      const short = row + 0.5 < y[b] ? crossing(a, b, row) : crossing(b, c, row);
      const from = Math.max(left, firstPixel(Math.min(long, short)));
      const to = Math.min(right, firstPixel(Math.max(long, short)));
      if (isSolid && from < to) this.pixels.fill(solid, row * width + from, row * width + to);
      for (let column = from; column < to && !isSolid; column++) {
        const dx = column + 0.5 - x[a];
        const dy = row + 0.5 - y[a];
        const shareB = (dx * (y[c] - y[a]) - dy * (x[c] - x[a])) / area;
        const shareC = (dy * (x[b] - x[a]) - dx * (y[b] - y[a])) / area;
        const shareA = 1 - shareB - shareC;
        const ink = isGlyph
          ? this.sample(shareA * u[a] + shareB * u[b] + shareC * u[c], shareA * v[a] + shareB * v[b] + shareC * v[c])
          : 1;
        const over = (ink * (shareA * opacityA + shareB * opacityB + shareC * opacityC)) / 255;
        if (over <= 0) continue;
        const at = 4 * (row * width + column);
        const opacity = over + (data[at + 3] / 255) * (1 - over);
        data[at] += ((red - data[at]) * over) / opacity;
        data[at + 1] += ((green - data[at + 1]) * over) / opacity;
        data[at + 2] += ((blue - data[at + 2]) * over) / opacity;
        data[at + 3] = 255 * opacity;
      }
    }
  }

  /** The atlas between its pixels, from 0 to 1. */
  private sample(u: number, v: number): number {
    const { width, height, opacities } = this.atlas;
    const x = Math.max(0, u * width - 0.5);
    const y = Math.max(0, v * height - 0.5);
    const at = Math.floor(y) * width + Math.floor(x);
    const along = (i: number) => (opacities[i] ?? 0) * (1 - (x % 1)) + (opacities[i + 1] ?? 0) * (x % 1);
    return (along(at) * (1 - (y % 1)) + along(at + width) * (y % 1)) / 255;
  }
}
