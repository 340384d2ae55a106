import type { Point } from "../../base/types.js";
import { SCENE_MARK } from "../stored/token.js";
import { DASHES, type Drawing, isAid, type Paint, runsOf, type Shape, short } from "./drawing.js";
import { escapeXml } from "./escape.js";
import type { Label } from "./labels.js";
import { ColorNames, needsUnicode, sizeOf, sourceOf, unitOf } from "./tex.js";

const percent = (color: Paint) => Math.round((100 * color[3]) / 255);

/** The marks of points, by their outlines at size 1. They have the names of Ipe's own, so its tools restyle them. */
const SYMBOLS = {
  circle: ["fdisk", (size: number) => `${size} 0 0 ${size} 0 0 e`],
  square: [
    "fsquare",
    (size: number) => `${-size} ${-size} m ${size} ${-size} l ${size} ${size} l ${-size} ${size} l h`,
  ],
  triangle: [
    "ftriangle",
    (size: number) =>
      `0 ${short(1.6 * size)} m ${short(-1.39 * size)} ${short(-0.8 * size)} l ${short(1.39 * size)} ${short(-0.8 * size)} l h`,
  ],
} as const;
const SYMBOL_RADIUS = 0.6;

const symbolOf = ([name, outline]: readonly [string, (size: number) => string]) =>
  `<symbol name="mark/${name}(sfx)" transformations="translations"><group><path fill="sym-stroke">${outline(SYMBOL_RADIUS)}</path><path fill="sym-fill">${outline(0.4)}</path></group></symbol>`;

// Ipe refuses a label with no extent, which is what a font that has none of its letters gives.
const labelSource = (label: Label) =>
  (needsUnicode(label) || label.formula?.path === "" || label.text.trim() === "" ? "\\strut\\," : "") +
  escapeXml(sourceOf(label));

export function writeIpe(drawing: Drawing): string {
  const { width, height, frame, palette, shapes, labels, token } = drawing;
  const unit = unitOf(drawing);
  const at = ([x, y]: Point) => `${short(x * unit)} ${short((height - y) * unit)}`;
  const colors = new ColorNames(palette);
  // Ipe's own style sheets have a red and a blue.
  const named = (color: Paint) => `dd${colors.of(color)}`;
  const opacities = new Set<number>();
  const opacity = (color: Paint) => {
    if (color[3] === 255) return "";
    opacities.add(percent(color));
    return ` opacity="${percent(color)}%"`;
  };
  const path = (shape: Shape, role: "fill" | "stroke") => {
    const color = shape[role];
    if (!color || percent(color) === 0) return [];
    const course =
      "center" in shape
        ? `${short(shape.radius * unit)} 0 0 ${short(shape.radius * unit)} ${at(shape.center)} e`
        : shape.points.map((point, i) => `${at(point)} ${i === 0 ? "m" : "l"}`).join("\n") +
          (shape.closed ? "\nh" : "");
    const pen = ` pen="${short(shape.width * unit)}" ${shape.dash ? 'dash="dashed"' : 'cap="1"'} join="1"`;
    return [`<path ${role}="${named(color)}"${role === "stroke" ? pen : ""}${opacity(color)}>\n${course}\n</path>`];
  };
  const paths = (shape: Shape) => [...path(shape, "fill"), ...path(shape, "stroke")];
  const pointMark = (shape: Shape) => {
    const mean = (axis: number) =>
      "center" in shape
        ? shape.center[axis]
        : shape.points.reduce((sum, point) => sum + point[axis], 0) / shape.points.length;
    const center: Point = [mean(0), mean(1)];
    const radius =
      "center" in shape ? shape.radius : (center[1] - shape.points[0][1]) / (shape.dot === "square" ? 1 : 1.6);
    // A mark has no opacity, so its colours are mixed with the background.
    const solid = (color: Paint = palette.background) =>
      named(
        color.map((channel, i) =>
          Math.round(palette.background[i] + ((channel - palette.background[i]) * color[3]) / 255),
        ),
      );
    const size = short(((radius + shape.width / 2) * unit) / SYMBOL_RADIUS);
    return `<use layer="points" name="mark/${SYMBOLS[shape.dot ?? "circle"][0]}(sfx)" pos="${at(center)}" size="${size}" stroke="${solid(shape.stroke ?? shape.fill)}" fill="${solid(shape.fill)}"/>`;
  };
  const clip = ` clip="${at([0, 0])} m ${at([frame[0], 0])} l ${at(frame)} l ${at([0, frame[1]])} l h"`;
  const isOverEdge = (shape: Shape) => {
    const reach = "center" in shape ? shape.radius : 0;
    const places = "center" in shape ? [shape.center] : shape.points;
    return (
      !isAid(shape) && places.some((place) => place.some((value, axis) => value < reach || value + reach > frame[axis]))
    );
  };
  const objects = runsOf(shapes).flatMap(([layer, run]) => {
    if (layer === "points") return run.map(pointMark);
    // Only what crosses the edge needs a group, to cut it off.
    return run.flatMap((shape) =>
      isOverEdge(shape)
        ? [`<group layer="${layer}"${clip}>`, ...paths(shape), "</group>"]
        : paths(shape).map((text) => text.replace("<path", `<path layer="${layer}"`)),
    );
  });
  const texts = labels.map(
    (label) =>
      `<text layer="${label.layer}" pos="${at(label.at)}" stroke="${named(label.color ?? palette.ink)}" type="label" size="${sizeOf(label, unit)}" halign="${label.align}" valign="baseline" transformations="translations">${labelSource(label)}</text>`,
  );
  const layers = [...new Set(["points", ...[...shapes, ...labels].map(({ layer }) => layer)])];
  const size = `${short(width * unit)} ${short(height * unit)}`;
  return [
    '<?xml version="1.0"?>',
    '<!DOCTYPE ipe SYSTEM "ipe.dtd">',
    '<ipe version="70218" creator="Disk Depth">',
    ...(labels.some(needsUnicode) ? ['<info tex="luatex"/>'] : []),
    ...(labels.some((label) => label.formula) ? ["<preamble>\\usepackage{amsmath,amssymb}</preamble>"] : []),
    '<ipestyle name="disk-depth">',
    `<layout paper="${size}" origin="0 0" frame="${size}"/>`,
    ...Object.values(SYMBOLS).map(symbolOf),
    `<dashstyle name="dashed" value="[${DASHES.map((pixels) => short(pixels * unit)).join(" ")}] 0"/>`,
    ...[...new Set(labels.map((label) => sizeOf(label, unit)))].map(
      (name) => `<textsize name="${name}" value="\\${name}"/>`,
    ),
    ...[...colors.used].map(
      ([name, channels]) =>
        `<color name="dd${name}" value="${channels.map((channel) => (channel / 255).toFixed(3)).join(" ")}"/>`,
    ),
    ...[...opacities].map((value) => `<opacity name="${value}%" value="${value / 100}"/>`),
    "</ipestyle>",
    "<page>",
    ...layers.map((name) => `<layer name="${name}"/>`),
    `<view layers="${layers.join(" ")}" active="points"/>`,
    ...objects,
    ...texts,
    "</page>\n</ipe>",
    // Ipe drops comments when it saves, so an edited drawing never carries a stale scene. No comment may hold "--".
    `<!-- ${SCENE_MARK}${token.replaceAll("-", "+")} -->\n`,
  ].join("\n");
}
