import type { Overlay, Palette } from "../base/calls.generated.js";
import { once } from "../base/once.js";
import { type App, type Screen, startApp } from "./app.js";
import type { Painter } from "./canvas-2d.js";

/** The app and its one WebGL canvas, which all figures of a page share. */
export class Surface {
  /** The browser has taken the context away. */
  isLost = false;
  /** Called when drawing becomes possible or impossible. */
  readonly listeners = new Set<() => void>();

  /** `withoutWebGl` paints where there is no WebGL 2. */
  private constructor(
    readonly app: App,
    private readonly canvas: HTMLCanvasElement,
    private readonly withoutWebGl: Painter | undefined,
  ) {
    canvas.addEventListener("webglcontextlost", (event) => {
      event.preventDefault();
      this.announce(true);
    });
    canvas.addEventListener("webglcontextrestored", () => app.openWindow() && this.announce(false));
  }

  static readonly shared = once(async () => {
    const canvas = document.createElement("canvas");
    const app = await startApp(canvas);
    return new Surface(app, canvas, app.openWindow() ? undefined : (await import("./canvas-2d.js")).createPainter());
  });

  private announce(isLost: boolean): void {
    this.isLost = isLost;
    for (const listener of this.listeners) listener();
  }

  /** Lets the seconds pass on the screen, and puts its frame on `target`. */
  present(target: CanvasRenderingContext2D, screen: Screen, palette: Palette, ratio: number, seconds: number): Overlay {
    const { width, height } = target.canvas;
    const { canvas, withoutWebGl } = this;
    const fits = canvas.width >= width && canvas.height >= height && canvas.width * canvas.height <= 4 * width * height;
    if (!fits && !withoutWebGl) Object.assign(canvas, { width, height });
    const overlay = screen.draw(seconds);
    target.resetTransform();
    target.globalCompositeOperation = withoutWebGl ? "source-over" : "copy";
    if (withoutWebGl) withoutWebGl(target, screen, palette, ratio);
    else target.drawImage(canvas, 0, canvas.height - height, width, height, 0, 0, width, height);
    target.globalCompositeOperation = "source-over";
    return overlay;
  }
}
