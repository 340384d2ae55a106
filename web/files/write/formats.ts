// Every format that is written. Each writer loads when it is first used.
import { breathe } from "../../base/breathe.js";
import type { Members } from "../../base/calls.generated.js";
import { oneOf } from "../../base/names.js";
import type { ExportFormat } from "../../base/types.js";
import { type Saved, savedParts, savedText } from "../stored/scene.js";
import { toToken } from "../stored/token.js";
import type { Drawing } from "./drawing.js";

/** A figure at one moment, as far as each format needs it. */
export interface Subject {
  saved: Saved;
  members(): Members | null;
  drawing(): Promise<Omit<Drawing, "token">>;
  pixels(): Promise<Blob>;
  /** The open step-through, as a GIF. */
  animation(): Promise<BlobPart>;
}

/** A writer asks the subject for all that it needs before its first `await`, since the figure may then change. */
type Writer = (subject: Subject) => Promise<BlobPart[]>;

const drawn =
  (load: () => Promise<(drawing: Drawing) => string>): Writer =>
  async ({ saved, drawing }) => {
    const [shown, write, token] = await Promise.all([drawing(), load(), toToken(savedText(saved))]);
    return [write({ ...shown, token })];
  };

const png: Writer = async ({ saved, pixels }) => {
  const [image, { withScene }, token] = await Promise.all([pixels(), import("./png.js"), toToken(savedText(saved))]);
  return [await withScene(image, token)];
};

const csv: Writer = async ({ saved, members }) => {
  const [shown, { writeCsv }] = await Promise.all([members(), import("./csv.js")]);
  return [writeCsv(saved.scene, shown)];
};

const json: Writer = async ({ saved }) => {
  const parts: Blob[] = [];
  for (const part of savedParts(saved)) {
    parts.push(new Blob([part]));
    await breathe();
  }
  return parts;
};

export const FORMATS: Record<ExportFormat, { extension: string; type: string; write: Writer }> = {
  svg: { extension: "svg", type: "image/svg+xml", write: drawn(async () => (await import("./svg.js")).writeSvg) },
  png: { extension: "png", type: "image/png", write: png },
  ipe: { extension: "ipe", type: "application/xml", write: drawn(async () => (await import("./ipe.js")).writeIpe) },
  tikz: { extension: "tex", type: "text/x-tex", write: drawn(async () => (await import("./tikz.js")).writeTikz) },
  csv: { extension: "csv", type: "text/csv", write: csv },
  json: { extension: "json", type: "application/json", write: json },
  gif: { extension: "gif", type: "image/gif", write: async ({ animation }) => [await animation()] },
};

export async function writeFile(subject: Subject, format: ExportFormat): Promise<Blob> {
  const { type, write } = FORMATS[oneOf(Object.keys(FORMATS) as ExportFormat[], format, "The format")];
  return new Blob(await write(subject), { type });
}
