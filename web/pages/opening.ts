// Opens dropped, pasted and chosen files on the demo page.

import { breathe } from "../base/breathe.js";
import { make } from "../base/dom.js";
import { DiskDepthError } from "../base/error.js";
import { emptyScene } from "../base/flat.js";
import type { DiskDepthElement } from "../element/element.js";
import { COMPANIONS, checkSize } from "../files/read/dataset.js";
import type { SceneOptions } from "../files/read/scene.js";
import { type Deck, deckBehind } from "../files/stored/deck.js";
import { type Saved, savedText } from "../files/stored/scene.js";
import { run } from "../solver/pool.js";
import { attempt, byId, notify } from "./dom.js";
import type { Attempt } from "./table-view.js";
import { t } from "./translation.js";

export interface Source {
  name: string;
  data: string | Uint8Array;
  options?: SceneOptions;
  /** Shown with the scene, such as its credit. */
  note?: string;
}

export async function sourceOf(file: File): Promise<Source> {
  checkSize(file.size);
  return { name: file.name, data: new Uint8Array(await file.arrayBuffer()) };
}

/** One source for each file, except that a shapefile takes in its companions. */
export async function sourcesOf(files: File[]): Promise<Source[]> {
  const stemOf = ({ name }: File) => name.replace(/\.[^.]*$/, "");
  const extensionOf = ({ name }: File) => name.replace(/.*\./, "").toLowerCase();
  const shapefiles = files.filter((file) => extensionOf(file) === "shp");
  const isBeside = (file: File) =>
    extensionOf(file) !== "shp" && shapefiles.some((main) => file.name.startsWith(`${stemOf(main)}.`));
  const read = async (file: File) => {
    const beside = files.filter((other) => stemOf(other) === stemOf(file) && COMPANIONS.includes(extensionOf(other)));
    const companions = await Promise.all(
      beside.map(async (other) => [extensionOf(other), (await sourceOf(other)).data]),
    );
    return { ...(await sourceOf(file)), options: { companions: Object.fromEntries(companions) } };
  };
  const mains = files.filter((file) => !isBeside(file) || /\.(?:csv|tsv|txt|xlsx)$/i.test(file.name));
  if (mains.length > 2)
    throw new Error(`That is ${mains.length} files. Open one, or two for points and their outline.`);
  return Promise.all(mains.map(read));
}

export const withOutline = (points: Source, outline: Source): Source => ({
  ...points,
  options: {
    ...points.options,
    dropOutside: false,
    fillHoles: false,
    polygon: outline.data,
    outline: { name: outline.name, companions: outline.options?.companions },
  },
});

const OFFERS = { dropOutside: "leave out the points outside", fillHoles: "fill the holes" };

export class Opener {
  /** The file that the figure's points came from, while they are unedited. An outline is projected with it. */
  private origin: Source | undefined;
  private opened = 0;

  constructor(
    private readonly figure: DiskDepthElement,
    /** Puts a scene in the figure, as the page's work. */
    private readonly show: (saved: Saved, name: string) => Promise<void>,
    private readonly present: (deck: Deck) => Promise<void>,
  ) {
    figure.addEventListener("change", () => {
      this.origin = undefined;
    });
  }

  async open(source: Source): Promise<void> {
    const turn = ++this.opened;
    const read = await this.read(source.options, source);
    if (read instanceof Error) return this.refuse(read, source);
    if (read.scene.points.length === 0 && read.scene.polygon.length > 0 && !read.view) {
      const scattered = await run("generate", {
        scene: read.scene,
        family: "uniform",
        size: 40,
        seed: 1,
        colors: false,
      });
      read.scene = { ...scattered, projection: read.scene.projection };
      read.warnings.push(t("The file has only an outline, so 40 points were scattered inside it."));
    }
    await breathe();
    if (turn !== this.opened) return;
    await this.show(read, source.name);
    this.origin = source;
    const reopening = (label: string, project: boolean) => {
      const button = make("button", { type: "button" }, label);
      button.onclick = () => attempt(() => this.open({ ...source, options: { ...source.options, project } }));
      return button;
    };
    notify(
      [
        read.summary,
        ...(source.note ? [source.note] : []),
        ...read.warnings.filter((warning) => !warning.startsWith("Longitude and latitude were projected")),
      ],
      false,
      ...(read.scene.projection && !read.view ? [reopening(t("Use the degrees as they are"), false)] : []),
      ...(read.mayBeMap ? [reopening(t("Show them as a map"), true)] : []),
      ...this.tableButton(read, source),
    );
  }

  private async read(options: SceneOptions | undefined, { name, data }: Source): Promise<Attempt> {
    const { readScene } = await import("../files/read/scene.js");
    return readScene(data, { name, ...options, strict: true }).catch((error: Error) => error);
  }

  private async refuse(error: Attempt & Error, source: Source): Promise<void> {
    const { code, offers } = error as DiskDepthError;
    const deck = deckBehind(error);
    if (deck) await this.present(deck);
    else if (offers?.length) this.offer(error as DiskDepthError, source);
    else if (!error.preview?.rows.length && !error.preview?.sheet) throw error;
    else if (code === "ambiguous") await this.askAbout(error, source);
    else notify([error.message], true, ...this.tableButton(error, source));
  }

  /** For the notice. The menu gets the same action, which outlasts the notice. */
  private tableButton(read: Attempt, source: Source): HTMLElement[] {
    const button = make("button", { type: "button" }, t("See the table"));
    button.onclick = () => attempt(() => this.askAbout(read, source));
    Object.assign(byId("open-table"), { hidden: !read.preview, onclick: button.onclick });
    return read.preview ? [button] : [];
  }

  private async askAbout(read: Attempt, source: Source): Promise<void> {
    const { showTable } = await import("./table-view.js");
    const options = await showTable(source.name, read, source.options ?? {}, (next) => this.read(next, source));
    if (options) await this.open({ ...source, options });
  }

  /** Shows a refusal with one button for the way on. */
  private offer({ message, offers = [] }: DiskDepthError, source: Source): void {
    const label = offers.map((option) => OFFERS[option]).join(" and ");
    const accept = make("button", { type: "button", class: "primary" }, label[0].toUpperCase() + label.slice(1));
    const options = { ...source.options, ...Object.fromEntries(offers.map((option) => [option, true])) };
    accept.onclick = () => attempt(() => this.open({ ...source, options }));
    notify([message], true, accept);
  }

  /** Opens points with their outline, whichever of the two files is which. */
  async openBoth(sources: Source[]): Promise<void> {
    const { readFile } = await import("../files/read/file.js");
    const isOutline = async ({ name, data, options }: Source) => {
      const dataset = await readFile(data, { name, ...options }).catch(() => undefined);
      return dataset && dataset.parts.length > 0 ? 2 : Number(/outline|polygon/i.test(name) && !/point/i.test(name));
    };
    const [first, second] = await Promise.all(sources.map(isOutline));
    await this.open(first > second ? withOutline(sources[1], sources[0]) : withOutline(sources[0], sources[1]));
  }

  /** Puts the outline around the current points if it holds them, and else fills it with new ones. */
  async openOutline(outline: Source): Promise<void> {
    const points = this.origin ?? { name: outline.name, data: await (await this.figure.export("json")).text() };
    await this.open(withOutline(points, outline)).catch((error: unknown) => {
      if (!(error instanceof DiskDepthError) || error.code !== "outside-polygon") throw error;
      const empty = savedText({ scene: emptyScene() });
      const note = t("The outline does not hold the earlier points. Undo brings them back.");
      return this.open(withOutline({ name: outline.name, data: empty, note }, outline));
    });
  }
}
