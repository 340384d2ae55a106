// The site's pages and the manual, as text.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "./support.mjs";

const site = join(root, "site");
const pages = new Map(
  readdirSync(site)
    .filter((name) => name.endsWith(".html"))
    .map((name) => [name, readFileSync(join(site, name), "utf8")]),
);

test("every link and picture of the site leads somewhere, and so does every anchor into the manual", () => {
  assert.ok(pages.has("manual.html") && pages.has("manual-teaching.html"));
  for (const [name, html] of pages) {
    for (const [, address, anchor] of html.matchAll(
      /<(?:a|img) [^>]*?(?:href|src)="(?!https?:)([^"#?]*)[^"#]*#?([^"]*)"/g,
    )) {
      const target = address || name;
      assert.ok(existsSync(join(site, target)), `${name}: ${address}`);
      if (anchor && target.startsWith("manual"))
        assert.ok(pages.get(target).includes(` id="${anchor}"`), `${name}: ${anchor}`);
    }
  }
});

test("no page tells anyone to fetch the package by its bare name, which is not ours on npm", () => {
  for (const [name, html] of pages)
    assert.doesNotMatch(html, /(?:npx|npm (?:i|install|exec))(?: -\S+)* disk-depth/, name);
});

test("every page has a card for links, and a footer with the paper and the manual", () => {
  for (const [name, html] of pages) {
    for (const part of ["title", "description", "image"])
      assert.match(html, new RegExp(`"og:${part}" content="[^"$]+"`), name);
    assert.match(html, /<footer>.*Computational aspects of disks.*href="manual.html/s, name);
  }
});

test("Spanish has every phrase that the pages' scripts say", () => {
  const spanish = JSON.parse(readFileSync(join(root, "content/languages/site-es.json")));
  const sources = readdirSync(join(root, "web/pages")).map((name) =>
    readFileSync(join(root, "web/pages", name), "utf8"),
  );
  const said = Array.from(sources.join("").matchAll(/\bt\(\s*"([^"]+)"/g), ([, phrase]) => phrase);
  assert.ok(said.length > 30);
  assert.deepEqual(
    said.filter((phrase) => !(phrase in spanish)),
    [],
  );
});
