import { DiskDepthError } from "./error.js";

export function toBase64Url(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "");
}

/** Reads both base64 alphabets. Throws on anything else. */
export function fromBase64(text: string): Uint8Array {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Collects a stream, and refuses it as soon as it passes `limit` bytes. */
export async function collect(stream: ReadableStream<Uint8Array>, limit = Infinity, what = ""): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  const reader = stream.getReader();
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > limit) {
      reader.cancel().catch(() => {});
      throw new DiskDepthError("too-large", `${what} is limited to ${limit / 1e6} MB, and this is larger.`);
    }
    parts.push(part.value);
  }
  const bytes = new Uint8Array(size);
  size = 0;
  for (const part of parts) {
    bytes.set(part, size);
    size += part.length;
  }
  return bytes;
}

const streamOf = (bytes: Uint8Array) => new Blob([bytes as BlobPart]).stream();

export const gzip = (bytes: Uint8Array): Promise<Uint8Array> =>
  collect(streamOf(bytes).pipeThrough(new CompressionStream("gzip")));

export const gunzip = (bytes: Uint8Array, limit?: number, what?: string): Promise<Uint8Array> =>
  collect(streamOf(bytes).pipeThrough(new DecompressionStream("gzip")), limit, what);
