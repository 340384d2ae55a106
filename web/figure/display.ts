import type { Overlay, Palette, Status } from "../base/calls.generated.js";
import { DiskDepthError } from "../base/error.js";
import type { Point } from "../base/types.js";
import { placeLabels } from "../files/write/labels.js";
import type { Screen } from "./app.js";
import css from "./display.css";
import { keyList } from "./key-list.js";
import { paintLabels } from "./lettering.js";
import type { Mirror } from "./mirror.js";
import type { Names } from "./names.js";
import { plainPalette } from "./palette.js";
import type { Shell } from "./shell.js";
import type { Surface } from "./surface.js";
import { WordBox } from "./word-box.js";

export const pngOf = (canvas: HTMLCanvasElement): Promise<Blob> =>
  new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new DiskDepthError("too-large", "The picture is too large for this browser.")),
    ),
  );

/** What a reader sees and hears of a screen: its canvas, its labels and its words. */
export class Display {
  palette: Palette = plainPalette();
  isPresenting = false;
  /** On paper the canvas needs more pixels than any screen gives it. */
  isPrinting = false;

  private readonly wordBox: WordBox;
  private readonly context: CanvasRenderingContext2D;
  /** The size that the screen was last given. */
  private fit = "";
  private announcement: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly surface: Surface,
    private readonly shell: Shell,
    private readonly screen: Screen,
    private readonly names: Names,
    private readonly mirror: Mirror,
  ) {
    shell.adopt(css);
    this.context = shell.canvas.getContext("2d") as CanvasRenderingContext2D;
    this.wordBox = new WordBox(shell);
  }

  /** CSS pixels for one layout pixel. When presenting, the picture grows as the type does. */
  get magnification(): number {
    const size = this.isPresenting ? Number.parseFloat(getComputedStyle(this.shell.frame).fontSize) : 0;
    return Math.max(1, size / 16 || 1);
  }

  get fontFamily(): string {
    return getComputedStyle(this.shell.frame).fontFamily;
  }

  /** Gives the fixed parts their words. */
  speak(): void {
    const { shell } = this;
    const { words } = this.names;
    shell.frame.lang = words.language;
    shell.keys.textContent = words.say("figure.keys");
    shell.reset.textContent = words.say("figure.reset");
    shell.canvas.setAttribute("aria-label", words.say("figure.name"));
    shell.mirror.setAttribute("aria-label", words.say("figure.controls"));
  }

  dispose(): void {
    clearTimeout(this.announcement);
    this.shell.canvas.width = this.shell.canvas.height = 0;
  }

  /** Lets the seconds pass, and draws. Gives nothing when the figure is hidden or cannot be drawn. */
  draw(seconds: number): Overlay | undefined {
    const ratio = this.measure();
    const canDraw = ratio > 0 && !this.surface.isLost;
    const overlay = canDraw ? this.surface.present(this.context, this.screen, this.palette, ratio, seconds) : undefined;
    if (overlay) {
      this.drawLabels(overlay, ratio);
      this.shell.reset.style.top = `${overlay.viewport.high[1] * this.magnification - 36}px`;
    }
    this.shell.frame.classList.toggle("drawn", canDraw);
    return overlay;
  }

  /** A drag or a playback would flood a screen reader, so unless `atOnce` it hears only where things come to rest.
   * Says whether the canvas has another size now. */
  showWords(
    atOnce: boolean,
    { held, looping, layers, leastHeight, changed, offersReset, sceneRevision }: Status,
  ): boolean {
    const { shell, screen } = this;
    const height = shell.canvas.clientHeight;
    const put = (element: HTMLElement, text: string) => {
      const said = sceneRevision > 0 ? text : ""; // A scene that is still to come is not an empty one.
      if (element.textContent !== said) element.textContent = said;
    };
    const { headline, detail, offer, choice, isTrouble } = screen.caption();
    put(shell.headline, headline);
    put(shell.detail, detail);
    put(shell.offer, offer);
    shell.offer.toggleAttribute("hidden", offer === "");
    shell.reset.hidden = !(changed && offersReset);
    const announce = () => {
      put(shell.live, `${headline} ${detail} ${choice}`.trim());
      this.mirror.show(screen.controls(), this.magnification);
    };
    clearTimeout(this.announcement);
    if (atOnce) announce();
    else if (!held && !looping) this.announcement = setTimeout(announce, 150);
    const hasWords = layers.includes("words");
    for (const [name, isOn] of Object.entries({ worded: hasWords, wordless: !hasWords, troubled: isTrouble }))
      shell.frame.classList.toggle(name, isOn);
    shell.figure.style.setProperty("--least-stage", `${Math.ceil(leastHeight * this.magnification)}px`);
    this.wordBox.fit();
    return shell.canvas.clientHeight !== height;
  }

  /** Says whether the list was showing. */
  listKeys(on: boolean): boolean {
    const before = this.shell.root.querySelector(".key-list");
    before?.remove();
    if (on) this.shell.figure.append(keyList(this.screen.keys(), this.names.words));
    return before !== null;
  }

  toClient(point: Point): Point {
    const { left, top, scale } = this.placement();
    const [x, y] = this.screen.place(point);
    return [left + x * scale, top + y * scale];
  }

  fromClient([x, y]: Point): Point {
    const { left, top, scale } = this.placement();
    return this.screen.position([(x - left) / scale, (y - top) / scale]);
  }

  /** The scene's part of the canvas, without the panels, as a PNG. */
  snapshot(): Promise<Blob> {
    const overlay = this.draw(0);
    if (!overlay)
      throw new DiskDepthError(
        "no-webgl",
        this.surface.isLost ? this.names.words.say("figure.lost") : "A hidden figure has no picture.",
      );
    const ratio = this.measure();
    const [left, top, right, bottom] = [...overlay.viewport.low, ...overlay.viewport.high].map((value) =>
      Math.round(value * ratio),
    );
    const copy = Object.assign(document.createElement("canvas"), { width: right - left, height: bottom - top });
    copy.getContext("2d")?.drawImage(this.shell.canvas, -left, -top);
    return pngOf(copy);
  }

  /** The canvas's corner in the viewport, and the CSS pixels there for one layout pixel. */
  private placement(): { left: number; top: number; scale: number } {
    const { canvas } = this.shell;
    this.measure();
    const { left, top, width } = canvas.getBoundingClientRect();
    return { left, top, scale: (this.magnification * width) / (canvas.clientWidth || 1) };
  }

  /** Fits the canvas to its box. Returns device pixels for one layout pixel, or 0 while it has no size. */
  private measure(): number {
    const { canvas } = this.shell;
    const sides = [canvas.clientWidth, canvas.clientHeight];
    if (sides.includes(0)) return 0;
    const density = Math.min(Math.max(devicePixelRatio, this.isPrinting ? 4 : 0), 4096 / Math.max(...sides));
    const [width, height] = sides.map((side) => Math.round(side * density));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const ratio = density * this.magnification;
    const fit = `${width} ${height} ${ratio}`;
    if (fit !== this.fit) this.screen.set({ size: [width / ratio, height / ratio], pixelRatio: ratio });
    this.fit = fit;
    return ratio;
  }

  private drawLabels(overlay: Overlay, ratio: number): void {
    const labels = placeLabels(overlay, this.names);
    if (labels.length === 0) return;
    this.context.setTransform(ratio, 0, 0, ratio, 0, 0);
    paintLabels(this.context, labels, this.palette, this.fontFamily);
  }
}
