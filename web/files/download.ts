import { collect } from "../base/bytes.js";
import { DiskDepthError, quote } from "../base/error.js";
import { checkSize, MOST_FILE_BYTES } from "./read/dataset.js";

/** What a `data:` address holds. A page's policy may forbid fetching it. */
function bytesIn(address: string): Uint8Array {
  const [, type, body] = /^([^,]*),([^#]*)/.exec(address) as string[];
  const binary = encodeURI(body)
    .replace(/%25(?=[\da-f]{2})/gi, "%")
    .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Uint8Array.from(/;\s*base64\s*$/i.test(type) ? atob(binary) : binary, (byte) => byte.charCodeAt(0));
}

/** A figure contacts only the addresses that its attributes give. */
export async function download(address: string): Promise<Uint8Array> {
  const unreachable = (reason: string) =>
    new DiskDepthError("unreachable", `${quote(address)} could not be loaded: ${reason}.`);
  if (/^data:/i.test(address)) {
    try {
      return bytesIn(address);
    } catch {
      throw unreachable("it is damaged");
    }
  }
  const response = await fetch(address).catch(() => {
    throw unreachable("the network or the page's policy refused it");
  });
  if (!response.ok || !response.body) throw unreachable(`the server answered ${response.status}`);
  checkSize(Number(response.headers.get("content-length")));
  return collect(response.body, MOST_FILE_BYTES, "A file");
}

/** A file of the package that lies beside one of the site's pages. */
export const packageFile = async (name: string): Promise<string> =>
  new TextDecoder().decode(await download(`dist/${name}`));
