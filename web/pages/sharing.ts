// The demo page's Share dialog.
import { DiskDepthError } from "../base/error.js";
import type { ExportFormat } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";
import { saveFile } from "../files/save.js";
import { MOST_LINK_BYTES, toToken } from "../files/stored/token.js";
import { FORMATS } from "../files/write/formats.js";
import { attempt, byId, onClick } from "./dom.js";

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

async function fillShareDialog(figure: DiskDepthElement): Promise<void> {
  const text = await (await figure.export("json")).text();
  const link = await linkTo("./", "scene", text);
  const token = link
    .slice(link.indexOf("=") + 1)
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  byId<HTMLTextAreaElement>("share-link").value = link;
  byId<HTMLTextAreaElement>("share-element").value =
    `<script type="module" src="${new URL("dist/element.js", location.href)}"></script>\n<disk-depth src="data:application/gzip;base64,${token}">A figure of points and disks.</disk-depth>`;
  byId<HTMLTextAreaElement>("share-iframe").value =
    `<iframe src="${await linkTo("embed.html", "scene", text)}" title="Disk Depth figure" width="100%" height="560" frameborder="0" loading="lazy"></iframe>`;
}

export function enableSharing(figure: DiskDepthElement): void {
  for (const [button, field] of [
    ["share", "share-link"],
    ["embed", "share-element"],
  ]) {
    onClick(button, async () => {
      await fillShareDialog(figure);
      byId<HTMLDialogElement>("sharing").showModal();
      byId<HTMLTextAreaElement>(field).select();
    });
  }
  for (const button of document.querySelectorAll<HTMLButtonElement>("[data-copy]")) {
    button.onclick = async () => {
      const field = byId<HTMLTextAreaElement>(button.dataset.copy ?? "");
      field.select();
      const copied = await navigator.clipboard?.writeText(field.value).then(
        () => true,
        () => false,
      );
      button.textContent = copied ? "Copied" : "Press Ctrl+C";
      setTimeout(() => button.replaceChildren("Copy"), 1500);
    };
  }
  for (const button of document.querySelectorAll<HTMLButtonElement>("[data-format]")) {
    const format = button.dataset.format as ExportFormat;
    button.onclick = () =>
      attempt(async () => saveFile(await figure.export(format), `disk-depth.${FORMATS[format].extension}`));
  }
}
