import type { Control } from "../base/calls.generated.js";
import { make } from "../base/dom.js";

/** The panels and points again as unseen HTML, for screen readers. Sighted users of keys have the canvas, so these take
 * no Tab. */
export class Mirror {
  private elements = new Map<string, HTMLElement>();

  constructor(
    private readonly group: HTMLElement,
    private readonly work: (id: string, value: number) => void,
  ) {}

  /** Keeps the elements that stay, so that a reader's place is kept. */
  show(controls: Control[]): void {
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
    }
    for (const [key, element] of this.elements) if (!elements.has(key)) element.remove();
    [...elements.values()].forEach((element, i) => {
      if (this.group.children[i] !== element) this.group.insertBefore(element, this.group.children[i] ?? null);
    });
    this.elements = elements;
  }

  private create({ role }: Control): HTMLElement {
    if (role === "text") return make("p");
    const element =
      role === "slider"
        ? make("input", { type: "range", tabindex: "-1" })
        : make("button", { type: "button", tabindex: "-1" });
    element.addEventListener(role === "slider" ? "input" : "click", () =>
      this.work(element.dataset.id ?? "", Number(element.value)),
    );
    return element;
  }
}
