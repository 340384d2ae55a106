#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { asRefusal, quote } from "../api/error.js";
import { BadCall, printable } from "./call.js";
import { HELP } from "./help.js";
import { packageFile } from "./package-file.js";

const COMMANDS = new Map<string, () => Promise<(args: string[]) => Promise<void>>>([
  ["solve", async () => (await import("./solve.js")).solveCommand],
  ["serve", async () => (await import("./serve.js")).serveCommand],
  ["export", async () => (await import("./export.js")).exportCommand],
  ["grade", async () => (await import("./grade.js")).gradeCommand],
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
