// The student draws all the Delaunay edges, or all those of the convex hull.
import { geometryOf, type LabelledScene, pairsOf } from "../../base/flat.js";
import type { Pair, Point } from "../../base/types.js";
import { run } from "../../solver/pool.js";
import { Board } from "../board.js";
import { type Exercise, Fault, sizeOf } from "../exercise.js";
import { orderOf, pairList } from "../stage.js";
import { incomplete, right, type Stage, type Task, wrong } from "../task.js";
import { allPairs, inspectPair, isPair, isPicked, pointsIn, type Variant } from "../variant.js";

declare module "../exercise.js" {
  interface TaskFields {
    of?: "delaunay" | "hull";
  }
}

const MOST_POINTS = 20;
const keyOf = ([p, q]: Pair) => `${Math.min(p, q)} ${Math.max(p, q)}`;

/** A Delaunay edge has an empty disk. So has an edge of the hull, at one end of its bisector. */
async function edgesOf({ task }: Exercise, scene: LabelledScene): Promise<Pair[]> {
  const pairs = allPairs(pointsIn(scene)).filter((pair) => isPair(scene, pair));
  const seen = await Promise.all(pairs.map((pair) => inspectPair(scene, pair)));
  return pairs.filter(
    (_, i) => (task.of === "hull" ? Math.min(seen[i].weights[0], seen[i].weights.at(-1) ?? 0) : seen[i].depth) === 0,
  );
}

function boxOf(points: Point[]): { center: Point; halfSize: Point } {
  const axes = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [center, halfSize] = [1, -1].map(
    (sign) => axes.map((all) => (Math.max(...all) + sign * Math.min(...all)) / 2) as Point,
  );
  return { center, halfSize };
}

/** The view that has the points and all the vertices of their Voronoi diagram, if they are all near. Then no edge of
 * that diagram is out of sight, and the `shortest` says if one is too short to see. */
async function wholeDiagram(scene: LabelledScene) {
  const vertices = pairsOf((await run("voronoi", { scene: geometryOf(scene), order: 1, cells: false })).vertices);
  const [own, camera] = [boxOf(pairsOf(scene.points)), boxOf([...pairsOf(scene.points), ...vertices])];
  const reach = Math.max(...camera.halfSize);
  const gaps = allPairs(vertices.length).map(([i, j]) =>
    Math.hypot(vertices[i][0] - vertices[j][0], vertices[i][1] - vertices[j][1]),
  );
  return reach < 1.8 * Math.max(...own.halfSize) && camera.halfSize.every(Boolean)
    ? { camera, shortest: Math.min(...gaps) / reach }
    : undefined;
}

async function stageOf(variant: Variant): Promise<Stage> {
  const order = orderOf(variant);
  return { tool: "edge", order, camera: order === 1 ? (await wholeDiagram(variant.scene))?.camera : undefined };
}

export const edges: Task = {
  fields: { of: { description: "For edges: which ones.", enum: ["delaunay", "hull"] } },
  offers: [
    {
      label: "Draw the Delaunay edges",
      make: () => ({ task: { of: "delaunay" }, prompt: "Draw all the Delaunay edges." }),
    },
    {
      label: "Draw the convex hull",
      make: () => ({ task: { of: "hull" }, prompt: "Draw all the edges of the convex hull." }),
    },
  ],
  check({ task }, { size, hasWalls }) {
    if (!task.of) throw new Fault("task.of", "is missing");
    if (hasWalls || size > MOST_POINTS)
      throw new Fault("task.type", `edges needs at most ${MOST_POINTS} points in the plane`);
  },
  /** It prefers points whose Delaunay edges the eye can tell. */
  async vary({ task }, scene, _, isLastAttempt) {
    const isClear = task.of === "hull" || isLastAttempt || ((await wholeDiagram(scene))?.shortest ?? 0) > 0.07;
    return isClear ? {} : undefined;
  },
  play: (desk) =>
    new Board(desk, {
      stage: stageOf(desk.variant),
      rules: () => ({}),
      source: () => ({ links: pairsOf(desk.figure.selection().links) }),
      retract: { pair: null },
    }),
  async judge({ exercise, scene }, { links }) {
    if (!Array.isArray(links) || !links.every((link) => isPicked(scene, link)) || links.length === 0)
      return incomplete("ask.links");
    const all = new Set((await edgesOf(exercise, scene)).map(keyOf));
    const stray = links.find((link) => !all.has(keyOf(link)));
    if (stray && exercise.task.of === "hull") return wrong({ pair: stray, slide: 0.02 }, ["judge.not-hull"]);
    if (stray) return wrong({ pair: stray, slide: null }, ["judge.not-delaunay"]);
    const count = all.size - new Set(links.map(keyOf)).size;
    return count === 0
      ? right(undefined, ["judge.all-edges", { count: all.size }])
      : wrong(undefined, ["judge.edges-missing", { count }]);
  },
  solve: async ({ exercise, scene }) => ({ links: await edgesOf(exercise, scene) }),
  async print(variant, pen) {
    const { exercise, scene } = variant;
    const key = pen.words.say("paper.key-all", { list: pairList(await edgesOf(exercise, scene), pen) });
    return [
      {
        text: pen.words.say(`paper.edges.${exercise.task.of}`),
        stage: { ...(await stageOf(variant)), hide: ["cells"] },
        key,
      },
    ];
  },
  /** A wrong answer may link every pair. */
  longestAnswer: (exercise) => sizeOf(exercise) * (sizeOf(exercise) - 1) * (String(sizeOf(exercise) - 1).length + 1),
};
