// "Make an exercise": turns the current scene into an exercise, with a live preview.
import { make } from "../base/dom.js";
import { type Exercise, Fault, hash } from "../classroom/exercise.js";
import { checkExercise, fingerprint } from "../classroom/format.js";
import { TASKS, variantOf } from "../classroom/tasks.js";
import type { DiskDepthElement } from "../element/element.js";
import { saveFile } from "../files/save.js";
import { byId } from "./dom.js";
import { linkTo } from "./links.js";
import { t } from "./translation.js";

/** By the value of its option. A task's first is named by its type. */
const OFFERS = new Map(
  Object.entries(TASKS).flatMap(([type, { offers }]) =>
    offers.map((offer, i) => [i > 0 ? `${type}-${i}` : type, { type, ...offer }]),
  ),
);

/** The form's field for each of the exercise's. Any other of the task's comes from the goal. */
const SOURCES: Record<string, string> = {
  task: "type",
  "task.type": "type",
  "task.choices": "statements",
  "task.right": "statements",
  "task.tolerance": "tolerance",
  generator: "family",
  scene: "family",
};

/** A fault in the form's own words. */
function messageOf(error: Error, form: HTMLFormElement): string {
  if (!(error instanceof Fault)) return error.message;
  const [path] = error.field.split("[");
  const name =
    SOURCES[path] ??
    SOURCES[path.replace(/^(scene|generator)\..*/, "$1")] ??
    (path.startsWith("task.") ? "goal" : path);
  const label = form
    .querySelector(`[name="${name}"]`)
    ?.closest("label")
    ?.firstChild?.textContent?.trim()
    .split(/[.,]/)[0];
  const problem = path === "task.right" ? "must have a true one" : error.problem.replace(/^\S+ needs/, "needs");
  return label
    ? `${label}: ${problem.replace(/must NOT have fewer than 1 characters/, "is missing").replace("NOT", "not")}.`
    : error.message;
}

/** Two exercises share an id only if they share their title and their problem. */
function idOf(exercise: Exercise): string {
  const words =
    exercise.title
      .normalize("NFKD")
      .toLowerCase()
      .replace(/\p{M}/gu, "")
      .match(/[a-z0-9]+/g) ?? [];
  const mark = hash(`${exercise.title} ${fingerprint(exercise)}`).toString(36);
  return `${["my", ...words].join("-").slice(0, 60)}-${mark}`;
}

function exerciseFrom(form: HTMLFormElement, figure: DiskDepthElement): Exercise {
  const fields = new FormData(form);
  const field = (name: string) => String(fields.get(name) ?? "").trim();
  const lines = (name: string) =>
    field(name)
      .split(/\s*\n\s*/)
      .filter(Boolean);
  const { scene, view } = figure;
  const { type, asks = {}, make: taskFrom } = OFFERS.get(field("type")) ?? [...OFFERS.values()][0];
  for (const name of ["goal", "tolerance", "statements"] as const) {
    const label = form.querySelector(`[name=${name}]`)?.closest("label") as HTMLElement;
    label.hidden = !asks[name];
    (label.firstChild as Text).data = `${t(asks[name] ?? "")} `;
  }
  const number = (name: string) => (field(name) === "" ? undefined : Number(field(name)));
  const family = field("family");
  const size = scene?.points.length ?? 0;
  const order = Math.min([view.order].flat()[0] || 0, size - 1) || undefined;
  const pair = family ? undefined : (view.pair ?? figure.result?.pair);
  const made = taskFrom({
    view,
    pair,
    goal: number("goal"),
    tolerance: number("tolerance"),
    statements: lines("statements"),
  });
  const task = { type, ...made.task };
  (form.elements.namedItem("prompt") as HTMLInputElement).placeholder = made.prompt;
  const exercise: Exercise = {
    version: 1,
    id: "",
    title: field("title"),
    text: lines("text"),
    prompt: field("prompt") || made.prompt,
    ...(family
      ? { generator: { family, size } }
      : { scene: { points: [], ...scene, projection: undefined, ...(view.straight && { polygon: undefined }) } }),
    task,
    controls: { slide: fields.has("slide"), order: task.order ?? order },
    hints: lines("hints"),
    solution: field("solution") || undefined,
  };
  return checkExercise(JSON.parse(JSON.stringify({ ...exercise, id: idOf(exercise) })));
}

export function openAuthoring(figure: DiskDepthElement): void {
  const form = byId<HTMLFormElement>("author-form");
  const link = byId<HTMLTextAreaElement>("author-link");
  const save = byId<HTMLButtonElement>("author-save");
  const assign = byId<HTMLButtonElement>("author-assign");
  const preview = document.createElement("disk-depth");
  preview.toggleAttribute("preview");
  let turn = 0;
  const refresh = async () => {
    const mine = ++turn;
    save.disabled = assign.disabled = true;
    link.value = "";
    try {
      const exercise = exerciseFrom(form, figure);
      const text = JSON.stringify(exercise);
      const [address] = await Promise.all([linkTo("lessons.html", "exercise", text), variantOf(exercise, 1)]);
      if (mine !== turn) return;
      preview.setAttribute("exercise", text);
      if (!preview.isConnected) byId("author-preview").replaceChildren(preview);
      link.value = address;
      assign.onclick = () => location.assign(address.replace("lessons.html", "teachers.html"));
      save.disabled = assign.disabled = false;
      save.onclick = () => saveFile(JSON.stringify(exercise, null, 2), `${exercise.id}.json`);
      byId("author-fault").textContent = "";
    } catch (error) {
      if (mine !== turn) return;
      byId("author-fault").textContent = messageOf(error as Error, form);
      preview.remove();
    }
  };
  const types = form.elements.namedItem("type") as HTMLSelectElement;
  if (types.length === 0) {
    types.append(...[...OFFERS].map(([value, { label }]) => make("option", { value }, t(label))));
    types.value = "pair";
  }
  form.oninput = refresh;
  const dialog = byId<HTMLDialogElement>("authoring");
  dialog.onclose = () => preview.remove();
  dialog.showModal();
  refresh();
}
