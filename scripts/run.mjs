import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Progress goes to standard error, so that `npm pack --json` and the like stay clean.
 * @param {string} text */
export function say(text) {
  console.error(`\n» ${text}`);
}

/** @param {string} text @returns {never} */
export function fail(text) {
  console.error(`\n${text}`);
  process.exit(1);
}

/** The first of the commands that is on the PATH.
 * @param {...string} commands @returns {string | undefined} */
export function which(...commands) {
  for (const command of commands) {
    for (const folder of (process.env.PATH ?? "").split(delimiter)) {
      try {
        accessSync(join(folder, command), constants.X_OK);
        return join(folder, command);
      } catch {}
    }
  }
}

/** Runs a command in the project's folder, and says whether it succeeded.
 * @param {string} command @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} [options] */
export function succeeds(command, args, options = {}) {
  return spawnSync(command, args, { cwd: root, stdio: ["inherit", 2, 2], ...options }).status === 0;
}

/** As `succeeds`, and ends the script on a failure.
 * @param {string} command @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} [options] */
export function run(command, args, options) {
  if (!succeeds(command, args, options)) fail(`This failed: ${command} ${args.join(" ")}`);
}
