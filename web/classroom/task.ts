// What a kind of task must be able to do. Each is one module in tasks/, and one row in tasks.ts.
import type { LabelledScene } from "../base/flat.js";
import type { Aid, Pair, Point, View } from "../base/types.js";
import type { Blanks, Words } from "../base/words.js";
import type { Staging } from "../figure/aids/aid.js";
import type { Figure } from "../figure/figure.js";
import type { Settings } from "../figure/settings.js";
import type { Shell } from "../figure/shell.js";
import type { Exercise, TaskFields } from "./exercise.js";
import type { Variant, Vary } from "./variant.js";

/** A phrase of the catalogue, with its blanks. */
export type Reason = [key: string, blanks?: Blanks];

/** What the figure shows. Rules that are not given stay locked. */
export type Stage = Settings & Staging & { aids?: Aid[] };

/** Each task reads one field. They may come from a file, so nothing about them is trusted. */
export interface Answer {
  segment?: number;
  number?: number;
  pair?: Pair | null;
  links?: Pair[];
  selected?: number[];
  points?: Point[];
  /** A run reads three: how many runs came before it, the points or the number of each decision, and their edition. */
  round?: number;
  choices?: number[][];
  edition?: number;
}

export interface Verdict {
  correct: boolean;
  /** A right answer's leave out the first word, which depends on who found it. */
  reasons: Reason[];
  /** A disk to show: the pair's disk in that segment, or with none the one that attains the measure. */
  show?: { pair: Pair; slide: number | null };
  /** The answer was not complete, so this was no attempt. */
  incomplete?: boolean;
}

export const incomplete = (...reason: Reason): Verdict => ({ correct: false, reasons: [reason], incomplete: true });
export const right = (show: Verdict["show"], ...reasons: Reason[]): Verdict => ({ correct: true, reasons, show });
export const wrong = (show: Verdict["show"], ...reasons: Reason[]): Verdict => ({ correct: false, reasons, show });

/** How far a student has come with an exercise. */
export interface Effort {
  seed: number;
  /** The last answer that was checked, or a run's decisions so far; once one is right, that one. */
  answer?: Answer;
  correct: boolean;
  attempts: number;
  hints: number;
  /** The solution was shown before a right answer was given. */
  revealed: boolean;
}

/** What a task gets on the screen: the figure, the feedback, and the record of the student's work. */
export interface Desk {
  readonly figure: Figure;
  readonly shell: Shell;
  readonly task: Task;
  readonly variant: Variant;
  readonly work: Effort;
  /** It ends when the exercise is closed. */
  readonly life: AbortController;
  /** Otherwise it is a preview, which stores nothing. */
  readonly keeps: boolean;
  phrase(...reasons: Reason[]): string;
  /** Without an action, it submits the form. */
  button(key: string, action?: () => unknown, kind?: string): HTMLButtonElement;
  /** Runs an action, and shows its failure unless the exercise has been closed meanwhile. */
  guard(action: () => unknown): Promise<void>;
  /** Rejects if the exercise is closed meanwhile. */
  whileOpen<T>(pending: Promise<T>): Promise<T>;
  stage(stage: Stage): void;
  say(tone: "right" | "wrong" | "", ...reasons: Reason[]): string;
  tell(verdict: Verdict, praise?: string): string;
  /** Tells the verdict on an answer that was given earlier. A student comes back to a wrong one without its
   * refutation, and a preview is a teacher's look at it. Says whether it was told. */
  retell(verdict: Verdict): boolean;
  judge(answer: Answer): Promise<Verdict>;
  /** Has the answer judged, shown by `show`, kept and reported. */
  attempt(answer: Answer, show: (verdict: Verdict) => void, ...preface: Reason[]): Promise<void>;
  keep(): void;
}

/** An exercise on the screen. */
export interface Play {
  /** It stands under the exercise's text. */
  prompt: HTMLElement[];
  /** The form's fields and buttons, and what stands above and below the feedback. */
  controls: HTMLElement[];
  above?: HTMLElement;
  below?: HTMLElement;
  /** Sets the figure up, with the student's earlier answer or the one that was handed in. */
  start(): Promise<void>;
  /** Reads the answer, and has it judged. */
  submit(): Promise<void>;
  /** Shows a right answer. */
  reveal(): Promise<void>;
}

/** On paper a point is named, and not clicked. */
export interface Pen {
  words: Words;
  nameOf(point: number): string;
}

export interface Question {
  text: string;
  /** Its picture, if it has one. */
  stage?: Stage;
  /** Other points than the variant's. */
  scene?: LabelledScene;
  /** Statements to tick, in place of a line for the answer. */
  choices?: string[];
  /** Enough to mark any answer. */
  key: string;
}

/** What a teacher has put in the form "Make an exercise", and in the figure behind it. */
export interface Draft {
  view: View;
  /** The pair on show, unless each student has points of their own. */
  pair?: Pair;
  goal?: number;
  tolerance?: number;
  statements: string[];
}

/** A task's entry in that form. */
export interface Offer {
  label: string;
  /** The form's fields that it reads, with their labels. */
  asks?: Partial<Record<"goal" | "tolerance" | "statements", string>>;
  make(draft: Draft): { task: Partial<TaskFields>; prompt: string };
}

export interface Task {
  /** The JSON schema of each field of its own. */
  fields: Record<string, object>;
  /** Those of them that are only words, which a translation may change. */
  wording?: string[];
  /** It can shun the scenes in which the farthest pairs are right. */
  shuns?: boolean;
  /** It asks for one decision after another. */
  isRun?: boolean;
  offers: Offer[];
  /** Throws a `Fault` for what the schema cannot say. */
  check(exercise: Exercise, facts: { size: number; hasWalls: boolean }): void;
  vary: Vary;
  play(desk: Desk): Play;
  judge(variant: Variant, answer: Answer): Promise<Verdict>;
  /** One right answer. */
  solve(variant: Variant): Promise<Answer>;
  /** Its questions on paper. With none, the sheet says that it is not for paper. */
  print(variant: Variant, pen: Pen): Promise<Question[]>;
  /** The most characters that an answer takes in a course system's record. Stored interactions depend on it. */
  longestAnswer(exercise: Exercise): number;
}

/** For a task whose answer is a few numbers. */
export const shortAnswer = (): number => 24;
