import { extname } from "node:path";
import { wordsIn } from "../base/words.js";
import { plainPalette } from "../figure/palette.js";
import { writeIpe } from "../files/write/ipe.js";
import { writeSvg } from "../files/write/svg.js";
import { writeTikz } from "../files/write/tikz.js";
import { BadCall, parseCall } from "./call.js";
import { drawingOfSaved } from "./drawing.js";
import { READING, writeText } from "./files.js";
import { readFigure, SETTING } from "./setting.js";

const WRITERS = new Map([
  [".svg", writeSvg],
  [".tikz", writeTikz],
  [".tex", writeTikz],
  [".ipe", writeIpe],
]);

export async function drawCommand(args: string[]): Promise<void> {
  const own = { out: { type: "string" }, size: { type: "string" } } as const;
  const { values: flags, positionals } = parseCall(args, { ...READING, ...SETTING, ...own }, 1, 1);
  const write = WRITERS.get(extname(flags.out ?? "").toLowerCase());
  if (!flags.out || !write) throw new BadCall("draw needs --out FILE.svg, FILE.tikz or FILE.ipe.");
  const [width, height] =
    /^(\d+)x(\d+)$/
      .exec(flags.size ?? "480x360")
      ?.slice(1)
      .map(Number) ?? [];
  if (![width, height].every((side) => side >= 100 && side <= 4000))
    throw new BadCall("--size must be a width and a height from 100 to 4000 pixels, like 480x360.");
  const { saved, outer } = await readFigure(positionals[0], flags);
  const style = { palette: plainPalette(outer.theme === "dark"), words: await wordsIn(outer.lang ?? "en") };
  await writeText(flags.out, write(await drawingOfSaved(saved, { ...style, size: [width, height] })));
}
