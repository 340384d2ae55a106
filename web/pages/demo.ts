import type { DiskDepthElement } from "../element/element.js";
import { download } from "../files/download.js";
import { fromToken } from "../files/stored/token.js";
import { keepSaved, lastWork } from "./autosave.js";
import { acceptFiles, attempt, byId, enablePresenting, fragmentField, notify, onClick } from "./dom.js";
import { Opener, sourceOf, sourcesOf } from "./opening.js";
import { enableSharing } from "./sharing.js";
import { readSaved, show } from "./show.js";

const figure = byId<DiskDepthElement>("figure");
const changed = keepSaved(figure, () =>
  notify(["This browser blocks storage, so your work will not survive a reload. Share or Download keeps it."]),
);
const opener = new Opener(figure, () => {
  leaveLink();
  changed();
});

/** Once edited, the scene is no longer the link's or the served file's. */
function leaveLink(): void {
  if (location.hash || !history.state?.edited)
    history.replaceState({ edited: true }, "", location.pathname + location.search);
}

figure.addEventListener("change", leaveLink);
addEventListener("hashchange", () => fragmentField("scene") && attempt(openFirstScene).then(changed));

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

/** A link comes first, then the file that the command serves, then the last work. A reload keeps the work. */
async function openFirstScene(): Promise<void> {
  const token = fragmentField("scene");
  const served = history.state?.edited ? undefined : document.body.dataset.scene;
  const text = token ? await fromToken(token) : served && new TextDecoder().decode(await download(served));
  const saved = text ? readSaved(text) : await lastWork();
  if (saved) show(figure, saved);
}

await attempt(openFirstScene);
