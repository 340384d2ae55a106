// Set-up and start-up on systems other than this one, as far as they can be acted out.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { importSource } from "../../scripts/bundle.mjs";
import { isolated } from "../../scripts/glue.mjs";
import { runtimeLicences } from "../../scripts/package-files.mjs";
import { root, scratch } from "./support.mjs";

function folderWith(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: 0o755 });
  }
  return folder;
}

const node = (program, env = process.env) =>
  spawnSync(process.execPath, ["--input-type=module", "-e", program], {
    cwd: root,
    env,
    encoding: "utf8",
    timeout: 60_000,
  });

test("a loader cannot reach the page, whatever it touches", async () => {
  const touched = [];
  for (const name of ["window", "document", "matchMedia", "visualViewport"])
    Object.defineProperty(globalThis, name, { get: () => touched.push(name) });
  const { default: load } = await importSource(
    isolated(`var Module = () => {
      window.matchMedia("(resolution: " + devicePixelRatio + "x)").addEventListener("change", () => {});
      document.title = "taken";
      globalThis.visualViewport.onresize = new ResizeObserver(matchMedia);
      return [new globalThis.TextDecoder().encoding, typeof WebAssembly.Module];
    };
    export default Module;`),
    join(scratch(), "loader.mjs"),
  );
  assert.deepEqual([load(), touched], [["utf-8", "function"], []]);
});

test("a program is found by its ending in PATHEXT", () => {
  const PATH = folderWith({ emcmake: "", "emcmake.BAT": "", "ninja.EXE/file": "" });
  const program = 'import { which } from "./scripts/run.mjs"; console.log(which("emcmake"), which("ninja"))';
  assert.equal(node(program, { PATH, PATHEXT: ".EXE;.BAT" }).stdout, `${join(PATH, "emcmake.BAT")} undefined\n`);
});

test("without apt, the message names the command to type", () => {
  const program = '(await import("./scripts/system-packages.mjs")).installSystemPackages(["build"])';
  for (const [manager, command] of Object.entries({
    brew: /brew install emscripten cmake ninja\b/,
    pacman: /sudo pacman -S --needed emscripten cmake ninja\b/,
    dnf: /sudo dnf install cmake ninja-build.*emsdk install latest/s,
  })) {
    const { status, stderr } = node(program, { PATH: folderWith({ [manager]: "" }) });
    assert.equal(status, 1);
    assert.match(stderr, command);
  }
});

test("off Debian a missing Firefox or WebKit is skipped by name, unless the tests are to be thorough", () => {
  const PATH = folderWith({ brew: "", chromium: "", Xvfb: "" });
  const program = '(await import("./scripts/system-packages.mjs")).installSystemPackages(["browser"])';
  assert.equal(node(program, { PATH }).status, 0);
  assert.match(node(program, { PATH, DISKDEPTH_THOROUGH: "1" }).stderr, /missing: firefox-esr webkit2gtk-driver/);
  const { stdout } = node('await import("./tests/browser/engines.test.mjs")', { PATH });
  for (const name of ["Firefox", "WebKit"]) assert.ok(stdout.includes(`SKIP ${name} is not installed`), name);
});

test("Emscripten's licences are found where Homebrew and the emsdk put them, and named where they are not", () => {
  const musl = "system/lib/libc/musl/COPYRIGHT";
  for (const place of ["LICENSE", "libexec/LICENSE"]) {
    const text = runtimeLicences(join(folderWith({ [place]: "Own", [`libexec/${musl}`]: "Musl" }), "libexec"));
    assert.match(text, /^Own\nMusl\nSee https:.*libcxx\/LICENSE.TXT$/);
  }
});

test("in a Node without process.getBuiltinModule a solve still runs in a worker, and can be stopped", () => {
  const { stdout } = node(`delete process.getBuiltinModule;
    const { solve } = await import("./dist/index.js");
    const points = Float64Array.from({ length: 10000 }, (_, i) => Math.sin(i * i));
    await solve({ points }, { method: "brute", signal: AbortSignal.timeout(500) }).catch(({ code }) => console.log(code));`);
  assert.equal(stdout, "aborted\n");
});
