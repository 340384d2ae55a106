// Builds dist/ and site/, setting up what that needs. Does nothing when they are up to date.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeBoundary } from "./boundary.mjs";
import { isStale, root, say } from "./run.mjs";
import { buildPreset, setUp } from "./setup.mjs";

const MODULES = ["app", "solver", "plane"];
const INPUTS = [
  ...["web", "content", "scripts", "docs", "README.md", "package.json", "package-lock.json"],
  ...MODULES.map((name) => `build/wasm/${name}.wasm`),
];

setUp("build");
say("Compiling the WebAssembly");
buildPreset("wasm");
// The tarball is written last.
if (isStale("site/disk-depth.tgz", INPUTS) || !existsSync(join(root, "dist/cli.js"))) {
  say("Bundling the package and the site");
  writeBoundary();
  // These import the npm packages that the set-up has just installed.
  const { writePackageFiles, writeTarball } = await import("./package-files.mjs");
  await (await import("./pack.mjs")).packAll(MODULES);
  await (await import("./bundle.mjs")).bundle();
  await writePackageFiles();
  await (await import("./site.mjs")).writeSite();
  writeTarball();
}
