// The demo page's Share dialog.
import type { ExportFormat } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";
import { saveFile } from "../files/save.js";
import { FORMATS } from "../files/write/formats.js";
import { attempt, byId, enableCopying, onClick } from "./dom.js";
import { linkTo } from "./links.js";
import { readSaved, show } from "./show.js";

async function fillShareDialog(figure: DiskDepthElement): Promise<void> {
  const text = await (await figure.export("json")).text();
  const link = await linkTo(`./${location.search}`, "scene", text);
  const { tagOf } = await import("../element/poster.js");
  const saved = readSaved(text);
  const tag = await tagOf(saved, figure.result);
  const preview = document.createElement("disk-depth");
  show(preview, saved);
  byId("share-preview").replaceChildren(preview);
  byId<HTMLTextAreaElement>("share-link").value = link;
  byId<HTMLTextAreaElement>("share-element").value =
    `${tag}\n<script defer src="${new URL("dist/disk-depth.js", location.href)}"></script>`;
  byId<HTMLTextAreaElement>("share-iframe").value =
    `<iframe src="${await linkTo("embed.html", "scene", text)}" title="Disk Depth figure" width="100%" height="560" frameborder="0" loading="lazy"></iframe>`;
}

export function enableSharing(figure: DiskDepthElement): void {
  const dialog = byId<HTMLDialogElement>("sharing");
  onClick("share", async () => {
    await fillShareDialog(figure);
    dialog.showModal();
    const link = byId<HTMLTextAreaElement>("share-link");
    link.select();
    link.scrollTop = 0;
  });
  dialog.addEventListener("close", () => byId("share-preview").replaceChildren());
  enableCopying();
  for (const button of document.querySelectorAll<HTMLButtonElement>("[data-format]")) {
    const format = button.dataset.format as ExportFormat;
    button.onclick = () =>
      attempt(async () => saveFile(await figure.export(format), `disk-depth.${FORMATS[format].extension}`));
  }
}
