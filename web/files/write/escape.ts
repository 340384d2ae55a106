// Users' text stays text in every file that we write.
import { FORMULA_START } from "../formula.js";

export const withoutControls = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

export const escapeXml = (text: string): string =>
  withoutControls(text).replace(
    /[&<>"']/g,
    (c) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" })[c] ?? "&apos;",
  );

const TEX_NAMES: Record<string, string> = {
  "\\": "backslash",
  "^": "asciicircum",
  "~": "asciitilde",
  "<": "less",
  ">": "greater",
  "|": "bar",
  "`": "asciigrave",
  "'": "quotesingle",
};

/** TeX prints the very characters: it joins no dashes, commas or quotes into others. */
export const escapeTex = (text: string): string =>
  withoutControls(text)
    .replace(/[\\^~<>|`'{}$&#_%]/g, (c) => (TEX_NAMES[c] ? `\\text${TEX_NAMES[c]}{}` : `\\${c}`))
    .replace(/[-–](?=-)|,(?=,)|[!?‘](?=‘)|’(?=’)/g, "$&{\\kern0pt}")
    .replaceAll('"', "{\\ttfamily\\char34}");

/** Whether the text has a letter that pdfLaTeX refuses unless packages are loaded for it. */
export const needsUnicodeTex = (text: string): boolean =>
  /[^ -~\u00a0-\u017f–—‘’“”…]|[«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ]/u.test(withoutControls(text));

/** A cell that no spreadsheet runs as a formula. */
export function csvText(text: string): string {
  const safe = FORMULA_START.test(text) ? `'${text}` : text;
  return /[",;|\s]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
