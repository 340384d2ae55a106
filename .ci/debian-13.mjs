// Runs `npm start` on a fresh clone in a bare Debian 13, drives its figure, compares its answers with this build's,
// and runs the stages of `npm test` that need nothing mounted. It needs root, for the chroot.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fail, outputOf, root, run, say } from "../scripts/run.mjs";
import { installSystemPackages } from "../scripts/system-packages.mjs";

installSystemPackages(["chroot"]);
const system = mkdtempSync(join(tmpdir(), "debian-13-"));
process.on("exit", () => rmSync(system, { recursive: true, force: true }));
const clone = join(system, "disk-depth");
const env = { PATH: "/usr/sbin:/usr/bin:/sbin:/bin", HOME: "/root", DEBIAN_FRONTEND: "noninteractive" };

say("Installing a bare Debian 13");
run("apt-get", ["-qq", "update"]);
const [mirror] = outputOf("apt-get", ["indextargets", "--format", "$(REPO_URI)", "Label: Debian"]).split("\n");
run("chmod", ["755", system]);
run("debootstrap", ["--variant=minbase", "trixie", system, mirror], { stdio: ["ignore", "ignore", 2] });
// The mirror may need this system's settings, such as a proxy.
const settings = outputOf("apt-config", ["dump", "--format", '%F "%V";%n', "Acquire"]).split("\n");
writeFileSync(
  join(system, "etc/apt/apt.conf.d/99mirror"),
  [...settings.filter((line) => /::(proxy|check-)/i.test(line)), 'DPkg::Options { "--force-unsafe-io"; };', ""].join(
    "\n",
  ),
);
const quiet = { env, stdio: ["ignore", "ignore", 2] };
run("chroot", [system, "sh", "-c", "apt-get update && apt-get install -y --no-install-recommends nodejs npm"], quiet);

// The npm packages are copied in, so that the chroot needs no npm settings of its own.
run("git", ["clone", "--quiet", root, clone]);
run("cp", ["-R", "node_modules", clone]);

say("Running npm start there");
const app = spawn("chroot", [system, "sh", "-c", "cd disk-depth && npm start --silent"], {
  env,
  detached: true,
  stdio: ["ignore", "pipe", "pipe"],
});
let log = "";
app.stderr.on("data", (text) => (log += text));
app.on("exit", () => fail(`npm start ended:\n${log.slice(-8000)}`));
process.prependListener("exit", () => app.exitCode === null && process.kill(-app.pid));
const address = String((await once(app.stdout, "data"))[0]).trim();
assert.doesNotMatch(log, /is cloned from|warning:/);

const tests = ["tests/smoke/start.test.mjs", ".ci/same-answers.test.mjs"];
run(process.execPath, ["--test", "--test-reporter=spec", ...tests], {
  stdio: "inherit",
  env: { ...process.env, DISKDEPTH_URL: address, DISKDEPTH_OTHER_BUILD: clone },
});
// Without /proc, Node knows its own path only if it is started by it.
const stages = "cd disk-depth && /usr/bin/node scripts/test.mjs lint node";
run("chroot", [system, "sh", "-c", stages], {
  env: { ...env, DISKDEPTH_THOROUGH: "1", DISKDEPTH_SEEDS: "150" },
  stdio: "inherit",
});
process.exit(0);
