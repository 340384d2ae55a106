// The one place on a page where a student hands in, keeps a copy, or makes way for someone else.
import { make } from "../base/dom.js";
import type { Words } from "../base/words.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { checkSize } from "../files/read/raw.js";
import { fileName, saveFile } from "../files/save.js";
import { checkAnswers, progress, solvedIn } from "./progress.js";
import { restore, setAside, switchTo } from "./students.js";

/** Fires "replace" on `progress` when the work is another, so that exercises on show start again. In a course system
 * the student is given, so the panel only `downloads`. */
export function handIn(words: Words, signal: AbortSignal, downloads = false): HTMLDetailsElement {
  const name = make("input", { type: "text", autocomplete: "name", maxlength: "200" });
  const file = make("input", { type: "file", accept: ".json", hidden: "" });
  const status = make("p", { class: "small", role: "status" });
  const others = make("div", { class: "actions" });
  const button = (label: string, action: () => void, kind = "") => {
    const element = make("button", { type: "button", class: kind }, label);
    element.addEventListener("click", action);
    return element;
  };
  const replace = (change: () => void, outcome: () => string) => {
    change();
    name.value = progress.load().student;
    status.textContent = outcome();
    listOthers();
    progress.dispatchEvent(new Event("replace"));
  };
  const restored = () => words.say("work.restored", { count: solvedIn(progress.load()) });
  const listOthers = () =>
    others.replaceChildren(
      button(words.say("work.afresh"), () => replace(switchTo, () => words.say("work.set-aside"))),
      ...setAside().map((answers) => {
        const who = answers.student || words.say("work.unnamed", { seed: String(answers.seed) });
        return button(words.say("work.resume", { name: who, count: solvedIn(answers) }), () =>
          replace(() => switchTo(answers), restored),
        );
      }),
    );
  const keepName = () => progress.save((answers) => Object.assign(answers, { student: name.value.trim() }));
  const download = () => {
    keepName();
    saveFile(JSON.stringify(progress.load()), `answers-${fileName(name.value) || progress.load().seed}.json`);
  };
  name.value = progress.load().student;
  name.addEventListener("change", keepName);
  file.addEventListener("change", async () => {
    const [chosen] = file.files ?? [];
    try {
      checkSize(chosen.size);
      const answers = checkAnswers(parseJson(decode(new Uint8Array(await chosen.arrayBuffer()))));
      replace(() => restore(answers), restored);
    } catch (error) {
      status.textContent = `${words.say("work.not-answers")} ${(error as Error).message}`;
    }
    file.value = "";
  });
  listOthers();
  const save = button(words.say("work.download"), download, "primary");
  const open = button(words.say("work.open"), () => file.click());
  const details = make(
    "details",
    { class: "hand-in" },
    make("summary", {}, words.say("work.hand-in")),
    make(
      "div",
      { class: "actions" },
      make("label", {}, `${words.say("work.name")} `, name),
      save,
      ...(downloads ? [] : [open, file]),
    ),
    ...(downloads ? [] : [make("p", { class: "small" }, words.say("work.kept")), others]),
    status,
  );
  progress.addEventListener("change", () => !details.open && Object.assign(name, { value: progress.load().student }), {
    signal,
  });
  return details;
}
