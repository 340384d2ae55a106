import { collect } from "../base/bytes.js";
import { DiskDepthError, quote } from "../base/error.js";
import { checkSize, MOST_FILE_BYTES } from "./read/dataset.js";

/** A figure contacts only the addresses that its attributes give. */
export async function download(address: string): Promise<Uint8Array> {
  const unreachable = (reason: string) =>
    new DiskDepthError("unreachable", `${quote(address)} could not be loaded: ${reason}.`);
  const response = await fetch(address).catch(() => {
    throw unreachable("the network or the page's policy refused it");
  });
  if (!response.ok || !response.body) throw unreachable(`the server answered ${response.status}`);
  checkSize(Number(response.headers.get("content-length")));
  return collect(response.body, MOST_FILE_BYTES, "A file");
}
