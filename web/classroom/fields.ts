// The fields in which a student gives an answer that is not on the figure.
import { make } from "../base/dom.js";
import type { Answer } from "./task.js";

export interface Field {
  element: HTMLElement;
  read(): Answer;
  show(answer: Answer): void;
}

/** It takes a decimal comma, a true minus and a fraction too. */
function numberIn(typed: string): number | undefined {
  const [top, bottom = "1", ...more] = typed.replace("−", "-").replaceAll(",", ".").split("/");
  const number = top.trim() === "" || more.length > 0 ? Number.NaN : Number(top) / Number(bottom);
  return Number.isFinite(number) ? number : undefined;
}

export function numberField(label: string, inputmode = "numeric"): Field {
  const input = make("input", { type: "text", inputmode, autocomplete: "off", size: "6" });
  return {
    element: make("label", {}, `${label} `, input),
    read: () => ({ number: numberIn(input.value) }),
    show: ({ number }) => Object.assign(input, { value: String(number ?? "") }),
  };
}
