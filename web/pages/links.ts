import { DiskDepthError } from "../base/error.js";
import { MOST_LINK_BYTES, toToken } from "../files/stored/token.js";

/** Browsers open longer addresses than this unreliably. */
const MOST_LINK_LENGTH = 1_000_000;

export async function linkTo(page: string, field: string, text: string): Promise<string> {
  const token = text.length > MOST_LINK_BYTES / 3 ? undefined : await toToken(text);
  if (!token || token.length > MOST_LINK_LENGTH)
    throw new DiskDepthError(
      "too-large",
      "A link is limited to a million characters, and this scene needs more. Download it as JSON instead.",
    );
  return `${new URL(page, location.href).href}#${field}=${token}`;
}
