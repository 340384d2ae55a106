import { DiskDepthError, quote } from "../../base/error.js";
import { axesIn } from "./headers.js";

const startsWith = (bytes: Uint8Array, ...start: number[]) => start.every((byte, i) => bytes[i] === byte);

export const isPng = (bytes: Uint8Array): boolean => startsWith(bytes, 0x89, 0x50, 0x4e, 0x47);
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);
export const isShapefile = (bytes: Uint8Array): boolean => startsWith(bytes, 0, 0, 0x27, 0x0a);
export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x1f, 0x8b);

function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const sample = bytes.subarray(0, 400);
  const zeros = (parity: number) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > sample.length / 5 && zeros(0) < zeros(1) / 4) return "utf-16le";
  if (zeros(0) > sample.length / 5 && zeros(1) < zeros(0) / 4) return "utf-16be";
}

export function isEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (!isEncoding(encoding)) throw new DiskDepthError("bad-option", `There is no encoding called ${quote(encoding)}.`);
  // Streaming avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

/** The older encoding in which the header names a longitude and a latitude in its own script. */
const encodingByHeader = (bytes: Uint8Array) =>
  ["shift_jis", "euc-jp", "gbk", "big5", "euc-kr", "windows-1251"].filter(isEncoding).find((encoding) => {
    const words = decodeAs(bytes.subarray(0, 2000), encoding).match(/[^\p{ASCII}]+/gu) ?? [];
    return new Set(words.flatMap(axesIn)).size === 2;
  });

function decodeBytes(bytes: Uint8Array, warnings: string[]): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const repaired = new TextDecoder().decode(bytes);
    const declared = /^\s*<\?xml[^>]* encoding=["'](?!utf)([\w-]+)/i.exec(repaired.slice(0, 200))?.[1];
    if (declared && isEncoding(declared)) return decodeAs(bytes, declared);
    const older = encodingByHeader(bytes);
    if (older) {
      warnings.push(`The file is not UTF-8. It was read in the encoding ${older}, in which its header makes sense.`);
      return decodeAs(bytes, older);
    }
    const first = repaired.indexOf("\uFFFD");
    const sample = repaired.slice(Math.max(0, first - 50_000), first + 50_000).match(/[^\p{ASCII}]/gu) ?? [];
    if (sample.filter((character) => character === "\uFFFD").length < sample.length / 3) {
      warnings.push("The file is UTF-8 with a few damaged characters, which were replaced.");
      return repaired;
    }
    warnings.push(
      "The file is not UTF-8, so it was read as Windows-1252. If its labels look wrong, save it as UTF-8. The option encoding (--encoding) names another.",
    );
    return decodeAs(bytes, "windows-1252");
  }
}

/** The file as text, with no byte-order mark, and every line ended by a line feed alone. */
export function decode(data: string | Uint8Array, warnings: string[] = [], encoding?: string): string {
  let text = (
    typeof data === "string" ? data : encoding ? decodeAs(data, encoding) : decodeBytes(data, warnings)
  ).replace(/^\uFEFF+/, "");
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\x1a" || text[end - 1] === "\0")) end--;
  text = text.slice(0, end);
  if (text.slice(0, 4096).split("\0").length > 4) throw new DiskDepthError("bad-file", "This is not a text file.");
  if (text.includes("\r")) text = text.replace(/\r\r?\n|\r/g, "\n");
  // Text copied from a chat or a README comes inside a code fence.
  const fence = /^\s*```\w*\n/.exec(text.slice(0, 100));
  return fence && text.trimEnd().endsWith("```") ? `\n${text.trimEnd().slice(fence[0].length, -3)}` : text;
}
