// Text, gzipped and in base64url. Links carry scenes and exercises this way, and drawings carry their scene.

import { fromBase64, gunzip, gzip, toBase64Url } from "../../base/bytes.js";
import { DiskDepthError } from "../../base/error.js";

export const MOST_LINK_BYTES = 20e6;

/** In a drawing, this is followed by the scene's token. */
export const SCENE_MARK = "disk-depth-scene:";

export const toToken = async (text: string): Promise<string> => toBase64Url(await gzip(new TextEncoder().encode(text)));

export async function fromToken(
  token: string,
  limit = MOST_LINK_BYTES,
  what = "The content of a link",
): Promise<string> {
  try {
    return new TextDecoder().decode(await gunzip(fromBase64(token), limit, what));
  } catch (error) {
    if (error instanceof DiskDepthError) throw error;
    throw new DiskDepthError("bad-file", `${what} is damaged; it may have been cut short.`);
  }
}
