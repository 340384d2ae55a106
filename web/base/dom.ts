export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** A constructed sheet needs no `unsafe-inline`. */
export function sheetOf(text: string, home: typeof globalThis = globalThis): CSSStyleSheet {
  const sheet = new home.CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}
