import { make } from "../base/dom.js";
import { store, storedText } from "../base/local-storage.js";
import { once } from "../base/once.js";
import "./frame.js";
import { numeral } from "../base/names.js";
import type { DiskDepthElement } from "../element/element.js";
import { download } from "../files/download.js";
import type { Saved } from "../files/stored/scene.js";
import { fromToken } from "../files/stored/token.js";
import { Autosave } from "./autosave.js";
import { acceptFiles, attempt, byId, fragmentField, notify, onClick } from "./dom.js";
import { Opener, sourceOf, sourcesOf } from "./opening.js";
import { recentScenes, sceneOf } from "./recent.js";
import { enableSharing } from "./sharing.js";
import { readSaved } from "./show.js";
import { t } from "./translation.js";
import { welcome } from "./welcome.js";

const PANELS = "disk-depth:panels";

const figure = byId<DiskDepthElement>("figure");
const autosave = new Autosave(figure, {
  failed: () =>
    notify([
      t(
        "This browser's storage is blocked or full, so your work will not survive a reload. Share or Download keeps it.",
      ),
    ]),
  // A notice speaks of the scene that it came with.
  replaced: () => notify([]),
});

let stopWelcoming: (() => void) | undefined;

function endWelcome(): void {
  stopWelcoming?.();
  document.body.classList.add("working");
}

function showPanels(isOn: boolean): void {
  if (isOn) endWelcome();
  document.body.classList.toggle("paneled", isOn);
  byId("panels").setAttribute("aria-pressed", String(isOn));
  figure.setAttribute("controls", isOn ? "full" : "minimal");
  figure.toggleAttribute("zoom", isOn);
}

/** The figure gets the keys, so that Ctrl+Z goes back to the scene before. */
async function openAsWork(saved: Saved, origin: { name: string }): Promise<void> {
  endWelcome();
  await autosave.open(saved, origin);
  leaveLink();
  figure.focus({ preventScroll: true });
  scrollTo(0, 0);
}

const lecturer = once(async () => {
  const { Lecturer } = await import("./lecturing.js");
  return new Lecturer(figure, async (slide) => {
    await openAsWork(slide, { name: slide.title || t("A slide") });
    notify([slide.title && `${slide.title}${slide.text && ":"}`, slide.text].filter(Boolean));
  });
});
const opener = new Opener(
  figure,
  (saved, name) => openAsWork(saved, { name }),
  async (deck) => (await lecturer()).presentOther(deck),
);

/** Once edited, the scene is no longer the link's or the served file's. */
function leaveLink(): void {
  if (location.hash || !history.state?.edited)
    history.replaceState({ ...history.state, edited: true }, "", location.pathname + location.search);
}

figure.addEventListener("change", leaveLink);
addEventListener("hashchange", () => attempt(followAddress));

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
onClick("panels", () => {
  const isOn = !document.body.classList.contains("paneled");
  showPanels(isOn);
  store(PANELS, isOn ? "open" : "closed");
  history.replaceState({ ...history.state, isPaneled: isOn }, "");
});
onClick("to-gallery", () => byId("gallery").scrollIntoView());
onClick("present-figure", async () => (await lecturer()).presentFigure());
onClick("present-deck", async () => (await lecturer()).present());
onClick("present-paper", async () => (await lecturer()).presentShipped("paper"));
onClick("present-gallery", async () => (await lecturer()).presentShipped("gallery"));
onClick("add-slide", async () => (await lecturer()).add());
onClick("edit-deck", async () => (await lecturer()).edit());
const nearing = new IntersectionObserver((entries) => {
  if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
  nearing.disconnect();
  attempt(async () => (await lecturer()).fillGallery());
});
nearing.observe(byId("gallery-cards"));

async function listRecentScenes(): Promise<void> {
  await autosave.flush();
  const buttons = (await recentScenes()).map((recent) => {
    const when = new Date(recent.time).toLocaleString(t("en-GB"), { dateStyle: "medium", timeStyle: "short" });
    const size = recent.size === 1 ? t("1 point") : t("{count} points", numeral(recent.size));
    const name = `${t(recent.name)}${recent.isEdited ? `, ${t("edited")}` : ""}`;
    const button = make("button", { type: "button" }, name, make("small", {}, `${size} · ${when}`));
    button.onclick = () => attempt(async () => openAsWork(await sceneOf(recent), recent));
    return button;
  });
  byId("recent-scenes").replaceChildren(...buttons);
  byId("recent").hidden = buttons.length === 0;
}

const openMenu = byId("recent").closest("details");
openMenu?.addEventListener("toggle", () => openMenu.open && attempt(listRecentScenes));

/** A link comes first, then the file that the command serves, then this tab's work, and then the latest of any tab.
 * A link opens just its figure. Whoever has work and has never closed the panels gets them. */
async function openFirstScene(): Promise<void> {
  const token = fragmentField("scene");
  const served = history.state?.edited ? undefined : document.body.dataset.scene;
  const choice = storedText(PANELS);
  if (token || served) endWelcome();
  showPanels(token ? history.state?.isPaneled === true : choice === "open" || (!choice && served !== undefined));
  const text = token ? await fromToken(token) : served && new TextDecoder().decode(await download(served));
  if (text) return autosave.open(readSaved(text), { name: token ? "A link" : "The served file", isElsewhere: true });
  const scenes = await recentScenes();
  const last = scenes.find(({ id }) => id === history.state?.scene) ?? scenes[0];
  if (last) {
    endWelcome();
    showPanels(choice !== "closed");
    await autosave.open(await sceneOf(last), last);
  } else if (!document.body.classList.contains("working") && !namesDeck()) {
    if (!choice) store(PANELS, "closed");
    stopWelcoming = welcome(figure);
  }
}

const namesDeck = () => fragmentField("deck") !== null || fragmentField("slides") !== null;

async function followAddress(): Promise<void> {
  if (namesDeck()) await (await lecturer()).presentAddress();
  else if (fragmentField("scene")) await openFirstScene();
}

await attempt(openFirstScene);
if (namesDeck()) attempt(followAddress);
