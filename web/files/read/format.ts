// Tells a file's format from its content, and loads that reader alone.

import { gunzip } from "../../base/bytes.js";
import { DiskDepthError, quote } from "../../base/error.js";
import type { ParseOptions } from "../../base/types.js";
import { fromToken, SCENE_MARK } from "../stored/token.js";
import { decode, isGzip, isPng } from "./decode.js";
import { checkSize, MOST_FILE_BYTES, type Raw } from "./raw.js";

async function bytesOrText(data: unknown): Promise<string | Uint8Array> {
  if (typeof data === "string") return data;
  const bytes =
    data instanceof ArrayBuffer
      ? new Uint8Array(data)
      : ArrayBuffer.isView(data)
        ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
        : undefined;
  if (!bytes) throw new DiskDepthError("bad-file", `A file is given as a string or a Uint8Array, not ${quote(data)}.`);
  if (!isGzip(bytes)) return bytes;
  return gunzip(bytes, MOST_FILE_BYTES, "A file").catch((error) => {
    throw error instanceof DiskDepthError ? error : new DiskDepthError("bad-file", "The gzip file is damaged.");
  });
}

/** The saved scene inside a drawing that we wrote. */
async function embeddedScene(text: string): Promise<string | undefined> {
  // What comes before the mark in SVG, Ipe, TikZ and PNG cannot occur in an escaped label.
  const token = new RegExp(`(?:<metadata>|<!-- |\\n% |Comment\\0)${SCENE_MARK}([\\w+\\n%-]*)`).exec(text)?.[1];
  if (token === undefined) return;
  return fromToken(token.replace(/[\n%]/g, ""), MOST_FILE_BYTES, "The scene in the drawing");
}

async function readText(text: string, options: ParseOptions): Promise<Raw> {
  const start = text.trimStart().slice(0, 8192);
  if (start === "") throw new DiskDepthError("no-coordinates", "The file is empty.");
  if (/^<(?:\?xml|!|svg|ipe|html)/i.test(start) || start.startsWith("% Disk Depth")) return readDrawing(text, options);
  if (/^(?:\/\/.*\n\s*)*(?:\{|\[\s*(?:[[{\]"\d-]|null|$))/.test(start))
    return (await import("./json.js")).readJson(text, options);
  if (
    /^(?:SRID=\d+;\s*)?(?:(?:MULTI)?(?:POINT|POLYGON|LINESTRING)|GEOMETRYCOLLECTION)\s*(?:ZM?|M)?\s?(?:\(|EMPTY)/i.test(
      start,
    )
  ) {
    return (await import("./wkt.js")).readWkt(text);
  }
  if (/^[ \t]*(?:EDGE_WEIGHT_TYPE[ \t]*:|NODE_COORD_SECTION|DISPLAY_DATA_SECTION)/im.test(start))
    return (await import("./tsplib.js")).readTsplib(text);
  return (await import("./table.js")).readTable(text, options);
}

async function readDrawing(text: string, options: ParseOptions): Promise<Raw> {
  const saved = await embeddedScene(text);
  if (saved !== undefined) return (await import("./json.js")).readJson(saved, options);
  if (/<ipe(?:selection)?[\s>]/.test(text)) return (await import("./ipe.js")).readIpe(text);
  throw new DiskDepthError(
    "no-coordinates",
    "This is a picture or a web page with no scene in it. Only those that Disk Depth wrote, and Ipe drawings, can be read.",
  );
}

export async function readRaw(given: unknown, options: ParseOptions): Promise<Raw> {
  const data = await bytesOrText(given);
  checkSize(data.length);
  if (typeof data !== "string" && isPng(data)) return readDrawing(new TextDecoder("latin1").decode(data), options);
  const warnings: string[] = [];
  const raw = await readText(decode(data, warnings, options.encoding), options);
  return { ...raw, warnings: [...warnings, ...raw.warnings] };
}
