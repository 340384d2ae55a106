import type { KeyHelp } from "../base/calls.generated.js";
import { make } from "../base/dom.js";
import type { Words } from "../base/words.js";

const CAPS: Record<string, string> = { ArrowLeft: "←", ArrowUp: "↑", ArrowRight: "→", ArrowDown: "↓" };

/** What the key ? shows. */
export function keyList(rows: KeyHelp[], words: Words): HTMLElement {
  const entries = rows.map(({ keys, needsControl, meaning }) => {
    const capOf = (key: string) => CAPS[key] ?? (needsControl ? "Ctrl+" : "") + key[0].toUpperCase() + key.slice(1);
    return make(
      "li",
      {},
      ...keys
        .trim()
        .split(" ")
        .flatMap((key) => [make("kbd", {}, capOf(key)), " "]),
      meaning,
    );
  });
  return make("div", { class: "key-list", role: "status" }, make("ul", {}, ...entries), words.say("keys.shift"));
}
