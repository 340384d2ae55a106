import { spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, readdirSync, statSync } from "node:fs";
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

/** Whether a file is missing, or older than any of the files and folders that it is made from.
 * @param {string} output @param {string[]} inputs */
export function isStale(output, inputs) {
  if (!existsSync(join(root, output))) return true;
  const { mtimeMs } = statSync(join(root, output));
  /** @param {string} path @returns {boolean} */
  const isNewer = (path) => {
    const found = statSync(path);
    return (
      found.mtimeMs > mtimeMs || (found.isDirectory() && readdirSync(path).some((name) => isNewer(join(path, name))))
    );
  };
  return inputs.some((path) => isNewer(join(root, path)));
}

/** The first of the commands that is on the PATH. On Windows a program has one of the endings in PATHEXT.
 * @param {...string} commands @returns {string | undefined} */
export function which(...commands) {
  const endings = process.env.PATHEXT?.split(";").filter(Boolean) ?? [""];
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return commands
    .flatMap((command) => folders.flatMap((folder) => endings.map((ending) => join(folder, command + ending))))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return statSync(path).isFile();
      } catch {
        return false;
      }
    });
}

/** Runs a command in the project's folder. Windows starts a batch file, such as npm or emcmake, only in a shell.
 * @param {string} command @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} options */
function start(command, args, options) {
  return /\.(bat|cmd)$/i.test(which(command) ?? "")
    ? spawnSync([command, ...args.map((word) => `"${word}"`)].join(" "), { cwd: root, shell: true, ...options })
    : spawnSync(command, args, { cwd: root, ...options });
}

/** Runs a command in the project's folder, and says whether it succeeded.
 * @param {string} command @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} [options] */
export function succeeds(command, args, options = {}) {
  return start(command, args, { stdio: ["inherit", 2, 2], ...options }).status === 0;
}

/** What a command prints. It ends the script on a failure.
 * @param {string} command @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} [options] */
export function outputOf(command, args, options = {}) {
  const { status, stdout } = start(command, args, { stdio: ["pipe", "pipe", 2], ...options });
  return status === 0 ? String(stdout) : fail(`This failed: ${command} ${args.join(" ")}`);
}

/** As `succeeds`, and ends the script on a failure.
 * @param {string} command @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} [options] */
export function run(command, args, options) {
  if (!succeeds(command, args, options)) fail(`This failed: ${command} ${args.join(" ")}`);
}
