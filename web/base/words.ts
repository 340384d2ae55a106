// All words that a reader or a student sees come from a catalogue: content/languages/en.json, or one like it.
import english from "language:en";
import { DiskDepthError, quote } from "./error.js";
import { LETTERS } from "./letters.js";
import { isRecord } from "./names.js";

/** A phrase, or its forms by the plural category of `{count}`. A form may also be named by an exact count. */
export type Phrase = string | Record<string, string>;
export type Catalogue = Record<string, Phrase>;
export type Blanks = Record<string, string | number>;

/** The panels are drawn in a font that has these letters alone. */
const PANEL_LETTERS = new RegExp(`^[${Object.values(LETTERS).join("")}]*$`);

export class Words {
  private readonly numbers: Intl.NumberFormat;
  private readonly plurals: Intl.PluralRules;

  /** English fills the catalogue's gaps. */
  constructor(
    readonly language = "en",
    private readonly catalogue: Catalogue = english,
  ) {
    this.numbers = new Intl.NumberFormat(language, { maximumSignificantDigits: 15, numberingSystem: "latn" });
    this.plurals = new Intl.PluralRules(language);
  }

  has(key: string): boolean {
    return Object.hasOwn(this.catalogue, key) || Object.hasOwn(english, key);
  }

  /** All that the catalogue may put in the panels. */
  panelText(): string {
    return JSON.stringify(Object.entries(this.catalogue).filter(([key]) => key.startsWith("panel.")));
  }

  /** Gives an unknown key back as it is. */
  say(key: string, blanks: Blanks = {}): string {
    if (!Object.hasOwn(this.catalogue, key)) return this.has(key) ? ENGLISH.say(key, blanks) : key;
    const phrase = this.catalogue[key];
    const count = Number(blanks.count);
    const form =
      typeof phrase === "string" ? phrase : (phrase[count] ?? phrase[this.plurals.select(count)] ?? phrase.other);
    if (key.startsWith("panel.") && !PANEL_LETTERS.test(form)) return ENGLISH.say(key, blanks);
    return form.replace(/\{(\w+)\}/g, (whole, name) => {
      const value = blanks[name];
      return typeof value === "number"
        ? this.numbers
            .format(value)
            .replace(/\u202f/g, "\u00a0")
            .replace("−", "-")
        : (value ?? whole);
    });
  }

  /** The solvers' own messages are English, and more exact than the catalogue's. */
  refusal({ code, message }: DiskDepthError): string {
    return this.has(`refusal.${code}`) ? this.say(`refusal.${code}`, { reason: message }) : message;
  }
}

export const ENGLISH = new Words();

export function checkCatalogue(given: unknown): Catalogue {
  if (!isRecord(given)) throw new DiskDepthError("bad-attribute", "A catalogue is a JSON object of phrases.");
  const isText = (value: unknown) => typeof value === "string";
  for (const [key, phrase] of Object.entries(given)) {
    if (isText(phrase) || (isRecord(phrase) && "other" in phrase && Object.values(phrase).every(isText))) continue;
    throw new DiskDepthError(
      "bad-attribute",
      `In the catalogue, ${quote(key)} must be text, or plural forms that include "other".`,
    );
  }
  return given as Catalogue;
}

/** The words for a language tag: the page's `own`, over ours for that language if we have them, over English. */
export async function wordsIn(tag: string, own?: Catalogue): Promise<Words> {
  const isSpanish = /^es(?![a-z])/i.test(tag);
  if (!isSpanish && !own && !/^en\b/i.test(tag)) return ENGLISH;
  const catalogue = { ...(isSpanish ? (await import("language:es")).default : /^en\b/i.test(tag) && english), ...own };
  try {
    return new Words(tag, catalogue);
  } catch {
    return new Words(isSpanish ? "es" : "en", catalogue); // The tag is malformed.
  }
}

/** The `lang` that applies to an element, through shadow roots too. */
export function languageOf(element: Element): string {
  const root = element.getRootNode();
  return element.closest("[lang]")?.getAttribute("lang") ?? (root instanceof ShadowRoot ? languageOf(root.host) : "en");
}
