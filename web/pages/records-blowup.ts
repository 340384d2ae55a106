// Lets a visitor replace each point of a set by a cluster, and look into one.
import { flatten } from "../base/flat.js";
import { numeral } from "../base/names.js";
import type { Point } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";
import { run } from "../solver/pool.js";
import { byId, onClick } from "./dom.js";

export interface ShallowSet {
  n: number;
  value: number;
  points: Point[];
}

const figure = byId<DiskDepthElement>("blown");
const zoom = byId<HTMLButtonElement>("zoom");
let cameras: { center: Point; halfSize: Point }[] = [];
let turns = 0;

export async function blowUp(set: ShallowSet | Promise<ShallowSet>): Promise<void> {
  const turn = ++turns;
  const { n, value, points } = await set;
  if (turn !== turns) return;
  const each = Number(byId<HTMLSelectElement>("cluster").value);
  const sizes = `${numeral(each * n)} points, in ${n} clusters of ${each}`;
  zoom.disabled = true;
  byId("blown-verdict").textContent = `Making ${sizes}…`;
  const large = await run("blowup", { scene: flatten({ points }), size: each * n });
  if (turn !== turns) return;
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [middle, reach] = [1, -1].map(
    (sign) => [xs, ys].map((all) => (Math.max(...all) + sign * Math.min(...all)) / 2) as Point,
  );
  cameras = [
    { center: middle, halfSize: reach },
    { center: points[0], halfSize: [1.5 * large.radius, 1.5 * large.radius] },
  ];
  figure.scene = { points: large.points };
  await figure.easeTo({ camera: cameras[0] }, { duration: 0 }); // That ends a zoom that is under way.
  await figure.ready;
  if (turn !== turns) return;
  zoom.disabled = false;
  zoom.setAttribute("aria-pressed", "false");
  byId("blown-verdict").textContent =
    `These are ${sizes}. The proof allows a depth of ${each} × ${value + 2} − 2 = ${numeral(each * (value + 2) - 2)}, and the solver finds ` +
    `${numeral(figure.result?.value ?? 0)}. A quarter would be ${numeral(Math.round((each * n) / 4))}.`;
}

onClick("zoom", () => {
  const isIn = zoom.getAttribute("aria-pressed") !== "true";
  zoom.setAttribute("aria-pressed", String(isIn));
  return figure.easeTo({ camera: cameras[Number(isIn)] }, { duration: 4000 });
});
