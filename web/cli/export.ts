import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { geometryOf } from "../base/flat.js";
import { savedText } from "../files/stored/scene.js";
import { escapeXml } from "../files/write/escape.js";
import { questionOf } from "../solver/api.js";
import { run } from "../solver/pool.js";
import { BadCall, parseCall } from "./call.js";
import { READING, readInput, writeText } from "./files.js";
import { packageFile } from "./package-file.js";

export async function exportCommand(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseCall(args, { ...READING, out: { type: "string" } }, 1, 1);
  if (flags.out === undefined) throw new BadCall("export needs --out PAGE.html.");
  const read = await readInput(positionals[0], flags);
  // Refuse here what the page would refuse.
  await run("solve", { scene: geometryOf(read.scene), ...questionOf({ method: "random", trials: 1 }) });
  const [script, licences] = await Promise.all(
    ["dist/standalone.js", "dist/THIRD-PARTY.txt"].map((path) => readFile(packageFile(path), "utf8")),
  );
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeXml(basename(positionals[0]))} · Disk Depth</title>
<link rel="icon" href="data:,">
<style>body { margin: 0 } disk-depth { display: block; height: 100dvh; --disk-depth-radius: 0 }</style>
<main><disk-depth controls="full" zoom>This figure needs JavaScript.</disk-depth></main>
<script type="application/json" id="scene">${savedText(read).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
<script type="text/plain" id="licences">${licences.replaceAll("<", "&lt;")}</script>
</html>
`;
  await writeText(flags.out, page);
}
