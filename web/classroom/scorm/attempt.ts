// One visit to an assignment inside a course system. Every commit carries all the work, and so does every launch.
import { isAnswered, isWorkOn, solvedIn, type Work } from "../answers.js";
import type { Assignment } from "../assignment.js";
import type { Exercise } from "../format.js";
import { progress } from "../progress.js";
import { Copy } from "./copy.js";
import { entryOf, readRecord, respelled, type SavedWork } from "./record.js";
import { LmsError, Runtime } from "./runtime.js";

const RETRY_MS = [2000, 4000, 8000, 15_000, 30_000];

/** Tells the student what becomes of their marks. With an error's `code`, they are not being sent. */
export type Tell = (phrases: string[], code?: string) => void;

/** The fields that a gradebook rests on. There is no score before there is an answer. */
interface Marks {
  record: string;
  score?: number;
  status: string;
}

/** Moodle posts only the fields that differ from its last try, even if that failed, and calls an empty post a success.
 * After a commit of these marks every true one differs again. They hold the same work, and never claim more. */
const understated = ({ record, score, status }: Marks): Marks => ({
  record: respelled(record),
  score: score && Math.round(100 * score - 1) / 100,
  status: status === "completed" ? "incomplete" : status,
});

function clockTime(milliseconds: number): string {
  const seconds = Math.min(Math.round(milliseconds / 1000), 9999 * 3600);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

const copyPhrase = () => progress.warning ?? "lms.copy";

class Attempt {
  private readonly started = Date.now();
  private readonly copy: Copy;
  private readonly hadWork: boolean;
  private readonly isForCredit: boolean;
  private readonly isReview: boolean;
  /** The entries that the system's report of interactions has. */
  private readonly reported = new Set<string>();
  /** The record of the last commit, whatever became of it. */
  private sent = "";
  private failure: { code: string; count: number } | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private isFinished = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly exercises: Exercise[],
    private readonly tell: Tell,
  ) {
    // A system that never saw the last visit end refuses this, and still answers.
    runtime.tryTo("Initialize", "");
    this.isReview = /^(?:review|browse)$/.test(this.get("lesson_mode"));
    this.isForCredit = this.get("credit") !== "no-credit";
    const { handed, fault } = this.readBack();
    this.hadWork = Boolean(handed?.others.length);
    this.copy = new Copy(
      exercises,
      { id: this.get("student_id"), name: this.get("student_name") },
      handed,
      this.isReview,
    );
    for (const work of handed?.work ?? []) this.reported.add(entryOf(work, progress.load().seed));

    if (this.isReview) {
      const received = handed?.work.filter(({ correct }) => correct).length ?? 0;
      tell(solvedIn(progress.load(), exercises) > received ? ["lms.review", "lms.review-unsent"] : ["lms.review"]);
    } else if (fault) {
      // Moodle completes an attempt that ends with no status.
      if (this.get("lesson_status") === "not attempted") this.tryToSet("core.lesson_status", "incomplete");
      const warn = () => tell(["lms.unreadable", copyPhrase()], fault);
      progress.addEventListener("change", warn);
      warn();
    } else {
      progress.addEventListener("change", () => this.update());
      addEventListener("pageshow", (event) => event.persisted && this.resume());
      this.send();
    }
    addEventListener("pagehide", (event) => this.leave(event.persisted));
  }

  private get(name: string): string {
    return this.runtime.tryTo("GetValue", `cmi.core.${name}`);
  }

  private set(name: string, value: string | number): void {
    this.runtime.call("SetValue", `cmi.${name}`, String(value));
  }

  private tryToSet(name: string, value: string | number): void {
    this.runtime.tryTo("SetValue", `cmi.${name}`, String(value));
  }

  /** Whether there is work is told by the work itself. `entry` says "resume" too when none was ever saved. */
  private readBack(): { handed?: SavedWork; fault?: string } {
    try {
      const text = this.runtime.call("GetValue", "cmi.suspend_data");
      return text.trim() === "" ? {} : { handed: readRecord(text, this.exercises) };
    } catch (error) {
      return { fault: error instanceof LmsError ? error.code : "suspend_data" };
    }
  }

  private answered(): Work[] {
    const { work } = progress.load();
    return this.exercises.flatMap((exercise) => work.filter((done) => isWorkOn(done, exercise) && isAnswered(done)));
  }

  private marks(): Marks {
    const share = solvedIn(progress.load(), this.exercises) / this.exercises.length;
    // Work on a package that this one replaced has left a score, which must not stand.
    const hasScore = this.answered().length > 0 || (this.hadWork && this.get("score.raw") !== "");
    return {
      record: this.copy.textOf(progress.load()),
      score: hasScore ? Math.round(10_000 * share) / 100 : undefined,
      status: this.get("lesson_status") === "passed" ? "passed" : share === 1 ? "completed" : "incomplete",
    };
  }

  private setMarks({ record, score, status }: Marks): void {
    this.set("suspend_data", record);
    this.set("core.exit", "suspend");
    if (status !== "passed") this.set("core.lesson_status", status);
    if (score === undefined) return;
    this.tryToSet("core.score.min", 0);
    this.tryToSet("core.score.max", 100);
    this.set("core.score.raw", score);
  }

  /** For the system's reports; the record is what a teacher checks again. Returns the entries that it has added. */
  private setInteractions(): string[] {
    return this.answered().flatMap((work) => {
      const entry = entryOf(work, progress.load().seed);
      const count = this.reported.has(entry) ? "" : this.runtime.tryTo("GetValue", "cmi.interactions._count");
      if (count === "") return [];
      const fields = {
        id: work.exercise.id,
        type: "fill-in",
        student_response: entry.slice(entry.lastIndexOf(":") + 2).slice(0, 255),
        result: work.correct ? "correct" : "wrong",
      };
      for (const [name, value] of Object.entries(fields)) this.tryToSet(`interactions.${count}.${name}`, value);
      return [entry];
    });
  }

  private update(): void {
    if (this.copy.textOf(progress.load()) !== this.sent) this.send();
    else this.showState();
  }

  private showState(): void {
    if (this.failure) this.tell(["lms.failed", copyPhrase()], this.failure.code);
    else this.tell([this.isForCredit ? "lms.sent" : "lms.no-credit"]);
  }

  private send(): void {
    clearTimeout(this.retry);
    const marks = this.marks();
    const earlier = this.failure;
    this.sent = marks.record;
    try {
      this.setMarks(marks);
      // Interactions can only be added to, so they wait until the system works.
      const entries = earlier ? [] : this.setInteractions();
      this.runtime.call("Commit", "");
      for (const entry of entries) this.reported.add(entry);
      this.failure = undefined;
      if (earlier) this.send();
    } catch (error) {
      const count = earlier?.count ?? 0;
      this.failure = { code: (error as LmsError).code, count: count + 1 };
      this.prepareResend(marks);
      this.retry = setTimeout(() => this.send(), RETRY_MS[Math.min(count, RETRY_MS.length - 1)]);
    }
    this.showState();
  }

  /** Leaves the true marks set and unposted, so that the next commit sends them all, whoever makes it. */
  private prepareResend(marks: Marks): void {
    try {
      this.setMarks(understated(marks));
      this.runtime.tryTo("Commit", "");
      this.setMarks(marks);
    } catch {} // It takes no values at all, and the retry will find out if that has changed.
  }

  /** A page in the back-forward cache `mayReturn`, so its attempt stays open. No answer here can be trusted. */
  private leave(mayReturn: boolean): void {
    if (this.isFinished) return;
    clearTimeout(this.retry);
    if (!this.isReview) {
      this.tryToSet("core.exit", "suspend");
      this.tryToSet("core.session_time", clockTime(Date.now() - this.started));
      this.runtime.tryTo("Commit", "");
    }
    this.isFinished = !mayReturn;
    if (this.isFinished) this.runtime.tryTo("Finish", "");
  }

  /** The system may have ended the attempt meanwhile, and may have lost the commit that was made on leaving. */
  private resume(): void {
    if (this.get("lesson_status") === "") this.runtime.tryTo("Initialize", "");
    this.isFinished = false;
    if (this.failure) this.prepareResend(this.marks());
    this.send();
  }
}

/** Takes the student and their work from the course system, and reports to it from now on. False if there is none. */
export function joinCourse({ exercises }: Assignment, tell: Tell): boolean {
  const runtime = Runtime.find();
  if (runtime) new Attempt(runtime, exercises, tell);
  else tell(["lms.absent"]);
  return runtime !== undefined;
}
