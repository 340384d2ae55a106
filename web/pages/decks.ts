// Where decks come from: the site's own, and the one that the lecturer keeps in this browser.
import { get, update } from "idb-keyval";
import { database } from "../base/database.js";
import { download } from "../files/download.js";
import { parseJson } from "../files/read/json-text.js";
import { type Deck, deckFrom, deckText } from "../files/stored/deck.js";
import { t } from "./translation.js";

const KEY = "deck";

export const readDeck = (text: string): Deck => deckFrom(parseJson(text));

export async function shippedDeck(name: "gallery" | "paper"): Promise<Deck> {
  const ending = document.documentElement.lang === "es" ? "-es" : "";
  return readDeck(new TextDecoder().decode(await download(`decks/${name}${ending}.json`)));
}

/** The deck while the browser will not store it. */
let unstored: string | undefined;

const orEmpty = (text: string | undefined): Deck => (text ? readDeck(text) : { title: "", slides: [] });

export async function ownDeck(): Promise<Deck> {
  return orEmpty(unstored ?? (await get<string>(KEY, database).catch(() => undefined)));
}

/** Changes the deck as it is stored now, so that two tabs lose nothing to each other. If the browser will not store it,
 * the change holds for this page, and `failed` hears of it. */
export async function changeOwnDeck(change: (deck: Deck) => Deck, failed: (warning: string) => void): Promise<Deck> {
  // Reading it back refuses what would not open again, such as one slide too many.
  const changed = (text: string | undefined) => deckText(readDeck(deckText(change(orEmpty(unstored ?? text)))));
  try {
    await update<string>(KEY, changed, database);
    unstored = undefined;
  } catch {
    unstored = changed(deckText(await ownDeck()));
    failed(t("This browser's storage is blocked or full, so your slides will not survive a reload. Download them."));
  }
  return ownDeck();
}
