// The one place on a page where a student hands in, keeps a copy, or makes way for someone else.
import { make } from "../base/dom.js";
import type { Words } from "../base/words.js";
import { checkSize } from "../files/read/dataset.js";
import { decode } from "../files/read/decode.js";
import { parseJson } from "../files/read/json-text.js";
import { fileName, saveFile } from "../files/save.js";
import { type Answers, checkAnswers, solvedIn } from "./answers.js";
import { progress } from "./progress.js";

/** In a course system the student is given, so the panel only `downloads`. */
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
  const report = (key: string) => {
    const phrases = [key, ...(progress.warning ? [progress.warning] : [])];
    status.textContent = phrases.map((phrase) => words.say(phrase, { count: solvedIn(progress.load()) })).join(" ");
  };
  const switchButton = (label: string, next: Answers | undefined, outcome: string) =>
    button(label, () => {
      progress.switchTo(next);
      report(outcome);
    });
  const showStudent = () => {
    name.value = progress.load().student;
    status.replaceChildren();
    if (downloads) return;
    others.replaceChildren(
      switchButton(words.say("work.afresh"), undefined, "work.set-aside"),
      ...progress.setAside().map((answers) => {
        const who = answers.student || words.say("work.unnamed", { seed: String(answers.seed) });
        const label = words.say("work.resume", { name: who, count: solvedIn(answers) });
        return switchButton(label, answers, "work.restored");
      }),
    );
  };
  /** Work with no name on it may be anyone's, so only the student can say that it is theirs. */
  const offerToClaim = (unnamed: Answers) =>
    status.append(
      ` ${words.say("work.unclaimed", { count: solvedIn(unnamed) })} `,
      button(words.say("work.claim"), () => {
        progress.claim(unnamed);
        report("work.restored");
      }),
    );
  const keepName = () => progress.save((answers) => Object.assign(answers, { student: name.value.trim() }));
  const download = () => {
    keepName();
    // A course system knows the student already.
    if (!downloads && name.value.trim() === "") {
      status.textContent = words.say("work.name-first");
      return name.focus();
    }
    saveFile(JSON.stringify(progress.load()), `answers-${fileName(name.value) || progress.load().seed}.json`);
  };
  name.addEventListener("change", keepName);
  file.addEventListener("change", async () => {
    const [chosen] = file.files ?? [];
    try {
      checkSize(chosen.size);
      const answers = checkAnswers(parseJson(decode(new Uint8Array(await chosen.arrayBuffer()))));
      const unnamed = progress.open(answers);
      report("work.restored");
      if (unnamed) offerToClaim(unnamed);
    } catch (error) {
      status.textContent = `${words.say("work.not-answers")} ${(error as Error).message}`;
    }
    file.value = "";
  });
  showStudent();
  progress.addEventListener("replace", showStudent, { signal });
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
