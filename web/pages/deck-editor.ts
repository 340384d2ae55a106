// The dialog in which a lecturer titles, orders and keeps their slides.
import { make } from "../base/dom.js";
import { packageFile } from "../files/download.js";
import { fileName, saveFile } from "../files/save.js";
import { type Deck, deckText, MOST_LETTERS, type Slide } from "../files/stored/deck.js";
import { changeOwnDeck, ownDeck } from "./decks.js";
import { byId } from "./dom.js";
import { linkTo } from "./links.js";
import { thumbnailOf } from "./thumbnail.js";
import { t } from "./translation.js";

export interface Desk {
  /** The page's figure, as a slide. */
  current(): Promise<Slide>;
  /** Puts a slide in the page's figure. */
  open(slide: Slide): Promise<void>;
  present(first: number): Promise<void>;
}

const dialog = byId<HTMLDialogElement>("deck");
const title = byId<HTMLInputElement>("deck-title");
const link = byId<HTMLTextAreaElement>("deck-link");
const warn = (message: string) => byId("deck-fault").replaceChildren(message);
/** The decks before each removal or replacement. */
const earlier: Deck[] = [];
let pending: Promise<unknown> = Promise.resolve();

/** Actions run in turn, so that each sees the one before. Their failures show in the dialog. */
function act(action: () => unknown): void {
  pending = pending.then(action).catch((error: Error) => warn(error.message));
}

async function showOutputs(deck: Deck): Promise<void> {
  for (const id of ["deck-outputs", "deck-present"]) byId(id).hidden = deck.slides.length === 0;
  byId("deck-empty").hidden = deck.slides.length > 0;
  byId("deck-undo").hidden = earlier.length === 0;
  link.value = await linkTo(`./${location.search}`, "deck", deckText(deck)).catch((error: Error) => error.message);
}

const change = (changed: (deck: Deck) => Deck) => changeOwnDeck(changed, warn);
const withSlides = (edit: (slides: Slide[]) => unknown) =>
  change((deck) => {
    edit(deck.slides);
    return deck;
  });

function rowOf(slide: Slide, index: number, count: number, desk: Desk): HTMLElement {
  const field = (name: "title" | "text", label: string) => {
    const input = make("input", { name, placeholder: label, "aria-label": label, maxlength: `${MOST_LETTERS}` });
    input.value = slide[name];
    const retitle = (slides: Slide[]) => Object.assign(slides[index] ?? {}, { [name]: input.value });
    input.oninput = () => act(async () => showOutputs(await withSlides(retitle)));
    return input;
  };
  const button = (name: string, label: string, action: () => unknown, disabled = false) =>
    Object.assign(make("button", { type: "button", name }, label), { onclick: () => act(action), disabled });
  const rearrange = (edit: (slides: Slide[]) => unknown, focus: string) =>
    withSlides(edit).then((deck) => list(deck, desk, focus));
  const move = (by: number, name: string) => () =>
    rearrange(
      (slides) => slides.splice(index + by, 0, ...slides.splice(index, 1)),
      `:nth-child(${index + by + 1}) [name=${name}]`,
    );
  const replace = async (others: Slide[]) => {
    earlier.push(await ownDeck());
    await rearrange((slides) => slides.splice(index, 1, ...others), `:nth-child(${index + 1}) [name=title]`);
  };
  const saved = async () => (await ownDeck()).slides[index] ?? slide;
  const rewind = async () => replace([{ ...(await saved()), view: { ...slide.view, step: 0 } }]);
  return make(
    "li",
    {},
    thumbnailOf(slide),
    make("div", { class: "lines" }, field("title", t("Title")), field("text", t("A line of text"))),
    make(
      "div",
      { class: "actions" },
      button("up", t("Up"), move(-1, "up"), index === 0),
      button("down", t("Down"), move(1, "down"), index === count - 1),
      button("open", t("Open"), async () => desk.open(await saved()).then(() => dialog.close())),
      button("replace", t("Replace with my figure"), async () => {
        const { title, text } = await saved();
        await replace([{ ...(await desk.current()), title, text }]);
      }),
      ...(slide.view?.step ? [button("rewind", t("Start at step 1, not {count}", slide.view.step + 1), rewind)] : []),
      button("remove", t("Remove"), () => replace([])),
    ),
  );
}

async function list(deck: Deck, desk: Desk, focus?: string): Promise<void> {
  const rows = byId("deck-slides");
  rows.replaceChildren(...deck.slides.map((slide, index) => rowOf(slide, index, deck.slides.length, desk)));
  title.value = deck.title;
  if (focus) (rows.querySelector<HTMLElement>(`li${focus}:enabled`) ?? title).focus();
  await showOutputs(deck);
}

/** With a slide to add, that one's title gets the keys. */
export async function editDeck(desk: Desk, added?: Slide): Promise<void> {
  warn("");
  const deck = await (added ? withSlides((slides) => slides.push(added)) : ownDeck());
  const save = async (extension: string, write: (deck: Deck) => string | Promise<string>) => {
    const deck = await ownDeck();
    saveFile(await write(deck), `${fileName(deck.title) || "slides"}.${extension}`);
  };
  const actions: Record<string, () => unknown> = {
    file: () => save("json", deckText),
    page: () =>
      save("html", async (deck) =>
        (await import("../classroom/offline.js")).deckPage(deck, document.documentElement.lang, packageFile),
      ),
    clear: async () => {
      earlier.push(await ownDeck());
      await list(await change(() => ({ title: "", slides: [] })), desk);
    },
    undo: async () => {
      const before = earlier.pop();
      await list(await change((deck) => before ?? deck), desk);
    },
    present: () => {
      dialog.close();
      desk.present(0);
    },
  };
  for (const [name, action] of Object.entries(actions)) byId(`deck-${name}`).onclick = () => act(action);
  title.oninput = () => act(async () => showOutputs(await change((deck) => ({ ...deck, title: title.value }))));
  dialog.showModal();
  await list(deck, desk, added && ":last-child [name=title]");
}
