// What an SVG's attributes and style sheets say of whether a shape is seen, and where.
import { quote } from "../../../base/error.js";
import { allOf, type Element } from "../xml.js";

export type Style = Record<string, string | undefined>;

const PROPERTIES = /^(?:display|visibility|opacity|transform(?:-origin|-box)?|translate|rotate|scale)$/;
const COMPOUND = /^(?:[\w-]+|\*)?(?:[.#][\w-]+)*$/;

function declared(text = ""): Style {
  const all = [...text.matchAll(/([\w-]+)\s*:([^;!]*)/g)].map(([, name, value]) => [name.toLowerCase(), value.trim()]);
  return Object.fromEntries(all.filter(([name]) => PROPERTIES.test(name)));
}

const fits = (compound: string, { tag, attributes }: Element) =>
  (compound.match(/[.#]?[\w-]+/g) ?? []).every((part) =>
    part[0] === "."
      ? attributes.class?.split(/\s+/).includes(part.slice(1))
      : part === tag || part === `#${attributes.id}`,
  );

/** Whether a selector's steps match the last element of a path from the root. */
function matches(steps: string[], path: Element[]): boolean {
  if (path.length === 0 || !fits(steps[steps.length - 1], path[path.length - 1])) return false;
  if (steps.at(-2) === ">") return matches(steps.slice(0, -2), path.slice(0, -1));
  return steps.length === 1 || path.some((_, end) => matches(steps.slice(0, -1), path.slice(0, end)));
}

/** Gives the style of the last element of a path from the root. Rules that depend on more than that are reported. */
export function stylesOf(root: Element, warnings: string[]): (path: Element[]) => Style {
  const css = allOf(root, "style")
    .map(({ text }) => text.replace(/\/\*.*?\*\//gs, ""))
    .join("\n");
  const rules: { steps: string[]; weight: number; style: Style }[] = [];
  for (const [, selectors, body] of css.matchAll(/(?:^|(?<=[;}]))([^{};]+)\{((?:[^{}]|\{[^{}]*\})*)\}/g)) {
    const style = declared(body);
    for (const selector of Object.keys(style).length > 0 ? selectors.split(",") : []) {
      const steps = selector.match(/>|[^\s>]+/g) ?? [];
      const count = (pattern: RegExp) => selector.match(pattern)?.length ?? 0;
      const weight = 1e4 * count(/#/g) + 100 * count(/\./g) + count(/(?<![\w.#-])\w/g);
      if (
        steps.length > 0 &&
        steps.length < 8 &&
        steps.every((step, i) => (step === ">" && i > 0) || COMPOUND.test(step))
      )
        rules.push({ steps, weight, style });
      else warnings.push(`The style rule ${quote(selector.trim())} may hide or move shapes, and was not applied.`);
    }
  }
  rules.sort((a, b) => a.weight - b.weight);
  return (path) => {
    const { attributes } = path[path.length - 1];
    const own = Object.entries(attributes).filter(([name]) => name !== "transform" && PROPERTIES.test(name));
    const applying = rules.filter(({ steps }) => matches(steps, path)).map(({ style }) => style);
    return Object.assign(Object.fromEntries(own), ...applying, declared(attributes.style));
  };
}
