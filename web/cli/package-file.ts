import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";

/** A path in the installed package. Every bundled module lies directly in dist/. */
export const packageFile = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const readBuilt = (name: string): Promise<string> => readFile(packageFile(`dist/${name}`), "utf8");
