import type { Point } from "../../base/types.js";
import { SCENE_MARK } from "../stored/token.js";
import { type Drawing, type Paint, type Shape, short } from "./drawing.js";
import { escapeTex, escapeXml, needsUnicodeTex } from "./escape.js";

const UNIT = 0.6;

const rgb = (color: Paint) =>
  color
    .slice(0, 3)
    .map((channel) => (channel / 255).toFixed(3))
    .join(" ");
const percent = (color: Paint) => Math.round((100 * color[3]) / 255);

// Ipe refuses a label with no extent, which is what a font that has none of its letters gives.
const labelSource = (text: string) => (needsUnicodeTex(text) ? "\\strut\\," : "") + escapeXml(escapeTex(text));

export function writeIpe({ width, height, ink, shapes, labels, token }: Drawing): string {
  const at = ([x, y]: Point) => `${short(x * UNIT)} ${short((height - y) * UNIT)}`;
  const opacities = new Set<number>();
  const path = (shape: Shape, role: "fill" | "stroke") => {
    const color = shape[role];
    if (!color) return [];
    opacities.add(percent(color));
    const course =
      "center" in shape
        ? `${short(shape.radius * UNIT)} 0 0 ${short(shape.radius * UNIT)} ${at(shape.center)} e`
        : shape.points.map((point, i) => `${at(point)} ${i === 0 ? "m" : "l"}`).join("\n") +
          (shape.closed ? "\nh" : "");
    const pen = role === "stroke" ? ` pen="${short(shape.width * UNIT)}" cap="1" join="1"` : "";
    return [`<path ${role}="${rgb(color)}"${pen} opacity="${percent(color)}%">\n${course}\n</path>`];
  };
  const paths = shapes.flatMap((shape) => [...path(shape, "fill"), ...path(shape, "stroke")]);
  const size = `${short(width * UNIT)} ${short(height * UNIT)}`;
  return [
    '<?xml version="1.0"?>',
    '<!DOCTYPE ipe SYSTEM "ipe.dtd">',
    '<ipe version="70218" creator="Disk Depth">',
    ...(labels.some((label) => needsUnicodeTex(label.text)) ? ['<info tex="luatex"/>'] : []),
    '<ipestyle name="disk-depth">',
    `<layout paper="${size}" origin="0 0" frame="${size}"/>`,
    '<textsize name="label" value="\\scriptsize"/>',
    ...[...opacities].map((value) => `<opacity name="${value}%" value="${value / 100}"/>`),
    "</ipestyle>",
    '<page>\n<layer name="alpha"/>\n<view layers="alpha" active="alpha"/>',
    `<group layer="alpha" clip="${at([0, 0])} m ${at([width, 0])} l ${at([width, height])} l ${at([0, height])} l h">`,
    ...paths,
    "</group>",
    ...labels.map(
      (label) =>
        `<text pos="${at(label.at)}" stroke="${rgb(ink)}" type="label" size="label" halign="${label.align}" valign="baseline" transformations="translations">${labelSource(label.text)}</text>`,
    ),
    "</page>\n</ipe>",
    // Ipe drops comments when it saves, so an edited drawing never carries a stale scene. No comment may hold "--".
    `<!-- ${SCENE_MARK}${token.replaceAll("-", "+")} -->\n`,
  ].join("\n");
}
