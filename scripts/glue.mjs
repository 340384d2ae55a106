// Emscripten's GLFW takes the whole page: its keys, its title, and in each release something more. So its loader
// gets no page. Every global that a browser has and Node lacks is shadowed, whichever of them a release uses.
import globals from "globals";

const PAGE_GLOBALS = new Set([
  ...Object.keys(globals.browser).filter((name) => !(name in globals["shared-node-browser"])),
  "navigator",
]);

/** The loader as a module that cannot reach the page, and that fetches nothing.
 * @param {string} source */
export function isolated(source) {
  const used = [...new Set(source.match(/[\w$]+/g))].filter((word) => PAGE_GLOBALS.has(word));
  const [, loader, name] = /^(.*)export default (\w+);?\s*$/s.exec(source) ?? [];
  if (!name) throw new Error("Emscripten's loader does not end with its default export.");
  return `import { globalsWithout, inert } from "./web/base/inert.ts";
    const globalThis = globalsWithout(${JSON.stringify(used)})${used.map((word) => `, ${word} = inert`).join("")};
    export default (() => { ${loader.replaceAll("import.meta.url", '"file:///"')}; return ${name}; })();`;
}
