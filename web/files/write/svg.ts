import { SCENE_MARK } from "../stored/token.js";
import { type Drawing, type Paint, type Shape, short } from "./drawing.js";
import { escapeXml } from "./escape.js";
import { LABEL_SIZE } from "./labels.js";

export function paintOf(role: string, color: Paint | undefined): string {
  if (!color) return role === "fill" ? ' fill="none"' : "";
  const hex = color
    .slice(0, 3)
    .map((channel) => channel.toString(16).padStart(2, "0"))
    .join("");
  return ` ${role}="#${hex}"${color[3] < 255 ? ` ${role}-opacity="${short(color[3] / 255)}"` : ""}`;
}

export function elementOf(shape: Shape, paint = paintOf): string {
  const style =
    paint("fill", shape.fill) +
    paint("stroke", shape.stroke) +
    (shape.stroke ? ` stroke-width="${short(shape.width)}"` : "");
  if ("center" in shape)
    return `<circle cx="${short(shape.center[0])}" cy="${short(shape.center[1])}" r="${short(shape.radius)}"${style}/>`;
  return `<${shape.closed ? "polygon" : "polyline"} points="${shape.points.map((point) => point.map(short)).join(" ")}"${style}/>`;
}

export function writeSvg({ width, height, background, ink, title, shapes, labels, token }: Drawing): string {
  const size = `width="${short(width)}" height="${short(height)}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${short(width)} ${short(height)}" role="img" stroke-linecap="round" stroke-linejoin="round" font-family="Inter, system-ui, sans-serif" font-size="${LABEL_SIZE}">`,
    `<metadata>${SCENE_MARK}${token}</metadata>`,
    `<title>${escapeXml(title)}</title>`,
    `<rect ${size}${paintOf("fill", background)}/>`,
    ...shapes.map((shape) => elementOf(shape)),
    ...labels.map(
      ({ text, at, align, strong }) =>
        `<text x="${short(at[0])}" y="${short(at[1])}"${align === "right" ? ' text-anchor="end"' : ""}${paintOf("fill", ink)}${strong ? ' font-weight="600"' : ""}>${escapeXml(text)}</text>`,
    ),
    "</svg>\n",
  ].join("\n");
}
