import { gzip } from "../../base/bytes.js";
import { SCENE_MARK } from "../stored/token.js";

/** Adds a text chunk with the scene before the PNG's closing chunk. */
export async function withScene(png: Blob, token: string): Promise<Blob> {
  const body = new TextEncoder().encode(`tEXtComment\0${SCENE_MARK}${token} `);
  const word = (value: number) => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
  // A gzip file ends with the CRC-32 that PNG needs, in the other byte order, and then a length.
  const checksum = (await gzip(body)).slice(-8, -4).reverse();
  return new Blob([png.slice(0, -12), word(body.length - 4), body, checksum, png.slice(-12)], { type: "image/png" });
}
