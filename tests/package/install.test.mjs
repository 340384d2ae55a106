// The package as its users get it, installed outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { build as viteBuild } from "vite";
import { which } from "../../scripts/run.mjs";
import { EMSCRIPTEN_ENV } from "../../scripts/setup.mjs";
import { Driver, launch, serve } from "../browser/support.mjs";
import { root, samplePath, scratch, snippets } from "../node/support.mjs";

const clean = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(lifecycle|package|config_local)|NODE_TEST)/.test(name)),
);
const run = (cwd, program, args, env = clean) =>
  execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** It is fetched from the site, as a user would. */
const tarball = join(scratch(), "disk-depth.tgz");
const home = await serve();
const startPage = await (await fetch(`${home.url}start.html`)).text();
const [script, archive] = await Promise.all(
  [...startPage.matchAll(/href="([^"]+)" download/g)].map(async ([, address]) =>
    Buffer.from(await (await fetch(home.url + address)).arrayBuffer()),
  ),
);
home.close();
writeFileSync(tarball, archive);
const startBlocks = [...startPage.matchAll(/<pre[^>]*><code>(.*?)<\/code>/gs)].map(([, html]) =>
  html.replaceAll("&lt;", "<").replaceAll("&gt;", ">"),
);
const linesOf = (blocks) => blocks.flatMap((code) => code.split("\n"));
const documented = linesOf(snippets("sh").map(({ code }) => code));

/** A user with only Node, npm and a shell, and so no compiler. Offline, npm cannot fetch a stranger's package. */
function newUser() {
  const prefix = scratch();
  mkdirSync(join(prefix, "bin"));
  for (const program of ["node", "npm", "sh"]) symlinkSync(which(program), join(prefix, "bin", program));
  const env = { ...clean, PATH: join(prefix, "bin"), npm_config_prefix: prefix, npm_config_offline: "true" };
  return [newFolder(), env];
}

function newFolder() {
  const folder = scratch();
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }');
  copyFileSync(samplePath("towns.csv"), join(folder, "towns.csv"));
  copyFileSync(tarball, join(folder, "disk-depth.tgz"));
  return folder;
}

const [installed, bare] = newUser();
for (const line of new Set(documented.filter((text) => text.startsWith("npm install"))))
  run(installed, "sh", ["-c", line], bare);

function assertWorks(folder) {
  assert.equal(
    JSON.parse(run(folder, "node_modules/.bin/disk-depth", ["solve", "towns.csv", "--json"], bare)).value,
    5,
  );
  const program =
    'import "disk-depth/element"; import { solve } from "disk-depth"; console.log((await solve({ points: [[0,0],[2,0],[1,0]] })).value)';
  assert.equal(run(folder, "node", ["--input-type=module", "-e", program], bare), "1\n");
}

test("from the site's package, with no compiler, the API and the command run, and the element is harmless on a server", () =>
  assertWorks(installed));

test("the page that offers the package can be followed to the letter", async (t) => {
  const [folder, env] = newUser();
  const [html, ...commands] = startBlocks;
  assert.match(run(folder, "sh", ["-ec", commands.join("\n")], env), /^Pair: /m);
  assertWorks(folder);
  writeFileSync(join(folder, "disk-depth.js"), script);
  writeFileSync(join(folder, "post.html"), html);
  const browser = await launch();
  t.after(() => browser.close());
  const tab = await browser.newPage();
  await tab.goto(pathToFileURL(join(folder, "post.html")).href);
  assert.equal((await (await new Driver(tab).ready()).get("result")).value, 2);
});

test("from a git URL it builds itself", () => {
  const folder = newFolder();
  run(folder, "npm", ["install", "--no-audit", "--no-fund", `git+file://${root}`]);
  assertWorks(folder);
});

test("publint and are-the-types-wrong are clean, and the types check a consumer", () => {
  run(root, "npx", ["publint", "run", tarball, "--strict"]);
  run(root, "npx", ["attw", tarball, "--profile", "esm-only"]);
  const consumer = `import "disk-depth/element"; import { solve } from "disk-depth";
    const depth: number = (await solve({ points: [[0, 0], [1, 1]] })).value;
    document.createElement("disk-depth").toClient([depth, 0]);
    // @ts-expect-error: no such measure
    solve({ points: [] }, { measure: "deep" });`;
  writeFileSync(join(installed, "consumer.ts"), consumer);
  run(installed, join(root, "node_modules/.bin/tsc"), [
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "consumer.ts",
  ]);
});

test("the licences ship, and the manifest lists the element's attributes", async () => {
  const dist = join(installed, "node_modules/disk-depth/dist");
  for (const name of ["Dear ImGui", "Emscripten", "Boost", "Open Font License", "papaparse"])
    assert.ok(readFileSync(join(dist, "THIRD-PARTY.txt"), "utf8").includes(name), name);
  const { DiskDepthElement } = await import(join(dist, "element.js"));
  const listed = JSON.parse(readFileSync(join(dist, "custom-elements.json"))).modules[0].declarations[0].attributes.map(
    ({ name }) => name,
  );
  assert.deepEqual(listed.sort(), [...DiskDepthElement.observedAttributes].sort());
});

test("solve with a CSV loads at most 240 KB gzipped", async (t) => {
  const [site, browser] = await Promise.all([serve(join(installed, "node_modules/disk-depth")), launch()]);
  t.after(() => browser.close().then(site.close));
  const tab = await browser.newPage();
  await tab.goto(site.host(""));
  const [value, ...fetched] = await tab.evaluate(
    async (text) => {
      const { parse, solve } = await import("./dist/index.js");
      return [
        (await solve(await parse(text))).value,
        ...performance.getEntriesByType("resource").map(({ name }) => name),
      ];
    },
    readFileSync(samplePath("towns.csv"), "utf8"),
  );
  const files = await Promise.all(fetched.map(async (url) => (await fetch(url)).arrayBuffer()));
  const size = files.reduce((sum, file) => sum + gzipSync(file).length, 0);
  t.diagnostic(`${size / 1000} KB for solve with a CSV`);
  assert.equal(value, 5);
  assert.ok(size > 50_000 && size <= 240_000);
});

test("it works under esbuild and Vite with no configuration", async (t) => {
  writeFileSync(
    join(installed, "main.js"),
    'import "disk-depth/element"; import { parse, solve } from "disk-depth"; window.answer = parse("0,0\\n2,0\\n1,0").then(solve);',
  );
  const page = (script) => `<!doctype html><disk-depth></disk-depth><script type="module" src="${script}"></script>`;
  writeFileSync(join(installed, "index.html"), page("./main.js"));
  await viteBuild({ root: installed, base: "./", logLevel: "silent" });
  const { warnings } = await build({
    absWorkingDir: installed,
    entryPoints: ["main.js"],
    bundle: true,
    outfile: "dist/bundle.js",
  });
  assert.deepEqual(warnings, []);
  writeFileSync(join(installed, "dist/esbuild.html"), page("bundle.js"));
  const [site, browser] = await Promise.all([serve(join(installed, "dist")), launch()]);
  t.after(() => browser.close().then(site.close));
  for (const name of ["index.html", "esbuild.html"]) {
    const tab = await browser.newPage();
    await tab.goto(site.url + name);
    assert.equal((await (await new Driver(tab).ready()).get("result")).value, 19, name);
    assert.equal(await tab.evaluate(async () => (await answer).value), 1, name);
  }
});

test("the JavaScript, JSON and commands in the documentation run", () => {
  for (const { code } of snippets("js")) {
    const expected = [...code.matchAll(/console\.log\(.*\/\/ (.*)/g)].map((match) => `${match[1]}\n`).join("");
    assert.equal(run(installed, "node", ["--input-type=module", "-e", code], bare), expected);
  }
  copyFileSync(join(root, "tests/stored/answers-1.json"), join(installed, "answers.json"));
  for (const { code } of snippets("json")) {
    const names = { '"task"': "my-exercise.json", assignment: "week-3.json", "disk-depth-deck": "deck.json" };
    const name = Object.entries(names).find(([sign]) => code.includes(sign))?.[1] ?? "scene.json";
    writeFileSync(join(installed, name), code);
    if (name === "scene.json") assert.match(run(installed, "disk-depth", ["solve", name], bare), /^Pair/);
    if (name === "deck.json") run(installed, "disk-depth", ["export", name, "--out", "deck.html"], bare);
  }
  const commands = documented.filter((line) => line.startsWith("disk-depth"));
  assert.ok(commands.length > 3);
  for (const line of commands) run(installed, "sh", ["-c", line], bare);
  assert.deepEqual(
    snippets().filter(
      ({ language }) =>
        !["js", "json", "sh", "html", "http", "c", "cpp", "cmake", "mjs", "md", "bash", "python", "tsx"].includes(
          language,
        ),
    ),
    [],
  );
});

test("the documented C is right unoptimised, and Clang 14 compiles it wrongly as the manual says", () => {
  const [folder, [{ code }, ...others]] = [scratch(), snippets("c")];
  assert.deepEqual(others, []);
  writeFileSync(join(folder, "step.c"), code);
  const main = `#include <stdio.h>
    typedef double Lanes __attribute__((vector_size(16), aligned(8)));
    void step(double* v, int axis, Lanes xy, double z);
    int main() { double v[] = {1, 1, 1}; step(v, 2, (Lanes){1, 1}, 1); printf("%g %g %g\\n", v[0], v[1], v[2]); }`;
  writeFileSync(join(folder, "main.c"), main);
  const emcc = (...args) => run(folder, "emcc", ["-msimd128", ...args], EMSCRIPTEN_ENV);
  const outputAt = (level) => {
    emcc(level, "-c", "step.c");
    emcc("main.c", "step.o", "-sSINGLE_FILE", "-o", "main.cjs");
    return run(folder, "node", ["main.cjs"]);
  };
  assert.equal(outputAt("-O0"), "0 0 0\n");
  if (/__clang_major__ 14\b/.test(emcc("-dM", "-E", "step.c"))) assert.equal(outputAt("-O2"), "1 1 0\n");
});

test("the documented C++ program finds and links the installed library, and agrees with the WebAssembly", async () => {
  const folder = scratch();
  const prefix = join(folder, "prefix");
  for (const line of snippets("sh").flatMap(({ code }) => code.split("\n").filter((text) => text.startsWith("cmake"))))
    run(root, "sh", ["-c", line], { ...clean, PREFIX: prefix });
  const compile = (name, program) => {
    const project = join(folder, name);
    mkdirSync(project);
    // The user's project has headers named like ours. Each side must find its own.
    const own = ["geometry/point.hpp", "geometry/error.hpp", "search/problem.hpp", "search/diagram.hpp", "point.hpp"];
    for (const folder of ["geometry", "search"]) mkdirSync(join(project, folder));
    for (const header of own) writeFileSync(join(project, header), "#error This header is the user's own.\n");
    const cmake = `${snippets("cmake")[0].code}\ntarget_include_directories(example BEFORE PRIVATE .)\n`;
    writeFileSync(join(project, "CMakeLists.txt"), cmake);
    writeFileSync(join(project, "main.cpp"), program);
    run(project, "cmake", ["-G", "Ninja", "-B", "build", `-DCMAKE_PREFIX_PATH=${prefix}`]);
    run(project, "cmake", ["--build", "build"]);
    return run(project, "build/example", []);
  };
  assert.equal(compile("example", snippets("cpp")[0].code), "2 3 2\n");
  assert.deepEqual(readdirSync(join(prefix, "include")).sort(), ["diskdepth", "diskdepth.hpp"]);
  // A build that names the inner folder itself, as the first releases needed.
  run(folder, "c++", ["-std=c++20", "-fsyntax-only", `-I${prefix}/include/diskdepth`, "example/main.cpp"]);

  const { solve } = await import("../../dist/index.js");
  const answers = compile("seeds", readFileSync(join(root, "tests/package/same_answers.cpp")))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.ok(answers.length > 200);
  for (const { scene, options, pair, value } of answers) {
    const result = await solve(scene, options);
    assert.deepEqual([result.pair, result.value], [pair, value], JSON.stringify(options));
  }
});
