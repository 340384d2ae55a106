// Puts the sources of Dear ImGui in build/imgui. No binary package has them.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run, say, succeeds, which } from "./run.mjs";

/** The releases that the panels are tested with, as Debian 12 and 13 pack them, with their SHA-256.
 * @type {Record<string, string>} */
const ARCHIVES = {
  "imgui_1.86+ds.orig.tar.xz": "0dace0e8e57d298eb6e93af12dc19420cb96330832f6495c733b90aeeef11f64",
  "imgui_1.90.1+ds.orig.tar.xz": "ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c",
};
const REPOSITORY = "https://github.com/ocornut/imgui";
const TAG = "v1.90.1";

/** The system's apt sources as `deb-src` entries, by file name. */
function debianSourceLists() {
  const parts = "/etc/apt/sources.list.d";
  const files = [
    "/etc/apt/sources.list",
    ...(existsSync(parts) ? readdirSync(parts).map((name) => join(parts, name)) : []),
  ];
  return files
    .filter((file) => /\.(list|sources)$/.test(file) && existsSync(file))
    .map((file, i) => ({
      name: `${i}.${file.split(".").pop()}`,
      text: readFileSync(file, "utf8")
        .replace(/^deb /gm, "deb-src ")
        .replace(/^Types:.*/gm, "Types: deb-src"),
    }))
    .filter(({ text }) => /debian|ubuntu/.test(text));
}

/** Unpacks the distribution's source package into `work/unpacked`, or says why not.
 * It needs no root and changes no system file.
 * @param {string} work @returns {string | undefined} */
function unpackSourcePackage(work) {
  if (!which("apt-get")) return "This system has no apt";
  for (const folder of ["sources", "lists/partial", "cache", "unpacked"])
    mkdirSync(join(work, folder), { recursive: true });
  for (const { name, text } of debianSourceLists()) writeFileSync(join(work, "sources", name), text);
  const options = [
    "Dir::Etc::SourceList=/dev/null",
    `Dir::Etc::SourceParts=${work}/sources`,
    `Dir::State::Lists=${work}/lists`,
    `Dir::Cache=${work}/cache`,
  ].flatMap((option) => ["-o", option]);
  succeeds("apt-get", [...options, "-qq", "update"]);
  succeeds("apt-get", [...options, "-qq", "source", "--download-only", "imgui"], { cwd: work });
  const name = readdirSync(work).find((file) => file.includes(".orig.tar."));
  if (!name) return "apt did not give the source package imgui";
  if (!(name in ARCHIVES)) return `The panels are not tested with ${name}`;
  if (
    createHash("sha256")
      .update(readFileSync(join(work, name)))
      .digest("hex") !== ARCHIVES[name]
  )
    fail(`${join(work, name)} has the wrong checksum.`);
  run("tar", ["-xf", name, "--strip-components=1", "--no-same-owner", "-C", "unpacked"], { cwd: work });
}

export function fetchImGui() {
  const target = join(root, "build/imgui");
  if (existsSync(target)) return;
  say("Fetching Dear ImGui");
  const work = join(root, "build/imgui-download");
  rmSync(work, { recursive: true, force: true });
  const obstacle = unpackSourcePackage(work);
  if (obstacle) {
    say(`${obstacle}, so Dear ImGui ${TAG} is cloned from ${REPOSITORY}`);
    if (!succeeds("git", ["clone", "--quiet", "--depth=1", `--branch=${TAG}`, REPOSITORY, join(work, "unpacked")]))
      fail(`Could not clone it. Put the sources of Dear ImGui ${TAG} in ${target}, then try again.`);
  }
  renameSync(join(work, "unpacked"), target);
  rmSync(work, { recursive: true });
}
