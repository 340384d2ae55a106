// The scene and the words that the element's attributes ask for.
import { DiskDepthError } from "../base/error.js";
import { emptyScene, type FlatScene, flatten, type LabelledScene } from "../base/flat.js";
import { COLORS } from "../base/names.generated.js";
import { oneOf } from "../base/names.js";
import { checkCatalogue, languageOf, type Words, wordsIn } from "../base/words.js";
import type { ReadScene } from "../files/read/scene.js";
import { run } from "../solver/pool.js";
import { badAttribute, choiceOf, type Host } from "./attributes.js";

/** The seed gives one best pair, so no tie decides the picture, and that pair's emptiest disk fits the view. */
const openingScene = (polygon = emptyScene().polygon): Promise<FlatScene> =>
  run("generate", { scene: { ...emptyScene(), polygon }, family: "uniform", size: 40, seed: 873, colors: false });

const words = (text: string) =>
  text
    .replace(/\s*,\s*/g, ",")
    .split(/[\s;]+/)
    .filter(Boolean);

function positions(name: string, text: string): number[][] {
  return words(text).map((word) => {
    const position = word
      .split(",")
      .map((part) => (/^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(part) ? Number(part) : Number.NaN));
    if (position.length !== 2 || !position.every(Number.isFinite))
      throw badAttribute(name, 'finite positions like "0,0 4,1.5"', word);
    return position;
  });
}

async function readSource(host: Host, source: string): Promise<ReadScene> {
  const fetching = import("../files/download.js").then(({ download }) => download(source));
  const [{ readScene }, data] = await Promise.all([import("../files/read/scene.js"), fetching]);
  const option = (name: string) => host.getAttribute(name) ?? undefined;
  const asked = option("project");
  const project = asked === undefined ? undefined : choiceOf(["true", "false"], asked, "project") === "true";
  const name = source.startsWith("data:") ? undefined : source.split(/[?#]/)[0].split("/").pop();
  return readScene(data, {
    name,
    x: option("x"),
    y: option("y"),
    color: option("color-column"),
    project,
    dropOutside: host.getAttribute("drop-outside") !== null,
    fillHoles: host.getAttribute("fill-holes") !== null,
    strict: true,
  });
}

/** The scene with what the attributes `polygon` and `colors` say. */
export function withSceneAttributes(
  scene: LabelledScene,
  polygon?: string | null,
  colors?: string | null,
): LabelledScene {
  const whole = { ...scene };
  if (polygon) whole.polygon = flatten({ points: positions("polygon", polygon) }).points;
  if (!colors) return whole;
  const size = scene.points.length / 2;
  const list = words(colors.replaceAll(",", " "));
  if (list.length !== size) throw badAttribute("colors", `one color for each of the ${size} points`, colors);
  whole.colors = Uint8Array.from(list, (color) =>
    COLORS.indexOf(oneOf(COLORS, color, "Each of colors", "bad-attribute")),
  );
  return whole;
}

export async function sceneOf(host: Host): Promise<ReadScene> {
  const [points, polygon, source, colors] = ["points", "polygon", "src", "colors"].map((name) =>
    host.getAttribute(name),
  );
  const read: ReadScene = source
    ? await readSource(host, source)
    : { scene: flatten({ points: positions("points", points ?? "") }), summary: "", warnings: [] };
  read.scene = withSceneAttributes(read.scene, polygon, null);
  if (!source && points === null) read.scene = await openingScene(read.scene.polygon);
  const flat = read.scene.points;
  if (flat.length > 0 && flat.every((value, i) => value === flat[i % 2]) && !read.view) {
    throw new DiskDepthError(
      "too-few-points",
      "A pair needs at least two points at different positions, and there is only one position.",
    );
  }
  return { ...read, scene: withSceneAttributes(read.scene, null, colors) };
}

export async function wordsOf(host: HTMLElement): Promise<Words> {
  const source = host.getAttribute("catalogue");
  if (!source) return wordsIn(languageOf(host));
  const [{ download }, { parseJson }] = await Promise.all([
    import("../files/download.js"),
    import("../files/read/json-text.js"),
  ]);
  const text = source.trimStart().startsWith("{") ? source : new TextDecoder().decode(await download(source));
  return wordsIn(languageOf(host), checkCatalogue(parseJson(text, "bad-attribute")));
}
