// Finds or installs what the build, the tests and the benchmarks need.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run, say, succeeds, which } from "./run.mjs";

const IMGUI_SHA256 = "0dace0e8e57d298eb6e93af12dc19420cb96330832f6495c733b90aeeef11f64";

/** @param {string} header */
const hasHeader = (header) =>
  ["/usr/include", "/usr/local/include", "/opt/homebrew/include"].some((folder) => existsSync(join(folder, header)));

/** @param {string} name */
const isDebianWithout = (name) => which("dpkg-query") && !succeeds("dpkg-query", ["-s", name], { stdio: "ignore" });

/** @param {"chromium" | "firefox"} browser */
export function findBrowser(browser) {
  return browser === "chromium"
    ? (process.env.CHROMIUM ?? which("chromium", "chromium-browser", "google-chrome"))
    : (process.env.FIREFOX ?? which("firefox-esr", "firefox"));
}

/** For each purpose: a Debian package, and how to tell that it is not needed.
 * @type {Record<string, Record<string, () => unknown>>} */
const NEEDS = {
  build: {
    emscripten: () => which("emcmake"),
    cmake: () => which("cmake"),
    "ninja-build": () => which("ninja"),
    "xz-utils": () => which("xz"),
    "libboost-dev": () => hasHeader("boost/multiprecision/cpp_int.hpp"),
  },
  test: {
    "g++": () => which("g++"),
    "libgtest-dev": () => hasHeader("gtest/gtest.h"),
    "nlohmann-json3-dev": () => hasHeader("nlohmann/json.hpp"),
    "clang-format": () => which("clang-format"),
    "clang-tidy": () => which("clang-tidy"),
    chromium: () => findBrowser("chromium"),
    "firefox-esr": () => findBrowser("firefox"),
    // Firefox gets its WebGL from a display and Mesa.
    xvfb: () => process.platform !== "linux" || which("Xvfb"),
    "libgl1-mesa-dri": () => !isDebianWithout("libgl1-mesa-dri"),
    libgl1: () => !isDebianWithout("libgl1"),
    libegl1: () => !isDebianWithout("libegl1"),
  },
  bench: {
    "g++": () => which("g++"),
    "libcgal-dev": () => hasHeader("CGAL/version.h"),
    chromium: () => findBrowser("chromium"),
  },
};

/** @param {string[]} packages */
function installSystemPackages(packages) {
  const list = packages.join(" ");
  if (!which("apt-get"))
    fail(`These are missing: ${list}. Install their equivalents for your system, then run this again.`);
  const command = `apt-get update; DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${list}`;
  say(`Installing ${list}`);
  const installed =
    process.getuid?.() === 0
      ? succeeds("sh", ["-c", command])
      : which("sudo") && succeeds("sudo", [...(process.stdin.isTTY ? [] : ["-n"]), "sh", "-c", command]);
  if (!installed) fail(`Could not install them. Run this, then try again:\n\n  sudo sh -c '${command}'`);
}

function installNodePackages() {
  const stamp = join(root, "node_modules/.package-lock.json");
  if (existsSync(stamp) && statSync(stamp).mtimeMs >= statSync(join(root, "package-lock.json")).mtimeMs) return;
  if (process.env.npm_lifecycle_event === "prepare" && existsSync(join(root, "node_modules/esbuild"))) return;
  say("Installing npm packages");
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}

/** The machine's Debian sources as `deb-src` entries, by file name. */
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
    .filter(({ text }) => /debian/.test(text));
}

/** Unpacks Dear ImGui from Debian's source package. It needs no root and changes no system file.
 * Where that fails, CMake fetches the same release from its repository. */
function fetchImGui() {
  const target = join(root, "build/imgui");
  if (existsSync(target) || existsSync(join(root, "build/wasm/_deps/imgui-src")) || !which("apt-get")) return;
  say("Fetching Dear ImGui");
  const work = join(root, "build/imgui-download");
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
  const archive = join(work, "imgui_1.86+ds.orig.tar.xz");
  if (existsSync(archive)) {
    if (createHash("sha256").update(readFileSync(archive)).digest("hex") !== IMGUI_SHA256)
      fail(`${archive} has the wrong checksum.`);
    run("tar", ["-xf", archive, "--strip-components=1", "-C", join(work, "unpacked")]);
    renameSync(join(work, "unpacked"), target);
  }
  rmSync(work, { recursive: true });
}

/** @param {...string} purposes Keys of NEEDS, beyond `build`. */
export function setUp(...purposes) {
  const needs = Object.assign({}, NEEDS.build, ...purposes.map((purpose) => NEEDS[purpose]));
  const missing = Object.keys(needs).filter((name) => !needs[name]());
  if (missing.length > 0) installSystemPackages(missing);
  installNodePackages();
  fetchImGui();
}

/** Configures a CMake preset if that is needed, and builds it.
 * @param {string} preset @param {{ folder?: string, options?: string[], target?: string }} [variant] */
export function buildPreset(preset, { folder = `build/${preset}`, options = [], target = "all" } = {}) {
  // Debian's Emscripten finds its JavaScript optimiser only through NODE_PATH.
  const env = { ...process.env, NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(":") };
  if (!existsSync(join(root, folder, "build.ninja"))) {
    const args = ["--preset", preset, "-B", folder, ...options];
    if (preset === "wasm") run("emcmake", ["cmake", ...args], { env });
    else run("cmake", args);
  }
  run("cmake", ["--build", folder, "--target", target], { env });
}
