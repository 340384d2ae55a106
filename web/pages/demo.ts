import { make } from "../base/dom.js";
import { numeral } from "../base/names.js";
import type { DiskDepthElement } from "../element/element.js";
import { download } from "../files/download.js";
import type { Saved } from "../files/stored/scene.js";
import { fromToken } from "../files/stored/token.js";
import { Autosave } from "./autosave.js";
import { acceptFiles, attempt, byId, enablePresenting, fragmentField, notify, onClick } from "./dom.js";
import { Opener, sourceOf, sourcesOf } from "./opening.js";
import { recentScenes, sceneOf } from "./recent.js";
import { enableSharing } from "./sharing.js";
import { readSaved } from "./show.js";

const figure = byId<DiskDepthElement>("figure");
const autosave = new Autosave(figure, {
  failed: () =>
    notify([
      "This browser's storage is blocked or full, so your work will not survive a reload. Share or Download keeps it.",
    ]),
  // A notice speaks of the scene that it came with.
  replaced: () => notify([]),
});

/** The figure gets the keys, so that Ctrl+Z goes back to the scene before. */
async function openAsWork(saved: Saved, origin: { name: string }): Promise<void> {
  await autosave.open(saved, origin);
  leaveLink();
  figure.focus({ preventScroll: true });
}

const opener = new Opener(figure, (saved, name) => openAsWork(saved, { name }));

/** Once edited, the scene is no longer the link's or the served file's. */
function leaveLink(): void {
  if (location.hash || !history.state?.edited)
    history.replaceState({ ...history.state, edited: true }, "", location.pathname + location.search);
}

figure.addEventListener("change", leaveLink);
addEventListener("hashchange", () => attempt(openFirstScene));

acceptFiles(byId("points-file"), async (files) => {
  const sources = await sourcesOf(files);
  await (sources.length > 1 ? opener.openBoth(sources) : opener.open(sources[0]));
});
acceptFiles(byId("outline-file"), async (files) => opener.openOutline((await sourcesOf(files))[0]), false);
onClick("open-points", () => byId("points-file").click());
onClick("open-outline", () => byId("outline-file").click());
document.addEventListener("paste", (event) => {
  if ((event.target as Element).closest?.("dialog, input, textarea")) return;
  const [file] = event.clipboardData?.files ?? [];
  const text = event.clipboardData?.getData("text/plain");
  if (text || file)
    attempt(async () => opener.open(text ? { name: "The pasted text", data: text } : await sourceOf(file)));
});
for (const button of document.querySelectorAll<HTMLButtonElement>("[data-example]")) {
  const { example = "", credit } = button.dataset;
  button.onclick = () =>
    attempt(async () => opener.open({ name: example, data: await download(`data/${example}`), note: credit }));
}
for (const menu of document.querySelectorAll<HTMLDetailsElement>("details.menu")) {
  document.addEventListener(
    "click",
    (event) => !menu.firstElementChild?.contains(event.target as Node) && menu.removeAttribute("open"),
  );
  menu.addEventListener("keydown", (event) => event.key === "Escape" && menu.removeAttribute("open"));
}
onClick("author", async () => (await import("./authoring.js")).openAuthoring(figure));
enableSharing(figure);
enablePresenting(() => [figure]);

async function listRecentScenes(): Promise<void> {
  await autosave.flush();
  const buttons = (await recentScenes()).map((recent) => {
    const when = new Date(recent.time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
    const size = `${numeral(recent.size)} ${recent.size === 1 ? "point" : "points"}`;
    const name = `${recent.name}${recent.isEdited ? ", edited" : ""}`;
    const button = make("button", { type: "button" }, name, make("small", {}, `${size} · ${when}`));
    button.onclick = () => attempt(async () => openAsWork(await sceneOf(recent), recent));
    return button;
  });
  byId("recent-scenes").replaceChildren(...buttons);
  byId("recent").hidden = buttons.length === 0;
}

const openMenu = byId("recent").closest("details");
openMenu?.addEventListener("toggle", () => openMenu.open && attempt(listRecentScenes));

/** A link comes first, then the file that the command serves, then this tab's work, and then the latest of any tab. */
async function openFirstScene(): Promise<void> {
  const token = fragmentField("scene");
  const served = history.state?.edited ? undefined : document.body.dataset.scene;
  const text = token ? await fromToken(token) : served && new TextDecoder().decode(await download(served));
  if (text) return autosave.open(readSaved(text), { name: token ? "A link" : "The served file", isElsewhere: true });
  const scenes = await recentScenes();
  const last = scenes.find(({ id }) => id === history.state?.scene) ?? scenes[0];
  if (last) await autosave.open(await sceneOf(last), last);
}

await attempt(openFirstScene);
