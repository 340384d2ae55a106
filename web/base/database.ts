import { createStore, type UseStore } from "idb-keyval";

/** The project's store in IndexedDB. It holds far more than `localStorage`, and no host is known to clear it. */
export const database: UseStore = createStore("disk-depth", "work");
