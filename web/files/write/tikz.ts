import type { Point } from "../../base/types.js";
import { SCENE_MARK } from "../stored/token.js";
import { DASHES, type Drawing, isAid, type Paint, runsOf, type Shape, short } from "./drawing.js";
import type { Label } from "./labels.js";
import { ColorNames, needsUnicode, sizeOf, sourceOf, unitOf } from "./tex.js";

// pdfLaTeX's default memory runs out at about 10,000 paths.
const MOST_SHAPES_FOR_PDFLATEX = 8000;
const POINTS_IN_A_CENTIMETRE = 72.27 / 2.54;
const ANCHORS = { left: "base west", center: "base", right: "base east" };

/** Names each style once, after the layer that first has it. */
class Styles {
  readonly definitions: string[] = [];
  private readonly names = new Map<string, string>();
  private readonly counts = new Map<string, number>();

  of(kind: string, options: string[]): string {
    const key = `${kind} ${options}`;
    if (!this.names.has(key)) {
      const count = (this.counts.get(kind) ?? 0) + 1;
      const name = `dd ${kind}${count > 1 ? ` ${count}` : ""}`;
      this.counts.set(kind, count);
      this.names.set(key, name);
      this.definitions.push(`    ${name}/.style={${options.join(", ")}},`);
    }
    return this.names.get(key) as string;
  }
}

/** In centimetres, with y up. Point i is the coordinate `vi`, and the ends of the pair are `p` and `q` too. */
export function writeTikz(drawing: Drawing): string {
  const { width, height, frame, palette, points, pair, shapes, labels, token } = drawing;
  const unit = unitOf(drawing);
  const centimetres = (pixels: number) => String(Number(((pixels * unit) / POINTS_IN_A_CENTIMETRE).toFixed(3)));
  const numbers = ([x, y]: Point) => `(${centimetres(x)},${centimetres(height - y)})`;
  const names = new Map<string, string>();
  const coordinates = points.flatMap((point, i) => {
    if (!(Math.max(...point.map(Math.abs)) < 4 * width)) return [];
    const end = ["p", "q"][pair?.indexOf(i) ?? -1];
    names.set(numbers(point), `(${end ?? `v${i}`})`);
    return [`  \\coordinate (v${i}) at ${numbers(point)};${end ? ` \\coordinate (${end}) at (v${i});` : ""}`];
  });
  const at = (point: Point) => names.get(numbers(point)) ?? numbers(point);
  const [colors, styles] = [new ColorNames(palette), new Styles()];
  const paint = (role: string, color: Paint | undefined) =>
    !color
      ? []
      : [`${role}=dd${colors.of(color)}`, ...(color[3] < 255 ? [`${role} opacity=${short(color[3] / 255)}`] : [])];
  const path = (shape: Shape) => {
    const [on, off] = DASHES.map((pixels) => short(pixels * unit));
    const style = styles.of(shape.layer, [
      ...paint("fill", shape.fill),
      ...paint("draw", shape.stroke),
      ...(shape.stroke ? [`line width=${short(shape.width * unit)}pt`] : []),
      ...(shape.dash ? [`dash pattern=on ${on}pt off ${off}pt`, "line cap=butt"] : []),
      ...("center" in shape && shape.dot ? [`radius=${short(shape.radius * unit)}pt`] : []),
    ]);
    const course =
      "center" in shape
        ? `${at(shape.center)} circle${shape.dot ? "[]" : `[radius=${centimetres(shape.radius)}]`}`
        : shape.points.map((point, i) => (i % 6 === 5 ? "\n      " : "") + at(point)).join(" -- ") +
          (shape.closed ? " -- cycle" : "");
    return `    \\path[${style}] ${course};`;
  };
  const node = (label: Label) => {
    const font = `font=\\${sizeOf(label, unit)}${label.strong ? "\\bfseries" : ""}`;
    const style = styles.of(`${label.layer} text`, [...paint("text", label.color ?? palette.ink), font, "inner sep=0"]);
    return `  \\node[${style}, anchor=${ANCHORS[label.align]}] at ${numbers(label.at)} {${sourceOf(label)}};`;
  };
  const layers = (some: Shape[]) => runsOf(some).flatMap(([layer, run]) => [`    % ${layer}`, ...run.map(path)]);
  const body = [
    `  \\path[use as bounding box, ${styles.of("background", paint("fill", palette.background))}] (0,0) rectangle ${numbers([width, 0])};`,
    "  \\begin{scope}",
    `    \\clip ${numbers([0, frame[1]])} rectangle ${numbers([frame[0], 0])};`,
    ...layers(shapes.filter((shape) => !isAid(shape))),
    "  \\end{scope}",
    ...layers(shapes.filter(isAid)),
    ...labels.map(node),
  ];
  return [
    `% Disk Depth figure. It needs \\usepackage{tikz${labels.some((label) => label.formula) ? ",amsmath,amssymb" : ""}}.`,
    ...(labels.some(needsUnicode) ? ["% Its labels need LuaLaTeX or XeLaTeX, and a font that has their letters."] : []),
    ...(shapes.length > MOST_SHAPES_FOR_PDFLATEX ? ["% It has too many shapes for pdfLaTeX. Use LuaLaTeX."] : []),
    "\\begin{tikzpicture}[x=1cm, y=1cm, line cap=round, line join=round]",
    ...[...colors.used].map(([name, channels]) => `  \\definecolor{dd${name}}{RGB}{${channels}}`),
    "  \\tikzset{",
    ...styles.definitions,
    "  }",
    ...coordinates,
    ...body,
    "\\end{tikzpicture}",
    // TeX limits the length of a line, even a comment's.
    `% ${SCENE_MARK}${token.replace(/.{100}(?=.)/g, "$&\n%")}\n`,
  ].join("\n");
}
