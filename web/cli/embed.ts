import { readFile } from "node:fs/promises";
import { tagOf } from "../element/poster.js";
import { escapeXml } from "../files/write/escape.js";
import { BadCall, parseCall } from "./call.js";
import { READING, readInput, writeText } from "./files.js";
import { packageFile } from "./package-file.js";

export async function embedCommand(args: string[]): Promise<void> {
  const own = { out: { type: "string" }, script: { type: "string" }, inline: { type: "boolean" } } as const;
  const { values: flags, positionals } = parseCall(args, { ...READING, ...own }, 1, 1);
  if (flags.inline && flags.script !== undefined) throw new BadCall("Give --script or --inline, and not both.");
  const { scene, view } = await readInput(positionals[0], flags);
  const lines = [await tagOf({ scene, view })];
  if (flags.script !== undefined) lines.push(`<script defer src="${escapeXml(flags.script)}"></script>`);
  if (flags.inline) lines.push(`<script>${await readFile(packageFile("dist/disk-depth.js"), "utf8")}</script>`);
  if (flags.out === undefined) console.log(lines.join("\n"));
  else await writeText(flags.out, `${lines.join("\n")}\n`);
}
