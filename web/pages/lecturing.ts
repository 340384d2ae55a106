// The home page's decks: the gallery, the Present menu, and decks that come by link or file.
import { make } from "../base/dom.js";
import type { DiskDepthElement } from "../element/element.js";
import type { Deck, Slide } from "../files/stored/deck.js";
import { fromToken } from "../files/stored/token.js";
import { type Desk, editDeck } from "./deck-editor.js";
import { changeOwnDeck, ownDeck, readDeck, shippedDeck } from "./decks.js";
import { attempt, byId, fragmentField, notify } from "./dom.js";
import { readSaved } from "./show.js";
import { present } from "./stage.js";
import { thumbnailOf } from "./thumbnail.js";
import { t } from "./translation.js";

export class Lecturer implements Desk {
  constructor(
    private readonly figure: DiskDepthElement,
    readonly open: (slide: Slide) => Promise<void>,
  ) {}

  async current(): Promise<Slide> {
    return { ...readSaved(await (await this.figure.export("json")).text()), title: "", text: "" };
  }

  async add(): Promise<void> {
    await editDeck(this, await this.current());
  }

  edit(): Promise<void> {
    return editDeck(this);
  }

  async present(first = 0): Promise<void> {
    await this.give(await ownDeck(), "slides=mine", first);
  }

  async presentFigure(): Promise<void> {
    await present({ title: "", slides: [await this.current()] });
  }

  async presentShipped(name: "gallery" | "paper", first = 0): Promise<void> {
    await this.presentOther(await shippedDeck(name), `slides=${name}`, first);
  }

  /** Afterwards it offers to copy the slides, so that no deck ever replaces the lecturer's own. */
  async presentOther(deck: Deck, field?: string, first = 0): Promise<void> {
    await this.give(deck, field, first);
    const keep = make("button", { type: "button" }, t("Add them to my slides"));
    const joined = (own: Deck) => ({ title: own.title || deck.title, slides: [...own.slides, ...deck.slides] });
    keep.onclick = () =>
      attempt(async () => {
        notify([]);
        await changeOwnDeck(joined, (warning) => notify([warning], true));
        await this.edit();
      });
    notify([t("You can copy those slides, and change them.")], false, keep);
  }

  async presentAddress(): Promise<void> {
    const [token, name] = [fragmentField("deck"), fragmentField("slides")];
    const first = (Number.parseInt(fragmentField("slide") ?? "", 10) || 1) - 1;
    if (token) await this.presentOther(readDeck(await fromToken(token)), `deck=${token}`, first);
    else if (name === "gallery" || name === "paper") await this.presentShipped(name, first);
    else await this.present(first);
  }

  async fillGallery(): Promise<void> {
    const cards = (await shippedDeck("gallery")).slides.map((slide) => {
      const card = make("button", { type: "button" }, thumbnailOf(slide), make("strong", {}, slide.title), slide.text);
      card.onclick = () => attempt(() => this.open(slide));
      return make("li", {}, card);
    });
    byId("gallery-cards").replaceChildren(...cards);
  }

  /** Meanwhile the address names the deck by this `field`, and the slide, so that a reload comes back to it. */
  private async give(deck: Deck, field: string | undefined, first: number): Promise<void> {
    const before = fragmentField("scene") ? location.hash : "";
    const address = (hash: string) =>
      history.replaceState(history.state, "", location.pathname + location.search + hash);
    document.querySelector<HTMLDialogElement>("dialog.stage")?.remove();
    await present(deck, { first, onSlide: (index) => field && address(`#${field}&slide=${index + 1}`) });
    address(before);
  }
}
