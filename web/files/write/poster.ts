// A drawing as SVG inside someone's page. It has no background, and its greys take the colour of the page's text.
import { type Drawing, isAid, type Paint, type Shape, short } from "./drawing.js";
import { withoutControls } from "./escape.js";
import { LABEL_SIZE } from "./labels.js";
import { elementOf, labelElementOf, paintOf } from "./svg.js";

/** A poster of a large scene keeps about this many of its dots. */
const MOST_DOTS = 1500;

/** Plain ASCII that no Markdown, template or typographer alters: all but words, commas and full stops become entities. */
export const textInTemplates = (text: string): string =>
  withoutControls(text).replace(
    /[^A-Za-z\d ,.]|\.(?!$| \w)|,(?=,)|(?<=\d)x/gu,
    (letter) => `&#${letter.codePointAt(0)};`,
  );

function paintOnPage(role: string, color: Paint | undefined): string {
  if (!color || color[0] !== color[1] || color[1] !== color[2]) return paintOf(role, color);
  return ` ${role}="currentColor" ${role}-opacity="${short(((255 - color[0]) * color[3]) / 255 ** 2)}"`;
}

/** `kept` is the width in the drawing's middle that must stay in view, and `box` the attributes that size it. */
export function writePoster(
  { width, height, frame, title, shapes, labels }: Omit<Drawing, "token">,
  kept: number,
  box: string,
): string {
  const isSpeck = (shape: Shape) => shape.layer === "points";
  const stride = Math.ceil(shapes.filter(isSpeck).length / MOST_DOTS);
  const thinned = shapes.filter((shape, i) => !isSpeck(shape) || i % stride === 0);
  const [picture, aids] = [false, true].map((kind) =>
    thinned.filter((shape) => isAid(shape) === kind).map((shape) => elementOf(shape, paintOnPage)),
  );
  const view = `${short((width - kept) / 2)} 0 ${short(kept)} ${short(height)}`;
  return [
    `<svg ${box} viewBox="${view}" role="img" aria-label="${textInTemplates(title)}" stroke-linecap="round" stroke-linejoin="round" font-size="${LABEL_SIZE}">`,
    ...(aids.length > 0 ? [`<svg width="${frame[0]}" height="${frame[1]}">`, ...picture, "</svg>", ...aids] : picture),
    ...labels.map((label) => {
      const fill = paintOnPage("fill", label.color ?? [0, 0, 0, label.strong ? 255 : 179]);
      return labelElementOf(label, fill, textInTemplates);
    }),
    "</svg>",
  ].join("");
}
