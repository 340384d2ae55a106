// Sets TeX as outlines, which a canvas, an SVG and a page all draw alike. It loads with the first formula.
import { MathJaxTexFont } from "@mathjax/mathjax-tex-font/js/svg.js";
import type { LiteElement } from "@mathjax/src/js/adaptors/lite/Element.js";
import { liteAdaptor } from "@mathjax/src/js/adaptors/liteAdaptor.js";
import { HTMLHandler } from "@mathjax/src/js/handlers/html/HTMLHandler.js";
import "@mathjax/src/js/input/tex/ams/AmsConfiguration.js";
import "@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js";
import { HandlerType } from "@mathjax/src/js/input/tex/HandlerTypes.js";
import { TeX } from "@mathjax/src/js/input/tex.js";
import { SVG } from "@mathjax/src/js/output/svg.js";
import svgpath from "svgpath";

export interface Formula {
  /** It is fit to stand between dollars in a LaTeX document. */
  tex: string;
  /** In thousandths of an em, from the start of the baseline, with y down. */
  path: string;
  width: number;
  ascent: number;
  descent: number;
}

const adaptor = liteAdaptor();
const input = new TeX({
  packages: ["base", "ams", "textmacros"],
  formatError: (_: unknown, error: Error) => {
    throw new Error(error.message);
  },
});
const output = new SVG({ fontCache: "none", fontData: MathJaxTexFont, linebreaks: { inline: false } });
const page = new HTMLHandler(adaptor).create("", { InputJax: input, OutputJax: output });

/** MathJax knows these, but passes over their arguments or keeps them for later formulas. */
const NOT_MATHEMATICS = /^(?:label|ref|eqref|tag|mmlToken|DeclareMathOperator|newcolumntype)$/;

/** LaTeX will run this text, so it may hold nothing that MathJax skips or reads otherwise. */
function checkSource(tex: string): void {
  const letter = /[^ -~]|\^\^|[%$#\\]/u.exec(tex.replace(/\\[ -~]/g, " "))?.[0];
  if (letter) throw new Error(`It cannot hold ${letter}; write a symbol by its command, like \\alpha or \\%`);
  const knows = (kind: HandlerType, name: string) => input.parseOptions.handlers.get(kind)?.applicable(name);
  for (const [command, name] of tex.matchAll(/\\([a-zA-Z]+)|\\./g)) {
    const isKnown = !name || knows(HandlerType.MACRO, name) || knows(HandlerType.DELIMITER, command);
    if (!isKnown || NOT_MATHEMATICS.test(name)) throw new Error(`${command} is not a command of plain mathematics`);
  }
}

function outlineOf(element: LiteElement): string {
  const at = (name: string) => Number(adaptor.getAttribute(element, name) ?? 0);
  const box = (x: number, y: number, width: number, height: number) => `M${x} ${y}H${x + width}V${y + height}H${x}Z`;
  if (element.kind === "text") throw new Error("The typeface lacks one of its letters");
  const own: Record<string, () => string> = {
    path: () => adaptor.getAttribute(element, "d"),
    rect: () => box(at("x"), at("y"), at("width"), at("height")),
    line: () => box(at("x1") - 20, at("y1") - 20, at("x2") - at("x1") + 40, at("y2") - at("y1") + 40),
  };
  const outline = svgpath(own[element.kind]?.() ?? innerOutlineOf(element)).abs();
  if (element.kind === "svg") {
    // It cuts a stretched bar to length, and moving a bar's corners into the box does the same.
    const [left, top, width, height] = adaptor.getAttribute(element, "viewBox").split(" ").map(Number);
    outline.iterate((segment) => {
      for (let i = 1; i < segment.length; i++) {
        const [least, size] = segment[0] === "V" || i % 2 === 0 ? [top, height] : [left, width];
        segment[i] = Math.min(Math.max(segment[i] as number, least), least + size);
      }
    });
    outline.translate(at("x") - left, at("y") - top);
  }
  return outline
    .transform(adaptor.getAttribute(element, "transform") ?? "")
    .round(0)
    .toString();
}

const innerOutlineOf = (element: LiteElement): string =>
  element.children.map((child) => (child.kind.startsWith("#") ? "" : outlineOf(child as LiteElement))).join("");

/** Throws the reason if this is not mathematics. */
export function typeset(tex: string): Formula {
  checkSource(tex);
  const svg = (page.convert(tex, { display: false }) as LiteElement).children[0] as LiteElement;
  const viewBox = adaptor.getAttribute(svg, "viewBox");
  if (!viewBox) throw new Error("It must fit in a line of text");
  const [, top, width, height] = viewBox.split(" ").map(Number);
  const forLatex = tex.replace(/\\(lt|gt)(?![a-zA-Z])|\\./g, (whole, name) =>
    name ? (name === "lt" ? "<" : ">") : whole,
  );
  return { tex: forLatex, path: innerOutlineOf(svg), width, ascent: -top, descent: height + top };
}
