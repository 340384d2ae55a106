// An aid's content as elements of the page, and the links among them.
import { make } from "../../base/dom.js";
import { shape } from "../../base/shape.js";
import type { Aid } from "../../base/types.js";
import type { Words } from "../../base/words.js";
import { type Content, type Link, type Part, TEXT_SIZE } from "./aid.js";

const LINKS = new WeakMap<EventTarget, Link>();

function elementOf({ tag, attributes, look = {}, link, children }: Part): SVGElement {
  const element = shape(
    tag,
    attributes,
    ...children.map((child) => (typeof child === "string" ? child : elementOf(child))),
  );
  const { style } = element;
  for (const role of ["fill", "stroke"] as const) {
    const [hue, opacity = 1] = look[role] ?? [];
    if (hue) Object.assign(style, { [role]: `var(--${hue})`, [`${role}Opacity`]: opacity });
  }
  if (look.width) style.strokeWidth = `${look.width}`;
  if (look.dash) style.strokeDasharray = "3 3";
  if (look.strong) style.fontWeight = "600";
  if (tag === "text") style.fontSize = `${look.size ?? TEXT_SIZE}px`;
  if (attributes["data-cells"]) style.setProperty("--cells", `${attributes["data-cells"]}`);
  if (link) LINKS.set(element, link);
  element.classList.toggle("linked", link !== undefined);
  element.classList.toggle("pressable", link?.settings !== undefined);
  return element;
}

export function sectionOf(name: Aid, { picture, code, caption }: Content, words: Words): HTMLElement {
  const section = make("div", { class: `aid ${name}` }, make("p", {}, caption));
  if (picture) section.prepend(elementOf({ ...picture, attributes: { ...picture.attributes, "aria-hidden": "true" } }));
  const items = code?.map(({ text, indent, isCurrent }) =>
    make("li", { class: `indent-${indent}`, ...(isCurrent && { "aria-current": "step" }) }, text),
  );
  if (items) section.prepend(make("ol", { tabindex: "0", "aria-label": words.say("code.title") }, ...items));
  return section;
}

/** Half the width of a fingertip, in CSS pixels. */
const REACH = 22;

/** The link under the pointer. A finger gets the nearest within its reach, and one with callouts before any other. */
export function linkAt(event: MouseEvent, isFinger: boolean): Link | undefined {
  const target = event.target as Element;
  const under = LINKS.get(target.closest(".linked") ?? target);
  if (!isFinger || under?.callouts) return under;
  let [nearest, least] = [under, REACH];
  for (const part of target.closest(".aid")?.querySelectorAll(".linked") ?? []) {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    const [x, y] = [event.clientX, event.clientY];
    const gap = Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
    if (gap < least && LINKS.get(part)?.callouts) [nearest, least] = [LINKS.get(part), gap];
  }
  return nearest;
}
