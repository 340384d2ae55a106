// Run at build time: the scenes of the story that are generated or worked out.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { emptyScene, type FlatScene, flatten, pairsOf } from "../base/flat.js";
import { flattenMarked } from "../base/marks.js";
import type { Mark, Point, View } from "../base/types.js";
import { type Saved, savedText } from "../files/stored/scene.js";
import { parabolaScene } from "../pages/parabola.js";
import { run } from "../solver/pool.js";

const SCENES: Record<string, [family: string, size: number, seed: number, zoom?: number]> = {
  // The first two points have depth 0, and the emptiest disk of the one best pair fits the view.
  small: ["uniform", 16, 571],
  // The weights of points 2 and 8 start in the band and dip under it once.
  ten: ["uniform", 10, 25, 1.15],
  convex: ["convex", 12, 1, 1.45],
  cover: ["arms", 24, 3, 1.5],
  cloud: ["gaussian", 200, 4],
  third: ["third", 30, 1],
  room: ["floor-plan", 36, 3],
};

/** In convex position, with some points beyond each side of the middle triangle. */
const ROUNDED_TRIANGLE = [0, 35, 66, 95, 120, 155, 200, 240, 266, 290, 314, 338].map((degrees): Point => {
  const angle = (Math.PI * degrees) / 180;
  const radius = 1 + 0.06 * Math.cos(3 * angle);
  return [radius * Math.sin(angle), radius * Math.cos(angle)];
});

async function generated([family, size, seed, zoom]: (typeof SCENES)[string]): Promise<Saved> {
  const scene = await run("generate", { scene: emptyScene(), family, size, seed, colors: false });
  // Where a disk is the point of the figure, the camera leaves space for it.
  const axes = [0, 1].map((axis) => scene.points.filter((_, i) => i % 2 === axis));
  const center = axes.map((all) => all.reduce((sum, value) => sum + value) / size) as Point;
  const halfSize = axes.map((all) => ((zoom ?? 1) * (Math.max(...all) - Math.min(...all))) / 2) as Point;
  return { scene, view: zoom ? { camera: { center, halfSize } } : undefined };
}

/** The last two points are the handles of the reader's disk, and nothing else moves. */
function game(scene: FlatScene): Saved {
  const points = pairsOf(scene.points);
  const handles = [points.length, points.length + 1];
  const marks: Mark[] = [
    { type: "disk", of: handles, color: "disk", fill: true },
    { type: "point", of: [0, 1], color: "pair", width: 5 },
    { type: "point", of: handles, color: "background", width: 2 },
    { type: "point", of: handles, color: "disk", fill: true, width: 2.5 },
    { type: "text", of: [handles[0]], label: "drag", color: "disk", side: "left" },
    { type: "text", of: [handles[1]], label: "drag", color: "disk", side: "right" },
  ];
  const whole = flattenMarked({ points: [...points, [25, 55], [84, 79]], marks });
  // The room below the points is for the Reset button.
  const camera: View["camera"] = { center: [50, 41], halfSize: [56, 58] };
  return { scene: whole, view: { show: ["points"], allow: ["move"], fixed: [...points.keys()], camera } };
}

/** The triangles of the method `convex`, with the middle one filled and the points beyond each of its sides counted. */
async function triangles(scene: FlatScene): Promise<Saved> {
  const steps = await run("steps", { scene, method: "convex" });
  const corners = steps.filter(({ kind }) => kind === "farthest").map(({ pair, third }) => [...pair, third]);
  const points = pairsOf(scene.points);
  /** The disks at the two ends of a bisector are the two sides of its pair's line. */
  const beyond = async (p: number, q: number, third: number) => {
    const stays = await run("stays", { scene, pair: [p, q] });
    return [...points.keys()].filter(
      (x) => x !== p && x !== q && (stays.first[x] === 0) !== (stays.first[third] === 0),
    );
  };
  const marks: Mark[] = corners.map((of) => ({ type: "polygon", of, width: 1, opacity: 0.6 }));
  for (const [a, b, c] of corners) {
    const groups = await Promise.all([beyond(a, b, c), beyond(b, c, a), beyond(c, a, b)]);
    if (groups.some((group) => 2 * group.length > points.length - 2)) continue;
    marks.push({ type: "polygon", of: [a, b, c], color: "highlight", fill: true, width: 2.5 });
    groups.forEach((of, i) => {
      const color = ["blue", "red", "disk"][i];
      if (of.length > 0) marks.push({ type: "point", of, color, width: 3, label: `${of.length} beyond` });
    });
    return { scene: { ...scene, marks } };
  }
  throw new Error("Some triangle is the middle one.");
}

export async function writeStoryScenes(site: string): Promise<void> {
  const figures: Record<string, Saved> = {};
  for (const [name, recipe] of Object.entries(SCENES)) figures[name] = await generated(recipe);
  const { ten } = figures;
  Object.assign(figures, {
    game: game(figures.small.scene),
    lettered: { ...ten, scene: { ...ten.scene, labels: [..."ABCDEFGHIJ"] } },
    parabola: { scene: flattenMarked(parabolaScene([2, 5, 7])) },
    triangles: await triangles(flatten({ points: ROUNDED_TRIANGLE })),
  });
  for (const [name, saved] of Object.entries(figures))
    writeFileSync(join(site, `data/story-${name}.json`), savedText(saved));
}
