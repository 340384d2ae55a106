import type { Point } from "../api/types.js";
import type { Pointer, Screen } from "./app.js";

export interface InputTarget {
  screen: Screen;
  /** CSS pixels for one layout pixel. */
  magnification(): number;
  /** Runs an input at once. */
  act<T>(action: () => T): T;
  /** Runs a pointer's move now or, if an answer is about to come, just after it. Only the latest is kept. */
  actWhenReady(action: () => void): void;
}

/** Listens on the canvas alone, and prevents a default only when the figure has used the event. */
export function listen(canvas: HTMLCanvasElement, target: InputTarget, signal: AbortSignal): void {
  const { screen } = target;
  const on = <K extends keyof HTMLElementEventMap>(type: K, handler: (event: HTMLElementEventMap[K]) => void) =>
    canvas.addEventListener(type, handler, { signal, passive: false });
  const place = (event: MouseEvent): Point => {
    const box = canvas.getBoundingClientRect();
    const scale = canvas.clientWidth / box.width / target.magnification();
    return [(event.clientX - box.left) * scale, (event.clientY - box.top) * scale];
  };
  const pointer = (event: PointerEvent): Pointer => ({
    id: event.pointerId,
    at: place(event),
    touch: event.pointerType === "touch",
    shift: event.shiftKey,
    secondary: event.button === 2,
  });

  let claimed = false;
  on("pointerdown", (event) => {
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    claimed = target.act(() => screen.press(pointer(event)));
    if (claimed) canvas.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  });
  // This follows pointerdown, and is the last moment at which a swipe can be kept from scrolling the page.
  on("touchstart", (event) => claimed && event.cancelable && event.preventDefault());
  on("contextmenu", (event) => claimed && event.preventDefault());
  on("pointermove", (event) => {
    const moved = pointer(event);
    target.actWhenReady(() => screen.move(moved));
  });
  on("pointerup", (event) => target.act(() => screen.release(pointer(event))));
  on("pointercancel", () => target.act(() => screen.cancel()));
  on("pointerleave", (event) => event.pointerType !== "touch" && target.act(() => screen.cancel()));
  on("wheel", (event) => {
    const pixels = event.deltaY * [1, 30, 400][event.deltaMode];
    if (!screen.wheel(place(event), pixels, event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    target.act(() => {});
  });
  on("keydown", (event) => {
    const altGraph = event.getModifierState("AltGraph") || (event.altKey && /^[[\]]$/.test(event.key));
    if (event.altKey && !altGraph) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (!target.act(() => screen.key(key, event.shiftKey, (event.ctrlKey || event.metaKey) && !altGraph))) return;
    event.preventDefault();
    event.stopPropagation();
  });
}
