import { DiskDepthError } from "../api/error.js";

const startsWith = (bytes: Uint8Array, ...start: number[]) => start.every((byte, i) => bytes[i] === byte);

export const isPng = (bytes: Uint8Array): boolean => startsWith(bytes, 0x89, 0x50, 0x4e, 0x47);
export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x1f, 0x8b);

function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const sample = bytes.subarray(0, 400);
  const zeros = (parity: number) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > sample.length / 5 && zeros(0) < zeros(1) / 4) return "utf-16le";
  if (zeros(0) > sample.length / 5 && zeros(1) < zeros(0) / 4) return "utf-16be";
}

function decodeBytes(bytes: Uint8Array): string {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new DiskDepthError("bad-file", "This is a workbook or an archive. Save the sheet as CSV, or copy its cells and paste them.");
  }
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Streaming avoids a shortcut in some versions of Node that reads this encoding as Latin-1.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** The file as text, with no byte-order mark, and every line ended by a line feed alone. */
export function decode(data: string | Uint8Array): string {
  let text = (typeof data === "string" ? data : decodeBytes(data)).replace(/^\uFEFF+/, "");
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\x1a" || text[end - 1] === "\0")) end--;
  text = text.slice(0, end);
  if (text.slice(0, 4096).includes("\0")) throw new DiskDepthError("bad-file", "This is not a text file.");
  return text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text;
}
