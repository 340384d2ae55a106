// Builds dist/ and site/, setting up what that needs. Does nothing when they are up to date.
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeBoundary } from "./boundary.mjs";
import { root, say } from "./run.mjs";
import { buildPreset, setUp } from "./setup.mjs";

const STAMP = join(root, "build/bundled");

function isStale() {
  if (![STAMP, join(root, "dist/cli.js"), join(root, "site/index.html")].every(existsSync)) return true;
  const sources = ["web", "lessons", "languages", "scripts"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, String(name))),
  );
  const inputs = [
    ...sources,
    "package-lock.json",
    "records.json",
    "certificate.json",
    "build/wasm/solver.wasm",
    "build/wasm/app.wasm",
  ];
  return inputs.some((path) => statSync(join(root, path)).mtimeMs > statSync(STAMP).mtimeMs);
}

setUp();
say("Compiling the WebAssembly");
buildPreset("wasm");
if (isStale()) {
  say("Bundling the package and the site");
  writeBoundary();
  // These import the npm packages that the set-up has just installed.
  await (await import("./bundle.mjs")).bundle();
  await (await import("./package-files.mjs")).writePackageFiles();
  await (await import("./site.mjs")).writeSite();
  writeFileSync(STAMP, "");
}
