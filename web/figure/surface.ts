import { once } from "../wasm.js";
import { type App, startApp } from "./app.js";

/** The app and its one WebGL canvas, which all figures of a page share. */
export class Surface {
  /** Why nothing can be drawn, if so. */
  trouble = "";
  /** Called when drawing becomes possible or impossible. */
  readonly listeners = new Set<() => void>();

  private constructor(
    readonly app: App,
    private readonly canvas: HTMLCanvasElement,
  ) {
    canvas.addEventListener("webglcontextlost", (event) => {
      event.preventDefault();
      this.announce("The browser took the graphics away. The scene is kept, and returns with them.");
    });
    canvas.addEventListener("webglcontextrestored", () => this.open());
    this.open();
  }

  static readonly shared = once(async () => {
    const canvas = document.createElement("canvas");
    return new Surface(await startApp(canvas), canvas);
  });

  private open(): void {
    this.announce(
      this.app.openWindow()
        ? ""
        : "This browser has no WebGL 2, so the figure cannot be drawn. The answer above is still exact.",
    );
  }

  private announce(trouble: string): void {
    this.trouble = trouble;
    for (const listener of this.listeners) listener();
  }

  /** Lets `draw` fill the shared canvas, and copies the frame into `target`. */
  present<T>(target: CanvasRenderingContext2D, draw: () => T): T {
    const { width, height } = target.canvas;
    const { canvas } = this;
    if (canvas.width < width || canvas.height < height || canvas.width * canvas.height > 4 * width * height) {
      canvas.width = width;
      canvas.height = height;
    }
    const frame = draw();
    target.resetTransform();
    target.drawImage(canvas, 0, canvas.height - height, width, height, 0, 0, width, height);
    return frame;
  }
}
