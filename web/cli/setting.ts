// --set NAME=VALUE: a figure from a file, with any of the element's attributes over it.
import { quote } from "../base/error.js";
import { CONTROLS } from "../base/names.generated.js";
import type { View } from "../base/types.js";
import { ATTRIBUTES, choiceOf } from "../element/attributes.js";
import { viewOfStill } from "../element/poster.js";
import { withSceneAttributes } from "../element/scene-source.js";
import { plainPalette } from "../figure/palette.js";
import { viewOf } from "../figure/settings.js";
import { Still } from "../figure/still.js";
import type { Saved } from "../files/stored/scene.js";
import { checkView } from "../files/stored/view.js";
import { asCall, BadCall } from "./call.js";
import { readInput } from "./files.js";

export const SETTING = { set: { type: "string", multiple: true } } as const;

/** The attributes that a saved scene does not hold. They stay on the tag. */
const OUTER = ["controls", "theme", "lang", "catalogue", "presenting", "zoom"];
/** Those that name another figure than FILE. */
const ELSEWHERE = ["src", "points", "exercise", "seed", "preview", "answer"];

function attributesIn(settings: string[]): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const setting of settings) {
    const [name, ...value] = setting.split("=");
    if (ELSEWHERE.includes(name)) throw new BadCall(`--set cannot give ${name}, since the figure comes from FILE.`);
    if (!Object.hasOwn(ATTRIBUTES, name)) {
      const names = Object.keys(ATTRIBUTES).filter((known) => !ELSEWHERE.includes(known));
      throw new BadCall(
        `--set takes NAME=VALUE, and there is no attribute ${quote(name)}. There are ${names.join(", ")}.`,
      );
    }
    attributes[name] = value.join("=");
  }
  asCall(() => choiceOf(CONTROLS, attributes.controls ?? "none", "controls"));
  asCall(() => choiceOf(["auto", "light", "dark"], attributes.theme ?? "auto", "theme"));
  asCall(() => choiceOf(["true", "false"], attributes.project ?? "true", "project"));
  return attributes;
}

/** `outer` has the attributes that are left for the figure's tag. */
export async function readFigure(
  path: string,
  flags: Parameters<typeof readInput>[1] & { set?: string[] },
): Promise<{ saved: Saved; outer: Record<string, string> }> {
  const attributes = attributesIn(flags.set ?? []);
  const { scene, view } = await readInput(path, {
    ...flags,
    x: attributes.x ?? flags.x,
    y: attributes.y ?? flags.y,
    color: attributes["color-column"] ?? flags.color,
    project: attributes.project === "true" || flags.project,
    "no-project": attributes.project === "false" || flags["no-project"],
    "drop-outside": "drop-outside" in attributes || flags["drop-outside"],
    "fill-holes": "fill-holes" in attributes || flags["fill-holes"],
  });
  const outer = Object.fromEntries(Object.entries(attributes).filter(([name]) => OUTER.includes(name)));
  if (!flags.set) return { saved: { scene, view }, outer };
  if ("show" in attributes) outer.controls ??= "none";
  const whole = asCall(() => withSceneAttributes(scene, attributes.polygon, attributes.colors));
  const saved = await Still.of(whole, { palette: plainPalette(), size: [640, 480] }, async (still) => {
    const settings = asCall(() => viewOfStill(still, view, attributes));
    const made: View = checkView(settings, still.size);
    // A saved scene has no chapter, so that becomes its step.
    if (settings.chapter !== undefined) {
      still.screen.set(settings);
      await still.solve({ withMap: false });
      made.step = viewOf(still.screen.status()).step;
    }
    await still.names.typesetting;
    return { scene: { ...still.scene(), projection: whole.projection }, view: made };
  });
  return { saved, outer };
}
