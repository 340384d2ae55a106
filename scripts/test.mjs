// `npm test` runs the usual stages, and `npm test -- node browser` those that are named. Any other word is a test file,
// or else a pattern for the tests' names. With DISKDEPTH_THOROUGH set, as in .ci/run, nothing is spared or skipped.
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { openDisplay } from "./display.mjs";
import { lint, lintWorkflows, tidy } from "./lint.mjs";
import { fail, root, run, say } from "./run.mjs";
import { buildPreset, EMSCRIPTEN_ENV, installFromCondaForge, setUp } from "./setup.mjs";

const USUAL = ["lint", "native", "browser", "node", "released", "smoke"];
const SLOW = ["shipped", "peers", "hosts", "package", "tidy", "workflows"];
const cores = String(availableParallelism());

const words = process.argv.slice(2);
const files = words.filter((word) => word.endsWith(".test.mjs"));
const named = words.filter((word) => [...USUAL, ...SLOW].includes(word));
const [pattern, ...strays] = words.filter((word) => !files.includes(word) && !named.includes(word));
if (strays.length > 0 || (pattern && named.length + files.length === 0))
  fail(`Name stages or test files, and then at most one pattern. The stages are ${[...USUAL, ...SLOW].join(", ")}.`);
const stages = words.length > 0 ? named : USUAL;

/** It needs no WebAssembly. */
async function native() {
  const preset = process.env.DISKDEPTH_THOROUGH ? "sanitize" : "check";
  await (await import("./pack.mjs")).packFonts();
  buildPreset(preset, { options: [`-DDISKDEPTH_SCREEN_TESTS=${process.platform === "linux" ? "ON" : "OFF"}`] });
  const { env, close } = await openDisplay();
  const flags = ["--output-on-failure", "--no-tests=error", "--parallel", cores, "--tests-regex", pattern ?? "."];
  run("ctest", ["--test-dir", `build/${preset}`, ...flags], { stdio: "inherit", env });
  close();
}

/** The auditor and the predicates' tests, on the WebAssembly that ships. */
function shipped() {
  run("cmake", ["-DDISKDEPTH_SHIPPED_TESTS=ON", "build/wasm"], { env: EMSCRIPTEN_ENV });
  buildPreset("wasm", { target: "shipped_tests" });
  const flags = ["--gtest_brief", `--gtest_filter=*${pattern ?? ""}*`];
  run(process.execPath, ["build/wasm/tests/shipped/shipped_tests.cjs", ...flags], { stdio: "inherit" });
}

/** Any other stage is a folder of tests/. @type {Record<string, () => unknown>} */
const PROGRAMS = { lint, native, shipped, tidy, workflows: lintWorkflows };

for (const stage of stages.filter((name) => !(name in PROGRAMS)))
  for (const name of readdirSync(join(root, "tests", stage)))
    if (name.endsWith(".test.mjs")) files.push(join("tests", stage, name));
for (const file of files) if (!existsSync(join(root, file))) fail(`There is no test file ${file}.`);
const folders = files.map((file) => file.split(/[\\/]/).at(-2) ?? "");

setUp(...stages, ...folders);
if (folders.includes("hosts"))
  installFromCondaForge("hosts", ["quarto", "jupyterlab", "nbconvert", "ipykernel"], ["quarto", "jupyter-lab"]);
if (files.length > 0 || stages.includes("tidy") || stages.includes("shipped"))
  run(process.execPath, ["scripts/build.mjs"]);
for (const stage of stages.filter((name) => name in PROGRAMS)) {
  say(`Testing: ${stage}`);
  await PROGRAMS[stage]();
}
if (files.length > 0) {
  say(`Testing: ${[...new Set(folders)].join(", ")}`);
  const flags = [
    `--test-concurrency=${cores}`,
    "--test-reporter=spec",
    ...(pattern ? [`--test-name-pattern=${pattern}`] : []),
  ];
  run(process.execPath, ["--test", ...flags, ...files], { stdio: "inherit" });
}
