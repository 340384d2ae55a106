import "../element/element.js";
import { unflatten } from "../base/flat.js";
import type { View } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";
import { parseJson } from "../files/read/json-text.js";
import { type Saved, savedFrom } from "../files/stored/scene.js";

/** Setting a scene keeps the view's settings, so a saved one starts from these. */
const PLAIN_VIEW: View = {
  measure: "depth",
  method: "best",
  bichromatic: false,
  straight: false,
  order: 0,
  matching: false,
  show: null,
  hide: [],
  allow: null,
  autoplay: false,
  steps: "none",
};

export const readSaved = (text: string): Saved => savedFrom(Object(parseJson(text)));

/** Puts a scene in the figure. If the figure refuses it, the old scene stays and this throws the reason. */
export function show(figure: DiskDepthElement, { scene, view }: Saved): void {
  let refusal: unknown;
  const catching = new AbortController();
  figure.addEventListener(
    "error",
    (event) => {
      refusal = (event as unknown as CustomEvent).detail;
    },
    { signal: catching.signal },
  );
  figure.scene = { ...unflatten({ ...scene, points: new Float64Array() }), points: scene.points };
  catching.abort();
  if (refusal) throw refusal;
  figure.view = { ...PLAIN_VIEW, ...view };
}
