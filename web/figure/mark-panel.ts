// The panel of the Mark tool. It is HTML and not Dear ImGui, so that a label can be typed in any script, on any keyboard.
import "phrases:marking";
import type { Status } from "../base/calls.generated.js";
import { pigmentOf } from "../base/color.js";
import { make } from "../base/dom.js";
import { asRefusal } from "../base/error.js";
import { anchorsFor, MOST_LETTERS, SIDES } from "../base/marks.js";
import { HUES } from "../base/names.generated.js";
import type { Anchor, Mark } from "../base/types.js";
import css from "./mark-panel.css";
import { anchorOf } from "./marks.js";
import type { Annotation, Names } from "./names.js";
import type { Shell } from "./shell.js";

const TYPES = ["point", "text", "segment", "line", "bisector", "disk", "polygon"] as const;

interface Owner {
  /** Changes the figure, as the reader's own doing. If it `amends` the last change, one undo takes back both. */
  annotate(annotation: Annotation, amends: boolean): void;
  take(tool: "move" | "mark"): void;
  undo(redoes: boolean): void;
}

export class MarkPanel {
  private readonly element = make("div", { class: "marking", role: "group" });
  private readonly fault = make("p", { class: "fault", role: "status" });
  /** The index of the mark that is being styled. */
  private chosen = -1;
  private drawn = "";
  /** The control that made the last change. Its next one amends that. */
  private lastControl = "";
  private isEditing = false;

  constructor(
    private readonly shell: Shell,
    private readonly names: Names,
    private readonly owner: Owner,
  ) {
    shell.adopt(css);
    this.element.addEventListener("keydown", (event) => {
      const key = event.key.toLowerCase();
      const undoes = (event.ctrlKey || event.metaKey) && /^[zy]$/.test(key);
      if (!undoes && key !== "escape") return;
      event.preventDefault();
      undoes ? owner.undo(key === "y" || event.shiftKey) : this.close();
    });
  }

  /** Says whether the picture has another size now. */
  update({ tool, anchors, sceneRevision, isNarrow }: Status): boolean {
    const wasShown = this.element.isConnected;
    if (tool !== "mark") {
      this.element.remove();
      this.drawn = "";
      return wasShown;
    }
    const key = JSON.stringify([anchors, sceneRevision, this.names.words.language]);
    // A field that is being typed in stays as it is.
    if (key !== this.drawn && !this.isEditing) this.show(anchors.map(anchorOf));
    [this.drawn, this.isEditing] = [key, false];
    const { figure, canvas } = this.shell;
    const height = canvas.clientHeight;
    if (!wasShown) figure.append(this.element);
    this.element.classList.toggle("under", isNarrow);
    this.element.style.setProperty("--stage-height", `${height}px`);
    return canvas.clientHeight !== height;
  }

  private say(key: string, blanks?: Record<string, string | number>): string {
    return this.names.words.say(`mark.${key}`, blanks);
  }

  private close(): void {
    this.owner.take("move");
    this.shell.focus({ preventScroll: true });
  }

  private show(anchors: Anchor[]): void {
    const marks = this.names.marks();
    if (!marks[this.chosen]) this.chosen = marks.length - 1;
    const focused = this.shell.root.activeElement?.getAttribute("name");
    this.lastControl = this.fault.textContent = "";
    this.element.setAttribute("aria-label", this.say("title"));
    this.element.replaceChildren(
      make(
        "div",
        { class: "row head" },
        make("strong", {}, this.say("title")),
        this.button("done", () => this.close()),
      ),
      ...(anchors.length > 0
        ? this.adding(anchors)
        : [make("p", {}, this.say("pick")), ...(marks.length > 0 ? this.styling(marks) : [])]),
      this.fault,
    );
    if (focused) this.focus(focused);
  }

  private focus(name: string): void {
    const controls = [...this.element.querySelectorAll<HTMLElement>("[name]")];
    const next = controls.find((control) => control.getAttribute("name") === name);
    if (next) next.focus({ preventScroll: true });
    else this.shell.focus({ preventScroll: true });
  }

  private change(annotation: Annotation, control = ""): void {
    try {
      this.isEditing = control !== "";
      this.owner.annotate(annotation, this.isEditing && control === this.lastControl);
      this.lastControl = control;
      const { typesetting } = this.names;
      const tell = (text: string) => typesetting === this.names.typesetting && this.fault.replaceChildren(text);
      typesetting.then(
        () => tell(""),
        (error: Error) => tell(error.message.replace(/^.*?\. /, "")),
      );
    } catch (error) {
      this.fault.textContent = asRefusal(error).message;
    }
  }

  private button(name: string, press: () => void): HTMLButtonElement {
    return Object.assign(make("button", { type: "button", name }, this.say(name)), { onclick: press });
  }

  private field<Control extends HTMLInputElement | HTMLSelectElement>(
    name: string,
    control: Control,
    use: (control: Control) => void,
  ): HTMLElement {
    Object.assign(control, { name, oninput: () => use(control) });
    return make("label", { class: control.type }, make("span", {}, this.say(name)), control);
  }

  private nameOf(anchor: Anchor): string {
    return typeof anchor === "number"
      ? this.names.labelOf(anchor, true)
      : typeof anchor === "string"
        ? anchor
        : this.say("position");
  }

  /** What can be made of the anchors that are picked. */
  private adding(of: Anchor[]): HTMLElement[] {
    const add = (type: Mark["type"]) => {
      const marks = this.names.marks();
      this.chosen = marks.length;
      const style = type === "text" ? { label: this.say("text") } : { color: type === "point" ? "highlight" : "ink" };
      this.change({ marks: [...marks, { type, of, ...style }] });
      this.owner.take("mark");
      this.show([]);
      this.isEditing = true;
      this.focus(type === "text" ? "label" : "chosen");
      if (type === "text") this.element.querySelector<HTMLInputElement>("[name=label]")?.select();
    };
    const fits = (type: Mark["type"]) => of.length >= anchorsFor(type)[0] && of.length <= anchorsFor(type)[1];
    const rows = [
      make("p", {}, this.say("picked", { anchors: of.map((anchor) => this.nameOf(anchor)).join(", ") })),
      make("div", { class: "row" }, ...TYPES.filter(fits).map((type) => this.button(type, () => add(type)))),
    ];
    const [point] = of;
    if (of.length > 1 || typeof point !== "number") return rows;
    const input = make("input", { maxlength: `${MOST_LETTERS}`, value: this.names.labelOf(point, false) });
    const rename = this.field("name", input, ({ value }) => {
      const { points, labels = Array<string>(points.length / 2).fill("") } = this.names.scene();
      this.change({ labels: labels.map((label, i) => (i === point ? value : label)) }, "name");
    });
    return [...rows, rename];
  }

  private styling(marks: Mark[]): HTMLElement[] {
    const mark = marks[this.chosen];
    const restyle = (control: string, style: Partial<Mark>) => {
      Object.assign(mark, style);
      this.change({ marks }, control);
    };
    const select = (options: [value: string, text: string][], value: string) =>
      Object.assign(make("select", {}, ...options.map(([value, text]) => make("option", { value }, text))), { value });
    const flag = (name: "dash" | "arrow" | "fill") =>
      this.field(
        name,
        Object.assign(make("input", { type: "checkbox" }), { checked: Boolean(mark[name]) }),
        ({ checked }) => {
          this.lastControl = "";
          restyle(name, { [name]: checked || undefined });
        },
      );
    const titleOf = ({ type, of }: Mark, i: number) =>
      `${i + 1}. ${this.say(type)}: ${of
        .slice(0, 4)
        .map((anchor) => this.nameOf(anchor))
        .join(", ")}${of.length > 4 ? "…" : ""}`;
    const text = make("input", { maxlength: `${MOST_LETTERS}`, value: mark.label ?? mark.math ?? "" });
    const isMath = Object.assign(make("input", { type: "checkbox" }), { checked: mark.math !== undefined });
    const relabel = ({ name }: HTMLInputElement) =>
      restyle(name, {
        label: undefined,
        math: undefined,
        [isMath.checked ? "math" : "label"]: text.value || undefined,
      });
    const isDots = mark.type === "point" || mark.type === "text";
    const width = make("input", { type: "range", min: "0.5", max: "6", step: "0.5", value: `${mark.width ?? 1.5}` });
    return [
      this.field(
        "chosen",
        select(
          marks.map((each, i) => [`${i}`, titleOf(each, i)]),
          `${this.chosen}`,
        ),
        ({ value }) => {
          this.chosen = Number(value);
          this.show([]);
        },
      ),
      this.swatches(mark, (color, control) => restyle(control, { color })),
      this.field("label", text, relabel),
      this.field(
        "side",
        select(
          [["", this.say("anywhere")], ...SIDES.map((side): [string, string] => [side, this.say(side)])],
          mark.side ?? "",
        ),
        ({ value }) => restyle("side", { side: (value || undefined) as Mark["side"] }),
      ),
      ...(isDots
        ? []
        : [this.field("width", width, ({ valueAsNumber }) => restyle("width", { width: valueAsNumber }))]),
      make(
        "div",
        { class: "row" },
        this.field("math", isMath, relabel),
        ...(isDots ? [] : [flag("dash")]),
        ...(/segment|line|bisector/.test(mark.type) ? [flag("arrow")] : []),
        ...(/point|disk|polygon/.test(mark.type) ? [flag("fill")] : []),
      ),
      this.button("delete", () => this.change({ marks: marks.filter((other) => other !== mark) })),
    ];
  }

  private swatches(mark: Mark, choose: (color: string, control: string) => void): HTMLElement {
    const radios = HUES.filter((hue) => hue !== "background").map((hue) => {
      const radio = make("input", { type: "radio", name: "hue", "aria-label": this.say(`hue-${hue}`) });
      radio.style.background = `var(--${hue})`;
      return Object.assign(radio, { checked: mark.color === hue, oninput: () => choose(hue, hue) });
    });
    const [red, green, blue] = pigmentOf(mark.color ?? "")?.fixed ?? [128, 128, 128];
    const value = `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
    const other = make("input", { type: "color", name: "color", value, "aria-label": this.say("other-color") });
    other.oninput = () => {
      for (const radio of radios) radio.checked = false;
      choose(other.value, "color");
    };
    return make("div", { class: "row swatches", role: "group", "aria-label": this.say("color") }, ...radios, other);
  }
}
