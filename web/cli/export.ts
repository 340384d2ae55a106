import { basename } from "node:path";
import { DiskDepthError } from "../base/error.js";
import { geometryOf } from "../base/flat.js";
import { atlasElements, dataElement, deckPage, offlinePage, runnerFor } from "../classroom/offline.js";
import { attributesText } from "../element/poster.js";
import { deckBehind } from "../files/stored/deck.js";
import { type Saved, savedText } from "../files/stored/scene.js";
import { questionOf } from "../solver/api.js";
import { run } from "../solver/pool.js";
import { BadCall, parseCall } from "./call.js";
import { READING, writeText } from "./files.js";
import { readBuilt } from "./package-file.js";
import { readFigure, SETTING } from "./setting.js";

export async function exportCommand(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseCall(args, { ...READING, ...SETTING, out: { type: "string" } }, 1, 1);
  if (flags.out === undefined) throw new BadCall("export needs --out PAGE.html.");
  const [path] = positionals;
  const page = await readFigure(path, flags).then(
    ({ saved, outer }) => figurePage(basename(path), saved, outer),
    (error: unknown) => {
      const deck = deckBehind(error);
      if (!deck) throw error;
      if (deck.slides.length === 0) throw new DiskDepthError("bad-scene", `${path}: The deck has no slides.`);
      if (flags.set?.some((setting) => !setting.startsWith("lang=")))
        throw new BadCall("For a deck, --set takes only lang, since each slide has its own view.");
      return deckPage(deck, flags.set?.at(-1)?.slice("lang=".length) ?? "en", readBuilt);
    },
  );
  await writeText(flags.out, page);
}

async function figurePage(title: string, read: Saved, outer: Record<string, string>): Promise<string> {
  // Refuse here what the page would refuse.
  await run("solve", { scene: geometryOf(read.scene), ...questionOf({ method: "random", trials: 1 }) });
  const body = [
    `<main><disk-depth${attributesText({ controls: "full", zoom: "", ...outer })}>This figure needs JavaScript.</disk-depth></main>`,
    dataElement("scene", savedText(read)),
    ...(await atlasElements([read])),
  ];
  const style = "body { margin: 0 } disk-depth { display: block; height: 100dvh; --disk-depth-radius: 0 }";
  return offlinePage(title, "en", style, body.join("\n"), await runnerFor(savedText(read), readBuilt));
}
