/** A stand-in for any part of a page. It can be read, written, called and constructed, to any depth and no effect.
 * scripts/glue.mjs gives it to Emscripten's loader in place of the page's globals. */
// biome-ignore lint/complexity/useArrowFunction: an arrow function cannot be constructed.
export const inert: unknown = new Proxy(function () {}, {
  get(_, key) {
    if (key === Symbol.toPrimitive) return () => "";
    if (key === Symbol.hasInstance) return () => false;
    if (key === Symbol.iterator) return () => [].values();
    return key === "then" || typeof key === "symbol" ? undefined : inert;
  },
  set: () => true,
  apply: () => inert,
  construct: () => inert as object,
});

/** `globalThis`, with the stand-in under each of the names. */
export const globalsWithout = (names: string[]): object =>
  new Proxy({}, { get: (_, key) => (names.includes(key as string) ? inert : Reflect.get(globalThis, key)) });
