import { existsSync } from "node:fs";
import { readFile, stat, writeFile } from "node:fs/promises";
import { Readable } from "node:stream";
import { collect } from "../base/bytes.js";
import { DiskDepthError } from "../base/error.js";
import { oneOf } from "../base/names.js";
import { COMPANIONS, checkSize, MOST_FILE_BYTES } from "../files/read/dataset.js";
import { type ReadScene, readScene } from "../files/read/scene.js";
import { asCall, BadCall, printable } from "./call.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

function failure(action: string, path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new DiskDepthError("unreachable", `Cannot ${action} ${path}: ${REASONS[error.code ?? ""] ?? error.message}.`);
  };
}

export async function readBytes(path: string): Promise<Uint8Array> {
  if (path === "-")
    return collect(Readable.toWeb(process.stdin) as ReadableStream<Uint8Array>, MOST_FILE_BYTES, "A file");
  checkSize((await stat(path).catch(failure("read", path))).size);
  return readFile(path).catch(failure("read", path));
}

export const writeText = (path: string, text: string | Uint8Array): Promise<void> =>
  writeFile(path, text).catch(failure("write", path));

/** The files that lie beside a shapefile. */
async function companionsOf(path: string): Promise<Record<string, Uint8Array>> {
  const companions: Record<string, Uint8Array> = {};
  for (const extension of /\.shp$/i.test(path) ? COMPANIONS : []) {
    const beside = [extension, extension.toUpperCase()].map((ending) => path.slice(0, -3) + ending).find(existsSync);
    if (beside) companions[extension] = await readBytes(beside);
  }
  return companions;
}

export const READING = {
  polygon: { type: "string" },
  x: { type: "string" },
  y: { type: "string" },
  color: { type: "string" },
  label: { type: "string" },
  sheet: { type: "string" },
  format: { type: "string" },
  decimal: { type: "string" },
  encoding: { type: "string" },
  project: { type: "boolean" },
  "no-project": { type: "boolean" },
  "drop-outside": { type: "boolean" },
  "fill-holes": { type: "boolean" },
} as const;

type Reading = Partial<
  Record<"polygon" | "x" | "y" | "color" | "label" | "sheet" | "format" | "decimal" | "encoding", string>
> &
  Partial<Record<"project" | "no-project" | "drop-outside" | "fill-holes", boolean>>;

/** Reads the scene as the flags say, and prints what was read. */
export async function readInput(path: string, flags: Reading): Promise<ReadScene> {
  if (path === "-" && flags.polygon === "-") throw new BadCall("Only one of FILE and --polygon can be standard input.");
  if (flags.project && flags["no-project"]) throw new BadCall("Give --project or --no-project, and not both.");
  const decimal =
    flags.decimal === undefined ? undefined : asCall(() => oneOf([".", ","] as const, flags.decimal, "--decimal"));
  const format =
    flags.format === undefined ? undefined : asCall(() => oneOf(["table", "list"] as const, flags.format, "--format"));
  const read = await readScene(await readBytes(path), {
    ...flags,
    decimal,
    format,
    name: path === "-" ? undefined : path,
    project: flags["no-project"] ? false : flags.project,
    polygon: flags.polygon === undefined ? undefined : await readBytes(flags.polygon),
    companions: await companionsOf(path),
    outline: { name: flags.polygon, companions: await companionsOf(flags.polygon ?? "") },
    dropOutside: flags["drop-outside"],
    fillHoles: flags["fill-holes"],
    strict: true,
  });
  console.error(printable(read.summary));
  for (const warning of read.warnings) console.error(`Note: ${printable(warning)}`);
  if (read.scene.projection && !read.summary.endsWith("not projected."))
    console.error("Note: --no-project turns the projection off.");
  return read;
}
