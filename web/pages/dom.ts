import { t } from "./translation.js";

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Without the sentences that advise the command's users. */
export const withoutFlags = (message: string): string =>
  message.replace(/ (?:Choose|Give|The option) [^.]*\(--[^.]*\./g, "");

/** Shows lines of text in the page's notice, until they are dismissed or replaced. */
export function notify(lines: string[], isError = false, ...extras: Node[]): void {
  const notice = byId("notice");
  notice.hidden = lines.length === 0;
  notice.classList.toggle("error", isError);
  byId("notice-text").replaceChildren(
    ...lines.map((line) => Object.assign(document.createElement("p"), { textContent: withoutFlags(line) })),
    ...extras,
  );
  if (isError) notice.scrollIntoView({ block: "nearest" });
}

/** Runs an action, and shows its failure. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notify([(error as Error).message], true);
  }
}

export function onClick(id: string, action: () => unknown): void {
  byId(id).addEventListener("click", () => attempt(action));
}

/** Takes files that are dropped anywhere on the page or chosen in the input. */
export function acceptFiles(input: HTMLInputElement, take: (files: File[]) => unknown, dropsToo = true): void {
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length > 0) attempt(() => take(files));
  });
  if (!dropsToo) return;
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      const files = [...event.dataTransfer.files];
      if (type === "drop" && files.length > 0) attempt(() => take(files));
    });
  }
}

/** A field of the address's fragment. */
export const fragmentField = (name: string): string | null => new URLSearchParams(location.hash.slice(1)).get(name);

document.getElementById("notice-close")?.addEventListener("click", () => notify([]));

export function enableCopying(): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>("[data-copy]")) {
    button.onclick = async () => {
      const field = byId<HTMLTextAreaElement>(button.dataset.copy ?? "");
      field.select();
      const copied = await navigator.clipboard?.writeText(field.value).then(
        () => true,
        () => false,
      );
      button.textContent = copied ? t("Copied") : t("Press Ctrl+C");
      setTimeout(() => button.replaceChildren(t("Copy")), 1500);
    };
  }
}
