// The site's own words. They stand in English where they are used, and content/languages/site-es.json has each in Spanish.

let phrases: Record<string, string> = {};

export async function learn(language: string): Promise<void> {
  if (/^es\b/i.test(language)) phrases = (await import("site:es")).default;
}

export const t = (english: string, count?: number | string): string =>
  (Object.hasOwn(phrases, english) ? phrases[english] : english).replace("{count}", String(count));

/** Translates the text and the labels under an element. */
export function translate(root: Element): void {
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = texts.nextNode(); node; node = texts.nextNode())
    node.textContent = (node.textContent ?? "").replace(/\S.*\S/, (text) => t(text));
  for (const name of ["aria-label", "placeholder", "value", "data-credit"])
    for (const element of root.querySelectorAll(name === "value" ? "input[value]" : `[${name}]`))
      element.setAttribute(name, t(element.getAttribute(name) ?? ""));
}
