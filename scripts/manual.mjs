// The manual as pages of the site: README.md is manual.html, and docs/NAME.md is manual-NAME.html.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import MarkdownIt from "markdown-it";
import { root } from "./run.mjs";

const markdown = new MarkdownIt();

/** As GitHub names a heading, so that one link serves both.
 * @param {string} html */
const anchorOf = (html) =>
  html
    .toLowerCase()
    .replace(/<[^>]*>|&\w+;|[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

/** The site has no sources, so a link to one becomes plain text.
 * @param {string} whole @param {string} address @param {string} text */
function relinked(whole, address, text) {
  const page = /^(?:docs\/)?([a-z-]+)\.md(#.*)?$/.exec(address);
  if (address.startsWith("../README.md")) return whole.replace("../README.md", "manual.html");
  if (page) return `<a href="manual-${page[1]}.html${page[2] ?? ""}">${text}</a>`;
  return /^(?:#|https?:)/.test(address) ? whole : text;
}

export function manualPages() {
  const docs = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  return ["README.md", ...docs.map((name) => `docs/${name}`)].map((path) => {
    const isIndex = path === "README.md";
    const html = markdown
      .render(readFileSync(join(root, path), "utf8"))
      .replace(/<a href="([^"]*)">(.*?)<\/a>/gs, relinked)
      .replaceAll('<img src="docs/', '<img src="')
      .replace(/<h(\d)>(.*?)<\/h/g, (_, level, text) => `<h${level} id="${anchorOf(text)}">${text}</h`)
      // These may scroll sideways, so keys must reach them.
      .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
    const title = isIndex ? "The manual" : /<h1[^>]*>(.*?)<\/h1>/.exec(html)?.[1].replace(/<[^>]*>/g, "");
    const back = isIndex ? "" : '<p><a href="manual.html#documentation">The manual</a></p>';
    return {
      page: isIndex ? "manual" : `manual-${basename(path, ".md")}`,
      title: `${title} · Disk Depth`,
      html: `<main class="prose manual">${back}${html}</main>`,
    };
  });
}
