// Opens dropped, pasted and chosen files on the demo page.

import { breathe } from "../base/breathe.js";
import { make } from "../base/dom.js";
import { DiskDepthError } from "../base/error.js";
import { emptyScene } from "../base/flat.js";
import type { ParseOptions } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";
import { checkSize } from "../files/read/raw.js";
import { savedText } from "../files/stored/scene.js";
import { run } from "../solver/pool.js";
import { attempt, byId, notify } from "./dom.js";
import { show } from "./show.js";

export interface Source {
  name: string;
  data: string | Uint8Array;
  options?: ParseOptions;
  /** Shown with the scene, such as its credit. */
  note?: string;
}

export async function sourceOf(file: File): Promise<Source> {
  checkSize(file.size);
  return { name: file.name, data: new Uint8Array(await file.arrayBuffer()) };
}

/** Resolves with the choices, or with nothing if the dialog is dismissed. */
function ask(error: DiskDepthError): Promise<ParseOptions | undefined> {
  const dialog = byId<HTMLDialogElement>("question");
  const selects = (error.candidates ? ["x", "y"] : ["decimal"]).map((name, i) => {
    const choices = error.candidates?.map((column) => [column, column]) ?? [
      [",", "decimals, as in 1,5"],
      [".", "thousands, as in 1,500.0"],
    ];
    return Object.assign(make("select", { name }, ...choices.map(([value, text]) => make("option", { value }, text))), {
      selectedIndex: i,
    });
  });
  byId("question-text").textContent = error.candidates
    ? "Which columns hold the coordinates?"
    : "What do the commas in the numbers mark?";
  byId("question-fields").replaceChildren(
    ...selects.map((select) => make("label", {}, error.candidates ? `${select.name} ` : "They mark ", select)),
  );
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () =>
      resolve(
        dialog.returnValue === "open" ? Object.fromEntries(selects.map(({ name, value }) => [name, value])) : undefined,
      );
  });
}

export class Opener {
  /** The file that the figure's points came from, while they are unedited. An outline is projected with it. */
  private origin: Source | undefined;
  private opened = 0;

  constructor(
    private readonly figure: DiskDepthElement,
    private readonly changed: () => void,
  ) {
    figure.addEventListener("change", () => {
      this.origin = undefined;
    });
  }

  async open(source: Source): Promise<void> {
    const turn = ++this.opened;
    const { readScene } = await import("../files/read/scene.js");
    const read = await readScene(source.data, { name: source.name, ...source.options }).catch(
      async (error: unknown) => {
        if (!(error instanceof DiskDepthError) || error.code !== "ambiguous") throw error;
        const choices = await ask(error);
        if (choices) await this.open({ ...source, options: { ...source.options, ...choices } });
      },
    );
    if (!read) return;
    if (read.scene.points.length === 0 && read.scene.polygon.length > 0 && !read.view) {
      read.scene = await run("generate", { scene: read.scene, family: "uniform", size: 40, seed: 1, colors: false });
      read.warnings.push("The file has only an outline, so 40 points were scattered inside it.");
    }
    await breathe();
    if (turn !== this.opened) return;
    show(this.figure, read);
    this.origin = source;
    this.changed();
    const unproject = make("button", { type: "button" }, "Use the degrees as they are");
    unproject.onclick = () => attempt(() => this.open({ ...source, options: { ...source.options, project: false } }));
    notify([...(source.note ? [source.note] : []), ...read.warnings], false, ...(read.projection ? [unproject] : []));
  }

  /** Puts the outline around the current points if it holds them, and else fills it with new ones. */
  async openOutline(outline: Source): Promise<void> {
    const points = this.origin ?? { name: outline.name, data: await (await this.figure.export("json")).text() };
    const around = { ...points, options: { ...points.options, polygon: outline.data } };
    await this.open(around).catch((error: unknown) => {
      if (!(error instanceof DiskDepthError) || error.code !== "outside-polygon") throw error;
      const empty = savedText({ scene: emptyScene() });
      return this.open({
        name: outline.name,
        data: empty,
        options: { polygon: outline.data },
        note: "The outline does not hold the earlier points. Undo brings them back.",
      });
    });
  }
}
