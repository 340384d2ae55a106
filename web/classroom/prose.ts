import { make } from "../base/dom.js";
import { setFormula } from "../base/math.js";
import { shape } from "../base/shape.js";
import { MATH_SCALE } from "../files/write/labels.js";

/** A star that touches a word on its outer side is a product, as in 2*3*4 or a*b*c. One after a digit may still open a
 * variable, as in 3*k*. */
const EMPHASIS = /(?<![\p{L})*]|\d(?!\*+\p{L}))(\*\*[^*]+\*\*|\*[^*\s][^*]*\*)(?![\p{L}\d])/u;

/** It shows its TeX until that has been set, and for good if it cannot be. */
function formula(tex: string): HTMLElement {
  const span = make("span", { class: "math" }, tex);
  setFormula(tex).then(
    ({ path, width, ascent, descent }) => {
      const em = (length: number) => `${(0.95 * MATH_SCALE * length) / 1000}em`;
      const box = {
        viewBox: `0 ${-ascent} ${width} ${ascent + descent}`,
        width: em(width),
        height: em(ascent + descent),
      };
      const svg = shape(
        "svg",
        { ...box, role: "img", "aria-label": tex },
        shape("path", { d: path, fill: "currentColor" }),
      );
      Object.assign(svg.style, { verticalAlign: em(-descent), overflow: "visible" });
      span.replaceChildren(svg);
    },
    (error: Error) => span.setAttribute("title", `${error.message}.`),
  );
  return span;
}

/** A paragraph in which **two stars** make bold, *one* italic, and TeX stands between \( and \). Nothing in it is read
 * as HTML. */
export function paragraph(text: string, attributes: Record<string, string> = {}): HTMLParagraphElement {
  // While the stars are read, a private character stands for each formula, so that one can be bold or hold a star.
  const formulas: string[] = [];
  const withFormulas = (part: string) =>
    part.split("\uE000").flatMap((words, i) => (i > 0 ? [formula(formulas.shift() ?? ""), words] : [words]));
  const plain = text.replaceAll("\uE000", "\uFFFD").replace(/\\\((.+?)\\\)/gs, (_, tex) => {
    formulas.push(tex.replace(/\s+/g, " "));
    return "\uE000";
  });
  // A sum in brackets stays on one line.
  const unbroken = plain.replace(/\([^()]*[+−][^()]*\)/g, (sum) =>
    sum.length < 24 ? sum.replaceAll(" ", "\u00a0") : sum,
  );
  const parts = unbroken.split(EMPHASIS).flatMap((part, i) => {
    if (i % 2 === 0) return withFormulas(part);
    const stars = part.startsWith("**") ? 2 : 1;
    return make(stars === 2 ? "strong" : "em", {}, ...withFormulas(part.slice(stars, -stars)));
  });
  return make("p", attributes, ...parts);
}
