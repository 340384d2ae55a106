// The programs and libraries that come from the system's package manager.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, say, succeeds, which } from "./run.mjs";

const PREFIXES = ["/usr", "/usr/local", "/opt/homebrew", process.env.HOMEBREW_PREFIX, process.env.CONDA_PREFIX];

/** @param {string} header */
const hasHeader = (header) => PREFIXES.some((prefix) => prefix && existsSync(join(prefix, "include", header)));

/** @param {string} name */
const isDebianWithout = (name) => which("dpkg-query") && !succeeds("dpkg-query", ["-s", name], { stdio: "ignore" });

const isLinux = process.platform === "linux";
/** Its derivatives name their browsers' packages otherwise. */
export const isDebian =
  Boolean(which("apt-get")) &&
  existsSync("/etc/os-release") &&
  /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
const maySkip = !isDebian && !process.env.DISKDEPTH_THOROUGH;

/** @param {"chromium" | "firefox" | "webkit"} browser */
export function findBrowser(browser) {
  const programs = {
    chromium: ["chromium", "chromium-browser", "google-chrome"],
    firefox: ["firefox-esr", "firefox"],
    webkit: ["WebKitWebDriver", "safaridriver"],
  };
  return process.env[browser.toUpperCase()] ?? which(...programs[browser]);
}

/** @typedef {"brew" | "pacman" | "dnf" | "scoop"} Manager */

/** By Debian's name: how to tell that a package is not needed, and its other names. Null is "not packaged".
 * @type {Record<string, { has: () => unknown } & Partial<Record<Manager, string | null>>>} */
const PACKAGES = {
  emscripten: { has: () => which("emcmake"), dnf: null },
  cmake: { has: () => which("cmake") },
  "ninja-build": { has: () => which("ninja"), brew: "ninja", pacman: "ninja", scoop: "ninja" },
  "xz-utils": { has: () => which("xz") || !which("apt-get") },
  "libboost-dev": {
    has: () => process.env.BOOST_ROOT || hasHeader("boost/multiprecision/cpp_int.hpp"),
    brew: "boost",
    pacman: "boost",
    dnf: "boost-devel",
    scoop: "boost",
  },
  "g++": { has: () => which("g++", "clang++"), brew: "llvm", pacman: "gcc", dnf: "gcc-c++", scoop: "gcc" },
  "libgtest-dev": { has: () => hasHeader("gtest/gtest.h"), brew: "googletest", pacman: "gtest", dnf: "gtest-devel" },
  "nlohmann-json3-dev": {
    has: () => hasHeader("nlohmann/json.hpp"),
    brew: "nlohmann-json",
    pacman: "nlohmann-json",
    dnf: "json-devel",
  },
  "clang-format": { has: () => which("clang-format"), pacman: "clang", dnf: "clang-tools-extra", scoop: "llvm" },
  "clang-tidy": {
    has: () => which("clang-tidy"),
    brew: "llvm",
    pacman: "clang",
    dnf: "clang-tools-extra",
    scoop: "llvm",
  },
  chromium: { has: () => findBrowser("chromium") },
  "chromium-headless-shell": { has: () => !isDebian || which("chromium-headless-shell") },
  libegl1: { has: () => !isDebianWithout("libegl1") },
  // Off Debian the tests skip these two if they are missing, unless they are to be thorough.
  "firefox-esr": { has: () => findBrowser("firefox") || maySkip, brew: "firefox", pacman: "firefox", dnf: "firefox" },
  "webkit2gtk-driver": { has: () => findBrowser("webkit") || maySkip, pacman: "webkitgtk-6.0", dnf: "webkitgtk6.0" },
  // Firefox, WebKit and the native panels get their OpenGL from a display and Mesa.
  xvfb: { has: () => !isLinux || which("Xvfb"), pacman: "xorg-server-xvfb", dnf: "xorg-x11-server-Xvfb" },
  "libgl1-mesa-dri": { has: () => !isDebianWithout("libgl1-mesa-dri") },
  libgl1: { has: () => !isDebianWithout("libgl1") },
  "libgles-dev": { has: () => !isLinux || hasHeader("GLES3/gl3.h"), pacman: "libglvnd", dnf: "libglvnd-devel" },
  "libglfw3-dev": { has: () => !isLinux || hasHeader("GLFW/glfw3.h"), pacman: "glfw", dnf: "glfw-devel" },
  "libcgal-dev": { has: () => hasHeader("CGAL/version.h"), brew: "cgal", pacman: "cgal", dnf: "CGAL-devel" },
  "gdal-bin": { has: () => which("ogr2ogr"), brew: "gdal", pacman: "gdal", dnf: "gdal" },
  "texlive-pictures": { has: () => which("pdflatex") && !isDebianWithout("texlive-pictures"), brew: "texlive" },
  ipe: { has: () => which("ipetoipe") },
  "poppler-utils": { has: () => which("pdftoppm"), brew: "poppler", pacman: "poppler" },
  "librsvg2-bin": { has: () => which("rsvg-convert"), brew: "librsvg", pacman: "librsvg", dnf: "librsvg2-tools" },
  hugo: { has: () => which("hugo") },
  jekyll: { has: () => which("jekyll") },
  mkdocs: { has: () => which("mkdocs") },
  pandoc: { has: () => which("pandoc") },
  debootstrap: { has: () => which("debootstrap") },
};

const CMAKE = ["cmake", "ninja-build", "xz-utils", "libboost-dev"];
const NATIVE = [...CMAKE, "g++", "libgtest-dev", "nlohmann-json3-dev", "libgles-dev", "libglfw3-dev"];
const DISPLAY = ["xvfb", "libgl1-mesa-dri", "libgl1"];
const CHROMIUM = ["chromium", "chromium-headless-shell", "libgl1-mesa-dri", "libegl1"];

/** By the stage of the tests, or the other task, that needs them.
 * @type {Record<string, string[]>} */
const PURPOSES = {
  build: ["emscripten", ...CMAKE],
  workflows: [],
  lint: ["clang-format"],
  tidy: ["clang-tidy", ...NATIVE],
  native: [...NATIVE, ...DISPLAY],
  shipped: ["libgtest-dev", "nlohmann-json3-dev"],
  node: [],
  smoke: CHROMIUM,
  browser: [...CHROMIUM, ...DISPLAY, "firefox-esr", "webkit2gtk-driver"],
  released: ["g++", ...CHROMIUM],
  package: ["g++", ...CHROMIUM],
  bench: ["g++", "libcgal-dev", ...CHROMIUM],
  peers: ["gdal-bin", "texlive-pictures", "ipe", "poppler-utils", "librsvg2-bin"],
  hosts: ["hugo", "jekyll", "mkdocs", "pandoc", ...CHROMIUM],
  chroot: ["debootstrap"],
};

/** @type {Record<Manager, string>} */
const COMMANDS = {
  brew: "brew install",
  pacman: "sudo pacman -S --needed",
  dnf: "sudo dnf install",
  scoop: "scoop install",
};

/** What to type on a system without apt.
 * @param {string[]} missing */
function advice(missing) {
  const managers = /** @type {Manager[]} */ (Object.keys(COMMANDS));
  const manager = managers.find((name) => which(name)) ?? (process.platform === "win32" ? "scoop" : "brew");
  const names = missing.map((name) => (PACKAGES[name][manager] === undefined ? name : PACKAGES[name][manager]));
  const packaged = [...new Set(names.filter(Boolean))];
  return [
    `These are missing: ${missing.join(" ")}. Run this, then try again:\n`,
    ...(packaged.length > 0 ? [`  ${COMMANDS[manager]} ${packaged.join(" ")}`] : []),
    ...(names.includes(null)
      ? [
          "  git clone https://github.com/emscripten-core/emsdk && emsdk/emsdk install latest",
          "  emsdk/emsdk activate latest && . emsdk/emsdk_env.sh",
        ]
      : []),
    ...(which(manager) ? [] : [`\nThat needs the package manager ${manager}, from https://${manager}.sh`]),
  ].join("\n");
}

/** Installs what the purposes need and the system lacks, or ends the script saying how to.
 * @param {string[]} purposes Keys of PURPOSES. */
export function installSystemPackages(purposes) {
  const missing = [...new Set(purposes.flatMap((purpose) => PURPOSES[purpose]))].filter(
    (name) => !PACKAGES[name].has(),
  );
  if (missing.length === 0) return;
  if (!which("apt-get")) fail(advice(missing));
  const list = missing.join(" ");
  const command = `apt-get update; DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${list}`;
  say(`Installing ${list}`);
  const installed =
    process.getuid?.() === 0
      ? succeeds("sh", ["-c", command])
      : which("sudo") && succeeds("sudo", [...(process.stdin.isTTY ? [] : ["-n"]), "sh", "-c", command]);
  if (!installed) fail(`Could not install them. Run this, then try again:\n\n  sudo sh -c '${command}'`);
}
