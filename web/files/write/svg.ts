import { SCENE_MARK } from "../stored/token.js";
import { DASHES, type Drawing, isAid, type Paint, runsOf, type Shape, short } from "./drawing.js";
import { escapeXml } from "./escape.js";
import { formulaScale, LABEL_SIZE, type Label, spanOf } from "./labels.js";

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
    (shape.stroke ? ` stroke-width="${short(shape.width)}"` : "") +
    (shape.dash ? ` stroke-dasharray="${DASHES.join(" ")}" stroke-linecap="butt"` : "");
  if ("center" in shape)
    return `<circle cx="${short(shape.center[0])}" cy="${short(shape.center[1])}" r="${short(shape.radius)}"${style}/>`;
  return `<${shape.closed ? "polygon" : "polyline"} points="${shape.points.map((point) => point.map(short)).join(" ")}"${style}/>`;
}

/** `fill` is the attributes that colour it. */
export function labelElementOf(label: Label, fill: string, asText = escapeXml): string {
  const { text, formula, at, align, size, strong } = label;
  if (formula) {
    const place = `translate(${short(spanOf(label)[0])} ${short(at[1])}) scale(${formulaScale(size).toFixed(5)})`;
    return `<path class="math" transform="${place}" d="${formula.path}"${fill}><title>${asText(text)}</title></path>`;
  }
  const anchor = { left: "", center: ' text-anchor="middle"', right: ' text-anchor="end"' }[align];
  const font = (size === LABEL_SIZE ? "" : ` font-size="${short(size)}"`) + (strong ? ' font-weight="600"' : "");
  return `<text x="${short(at[0])}" y="${short(at[1])}"${anchor}${fill}${font}>${asText(text)}</text>`;
}

const groupsOf = <Item extends { layer: string }>(items: Item[], write: (item: Item) => string) =>
  runsOf(items).flatMap(([layer, run]) => [`<g class="${layer}">`, ...run.map(write), "</g>"]);

export function writeSvg({ width, height, frame, palette, title, shapes, labels, token }: Drawing): string {
  const size = `width="${short(width)}" height="${short(height)}"`;
  const picture = groupsOf(
    shapes.filter((shape) => !isAid(shape)),
    (shape) => elementOf(shape),
  );
  // An inner svg cuts the picture off before the aids, and needs no id.
  const framed =
    width > frame[0] ? [`<svg width="${short(frame[0])}" height="${short(frame[1])}">`, ...picture, "</svg>"] : picture;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${short(width)} ${short(height)}" role="img" stroke-linecap="round" stroke-linejoin="round" font-family="Inter, system-ui, sans-serif" font-size="${LABEL_SIZE}">`,
    `<metadata>${SCENE_MARK}${token}</metadata>`,
    `<title>${escapeXml(title)}</title>`,
    `<rect class="background" ${size}${paintOf("fill", palette.background)}/>`,
    ...framed,
    ...groupsOf(shapes.filter(isAid), (shape) => elementOf(shape)),
    ...groupsOf(labels, (label) => labelElementOf(label, paintOf("fill", label.color ?? palette.ink))),
    "</svg>\n",
  ].join("\n");
}
