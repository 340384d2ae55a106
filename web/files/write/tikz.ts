import type { Point } from "../../base/types.js";
import { SCENE_MARK } from "../stored/token.js";
import { type Drawing, type Paint, type Shape, short } from "./drawing.js";
import { escapeTex, needsUnicodeTex } from "./escape.js";

const WIDTH_POINTS = 340;
// pdfLaTeX's default memory runs out at about 10,000 paths.
const MOST_SHAPES_FOR_PDFLATEX = 8000;

const at = (point: Point) => `(${point.map(short)})`;
const rgb = ([red, green, blue]: Paint) => `{rgb,255:red,${red};green,${green};blue,${blue}}`;
const paint = (role: string, color: Paint | undefined) =>
  color ? [`${role}=${rgb(color)}`, `${role} opacity=${short(color[3] / 255)}`] : [];

export function writeTikz({ width, height, background, ink, shapes, labels, token }: Drawing): string {
  const unit = Math.min(0.75, WIDTH_POINTS / width);
  const path = (shape: Shape) => {
    const style = [
      ...paint("fill", shape.fill),
      ...paint("draw", shape.stroke),
      `line width=${short(shape.width * unit)}pt`,
    ];
    const course =
      "center" in shape
        ? `${at(shape.center)} circle[radius=${short(shape.radius * unit)}pt]`
        : shape.points.map(at).join("\n    -- ") + (shape.closed ? " -- cycle" : "");
    return `  \\path[${style.join(", ")}] ${course};`;
  };
  return [
    "% Disk Depth figure. It needs \\usepackage{tikz}.",
    ...(labels.some((label) => needsUnicodeTex(label.text))
      ? ["% Its labels need LuaLaTeX or XeLaTeX, and a font that has their letters."]
      : []),
    ...(shapes.length > MOST_SHAPES_FOR_PDFLATEX ? ["% It has too many shapes for pdfLaTeX. Use LuaLaTeX."] : []),
    `\\begin{tikzpicture}[x=${unit.toFixed(4)}pt, y=-${unit.toFixed(4)}pt, line cap=round, line join=round]`,
    `  \\clip (0,0) rectangle ${at([width, height])};`,
    `  \\path[fill=${rgb(background)}] (0,0) rectangle ${at([width, height])};`,
    ...shapes.map(path),
    ...labels.map(
      (label) =>
        `  \\node[anchor=base ${label.align === "right" ? "east" : "west"}, inner sep=0, text=${rgb(ink)}, font=\\tiny${label.strong ? "\\bfseries" : ""}] at ${at(label.at)} {${escapeTex(label.text)}};`,
    ),
    "\\end{tikzpicture}",
    // TeX limits the length of a line, even a comment's.
    `% ${SCENE_MARK}${token.replace(/.{100}(?=.)/g, "$&\n%")}\n`,
  ].join("\n");
}
