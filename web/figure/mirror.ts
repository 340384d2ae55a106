import type { Control } from "../base/calls.generated.js";
import { make } from "../base/dom.js";
import type { Shell } from "./shell.js";

/** The panels and points again as unseen HTML, for screen readers. Sighted users of keys have the canvas, so only a
 * control with a place takes the Tab key. It lies over its picture on the canvas, where a ring shows its focus. */
export class Mirror {
  private elements = new Map<string, HTMLElement>();

  constructor(
    private readonly shell: Shell,
    private readonly work: (id: string, value: number) => void,
  ) {}

  /** Puts the ring around the control that has the focus. */
  private showFocus(): void {
    this.shell.ring.style.cssText = this.shell.stops.querySelector<HTMLElement>(":focus")?.style.cssText ?? "";
  }

  /** Keeps the elements that stay, so that a reader's place is kept. */
  show(controls: Control[], magnification: number): void {
    const elements = new Map<string, HTMLElement>();
    let texts = 0;
    for (const control of controls) {
      const key = control.role === "text" ? String(texts++) : `${control.role} ${control.id.replace("pause", "play")}`;
      const element = this.elements.get(key) ?? this.create(control);
      elements.set(key, element);
      element.dataset.id = control.id;
      if (element instanceof HTMLInputElement) {
        Object.assign(element, { min: control.least, max: control.most, value: control.value });
        element.setAttribute("aria-label", control.label);
      } else if (element.textContent !== control.label) {
        element.textContent = control.label;
      }
      if (control.role === "toggle") element.setAttribute("aria-pressed", String(control.value === 1));
      if (control.role !== "text") element.setAttribute("aria-disabled", String(!control.enabled));
      if (!control.place) continue;
      const [left, top, right, bottom] = [...control.place.low, ...control.place.high].map((at) => at * magnification);
      element.style.cssText = `left:${left}px;top:${top}px;width:${right - left}px;height:${bottom - top}px`;
      element.tabIndex = 0;
    }
    for (const [key, element] of this.elements) {
      if (elements.has(key)) continue;
      if (element.matches(":focus")) this.shell.focus({ preventScroll: true });
      element.remove();
    }
    for (const group of [this.shell.mirror, this.shell.stops]) {
      const members = [...elements.values()].filter(
        ({ tabIndex }) => (tabIndex === 0) === (group === this.shell.stops),
      );
      members.forEach((element, i) => {
        if (group.children[i] !== element) group.insertBefore(element, group.children[i] ?? null);
      });
    }
    this.elements = elements;
    this.showFocus();
  }

  private create({ role }: Control): HTMLElement {
    if (role === "text") return make("p");
    const element =
      role === "slider"
        ? make("input", { type: "range", tabindex: "-1" })
        : make("button", { type: "button", tabindex: "-1" });
    element.addEventListener("focus", () => this.showFocus());
    element.addEventListener(role === "slider" ? "input" : "click", () =>
      this.work(element.dataset.id ?? "", Number(element.value)),
    );
    return element;
  }
}
