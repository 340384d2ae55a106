// Each recipe of docs/blogs.md, run as it is written in its real host, then opened and dragged.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { evaluate } from "@mdx-js/mdx";
import { build } from "esbuild";
import * as runtime from "react/jsx-runtime";
import { renderToString } from "react-dom/server";
import { Driver, ELEMENT, serve, useBrowser } from "../browser/support.mjs";
import { root, scratch, snippets } from "../node/support.mjs";

const world = useBrowser();
const hosts = join(root, "build/hosts");
const prefix = scratch();
execFileSync("npm", ["install", "--global", "--offline", "--prefix", prefix, join(root, "site/disk-depth.tgz")]);
const env = { ...process.env, PATH: [join(prefix, "bin"), process.env.PATH, join(hosts, "bin")].join(delimiter) };
/** Quarto finds its parts through the variables of its environment. */
const inHosts = (...args) => ["micromamba", ["run", "-p", hosts, ...args]];

function recipe(pattern) {
  const { code } = snippets().find(({ page, code }) => page === "docs/blogs.md" && pattern.test(code));
  assert.ok(code.trim().split("\n").length <= 5);
  return code;
}

/** Markdown, a template, a typographer and a wrong charset would each change it. */
const LABEL = "{{Zürich}} *a* `b` $c$ 2x3--";

/** A writer's folder, with the package installed and the script beside it. */
function folderWith(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries({
    "towns.csv": `name,x,y\nAsh,0,0\nBirch,4,0\n${LABEL},2,3\nDeal,2,-3\nElm,2,1\n`,
    ...files,
  })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  copyFileSync(join(root, "site/dist/disk-depth.js"), join(folder, "disk-depth.js"));
  mkdirSync(join(folder, "node_modules"));
  cpSync(join(prefix, "lib/node_modules/disk-depth"), join(folder, "node_modules/disk-depth"), { recursive: true });
  return folder;
}

const run = (cwd, program, args) => execFileSync(program, args, { cwd, env, stdio: "pipe", timeout: 240_000 });

/** The hosts' own pages may ask for fonts and formulas from elsewhere, and their scripts may throw without them. */
async function open(address, options) {
  const page = await (await world.browser.newContext({ viewport: { width: 1280, height: 900 }, ...options })).newPage();
  page.setDefaultTimeout(90_000);
  await page.route(/^https?:\/\/(?!127\.0\.0\.1)/, (route) => route.abort());
  await page.goto(address);
  return page;
}

async function assertLive(page) {
  const figure = await new Driver(page).ready();
  assert.equal((await figure.get("result")).value, 2);
  await figure.drag([2, 1], [0.3, 2.5]);
  assert.ok(Math.abs((await figure.get("scene")).points[4][0] - 0.3) < 0.1);
  assert.equal((await figure.get("result")).value, 1);
  return figure;
}

const isDark = (figure) => figure.element.locator(".frame").evaluate((frame) => frame.classList.contains("dark"));

function quarto(header) {
  const folder = folderWith({ "post.qmd": `---\n${header}\n---\n\n## Towns\n\n` });
  run(folder, ...inHosts("sh", "-ec", recipe(/quarto render/)));
  return join(folder, "post.html");
}

test("a Quarto page opens from disk, in the page's theme and not the system's", async () => {
  for (const [theme, colorScheme] of Object.entries({ darkly: "light", cosmo: "dark" })) {
    const page = await open(pathToFileURL(quarto(`format:\n  html:\n    theme: ${theme}`)).href, { colorScheme });
    assert.equal(await isDark(await assertLive(page)), theme === "darkly");
  }
});

test("with embed-resources the one file is enough", async () => {
  const alone = readFileSync(quarto("format:\n  html:\n    embed-resources: true"));
  await assertLive(await open(world.file("alone.html", alone)));
});

test("in Quarto's slides, an arrow key after a drag moves the point and not the slide", async () => {
  const page = await open(pathToFileURL(quarto("format: revealjs\ntitle: Talk")).href);
  await page.waitForFunction(() => window.Reveal?.isReady());
  await page.evaluate(() => Reveal.slide(1));
  const figure = await assertLive(page);
  const before = (await figure.get("scene")).points[4][0];
  await page.keyboard.press("ArrowLeft");
  assert.ok((await figure.get("scene")).points[4][0] < before);
  assert.equal(await page.evaluate(() => Reveal.getIndices().h), 1);
});

test("a notebook's cell works in JupyterLab, and after nbconvert", async (t) => {
  const cell = {
    id: "a",
    cell_type: "code",
    metadata: {},
    outputs: [],
    execution_count: null,
    source: recipe(/IPython/),
  };
  const kernelspec = { name: "python3", display_name: "Python 3", language: "python" };
  const notebook = { nbformat: 4, nbformat_minor: 5, metadata: { kernelspec }, cells: [cell] };
  const folder = folderWith({ "post.ipynb": JSON.stringify(notebook) });
  run(folder, ...inHosts("jupyter", "nbconvert", "--to", "html", "--execute", "post.ipynb"));
  await assertLive(await open(pathToFileURL(join(folder, "post.html")).href));

  const flags = [
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    "--LabApp.news_url=",
    "--LabApp.extension_manager=readonly",
  ];
  const updates = "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate";
  const lab = spawn(join(hosts, "bin/jupyter"), ["lab", ...flags, updates], {
    cwd: folder,
    env: { ...env, PATH: [join(hosts, "bin"), env.PATH].join(delimiter), HOME: folder },
  });
  t.after(() => lab.kill());
  const address = await new Promise((resolve, reject) => {
    let log = "";
    lab.on("exit", () => reject(new Error(log)));
    lab.stderr.on("data", (text) => {
      log += text;
      const found = /http:\/\/127\.0\.0\.1:\d+\/lab\?token=\w+\s/.exec(log);
      if (found) resolve(found[0].trim());
    });
  });
  const page = await open(address.replace("/lab?", "/lab/tree/post.ipynb?"));
  await page.getByText("Python 3 (ipykernel) | Idle").waitFor();
  await page.locator(".jp-CodeCell .cm-content").first().click();
  await page.keyboard.press("Control+Enter");
  await page.locator("disk-depth").waitFor();
  const figure = await assertLive(page);
  // In a notebook, A adds a cell. Here it adds a point.
  await page.keyboard.press("a");
  assert.deepEqual([(await figure.get("scene")).points.length, await page.locator(".jp-Cell").count()], [6, 1]);
});

for (const [name, pattern, output, address, files] of [
  [
    "Hugo",
    /^hugo --minify$/m,
    "public",
    "post/index.html",
    {
      "config.toml": 'baseURL = "/sub/"\n',
      "content/post.md": "---\ntitle: Towns\n---\n\n",
      "layouts/_default/single.html": "<!doctype html><title>{{ .Title }}</title>{{ .Content }}",
    },
  ],
  [
    "Jekyll",
    /jekyll build/,
    "_site",
    "post.html",
    {
      "_config.yml": "baseurl: /sub\n",
      "post.md": "---\nlayout: page\n---\n\n",
      "_layouts/page.html": "<!doctype html><title>Towns</title>{{ content }}",
    },
  ],
  [
    "MkDocs",
    /mkdocs build/,
    "site",
    "post/index.html",
    { "mkdocs.yml": "site_name: T\n", "docs/post.md": "# Towns\n\n" },
  ],
  ["pandoc", /^pandoc /m, ".", "post.html", { "post.md": "% Towns\n\n" }],
]) {
  test(`${name} keeps the poster for readers without scripts, and the figure is live`, async (t) => {
    const folder = folderWith(files);
    run(folder, "sh", ["-ec", `export LC_ALL=C.UTF-8\n${recipe(pattern)}`]);
    const site = await serve(join(folder, output));
    t.after(site.close);
    const still = await open(site.url + address, { javaScriptEnabled: false });
    await still.locator("disk-depth > svg").locator("text").getByText(LABEL, { exact: true }).waitFor();
    await assertLive(await open(site.url + address));
  });
}

test("MDX renders the snippet with its poster, and the figure is live", async () => {
  const folder = folderWith({ "post.mdx": "# Towns\n\n" });
  run(folder, "sh", ["-ec", recipe(/post\.mdx/)]);
  const post = await evaluate(readFileSync(join(folder, "post.mdx")), runtime);
  const address = world.host(ELEMENT + renderToString(runtime.jsx(post.default, {})));
  const still = await open(address, { javaScriptEnabled: false });
  await still.locator("disk-depth > svg text").getByText(LABEL, { exact: true }).waitFor();
  await assertLive(await open(address));
});

test("a minifier passes the inline script, in a page with no charset", async () => {
  const folder = folderWith({ "config.toml": "", "layouts/index.html": "<!doctype html><title>Towns</title>" });
  run(folder, "sh", ["-ec", "disk-depth embed towns.csv --inline >> layouts/index.html && hugo --minify"]);
  const figure = await assertLive(await open(pathToFileURL(join(folder, "public/index.html")).href));
  assert.equal((await figure.get("labels"))[2], LABEL);
});

test("React renders the tag on a server, hydrates it in strict mode, and checks its types", async () => {
  const imports = 'import { StrictMode } from "react"; import { Figure } from "./figure.js";';
  const app = "<StrictMode><Figure /></StrictMode>";
  const folder = folderWith({
    "figure.tsx": recipe(/disk-depth\/react/),
    "wrong.tsx": 'import "disk-depth/react";\nexport const wrong = <disk-depth mesure="depth" />;',
    "server.jsx": `${imports} import { renderToString } from "react-dom/server"; console.log(renderToString(${app}));`,
    "client.jsx": `${imports} import { hydrateRoot } from "react-dom/client";
      hydrateRoot(document.querySelector("#app"), ${app}, { onRecoverableError: reportError });`,
  });
  for (const name of ["react", "react-dom", "@types"])
    symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name));
  const flags = "--noEmit --strict --skipLibCheck --jsx react-jsx --module preserve --target es2022 --types react";
  const check = (file) => run(folder, join(root, "node_modules/.bin/tsc"), [...flags.split(" "), file]);
  check("figure.tsx");
  assert.throws(
    () => check("wrong.tsx"),
    ({ stdout }) => /mesure/.test(stdout),
  );
  const options = { absWorkingDir: folder, bundle: true, jsx: "automatic" };
  await build({ ...options, entryPoints: ["server.jsx"], outfile: "server.mjs", format: "esm", packages: "external" });
  const { outputFiles } = await build({ ...options, entryPoints: ["client.jsx"], write: false });
  world.file("client.js", outputFiles[0].text);
  const html = String(run(folder, process.execPath, ["server.mjs"])).trim();
  await assertLive(await world.open(world.host(`<div id="app">${html}</div><script src="client.js"></script>`)));
});
