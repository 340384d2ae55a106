// Mathematics, for labels and prose. The library is large, so nothing here fetches it until a formula is asked for.
import type { Formula, typeset } from "./mathjax.js";
import { ownAddress } from "./own-address.js";

export type { Formula };

/** The file that a single script takes the library from. It stands beside that script, or in the same page. */
export const MATH_SCRIPT = "disk-depth-math.js";

type Library = { typeset: typeof typeset };

async function fromScript(): Promise<Library> {
  const loaded = () => (globalThis as { diskDepthMath?: Library }).diskDepthMath;
  if (!loaded()) {
    const src = new URL(MATH_SCRIPT, ownAddress || document.baseURI).href;
    await new Promise((onload) =>
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror: onload })),
    );
  }
  return loaded() ?? Promise.reject();
}

let library: Promise<Library> | undefined;
const formulas = new Map<string, Formula>();

/** Rejects with the reason, as a sentence without its full stop. */
export async function setFormula(tex: string): Promise<Formula> {
  library ??= IS_SINGLE_SCRIPT ? fromScript() : import("./mathjax.js");
  const { typeset } = await library.catch(() => {
    library = undefined;
    throw new Error(
      IS_SINGLE_SCRIPT ? `It needs ${MATH_SCRIPT} beside the figure's script` : "Its library did not load",
    );
  });
  const formula = formulas.get(tex) ?? typeset(tex);
  formulas.set(tex, formula);
  return formula;
}

/** Nothing until it has been set. */
export const formulaOf = (tex: string): Formula | undefined => formulas.get(tex);

/** Whether a saved scene's or an assignment's JSON has any. */
export const hasMath = (json: string): boolean => /"math":|\\\\\(/.test(json);
