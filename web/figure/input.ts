import type { Given, Input } from "../base/calls.generated.js";
import type { Point } from "../base/types.js";

/** A finger that rests this long before it moves is dragging, and not scrolling. */
const LINGER_MS = 200;

export interface InputTarget {
  /** CSS pixels for one layout pixel. */
  magnification(): number;
  /** Handles an input at once, and says whether the figure claims it. */
  handle(input: Given<Input>): boolean;
  /** Handles a pointer's move now or, if an answer is about to come, just after it. Only the latest is kept. */
  handleWhenReady(input: Given<Input>): void;
  /** Shows the list of keys, or takes it away. Says whether it was showing. */
  listKeys(on: boolean): boolean;
}

/** A host sees only the element, and so takes keys that are typed in a field or a slider inside it for its own. */
export function keepKeysIn(frame: HTMLElement, signal: AbortSignal): void {
  const keep = (event: KeyboardEvent) => {
    const target = event.target as Element;
    const isUsed =
      target.matches("input, select, textarea") || (target.matches("button") && /^(Enter| )$/.test(event.key));
    if (isUsed && !/^(Tab|Escape)$/.test(event.key) && !event.ctrlKey && !event.metaKey) event.stopPropagation();
  };
  frame.addEventListener("keydown", keep, { signal });
}

/** Listens on the canvas alone, and prevents a default only when the figure has used the event. */
export function listen(canvas: HTMLCanvasElement, target: InputTarget, signal: AbortSignal): void {
  const on = <K extends keyof HTMLElementEventMap>(type: K, handler: (event: HTMLElementEventMap[K]) => void) =>
    canvas.addEventListener(type, handler, { signal, passive: false });
  const place = (event: MouseEvent): Point => {
    const box = canvas.getBoundingClientRect();
    const scale = canvas.clientWidth / box.width / target.magnification();
    return [(event.clientX - box.left) * scale, (event.clientY - box.top) * scale];
  };
  let pressedAt = 0;
  const pointer = (kind: Input["kind"], event: PointerEvent): Given<Input> => ({
    kind,
    id: event.pointerId,
    at: place(event),
    touch: event.pointerType === "touch",
    shift: event.shiftKey,
    secondary: event.button === 2,
    lingered: event.timeStamp - pressedAt > LINGER_MS,
  });

  // A release can go missing in many ways. Each sign of that ends the gesture where it is.
  const down = new Set<number>();
  const cancel = () => {
    down.clear();
    target.handle({ kind: "cancel" });
  };
  const lose = () => down.size > 0 && cancel();

  let claimed = false;
  on("pointerdown", (event) => {
    if (event.isPrimary) lose();
    down.add(event.pointerId);
    pressedAt = event.timeStamp;
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    claimed = target.handle(pointer("press", event));
    if (claimed) canvas.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  });
  // These follow the pointer's events. The first move is the last moment at which a swipe can be kept from scrolling.
  for (const type of ["touchstart", "touchmove"] as const)
    on(type, (event) => claimed && event.cancelable && event.preventDefault());
  // Nor is the drag a swipe to the next slide.
  for (const type of ["touchstart", "touchmove", "pointermove"] as const)
    on(type, (event) => claimed && down.size > 0 && event.stopPropagation());
  on("contextmenu", (event) => {
    if (event.pointerType === "touch") claimed ||= target.handle({ ...pointer("move", event), id: [...down][0] });
    claimed ? event.preventDefault() : lose();
  });
  on("pointermove", (event) => {
    if (down.has(event.pointerId) && event.buttons === 0 && event.isTrusted) cancel();
    if (event.pointerType === "touch" && !claimed) claimed = target.handle(pointer("move", event));
    else target.handleWhenReady(pointer("move", event));
  });
  on("pointerup", (event) => down.delete(event.pointerId) && target.handle(pointer("release", event)));
  on("pointercancel", cancel);
  for (const type of ["blur", "pointerdown"] as const) on(type, () => target.listKeys(false));
  on("lostpointercapture", (event) => down.has(event.pointerId) && cancel());
  on("pointerleave", (event) => event.pointerType !== "touch" && cancel());
  addEventListener("blur", lose, { signal });
  on("wheel", (event) => {
    const pixels = event.deltaY * [1, 30, 400][event.deltaMode];
    if (target.handle({ kind: "wheel", at: place(event), pixels, control: event.ctrlKey || event.metaKey }))
      event.preventDefault();
  });
  on("keydown", (event) => {
    canvas.classList.toggle("used", event.key !== "Tab");
    if (/^(Shift|Alt|AltGraph|Control|Meta)$/.test(event.key)) return;
    const wasListed = target.listKeys(false);
    if (event.key === "?" || (wasListed && event.key === "Escape")) {
      target.listKeys(!wasListed);
      event.preventDefault();
      event.stopPropagation();
      return;
    }
    const altGraph = event.getModifierState("AltGraph") || (event.altKey && /^[[\]]$/.test(event.key));
    if (event.altKey && !altGraph) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (
      !target.handle({
        kind: "key",
        key,
        shift: event.shiftKey,
        control: (event.ctrlKey || event.metaKey) && !altGraph,
      })
    )
      return;
    event.preventDefault();
    event.stopPropagation();
  });
}
