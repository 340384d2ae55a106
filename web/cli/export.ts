import { basename } from "node:path";
import { geometryOf } from "../base/flat.js";
import { dataElement, offlinePage, runnerFor } from "../classroom/offline.js";
import { attributesText } from "../element/poster.js";
import { atlasId, PACKED_ATLASES } from "../figure/atlas.js";
import { savedText } from "../files/stored/scene.js";
import { questionOf } from "../solver/api.js";
import { run } from "../solver/pool.js";
import { BadCall, parseCall } from "./call.js";
import { READING, writeText } from "./files.js";
import { readBuilt } from "./package-file.js";
import { readFigure, SETTING } from "./setting.js";

export async function exportCommand(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseCall(args, { ...READING, ...SETTING, out: { type: "string" } }, 1, 1);
  if (flags.out === undefined) throw new BadCall("export needs --out PAGE.html.");
  const { saved: read, outer } = await readFigure(positionals[0], flags);
  // Refuse here what the page would refuse.
  await run("solve", { scene: geometryOf(read.scene), ...questionOf({ method: "random", trials: 1 }) });
  const atlases = read.scene.projection ? await Promise.all(PACKED_ATLASES.map((load) => load())) : [];
  const body = [
    `<main><disk-depth${attributesText({ controls: "full", zoom: "", ...outer })}>This figure needs JavaScript.</disk-depth></main>`,
    dataElement("scene", savedText(read)),
    ...atlases.map((packed, i) => dataElement(atlasId(i), packed.default)),
  ];
  const style = "body { margin: 0 } disk-depth { display: block; height: 100dvh; --disk-depth-radius: 0 }";
  const page = offlinePage(
    basename(positionals[0]),
    "en",
    style,
    body.join("\n"),
    await runnerFor(savedText(read), readBuilt),
  );
  await writeText(flags.out, page);
}
