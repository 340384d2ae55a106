import { make } from "../base/dom.js";

/** A paragraph in which **two stars** make bold and *one* italic. Nothing in it is read as HTML. */
export function paragraph(text: string, attributes: Record<string, string> = {}): HTMLParagraphElement {
  // A formula in brackets stays on one line.
  const unbroken = text.replace(/\([^()]*[+−][^()]*\)/g, (formula) =>
    formula.length < 24 ? formula.replaceAll(" ", "\u00a0") : formula,
  );
  const parts = unbroken.split(/(\*\*[^*]+\*\*|\*[^*\s][^*]*\*)/).map((part, i) => {
    if (i % 2 === 0) return part;
    return part.startsWith("**") ? make("strong", {}, part.slice(2, -2)) : make("em", {}, part.slice(1, -1));
  });
  return make("p", attributes, ...parts);
}
