// What each set proves about large n: (d + 2)/n, between the theorem's limit and the quarter.
import { shape } from "../base/shape.js";
import type { ShallowRecord } from "./records-plot.js";

type Shallow = Pick<ShallowRecord, "n" | "value">;

const LIMIT = (3 - Math.sqrt(3)) / 6;
const worthOf = ({ n, value }: Shallow) => (value + 2) / n;

/** n runs on a logarithmic scale. Sets that are worth more than a quarter are left out. */
export function worthPlot(
  records: Shallow[],
  certified: Shallow,
  chosen: number,
  width: number,
  choose: (n: number) => void,
): SVGElement {
  const height = 250;
  const x = (n: number) => 50 + ((width - 64) * Math.log(n / 24)) / Math.log(480 / 24);
  const y = (worth: number) => 22 + ((height - 56) * (0.25 - worth)) / (0.25 - LIMIT);
  const level = (worth: number, name: string, kind: string) => [
    shape("line", { class: kind, x1: 46, x2: width, y1: y(worth), y2: y(worth) }),
    shape("text", { x: 40, y: y(worth) + 4, "text-anchor": "end" }, `1/${Number((1 / worth).toFixed(2))}`),
    shape("text", { x: width - 14, y: y(worth) - 10, "text-anchor": "end" }, name),
  ];
  const dot = (set: Shallow, kind: string) => {
    const title = `${set.n} points of depth ${set.value}: n/${(1 / worthOf(set)).toFixed(2)}`;
    const place = { cx: x(set.n), cy: y(worthOf(set)), r: set.n === chosen || set === certified ? 5.5 : 3.5 };
    const circle = shape("circle", { class: kind, ...place }, shape("title", {}, title));
    circle.addEventListener("click", () => choose(set.n));
    return circle;
  };
  const label = `The worth of each record. The best, of ${certified.n} points, is 1/${(1 / worthOf(certified)).toFixed(2)}.`;
  return shape(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label },
    ...level(0.25, "The construction of 1989", "level dashed"),
    ...level(worthOf(certified), `Our ${certified.n} points`, "rule"),
    ...level(LIMIT, "The theorem: no set is below this", "level"),
    ...[30, 60, 120, 240, 400].map((n) =>
      shape("text", { x: x(n), y: height - 10, "text-anchor": "middle" }, n === 30 ? "n = 30" : String(n)),
    ),
    ...records.filter((record) => record.n >= 24 && worthOf(record) <= 0.25).map((record) => dot(record, "settled")),
    dot(certified, "certified"),
  );
}
