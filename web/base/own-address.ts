/** Of the single script. It is known only while that first runs, so the entry point imports this. */
export const ownAddress = (globalThis.document?.currentScript as HTMLScriptElement | null | undefined)?.src;
