import { fileURLToPath } from "node:url";

/** A path in the installed package. Every bundled module lies directly in dist/. */
export const packageFile = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
