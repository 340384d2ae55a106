// A deck of slides: JSON, version 1. docs/presenting.md describes it.
import { DiskDepthError, quote } from "../../base/error.js";
import { isRecord } from "../../base/names.js";
import { checkVersion, type Saved, savedFrom, savedText } from "./scene.js";

export const DECK_KIND = "disk-depth-deck";
export const MOST_SLIDES = 200;
export const MOST_LETTERS = 300;

export interface Slide extends Saved {
  title: string;
  /** A line under the title. */
  text: string;
}

export interface Deck {
  title: string;
  slides: Slide[];
}

const badDeck = (message: string) => new DiskDepthError("bad-scene", message);

function lineOf(value: unknown, name: string): string {
  if (value === undefined || (typeof value === "string" && value.length <= MOST_LETTERS)) return value ?? "";
  throw badDeck(`${name} must be text of up to ${MOST_LETTERS} characters, and it is ${quote(value)}.`);
}

function slideFrom(json: unknown, index: number): Slide {
  try {
    if (!isRecord(json)) throw badDeck(`It must be a saved scene, and it is ${quote(json)}.`);
    return { ...savedFrom(json), title: lineOf(json.title, "title"), text: lineOf(json.text, "text") };
  } catch (error) {
    if (error instanceof DiskDepthError) error.message = `Slide ${index + 1}: ${error.message}`;
    throw error;
  }
}

export function deckFrom(json: unknown): Deck {
  if (!isRecord(json) || json.kind !== DECK_KIND) throw badDeck(`A deck is a JSON object of the kind "${DECK_KIND}".`);
  checkVersion(json.version, "deck", "bad-scene");
  const { slides } = json;
  if (!Array.isArray(slides) || slides.length > MOST_SLIDES)
    throw badDeck(`A deck's slides must be a list of up to ${MOST_SLIDES}.`);
  return { title: lineOf(json.title, "A deck's title"), slides: slides.map(slideFrom) };
}

/** Two JSON objects as one. A scene has a writer of its own, which keeps the sign of zero. */
const merged = (head: object, rest: string) => `${JSON.stringify(head).slice(0, -1)},${rest.slice(1)}`;

export function deckText({ title, slides }: Deck): string {
  const lines = slides.map((slide) => merged({ title: slide.title, text: slide.text || undefined }, savedText(slide)));
  return merged({ version: 1, kind: DECK_KIND, title }, `{"slides":[\n${lines.join(",\n")}\n]}\n`);
}

/** The deck that the reader of scenes met and refused, if that is why it failed. */
export function deckBehind(refusal: unknown): Deck | undefined {
  return refusal instanceof DiskDepthError && refusal.deck ? deckFrom(refusal.deck) : undefined;
}
