// Keeps the demo's unsaved work across a reload. IndexedDB holds scenes far larger than localStorage would.
import type { View } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";
import type { Saved } from "../files/stored/scene.js";
import { readSaved } from "./show.js";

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

const stored = <T>(key: string) => transact<T | undefined>("readonly", (store) => store.get(key));

/** The work that was last saved, if there is any and storage can be read. */
export async function lastWork(): Promise<Saved | undefined> {
  try {
    const latest = localStorage.getItem(LATEST);
    if (latest) return readSaved(latest);
    const file = await stored<ArrayBuffer | Blob>("scene"); // Release 1.0 stored a Blob.
    return file && { ...readSaved(await new Blob([file]).text()), view: await stored<View>("view") };
  } catch {
    return undefined;
  }
}

/** Saves soon after each change. Returns a function that notes a change made by the page itself. */
export function keepSaved(figure: DiskDepthElement, onFailure: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let changes = 0;
  let saved = 0;
  let isSceneSaved = false;
  // The view is kept apart, so that panning a large scene does not write it all again.
  const save = async () => {
    const [saving, view, needsScene] = [changes, figure.view, !isSceneSaved];
    isSceneSaved = true;
    // Safari's private windows refuse to store a Blob.
    const file = needsScene ? await (await figure.export("json")).arrayBuffer() : undefined;
    await transact("readwrite", (store) => {
      if (file) store.put(file, "scene");
      return store.put(view, "view");
    });
    if (saving === changes) localStorage.removeItem(LATEST);
    saved = saving;
  };
  let queue = Promise.resolve();
  const viewChanged = () => {
    changes++;
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(save).catch(() => {
        isSceneSaved = false;
        onFailure();
      });
    }, 400);
  };
  const changed = () => {
    isSceneSaved = false;
    viewChanged();
  };
  figure.addEventListener("change", changed);
  figure.addEventListener("viewchange", viewChanged);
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
