// The first visit: the claim, a disk that slides until the visitor acts, and what to touch.
import type { DiskDepthElement } from "../element/element.js";
import { inspect } from "../solver/api.js";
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

/** The invitation promises the emptiest disk, so a smaller one must not stand in for it. */
async function showEmptiest(figure: DiskDepthElement, invitation: HTMLElement): Promise<void> {
  const { scene, shown, view } = figure;
  if (!scene || !shown || !view.pair || view.slide !== null) return;
  const standsIn = shown.inside.length > shown.value;
  invitation.textContent = standsIn
    ? t("Their emptiest disk is so large that its rim looks straight. Now drag a point.")
    : t("Now drag a point, or the disk's centre.");
  if (!standsIn) return;
  const { weights, depth } = await inspect(scene, ...shown.pair);
  if (`${figure.view.pair}` === `${view.pair}`) figure.view = { slide: weights.indexOf(depth) + 0.5 };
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
  let picked = "null";
  const followPick = () => {
    if (`${figure.view.pair}` !== picked) showEmptiest(figure, invitation);
    picked = `${figure.view.pair}`;
  };
  figure.addEventListener("viewchange", followPick, inviting);
  figure.addEventListener("change", () => invitation.remove(), inviting);
  return () => {
    stopSliding(true);
    inviting.abort();
  };
}
