import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import type { Runner } from "../classroom/offline.js";

/** A path in the installed package. Every bundled module lies directly in dist/. */
export const packageFile = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export async function readRunner(): Promise<Runner> {
  const read = (name: string) => readFile(packageFile(`dist/${name}`), "utf8");
  return { script: await read("standalone.js"), licences: await read("THIRD-PARTY.txt") };
}
