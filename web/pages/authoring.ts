// "Make an exercise": turns the current scene into an exercise, with a live preview.
import { NOUNS } from "../base/names.js";
import { checkExercise, type Exercise, fingerprint, hasGivenPair, hash, type TaskType } from "../classroom/format.js";
import { variantOf } from "../classroom/variant.js";
import type { DiskDepthElement } from "../element/element.js";
import { saveFile } from "../files/save.js";
import { byId } from "./dom.js";
import { linkTo } from "./links.js";

function usualPrompt({ type, measure = "depth", bichromatic }: Exercise["task"]): string {
  return {
    pair: `Pick ${bichromatic ? "a red and a blue point" : "two points"} whose ${NOUNS[measure]} is at least {target}.`,
    shrink: "Slide the disk until it holds as few other points as possible.",
    predict: "The centre moves the way the arrow points. What is the next weight?",
    value: `What is this pair's ${NOUNS[measure]}?`,
    matching: "Draw a matching that proves this pair's depth.",
    edge: "Pick a pair that owns an edge of the Voronoi diagram of order {order}.",
    "no-center": "Select three points that have no centre in this room.",
    simulate: "Make each decision as the algorithm would.",
    prove: "Take this step of the proof.",
    adversary: "Move the points until the deepest pair has depth {target} or less.",
  }[type];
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
  const type = field("type") as TaskType;
  const goal = field("goal") === "" ? undefined : Number(field("goal"));
  const family = field("family");
  const size = scene?.points.length ?? 0;
  const order = Math.min([view.order].flat()[0] || 0, size - 1) || undefined;
  const task: Exercise["task"] = { type };
  if (type === "pair" || type === "value") task.measure = view.measure;
  if (type === "pair") Object.assign(task, { atLeast: goal ?? "best", bichromatic: view.bichromatic || undefined });
  if (type === "edge") task.order = goal ?? order ?? 1;
  if (type === "simulate") Object.assign(task, { method: view.method, measure: view.measure });
  if (type === "adversary") task.atMost = goal;
  if (hasGivenPair(type) && !family) task.pair = view.pair ?? figure.result?.pair;
  (form.elements.namedItem("prompt") as HTMLInputElement).placeholder = usualPrompt(task);
  const exercise: Exercise = {
    version: 1,
    id: "",
    title: field("title"),
    text: lines("text"),
    prompt: field("prompt") || usualPrompt(task),
    ...(family
      ? { generator: { family, size } }
      : { scene: { points: [], ...scene, projection: undefined, ...(view.straight && { polygon: undefined }) } }),
    task,
    controls: { slide: fields.has("slide"), order: type === "edge" ? task.order : order },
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
      byId("author-fault").textContent = (error as Error).message;
      preview.remove();
    }
  };
  form.oninput = refresh;
  const dialog = byId<HTMLDialogElement>("authoring");
  dialog.onclose = () => preview.remove();
  dialog.showModal();
  refresh();
}
