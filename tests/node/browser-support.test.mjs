// Holds our CSS and our browser calls to the oldest browsers that we name, by MDN's compatibility data.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { internals, root, scratch } from "./support.mjs";

const data = createRequire(import.meta.url)("@mdn/browser-compat-data");
const { OLDEST_BROWSERS } = await internals("element/support");
const sources = (ending) =>
  readdirSync(join(root, "web"), { recursive: true })
    .filter((name) => name.endsWith(ending) && !name.startsWith("cli"))
    .map((name) => join(root, "web", name));

/** Where these are missing, only a nicety is. Safari forces no colours, and so needs no way to refuse them. */
const OPTIONAL = ["transition-behavior", "-webkit-tap-highlight-color", "forced-color-adjust"];

/** The browsers that lack a feature, or have it only under a prefix that `text` does not use too. */
function lacking(feature, name, text = "") {
  return Object.entries(OLDEST_BROWSERS).flatMap(([browser, oldest]) => {
    const ways = [feature?.__compat?.support[browser.toLowerCase()] ?? { version_added: "1" }].flat();
    const works = ({ version_added: since, version_removed: until, prefix, flags, alternative_name: other }) =>
      since &&
      !flags &&
      !other &&
      Number.parseFloat(since.replace("≤", "")) <= oldest &&
      !(until <= Number(oldest)) &&
      (!prefix || text.includes(prefix + name));
    return OPTIONAL.includes(name) || ways.some(works) ? [] : [`${name} in ${browser} ${oldest}`];
  });
}

function faultsInCss(text) {
  const { properties, selectors, types, "at-rules": rules } = data.css;
  const all = (pattern) => [...text.matchAll(pattern)];
  return [
    ...all(/^\s+([a-z-]+):\s([^;{]+);/gm).flatMap(([, name, value]) => [
      ...lacking(properties[name], name, text),
      ...value
        .split(/[\s,]+/)
        .flatMap((word) =>
          OPTIONAL.includes(name) || text.includes(`-webkit-${name}`) ? [] : lacking(properties[name]?.[word], word),
        ),
    ]),
    ...all(/([a-z-]+)\(/g).flatMap(([, name]) => lacking(types[name] ?? types.color[name], name)),
    ...all(/:([a-z-]+)[^;\n]*[{,]$/gm).flatMap(([, name]) => lacking(selectors[name], name)),
    ...all(/@([a-z-]+)/g).flatMap(([, name]) => lacking(rules[name], name)),
    ...all(/^\s+&/gm).flatMap(() => lacking(selectors.nesting, "nesting")),
  ];
}

function faultsInScripts(files) {
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.esnext.full.d.ts"],
    types: [],
  });
  const checker = program.getTypeChecker();
  const faults = [];
  const visit = (node) => {
    const declaration = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.declarations?.[0];
    if (declaration && program.isSourceFileDefaultLibrary(declaration.getSourceFile())) {
      const { parent } = declaration;
      const owner = (parent.name ?? parent.parent?.name)?.text?.replace(/^Readonly|Constructor$/, "");
      const members = data.api[owner] ?? data.javascript.builtins[/^\w+\d+Array$/.test(owner) ? "TypedArray" : owner];
      const feature = owner
        ? (members?.[node.text] ?? members?.[`${node.text}_static`])
        : (data.api[node.text] ?? data.javascript.builtins[node.text]);
      faults.push(...lacking(feature, node.text));
    }
    ts.forEachChild(node, visit);
  };
  for (const file of files) visit(program.getSourceFile(file));
  return [...new Set(faults)];
}

test("the oldest browsers that we name have all our CSS", () => {
  assert.deepEqual(faultsInCss("a {\n  user-select: none;\n  color: light-dark(red, blue);\n}").length, 4);
  for (const file of sources(".css")) assert.deepEqual(faultsInCss(readFileSync(file, "utf8")), [], file);
});

test("they have everything that our scripts call", () => {
  const probe = join(scratch(), "probe.ts");
  writeFileSync(probe, "AbortSignal.any([]); Promise.withResolvers(); [].toReversed();");
  assert.deepEqual(
    [...new Set(faultsInScripts([probe]).map((fault) => fault.split(" ")[0]))],
    ["any", "withResolvers"],
  );
  assert.deepEqual(faultsInScripts(sources(".ts")), []);
});

test("the documentation names the same browsers", () => {
  for (const page of ["README.md", "docs/element.md"])
    for (const browser of Object.entries(OLDEST_BROWSERS))
      assert.ok(readFileSync(join(root, page), "utf8").includes(browser.join(" ")), `${page}: ${browser}`);
});
