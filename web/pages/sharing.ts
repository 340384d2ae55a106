// The demo page's Share dialog.
import type { ExportFormat } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";
import { saveFile } from "../files/save.js";
import { FORMATS } from "../files/write/formats.js";
import { attempt, byId, enableCopying, onClick } from "./dom.js";
import { linkTo } from "./links.js";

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
  enableCopying();
  for (const button of document.querySelectorAll<HTMLButtonElement>("[data-format]")) {
    const format = button.dataset.format as ExportFormat;
    button.onclick = () =>
      attempt(async () => saveFile(await figure.export(format), `disk-depth.${FORMATS[format].extension}`));
  }
}
