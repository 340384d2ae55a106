// The home page's recent scenes. They are in IndexedDB, which holds scenes far larger than `localStorage` would.
//
// A stored scene is never overwritten. An edit is stored under a new id, and takes only its own parent off the list,
// so two tabs that edit one scene leave two.
import { get, getMany, promisifyRequest } from "idb-keyval";
import { database } from "../base/database.js";
import { store } from "../base/local-storage.js";
import type { View } from "../base/types.js";
import type { Saved } from "../files/stored/scene.js";
import { readSaved } from "./show.js";

export interface Recent {
  id: string;
  name: string;
  time: number;
  size: number;
  /** Otherwise it is as a file, an example or a generator gave it. */
  isEdited: boolean;
  /** It is kept apart, so that panning a large scene does not write it all again. */
  view?: View;
}

/** Counted apart, so that no amount of opening pushes out an edited scene. */
const MOST_EDITED = 12;
const MOST_UNEDITED = 3;
export const UNNAMED = "A scene";
const LIST = "recent";
/** The keys in `localStorage` of what closing pages left. */
const PARTING = "disk-depth:latest";

const fileKey = (id: string) => `scene:${id}`;

export const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;

function shortened(list: Recent[]): Recent[] {
  const [edited, unedited] = [true, false].map((kind) => list.filter(({ isEdited }) => isEdited === kind));
  const isFirstOfItsKind = (recent: Recent) =>
    unedited.find(({ name, size }) => name === recent.name && size === recent.size) === recent;
  const kept = [...edited.slice(0, MOST_EDITED), ...unedited.filter(isFirstOfItsKind).slice(0, MOST_UNEDITED)];
  return list.filter((recent) => kept.includes(recent));
}

/** Puts a scene at the head of the list. With no `file` it must be there already, and the answer says if it was. */
export function keepRecent(recent: Recent, file?: ArrayBuffer, parent?: string): Promise<boolean> {
  return database("readwrite", async (work) => {
    const before: Recent[] = (await promisifyRequest(work.get(LIST))) ?? [];
    if (!file && !before.some(({ id }) => id === recent.id)) return false;
    const list = shortened([recent, ...before.filter(({ id }) => id !== recent.id && id !== parent)]);
    for (const { id } of before) if (!list.some((other) => other.id === id)) work.delete(fileKey(id));
    if (file) work.put(file, fileKey(recent.id)); // Safari's private windows refuse to store a Blob.
    work.put(list, LIST);
    await promisifyRequest(work.transaction);
    return true;
  });
}

/** A closing page cannot wait for IndexedDB, so it leaves its scene for the next one to store. */
export function keepOnParting(recent: Recent, text: string, parent?: string): void {
  store(`${PARTING}:${recent.id}`, JSON.stringify({ recent, text, parent }));
}

interface Loose {
  recent: Recent;
  text: string;
  parent?: string;
  remove(): unknown;
}

/** Releases up to f7a3130 kept one scene, with no entry. */
function entryFor(text: string, view?: View): Recent {
  const size = readSaved(text).scene.points.length / 2;
  return { id: newId(), name: UNNAMED, time: Date.now(), size, isEdited: true, view };
}

/** What is stored outside the list, from the oldest. */
async function looseScenes(): Promise<Loose[]> {
  const loose: Loose[] = [];
  const ifReadable = async (read: () => unknown) =>
    Promise.resolve()
      .then(read)
      .catch(() => {});
  await ifReadable(async () => {
    const [file, view] = await getMany(["scene", "view"], database);
    if (!file) return;
    const text = await new Blob([file]).text(); // It is a Blob or an ArrayBuffer.
    const remove = () => database("readwrite", (work) => promisifyRequest(work.delete("scene")));
    loose.push({ recent: entryFor(text, view), text, remove });
  });
  await ifReadable(async () => {
    for (const key of Object.keys(localStorage)
      .filter((name) => name.startsWith(PARTING))
      .sort())
      await ifReadable(() => {
        const text = localStorage.getItem(key) ?? "";
        const left = key === PARTING ? { recent: entryFor(text), text } : JSON.parse(text);
        loose.push({ ...left, remove: () => localStorage.removeItem(key) });
      });
  });
  return loose;
}

/** The texts of the scenes that the database would not take, by id. */
const unstored = new Map<string, string>();

/** The latest first. */
export async function recentScenes(): Promise<Recent[]> {
  const loose = await looseScenes();
  const refused: Recent[] = [];
  for (const { recent, text, parent, remove } of loose) {
    try {
      await keepRecent(recent, await new Blob([text]).arrayBuffer(), parent);
      await remove();
    } catch {
      if (loose.some((other) => other.parent === recent.id)) await remove();
      else refused.unshift(recent);
      unstored.set(recent.id, text);
    }
  }
  return [...refused, ...((await get<Recent[]>(LIST, database).catch(() => undefined)) ?? [])];
}

export async function sceneOf({ id, view }: Recent): Promise<Saved> {
  const file = unstored.get(id) ?? (await get<ArrayBuffer>(fileKey(id), database));
  if (!file) throw new Error("Another tab has changed that scene. Open the list again.");
  return { ...readSaved(await new Blob([file]).text()), ...(view && { view }) };
}
