// Keeps the demo's unsaved work across a reload. IndexedDB holds scenes far larger than localStorage would.
import type { DiskDepthElement } from "../element.js";

const LATEST = "disk-depth:latest";
const MOST_QUICK_POINTS = 5000;

function transact<T>(mode: IDBTransactionMode, request: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("disk-depth", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("work");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("work", mode);
      const pending = request(transaction.objectStore("work"));
      transaction.oncomplete = () => resolve(pending.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

/** The saved scene's text, if there is one. */
export async function lastWork(): Promise<string | undefined> {
  try {
    return (
      localStorage.getItem(LATEST) ??
      (await (await transact<Blob | undefined>("readonly", (store) => store.get("scene")))?.text())
    );
  } catch {
    return undefined;
  }
}

/** Saves soon after each change. Returns a function that notes a change made by the page itself. */
export function keepSaved(figure: DiskDepthElement, onFailure: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let changes = 0;
  let saved = 0;
  const save = async () => {
    const saving = changes;
    const file = await figure.export("json");
    await transact("readwrite", (store) => store.put(file, "scene"));
    if (saving === changes) localStorage.removeItem(LATEST);
    saved = saving;
  };
  const changed = () => {
    changes++;
    clearTimeout(timer);
    timer = setTimeout(() => save().catch(onFailure), 400);
  };
  figure.addEventListener("change", changed);
  figure.addEventListener("viewchange", changed);
  // A closing page cannot wait for IndexedDB, so the last moments' edits of a small scene go here.
  addEventListener("pagehide", () => {
    const scene = saved === changes ? null : figure.scene;
    try {
      if (scene && scene.points.length <= MOST_QUICK_POINTS)
        localStorage.setItem(LATEST, JSON.stringify({ version: 1, ...scene, view: figure.view }));
    } catch {}
  });
  return changed;
}
