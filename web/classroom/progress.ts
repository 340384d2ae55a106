// The work of the student at this page, and the browser's copy of it. Other tabs share that copy, and storage may be
// full or forbidden at any moment, so every change starts from what is stored and adds to it.
import { DiskDepthError } from "../base/error.js";
import { type Answers, checkAnswers, freshAnswers, isWorkOn, merged, type Work } from "./answers.js";

/** Where in `localStorage` the copy is, and in what form. */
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

export function storedText(key: string | undefined): string | null {
  try {
    return key === undefined ? null : localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Says whether the text is now stored. */
function store(key: string, text: string): boolean {
  try {
    if (localStorage.getItem(key) !== text) localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** One entry for each student, with all of that student's work. */
function byStudent(copies: Answers[]): Answers[] {
  const students = new Map<number, Answers>();
  for (const copy of copies) {
    const earlier = students.get(copy.seed) ?? copy;
    students.set(copy.seed, { ...copy, student: copy.student || earlier.student, work: joined(copy, earlier) });
  }
  return [...students.values()];
}

const joined = (first: Answers, second: Answers) => (first === second ? first.work : merged(first.work, second.work));

/** Fires "change" whenever the work may have changed, and "replace" when exercises on show must start again. */
class Progress extends EventTarget {
  private place = BY_LINK;
  private answers = freshAnswers();
  /** The stored text that `answers` already includes. */
  private known: string | null = null;
  private isStored = true;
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

  /** The phrase to show while the work would not survive a reload. */
  get warning(): string | undefined {
    return this.isStored ? undefined : this.place.warning;
  }

  /** A course system names the student, and gives each a place of their own. */
  moveTo(place: Place, answers: Answers): void {
    Object.assign(this, { place, answers, known: null, shown: answers.seed });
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
      const earlier = answers.work.find((other) => isWorkOn(other, work.exercise));
      if (answers.seed !== owner) this.putAside({ ...freshAnswers("", owner), work: [{ ...work }] });
      else if (work.correct || !earlier?.correct)
        answers.work = [...answers.work.filter((other) => other !== earlier), { ...work }];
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
    answers.work = joined(answers, other);
    this.write();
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
      if (stored.seed === this.answers.seed) stored.work = joined(stored, this.answers);
      else if (!this.isStored) this.putAside(this.answers);
      [this.answers, this.isForeign] = [stored, false];
    } catch (error) {
      // Damaged text is replaced by the next save.
      this.isForeign = error instanceof DiskDepthError && error.code === "newer-version";
    }
  }

  private everyoneAside(): Answers[] {
    let stored: Answers[] = [];
    try {
      stored = JSON.parse(storedText(SET_ASIDE) ?? "[]").map(checkAnswers);
    } catch {} // Damaged text is replaced, as above.
    return byStudent([...stored, ...this.unstoredAside]);
  }

  private putAside(answers: Answers): void {
    if (answers.work.length > 0) this.unstoredAside.push(answers);
  }

  /** The copy may still hold an earlier student's work, so it is overwritten only once that is safely set aside. */
  private write(): void {
    if (this.unstoredAside.length > 0 && store(SET_ASIDE, JSON.stringify(this.everyoneAside())))
      this.unstoredAside = [];
    const { key, write } = this.place;
    const text = this.isForeign || this.unstoredAside.length > 0 ? undefined : write?.(this.answers);
    this.isStored = key !== undefined && text !== undefined && store(key, text);
    if (this.isStored) this.known = text ?? null;
  }

  private announce(isReplaced = this.shown !== this.answers.seed): void {
    this.shown = this.answers.seed;
    this.dispatchEvent(new Event("change"));
    if (isReplaced) this.dispatchEvent(new Event("replace"));
  }
}

export const progress = new Progress();
