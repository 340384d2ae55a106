// The first visit: the claim, a disk that slides until the visitor acts, and what to touch.
import type { DiskDepthElement } from "../element/element.js";
import { byId } from "./dom.js";
import { t } from "./translation.js";

/** In the opening scene, the disks between these two places stay in view. */
const SLIDES = [32.5, 6.5];
const SLIDE_MS = 3500;

async function slideUntil(figure: DiskDepthElement, stop: AbortSignal): Promise<void> {
  await figure.ready;
  const calm = matchMedia("(prefers-reduced-motion: reduce)");
  for (let turn = 0; !stop.aborted && !calm.matches; turn++) {
    await figure.easeTo({ slide: SLIDES[turn % 2] }, { duration: SLIDE_MS });
    await new Promise(requestAnimationFrame); // A hidden page waits here.
  }
}

/** Gives the function that ends the welcome. */
export function welcome(figure: DiskDepthElement): () => void {
  const [sliding, inviting] = [new AbortController(), new AbortController()];
  const invitation = byId("invitation");
  slideUntil(figure, sliding.signal);
  /** A hand on the figure may be reaching for the disk, so then it stays where it is. */
  const stopSliding = (staysPut: boolean) => {
    if (sliding.signal.aborted) return;
    sliding.abort();
    figure.easeTo(staysPut ? {} : { slide: null }, { duration: 0 });
  };
  for (const type of ["pointerdown", "keydown"])
    addEventListener(type, ({ target }) => stopSliding(target === figure), { capture: true, signal: sliding.signal });
  figure.addEventListener(
    "viewchange",
    () => figure.view.pair && invitation.replaceChildren(t("Now drag a point, or the disk's centre.")),
    inviting,
  );
  figure.addEventListener("change", () => invitation.remove(), inviting);
  return () => {
    stopSliding(true);
    inviting.abort();
  };
}
