import { MATH_SCRIPT } from "../base/math.js";
import { tagOf } from "../element/poster.js";
import { escapeXml } from "../files/write/escape.js";
import { textInTemplates } from "../files/write/poster.js";
import { BadCall, parseCall } from "./call.js";
import { READING, writeText } from "./files.js";
import { readBuilt } from "./package-file.js";
import { readFigure, SETTING } from "./setting.js";

/** A script that carries a built one as base64, where no minifier, typographer or charset can alter it. */
async function inlineScript(name: string): Promise<string> {
  const code = `decodeURIComponent(escape(atob("${Buffer.from(await readBuilt(name)).toString("base64")}")))`;
  return `<script>document.head.appendChild(document.createElement("script")).text=${code}</script>`;
}

export async function embedCommand(args: string[]): Promise<void> {
  const own = { out: { type: "string" }, script: { type: "string" }, inline: { type: "boolean" } } as const;
  const { values: flags, positionals } = parseCall(args, { ...READING, ...SETTING, ...own }, 1, 1);
  if (flags.inline && flags.script !== undefined) throw new BadCall("Give --script or --inline, and not both.");
  const { saved, outer } = await readFigure(positionals[0], flags);
  const lines = [await tagOf(saved, null, outer)];
  const hasMath = saved.scene.marks?.some(({ math }) => math);
  if (hasMath && flags.inline) lines.push(await inlineScript(MATH_SCRIPT));
  else if (hasMath) console.error(`Note: its formulas need ${MATH_SCRIPT} beside disk-depth.js.`);
  // The address may be a template of the author's own, so its ASCII stays.
  const address = flags.script && escapeXml(flags.script).replace(/[^ -~]/gu, textInTemplates);
  if (address !== undefined) lines.push(`<script defer src="${address}"></script>`);
  if (flags.inline) lines.push(await inlineScript("disk-depth.js"));
  if (flags.out === undefined) console.log(lines.join("\n"));
  else await writeText(flags.out, `${lines.join("\n")}\n`);
}
