import { type ParseArgsConfig, parseArgs } from "node:util";
import { quote } from "../base/error.js";

/** The command line itself is wrong. */
export class BadCall extends Error {}

export function parseCall<T extends ParseArgsConfig["options"]>(
  args: string[],
  options: T,
  leastFiles: number,
  mostFiles: number,
) {
  const call = asCall(() => parseArgs({ args, options, allowPositionals: true }));
  if (call.positionals.length < leastFiles) throw new BadCall('A FILE is needed; "-" is standard input.');
  if (call.positionals.length > mostFiles)
    throw new BadCall(`Only one FILE is taken, so ${quote(call.positionals[mostFiles])} is too many.`);
  return call;
}

/** Runs a check of the options, whose failure is then a bad call and not bad input. */
export function asCall<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new BadCall((error as Error).message.split(/\. To specify|\n/)[0]);
  }
}

export function numberOption(
  text: string | undefined,
  flag: string,
  fits: (value: number) => boolean,
  expected: string,
): number | undefined {
  if (text === undefined) return;
  if (text.trim() !== "" && fits(Number(text))) return Number(text);
  throw new BadCall(`${flag} must be ${expected}, and it is ${quote(text)}.`);
}

/** Text from a file must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ");
