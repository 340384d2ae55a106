// Pages that need no server. web/pages/standalone.ts is their script.
import { hasMath, MATH_SCRIPT } from "../base/math.js";
import { atlasId, PACKED_ATLASES } from "../figure/atlas.js";
import { type Deck, deckText } from "../files/stored/deck.js";
import type { Saved } from "../files/stored/scene.js";
import { escapeXml } from "../files/write/escape.js";
import { type Assignment, assignmentText } from "./assignment.js";

/** The scripts that run a page, as one, and the licences of what they hold. */
export interface Runner {
  script: string;
  licences: string;
}

/** For a page with this scene or assignment, as JSON. `read` gives a file of dist/. */
export async function runnerFor(json: string, read: (name: string) => Promise<string>): Promise<Runner> {
  const scripts = await Promise.all([...(hasMath(json) ? [MATH_SCRIPT] : []), "standalone.js"].map(read));
  return { script: scripts.join(""), licences: await read("THIRD-PARTY.txt") };
}

export const dataElement = (id: string, text: string): string =>
  `<script type="application/json" id="${id}">${text.replaceAll("<", "\\u003c")}</script>`;

/** Without a runner, the page expects its script beside it. */
export const offlinePage = (
  title: string,
  language: string,
  style: string,
  body: string,
  runner?: Runner,
): string => `<!doctype html>
<html lang="${escapeXml(language)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeXml(title)} · Disk Depth</title>
<link rel="icon" href="data:,">
<style>${style}</style>
${body}
${
  runner
    ? `<script>${runner.script}</script>\n<script type="text/plain" id="licences">${runner.licences.replaceAll("<", "&lt;")}</script>`
    : '<script src="disk-depth.js" data-scorm></script>'
}
</html>
`;

/** The maps that these scenes may need. */
export async function atlasElements(figures: Saved[]): Promise<string[]> {
  const isMapped = figures.some(({ scene }) => scene.projection);
  const atlases = await Promise.all(isMapped ? PACKED_ATLASES.map((load) => load()) : []);
  return atlases.map((packed, i) => dataElement(atlasId(i), packed.default));
}

export async function deckPage(deck: Deck, language: string, read: (name: string) => Promise<string>): Promise<string> {
  const text = deckText(deck);
  const body = [
    "<main><noscript>These slides need JavaScript.</noscript></main>",
    dataElement("deck", text),
    ...(await atlasElements(deck.slides)),
  ];
  return offlinePage(deck.title || "Slides", language, "", body.join("\n"), await runnerFor(text, read));
}

const SHEET_STYLE = `:root { --paper: #fff; --ink: #1b1e28; --accent: #6236c9 }
@media (prefers-color-scheme: dark) { :root { --paper: #15171e; --ink: #e9ebf2; --accent: #b9a0ff } }
body { max-width: 1180px; margin: auto; padding: 12px 16px 64px; background: var(--paper); color: var(--ink); font: 15px/1.5 system-ui, sans-serif }`;

export const assignmentPage = (assignment: Assignment, runner: Runner | undefined, language: string): string =>
  offlinePage(
    assignment.title,
    language,
    SHEET_STYLE,
    `<main><noscript>This assignment needs JavaScript.</noscript></main>\n${dataElement("assignment", assignmentText(assignment))}`,
    runner,
  );
