// The aids as shapes and labels beside a drawing's picture, for the file writers.
import type { Palette } from "../../base/calls.generated.js";
import type { Point } from "../../base/types.js";
import type { Drawing, Shape } from "../../files/write/drawing.js";
import { type Label, wrapped } from "../../files/write/labels.js";
import { type Content, type Look, MUTED, type Part, TEXT_SIZE } from "./aid.js";
import type { Contents } from "./contents.js";

const [COLUMN, MARGIN, SIZE, LEADING] = [300, 12, 12, 16];
/** An aid needs about this much height. More aids take more columns. */
const LEAST_HEIGHT = 220;

interface Cell {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Gathers what one aid draws. */
class Sheet {
  readonly shapes: Shape[] = [];
  readonly labels: Label[] = [];

  constructor(
    private readonly layer: string,
    private readonly palette: Palette,
  ) {}

  draw({ picture, code, caption }: Content, cell: Cell): this {
    const lines = wrapped(caption, cell.width, SIZE);
    const room = { ...cell, height: cell.height - LEADING * lines.length - 6 };
    const bottom = picture
      ? this.drawPicture(picture, room)
      : code
        ? this.drawCode(code, room)
        : cell.top + room.height / 2;
    lines.forEach((text, i) => {
      const look: Look = code ? { strong: true } : { fill: MUTED };
      this.write(
        text,
        [cell.left + (code ? 6 : cell.width / 2), bottom + LEADING * (i + 1)],
        SIZE,
        code ? "left" : "center",
        look,
      );
    });
    return this;
  }

  private paint(tint: Look["fill"]): number[] | undefined {
    return tint && [...this.palette[tint[0]].slice(0, 3), Math.round(255 * (tint[1] ?? 1))];
  }

  private write(
    text: string,
    at: Point,
    size: number,
    align: Label["align"],
    { fill = ["ink"], strong = false }: Look = {},
  ): void {
    this.labels.push({ text, at, size, align, strong, color: this.paint(fill), layer: this.layer });
  }

  /** Gives the height at which it ends. */
  private drawPicture(picture: Part, { left, top, width, height }: Cell): number {
    const [x, y, across, down] = String(picture.attributes.viewBox).split(" ").map(Number);
    const scale = Math.max(0.1, Math.min(width / across, height / down));
    const corner = [left + (width - across * scale) / 2, top + (height - down * scale) / 2];
    this.drawPart(picture, ([u, v]) => [corner[0] + (u - x) * scale, corner[1] + (v - y) * scale], scale);
    return corner[1] + down * scale;
  }

  private drawPart(
    { tag, attributes, look = {}, children }: Part,
    place: (point: number[]) => Point,
    scale: number,
  ): void {
    const { x, y, width, height, cx, cy, r } = attributes as Record<string, number>;
    const [fill, stroke] = [this.paint(look.fill), this.paint(look.stroke)];
    const style = { fill, stroke, width: (look.width ?? 1) * scale, dash: look.dash, layer: this.layer };
    if (tag === "text") {
      this.write(children.join(""), place([x, y]), (look.size ?? TEXT_SIZE) * scale, "center", look);
    } else if (tag === "svg" || tag === "g") {
      for (const child of children) this.drawPart(child as Part, place, scale);
    } else if (tag === "circle") {
      this.shapes.push({ ...style, center: place([cx, cy]), radius: r * scale });
    } else if ((fill || stroke) && attributes.points !== "") {
      const corners =
        tag === "rect"
          ? [
              [x, y],
              [x + width, y],
              [x + width, y + height],
              [x, y + height],
            ]
          : String(attributes.points)
              .split(" ")
              .map((corner) => corner.split(",").map(Number));
      this.shapes.push({ ...style, points: corners.map(place), closed: tag !== "polyline" });
    }
  }

  private drawCode(code: NonNullable<Content["code"]>, { left, top, width, height }: Cell): number {
    const rowsAt = (size: number) =>
      code.flatMap(({ text, indent, isCurrent }) =>
        wrapped(text, width - 20 - size * indent, size).map((row, i) => ({
          row,
          inset: size * (indent + (i > 0 ? 0.8 : 0)),
          isCurrent,
        })),
      );
    const size = [SIZE, 11, 10, 9].find((tried) => rowsAt(tried).length * 1.35 * tried <= height) ?? 8;
    const [rows, pitch] = [rowsAt(size), 1.35 * size];
    const start = top + Math.max(0, (height - rows.length * pitch) / 2);
    rows.forEach(({ row, inset, isCurrent }, i) => {
      const bar = { x: left, y: start + i * pitch, width, height: pitch };
      if (isCurrent)
        this.drawPart(
          { tag: "rect", attributes: bar, look: { fill: ["highlight", 0.24] }, children: [] },
          ([x, y]) => [x, y],
          1,
        );
      this.write(row, [left + 6 + inset, bar.y + size], size, "left");
    });
    return start + rows.length * pitch;
  }
}

export function withAids(drawing: Omit<Drawing, "token">, contents: Contents): Omit<Drawing, "token"> {
  const height = Math.max(drawing.height, LEAST_HEIGHT);
  const columns = Math.ceil(contents.length / Math.floor(height / LEAST_HEIGHT));
  const rows = Math.ceil(contents.length / columns);
  const sheets = contents.map(([name, content], i) =>
    new Sheet(name, drawing.palette).draw(content, {
      left: drawing.width + COLUMN * Math.floor(i / rows) + MARGIN,
      top: (height / rows) * (i % rows) + MARGIN,
      width: COLUMN - 2 * MARGIN,
      height: height / rows - 2 * MARGIN,
    }),
  );
  return {
    ...drawing,
    width: drawing.width + COLUMN * columns,
    height,
    shapes: drawing.shapes.concat(sheets.flatMap(({ shapes }) => shapes)),
    labels: drawing.labels.concat(sheets.flatMap(({ labels }) => labels)),
  };
}
