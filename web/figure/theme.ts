import type { Palette } from "../base/calls.generated.js";
import { COLORS, paletteFrom } from "./palette.js";

/** Reads the figure's colours from CSS, and tells when they change, without polling. */
export class Theme {
  private readonly probes: HTMLElement[];
  private readonly scratch = document
    .createElement("canvas")
    .getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;

  constructor(frame: HTMLElement, changed: () => void, signal: AbortSignal) {
    // Each probe has a brief transition on its colour and scheme, whose end is the notice of a change.
    this.probes = Object.keys(COLORS).map((name) => {
      const probe = document.createElement("i");
      probe.className = "probe";
      probe.style.color = `var(--${name})`;
      probe.addEventListener("transitionend", changed, { signal });
      return probe;
    });
    frame.append(...this.probes);
    signal.addEventListener("abort", () => {
      for (const probe of this.probes) probe.remove();
    });
    for (const query of ["(prefers-color-scheme: dark)", "(prefers-reduced-motion: reduce)"])
      matchMedia(query).addEventListener("change", changed, { signal });
  }

  read(): Palette {
    return paletteFrom((name) => {
      const probe = this.probes[Object.keys(COLORS).indexOf(name)];
      for (const animation of probe.getAnimations()) animation.finish();
      this.scratch.clearRect(0, 0, 1, 1);
      this.scratch.fillStyle = getComputedStyle(probe).color;
      this.scratch.fillRect(0, 0, 1, 1);
      return [...this.scratch.getImageData(0, 0, 1, 1).data];
    });
  }
}
