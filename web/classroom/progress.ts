// The work of the student at this page, and the browser's copy of it. Other tabs share that copy, and storage may be
// full or forbidden at any moment, so every change starts from what is stored and adds to it.
//
// The copy is kept twice. `localStorage` takes it at once, even from a closing page, and tells the other tabs. But the
// host may clear that, as Moodle does at every login, so a backup in IndexedDB follows a moment later.
import { get, update } from "idb-keyval";
import { database } from "../base/database.js";
import { DiskDepthError } from "../base/error.js";
import { store, storedText } from "../base/local-storage.js";
import { type Answers, byStudent, checkAnswers, freshAnswers, merged, type Work } from "./answers.js";

/** The key of the copy and of its backup, and their form. The backup is a list, with the present student last. */
export interface Place {
  /** Without one, nothing is read or stored. */
  key?: string;
  read(text: string): Answers;
  /** Without this, the copy is only read. */
  write?(answers: Answers): string;
  /** The phrase that tells the student that there is no copy. */
  warning: string;
}

const BY_LINK: Place = {
  key: "disk-depth:progress",
  read: (text) => checkAnswers(JSON.parse(text)),
  write: (answers) => JSON.stringify(answers),
  warning: "work.not-saved",
};
const SET_ASIDE = "disk-depth:set-aside";
/** A database that never answers must not keep the exercises shut. */
const PATIENCE_MS = 3000;

/** Fires "change" whenever the work may have changed, and "replace" when exercises on show must start again. */
class Progress extends EventTarget {
  private place = BY_LINK;
  private answers = freshAnswers();
  /** The stored text that `answers` already includes. */
  private known: string | null = null;
  private isStored = true;
  private isBackedUp = true;
  private restored: Promise<void> | undefined;
  /** The students whom the backup has. */
  private backedUp: Answers[] = [];
  /** A later release wrote the copy, so it is left untouched. */
  private isForeign = false;
  /** Other students' work that storage has not taken yet. */
  private unstoredAside: Answers[] = [];
  /** The seed of the student whose work the page shows. */
  private shown: number | undefined;

  constructor() {
    super();
    // A page that was hidden in the back-forward cache has missed the events of other tabs.
    for (const type of ["storage", "pageshow"]) addEventListener(type, () => this.catchUp());
  }

  /** The phrase to show while the work is not safely kept. */
  get warning(): string | undefined {
    return this.isStored && this.isBackedUp ? undefined : this.place.warning;
  }

  /** A course system names the student, and gives each a place of their own. */
  moveTo(place: Place, answers: Answers): void {
    Object.assign(this, { place, answers, known: null, restored: undefined, shown: answers.seed });
  }

  /** Takes in the backup. Wait for this before showing any work. */
  restore(): Promise<void> {
    this.restored ??= new Promise((resolve) => {
      const patience = setTimeout(resolve, PATIENCE_MS);
      this.readBackup().then(() => resolve(clearTimeout(patience)));
    });
    return this.restored;
  }

  /** The present student's work, with whatever another tab has added. */
  load(): Answers {
    const text = storedText(this.place.key);
    if (text && text !== this.known) this.takeIn(text);
    this.known = text;
    this.shown ??= this.answers.seed;
    return this.answers;
  }

  save(change?: (answers: Answers) => void): void {
    const answers = this.load();
    change?.(answers);
    this.write();
    this.announce();
  }

  /** Keeps a piece of work for the student with the seed `owner`, even if another has taken their place meanwhile. */
  record(owner: number, work: Work): void {
    this.save((answers) => {
      if (answers.seed === owner) answers.work = merged([{ ...work }], answers.work);
      else this.putAside({ ...freshAnswers("", owner), work: [{ ...work }] });
    });
  }

  /** The other students who have worked in this browser. */
  setAside(): Answers[] {
    return this.everyoneAside().filter(({ seed }) => seed !== this.load().seed);
  }

  /** Makes way for another student, by default a new one. */
  switchTo(next: Answers = freshAnswers()): void {
    const present = this.load();
    const copies = [...this.everyoneAside(), present, structuredClone(next)];
    [this.answers] = byStudent(copies.filter(({ seed }) => seed === next.seed));
    if (present.seed !== next.seed) this.putAside(present);
    this.write();
    this.announce(true);
  }

  /** Opens a handed-in file. The present work joins it only under the same seed or name, and else is set aside.
   * Returns that work if it has no name, since it may still be this student's. */
  open(file: Answers): Answers | undefined {
    const present = this.load();
    const plain = ({ student }: Answers) => student.trim().toLowerCase();
    this.switchTo(file);
    if (present.seed === file.seed || present.work.length === 0) return undefined;
    if (plain(present) === "") return present;
    if (plain(present) === plain(file)) this.claim(present);
  }

  /** Adds work that was set aside to the present student's. */
  claim(other: Answers): void {
    const answers = this.load();
    answers.work = merged(answers.work, other.work);
    this.backedUp = this.backedUp.filter(({ seed }) => seed !== other.seed);
    this.write((copy) => (copy.seed === other.seed ? { ...copy, seed: answers.seed } : copy));
    if (this.isStored) store(SET_ASIDE, JSON.stringify(this.setAside().filter(({ seed }) => seed !== other.seed)));
    this.announce(true);
  }

  private catchUp(): void {
    if (this.shown === undefined) return;
    this.load();
    this.announce();
  }

  private takeIn(text: string): void {
    try {
      const stored = this.place.read(text);
      if (stored.seed === this.answers.seed) stored.work = merged(stored.work, this.answers.work);
      else if (!this.isStored) this.putAside(this.answers);
      [this.answers, this.isForeign] = [stored, false];
    } catch (error) {
      // Damaged text is replaced by the next save.
      this.isForeign = error instanceof DiskDepthError && error.code === "newer-version";
    }
  }

  private everyoneAside(): Answers[] {
    if (this.place !== BY_LINK) return [];
    let stored: Answers[] = [];
    try {
      stored = JSON.parse(storedText(SET_ASIDE) ?? "[]").map(checkAnswers);
    } catch {} // Damaged text is replaced, as above.
    return byStudent([...this.backedUp, ...stored, ...this.unstoredAside]);
  }

  private putAside(answers: Answers): void {
    if (answers.work.length > 0) this.unstoredAside.push(answers);
  }

  /** The copy may still hold an earlier student's work, so it is overwritten only once that is safely set aside. */
  private write(reassign = (copy: Answers) => copy): void {
    if (this.unstoredAside.length > 0 && store(SET_ASIDE, JSON.stringify(this.everyoneAside())))
      this.unstoredAside = [];
    const { key, write } = this.place;
    const text = this.isForeign || this.unstoredAside.length > 0 ? undefined : write?.(this.answers);
    this.isStored = key !== undefined && text !== undefined && store(key, text);
    if (this.isStored) this.known = text ?? null;
    this.backUp(reassign);
  }

  private readAll(texts: string[]): { copies: Answers[]; unread: string[] } {
    const [copies, unread]: [Answers[], string[]] = [[], []];
    for (const text of texts) {
      try {
        copies.push(this.place.read(text));
      } catch {
        unread.push(text); // It may be a later release's.
      }
    }
    return { copies, unread };
  }

  private async readBackup(): Promise<void> {
    const { key } = this.place;
    try {
      const { copies } = this.readAll((key && (await get<string[]>(key, database))) || []);
      const { work } = this.load();
      if (this.known === null && work.length === 0) this.answers = copies.at(-1) ?? this.answers;
      this.takeInBackup(copies);
    } catch {} // The first save finds that out too, and warns.
  }

  /** One transaction reads and writes, so no tab replaces what another has added. */
  private async backUp(reassign: (copy: Answers) => Answers): Promise<void> {
    const { key, write } = this.place;
    if (key === undefined || !write) return;
    const [present, aside] = [structuredClone(this.answers), this.everyoneAside()];
    let all: Answers[] = [];
    const add = (texts: string[] = []) => {
      const { copies, unread } = this.readAll(texts);
      const isPresent = ({ seed }: Answers) => Number(seed === present.seed);
      all = byStudent([...copies, ...aside, present].map(reassign))
        .filter((copy) => copy.work.length > 0 || isPresent(copy))
        .sort((a, b) => isPresent(a) - isPresent(b));
      return [...unread, ...all.map(write)];
    };
    try {
      await update(key, add, database);
      this.isBackedUp = true;
    } catch {
      this.isBackedUp = false;
    }
    if (this.isBackedUp) this.takeInBackup(all);
    else this.announce();
  }

  private takeInBackup(copies: Answers[]): void {
    const answers = this.load();
    answers.work = merged(answers.work, copies.find(({ seed }) => seed === answers.seed)?.work ?? []);
    this.backedUp = copies.filter(({ work }) => work.length > 0);
    this.announce();
  }

  private announce(isReplaced = this.shown !== this.answers.seed): void {
    this.shown = this.answers.seed;
    this.dispatchEvent(new Event("change"));
    if (isReplaced) this.dispatchEvent(new Event("replace"));
  }
}

export const progress = new Progress();
