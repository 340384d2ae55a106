// `npm test` runs all stages but the slow ones; `npm test -- node browser` runs those that are named.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { openDisplay } from "./display.mjs";
import { lint, tidy } from "./lint.mjs";
import { fail, root, run, say } from "./run.mjs";
import { buildPreset, setUp, setUpHosts } from "./setup.mjs";

/** @param {string} folder */
function nodeTests(folder) {
  const files = readdirSync(join(root, folder)).filter((name) => name.endsWith(".test.mjs"));
  run(
    process.execPath,
    ["--test", "--test-concurrency=1", "--test-reporter=spec", ...files.map((name) => join(folder, name))],
    { stdio: "inherit" },
  );
}

/** @type {Record<string, () => unknown>} */
const STAGES = {
  lint,
  async native() {
    const hasScreen = process.platform === "linux";
    buildPreset("sanitize", { options: [`-DDISKDEPTH_SCREEN_TESTS=${hasScreen ? "ON" : "OFF"}`] });
    const { env, close } = await openDisplay();
    run("ctest", ["--test-dir", "build/sanitize", "--output-on-failure", "--parallel", "2"], { stdio: "inherit", env });
    close();
  },
  node: () => nodeTests("tests/node"),
  smoke: () => nodeTests("tests/smoke"),
  browser: () => nodeTests("tests/browser"),
  released: () => nodeTests("tests/released"),
  peers: () => nodeTests("tests/peers"),
  hosts() {
    setUpHosts();
    nodeTests("tests/hosts");
  },
  package: () => nodeTests("tests/package"),
  tidy,
};

const SLOW = ["peers", "hosts", "package", "tidy"];

const named = process.argv.slice(2);
const stages = named.length > 0 ? named : Object.keys(STAGES).filter((stage) => !SLOW.includes(stage));
if (!stages.every((stage) => stage in STAGES)) fail(`The stages are ${Object.keys(STAGES).join(", ")}.`);
setUp(
  String(stages) === "smoke" ? "smoke" : "test",
  ...stages.filter((stage) => stage === "peers" || stage === "hosts"),
);
run(process.execPath, ["scripts/build.mjs"]);
for (const stage of stages) {
  say(`Testing: ${stage}`);
  await STAGES[stage]();
}
