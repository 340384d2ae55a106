// The open step-through's pseudocode. Its text is in the catalogues, one line of code to a line. A line ends with the
// tags of the steps that it stands for, like "#kept".
import { ENGLISH } from "../../base/words.js";
import type { Content, Facts } from "./aid.js";

const TAGS = /(?: #[a-z]+)+$/;

/** The first of these phrases that there is. */
const firstOf = (...keys: (string | false)[]) => keys.find((key) => key && ENGLISH.has(key)) || "";

export function codeAid({ status, data, words }: Facts): Content {
  const { step, line } = data;
  if (!step) return { caption: status.view.steps === "none" ? words.say("code.closed") : "" };
  const { method, measure, steps } = status.view;
  const name = steps === "sweep" ? "sweep" : method;
  const key = firstOf(`code.${name}-${measure}`, data.geodesic && `code.${name}-geodesic`, `code.${name}`);
  const lines = words.say(key).split("\n");
  // A catalogue with no tags follows the English line for line.
  const tagged = lines.some((text) => TAGS.test(text)) ? lines : ENGLISH.say(key).split("\n");
  const current = tagged.findIndex((text) => TAGS.exec(text)?.[0].split(" #").includes(line));
  const code = lines.map((text, i) => ({
    text: text.replace(TAGS, "").trim(),
    indent: text.search(/\S/),
    isCurrent: i === current,
  }));
  const known = (value: number) => (value < 0 ? "–" : value);
  const k = line === "answer" && method === "voronoi" ? -1 : step.bar;
  const values = { v: known(step.value), best: known(data.best), k: known(k), low: step.low, high: step.high };
  // A variable that has no value yet is left out.
  const said = words.say(firstOf(`values.${name}`, "values.best"), values).split(", ");
  const caption = said.filter((variable) => !variable.endsWith("–")).join(", ");
  return { code, caption };
}
