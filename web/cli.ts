#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { asRefusal, quote } from "./base/error.js";
import { BadCall, printable } from "./cli/call.js";
import { HELP } from "./cli/help.js";
import { packageFile } from "./cli/package-file.js";

const COMMANDS = new Map<string, () => Promise<(args: string[]) => Promise<void>>>([
  ["solve", async () => (await import("./cli/solve.js")).solveCommand],
  ["serve", async () => (await import("./cli/serve.js")).serveCommand],
  ["draw", async () => (await import("./cli/draw.js")).drawCommand],
  ["export", async () => (await import("./cli/export.js")).exportCommand],
  ["embed", async () => (await import("./cli/embed.js")).embedCommand],
  ["pack", async () => (await import("./cli/pack.js")).packCommand],
  ["shallow", async () => (await import("./cli/shallow.js")).shallowCommand],
  ["grade", async () => (await import("./cli/grade.js")).gradeCommand],
]);

async function main([name, ...args]: string[]): Promise<void> {
  if (name === "help" || [name, ...args].some((word) => word === "--help" || word === "-h")) return console.log(HELP);
  if (name === "--version") return console.log(JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version);
  const load = COMMANDS.get(name);
  if (!load)
    throw new BadCall(
      `${name === undefined ? "A command is needed" : `There is no command ${quote(name)}`}. The commands are ${[...COMMANDS.keys()].join(", ")}.`,
    );
  await (await load())(args);
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

main(process.argv.slice(2)).catch((error: unknown) => {
  const refusal = asRefusal(error);
  const isBadCall = error instanceof BadCall || refusal.code === "not-applicable";
  console.error(`disk-depth: ${printable(refusal.message)}${isBadCall ? "\nSee disk-depth --help." : ""}`);
  process.exitCode = isBadCall ? 2 : 1;
});
