// What the element's attributes ask for.
import { DiskDepthError, quote } from "../api/error.js";
import { emptyScene, flatten } from "../api/flat.js";
import { MEASURES, METHODS, oneOf } from "../api/names.js";
import type { Pair } from "../api/types.js";
import { collect } from "../bytes.js";
import { checkSize, MOST_FILE_BYTES } from "../read/raw.js";
import type { ReadScene } from "../read/scene.js";
import { run } from "../solver/pool.js";
import { CONTROLS, type Settings, STEPS } from "./app.js";

/** Its best pair has an emptiest disk that fits the view. */
const OPENING_SEED = 12233;

const bad = (name: string, expected: string, value: string) =>
  new DiskDepthError("bad-attribute", `The attribute ${name} must be ${expected}, and it has ${quote(value)}.`);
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
      throw bad(name, 'finite positions like "0,0 4,1.5"', word);
    return position;
  });
}

/** A figure contacts only the addresses that its attributes give. */
export async function download(address: string): Promise<Uint8Array> {
  const unreachable = (reason: string) =>
    new DiskDepthError("unreachable", `${quote(address)} could not be loaded: ${reason}.`);
  const response = await fetch(address).catch(() => {
    throw unreachable("the network or the page's policy refused it");
  });
  if (!response.ok || !response.body) throw unreachable(`the server answered ${response.status}`);
  checkSize(Number(response.headers.get("content-length")));
  return collect(response.body, MOST_FILE_BYTES, "A file");
}

async function readSource(host: HTMLElement, source: string): Promise<ReadScene> {
  const [{ readScene }, data] = await Promise.all([import("../read/scene.js"), download(source)]);
  const option = (name: string) => host.getAttribute(name) ?? undefined;
  const project =
    oneOf(["true", "false"], option("project") ?? "true", "The attribute project", "bad-attribute") === "true";
  const name = source.startsWith("data:") ? undefined : source.split(/[?#]/)[0].split("/").pop();
  return readScene(data, { name, x: option("x"), y: option("y"), color: option("color-column"), project });
}

export async function sceneOf(host: HTMLElement): Promise<ReadScene> {
  const [points, polygon, source, colors] = ["points", "polygon", "src", "colors"].map((name) =>
    host.getAttribute(name),
  );
  const read: ReadScene = source
    ? await readSource(host, source)
    : { scene: flatten({ points: positions("points", points ?? "") }), warnings: [] };
  if (polygon) read.scene.polygon = flatten({ points: positions("polygon", polygon) }).points;
  if (!source && points === null) {
    read.scene = await run("generate", {
      scene: { ...emptyScene(), polygon: read.scene.polygon },
      family: "uniform",
      size: 40,
      seed: OPENING_SEED,
      colors: false,
    });
  }
  const flat = read.scene.points;
  if (flat.length > 0 && flat.every((value, i) => value === flat[i % 2]) && !read.view) {
    throw new DiskDepthError(
      "too-few-points",
      "A pair needs at least two points at different positions, and there is only one position.",
    );
  }
  if (colors) {
    const size = read.scene.points.length / 2;
    const list = words(colors.replaceAll(",", " "));
    if (list.length !== size) throw bad("colors", `one color for each of the ${size} points`, colors);
    read.scene.colors = Uint8Array.from(list, (color) =>
      Number(oneOf(["red", "blue"], color, "Each of colors", "bad-attribute") === "blue"),
    );
  }
  return read;
}

function pairOf(text: string, points: Float64Array): Pair {
  const [i, j] = /^\s*(\d+)[\s,]+(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [];
  const size = points.length / 2;
  if (!(i < size && j < size)) throw bad("pair", `two indices below ${size}, like "0,1"`, text);
  if (points[2 * i] === points[2 * j] && points[2 * i + 1] === points[2 * j + 1])
    throw bad("pair", "two points at different positions", text);
  return [i, j];
}

/** The setting that one attribute stands for. An absent attribute gives the default. */
export function settingOf(name: string, value: string | null, points: () => Float64Array): Settings {
  const choice = <T extends string>(names: readonly T[], fallback: T) =>
    oneOf(names, value ?? fallback, `The attribute ${name}`, "bad-attribute");
  switch (name) {
    case "measure":
      return { measure: choice(MEASURES, "depth") };
    case "method":
      return { method: choice(METHODS, "best") };
    case "controls":
      return { controls: choice(CONTROLS, "minimal") };
    case "steps":
      return { steps: choice(STEPS, "none") };
    case "theme":
      choice(["auto", "light", "dark"], "auto");
      return {};
    case "pair":
      return { pair: value === null ? null : pairOf(value, points()) };
    case "order": {
      const highest = Math.max(0, points().length / 2 - 1);
      if (value !== null && !(/^\s*\d+\s*$/.test(value) && Number(value) <= highest))
        throw bad(name, `a whole number from 0 to ${highest}`, value);
      return { order: Number(value) };
    }
    default:
      return ["bichromatic", "straight", "matching", "zoom"].includes(name) ? { [name]: value !== null } : {};
  }
}
