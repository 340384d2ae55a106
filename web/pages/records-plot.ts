// Floor, record and construction against n.
import { shape } from "../base/shape.js";

export interface ShallowRecord {
  n: number;
  measure: "depth" | "balanced";
  value: number;
  floor: number;
  points: [number, number][];
}

export const constructionAt = (n: number): number => Math.ceil(n / 4) - 1;

/** `width` is in CSS pixels, so that the type keeps its size. */
export function plot(records: ShallowRecord[], chosen: number, width: number, choose: (n: number) => void): SVGElement {
  const height = Math.max(240, Math.round(0.48 * width));
  const [last, top] = [records[records.length - 1].n, constructionAt(records[records.length - 1].n)];
  const x = (n: number) => 28 + ((width - 36) * (n - 3)) / (last - 2);
  const y = (value: number) => height - 26 - ((height - 38) * value) / top;
  const pitch = x(1) - x(0);
  const steps = (name: string, value: (record: ShallowRecord) => number) =>
    shape("polyline", {
      class: name,
      points: records
        .flatMap((record) => [-0.5, 0.5].map((side) => `${x(record.n + side)},${y(value(record))}`))
        .join(" "),
    });
  const rules = Array.from({ length: top / 2 + 1 }, (_, i) => [
    shape("line", { class: "rule", x1: 24, x2: width, y1: y(2 * i), y2: y(2 * i) }),
    shape("text", { x: 18, y: y(2 * i) + 4, "text-anchor": "end" }, String(2 * i)),
  ]);
  const ticks = records
    .filter(({ n }) => n % 10 === 0)
    .map(({ n }) =>
      shape("text", { x: x(n), y: height - 4, "text-anchor": "middle" }, n === 10 ? "n = 10" : String(n)),
    );
  const columns = records.map(({ n, value, floor }) => {
    const column = shape(
      "g",
      { class: n === chosen ? "column chosen" : "column" },
      shape("title", {}, `n = ${n}: ${value}${value === floor ? ", settled" : `, and the floor is ${floor}`}`),
      shape("rect", { x: x(n - 0.5), y: 0, width: pitch, height: height - 18 }),
      shape("circle", {
        class: value === floor ? "settled" : "open",
        cx: x(n),
        cy: y(value),
        r: Math.min(4, 0.45 * pitch),
      }),
    );
    column.addEventListener("click", () => choose(n));
    return column;
  });
  return shape(
    "svg",
    {
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "aria-label": "The floor, the record and the construction for each n. The list below has the same numbers.",
    },
    ...rules.flat(),
    ...ticks,
    steps("construction", ({ n }) => (n === 4 ? 1 : constructionAt(n))),
    steps("floor", ({ floor }) => floor),
    ...columns,
  );
}
