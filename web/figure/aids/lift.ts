// The points raised onto the bowl z = x² + y², where a disk is what lies under a plane.
import { pairsOf } from "../../base/flat.js";
import type { Point } from "../../base/types.js";
import { type Content, type Facts, type Look, MUTED, part } from "./aid.js";

const MOST_POINTS = 300;
/** The bowl ends a little beyond the farthest point, which is at radius 1. */
const BRIM = 1.12;
const TILT = 0.3;

const LOOKS: Record<string, Look> = {
  ground: { fill: ["ink", 0.05] },
  mesh: { stroke: ["ink", 0.2], width: 0.7 },
  stem: { stroke: ["ink", 0.2], width: 0.7 },
  hull: { stroke: ["blue", 0.7], width: 0.9 },
  shadow: { fill: ["disk", 0.16] },
  section: { fill: ["disk", 0.16], stroke: ["disk"], width: 1.2 },
  chord: { stroke: ["pair"] },
  end: { fill: ["pair"], stroke: ["pair"] },
  held: { fill: ["disk"] },
  free: { fill: ["background"], stroke: MUTED },
};
const styled = (kind: string) => ({ class: kind, look: LOOKS[kind] });

const arc = ([x, y]: Point, radius: number, middle = 0, half = Math.PI): Point[] =>
  Array.from({ length: 73 }, (_, i) => {
    const angle = middle + half * (i / 36 - 1);
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });

/** The outline of the disk's part under the bowl. A huge disk's rim is sampled only where it passes. */
function underBowl(center: Point, radius: number): Point[] {
  const rim = arc(center, radius, Math.atan2(-center[1], -center[0]), Math.min(Math.PI, (2 * BRIM) / radius));
  const corners = [
    ...rim.filter((point) => Math.hypot(...point) <= BRIM),
    ...arc([0, 0], BRIM).filter(([x, y]) => Math.hypot(x - center[0], y - center[1]) <= radius),
  ];
  const [cx, cy] = [0, 1].map((axis) => corners.reduce((sum, point) => sum + point[axis], 0) / corners.length);
  return corners.sort((a, b) => Math.atan2(a[1] - cy, a[0] - cx) - Math.atan2(b[1] - cy, b[0] - cx));
}

export function liftAid({ status, data, screen, turn, words }: Facts): Content {
  if (data.geodesic) return { caption: words.say("lift.geodesic") };
  if (status.size > MOST_POINTS) return { caption: words.say("aid.too-large", { count: MOST_POINTS }) };
  const given = pairsOf(screen.contents().scene.points);
  const [cx, cy] = [0, 1].map((axis) => given.reduce((sum, point) => sum + point[axis] / given.length, 0));
  const reach = Math.max(...given.map(([x, y]) => Math.hypot(x - cx, y - cy)), Number.MIN_VALUE);
  const local = ([x, y]: Point): Point => [(x - cx) / reach, (y - cy) / reach];
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => wave((turn * Math.PI) / 180));
  const project = ([x, y]: Point, z: number): Point => [
    100 * (x * cos - y * sin),
    -100 * ((x * sin + y * cos) * Math.sin(TILT) + z * Math.cos(TILT)),
  ];
  const ground = () => -0.45;
  const bowl = ([x, y]: Point) => x * x + y * y;
  const path = (
    kind: string,
    points: Point[],
    height: (point: Point) => number,
    tag: "polygon" | "polyline" = "polygon",
  ) => part(tag, { ...styled(kind), points: points.map((point) => project(point, height(point))).join(" ") });
  const meridian = (angle: number) =>
    Array.from({ length: 25 }, (_, i): Point => arc([0, 0], BRIM * (i / 12 - 1), angle, 0)[0]);
  const parts = [
    path("ground", arc([0, 0], BRIM), ground),
    ...[0.4, 0.8, BRIM].map((radius) => path("mesh", arc([0, 0], radius), bowl)),
    ...[0, 1, 2, 3].map((i) => path("mesh", meridian((i * Math.PI) / 4), bowl, "polyline")),
  ];
  const points = given.map(local);
  for (const pair of pairsOf(data.delaunay))
    parts.push(
      path(
        "hull",
        pair.map((end) => points[end]),
        bowl,
        "polyline",
      ),
    );
  if (data.disk && data.pair) {
    const [[a, b], radius] = [local(data.disk.center), data.disk.radius / reach];
    const plane = ([x, y]: Point) => 2 * (a * x + b * y) + radius * radius - a * a - b * b;
    const outline = underBowl([a, b], radius);
    const ends = data.pair.map((end) => points[end]);
    parts.push(path("shadow", outline, ground), path("section", outline, plane), path("chord", ends, bowl));
  }
  const inside = screen.members()?.inside;
  points.forEach((point, i) => {
    const kind = data.pair?.includes(i) ? "end" : inside?.[i] ? "held" : "free";
    const [[x, top], [, foot]] = [project(point, bowl(point)), project(point, ground())];
    if (points.length <= 40) parts.push(part("polyline", { ...styled("stem"), points: `${x},${top} ${x},${foot}` }));
    parts.push(part("circle", { ...styled(kind), cx: x, cy: foot, r: 1.6 }));
    parts.push(part("circle", { ...styled(kind), cx: x, cy: top, r: points.length <= 40 ? 3.6 : 2 }));
  });
  const caption = words.say(data.pair ? "lift.caption" : data.delaunay.length > 0 ? "lift.hull" : "band.no-pair", {
    count: status.count ?? 0,
  });
  return { picture: part("svg", { viewBox: "-118 -160 236 240" }, ...parts), caption };
}
