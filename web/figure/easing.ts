// A gradual change of view.
import type { Point, View } from "../base/types.js";

type Camera = NonNullable<View["camera"]>;

/** Zooms evenly about the one place that both views show at the same pixel. */
function cameraBetween(from: Camera, to: Camera, share: number): Camera {
  const halfSize = from.halfSize.map((size, i) => size * (to.halfSize[i] / size) ** share) as Point;
  const zoom = Math.sqrt((to.halfSize[0] / from.halfSize[0]) * (to.halfSize[1] / from.halfSize[1]));
  const moved = Math.abs(zoom - 1) < 1e-6 ? share : (zoom ** share - 1) / (zoom - 1);
  return { center: from.center.map((value, i) => value + (to.center[i] - value) * moved) as Point, halfSize };
}

/** Calls `show` once a frame, and last with `to` itself, unless `stop` comes first. Only the camera and the slide pass
 * through values between; the other settings change at once. */
export async function ease(
  from: { camera: Camera; slideTowards: (slide: number, share: number) => number | undefined },
  { camera, slide, ...rest }: View,
  milliseconds: number,
  show: (view: View) => void,
  stop: AbortSignal,
): Promise<void> {
  show(rest);
  const isInstant = document.hidden || matchMedia("(prefers-reduced-motion: reduce)").matches;
  for (const start = performance.now(); !isInstant && milliseconds > 0; ) {
    await new Promise(requestAnimationFrame);
    const time = (performance.now() - start) / milliseconds;
    if (stop.aborted) return;
    if (time >= 1) break;
    const share = time * time * (3 - 2 * time);
    show({
      camera: camera && cameraBetween(from.camera, camera, share),
      slide: slide == null ? undefined : from.slideTowards(slide, share),
    });
  }
  show({ camera, slide });
}
