// One visit to an assignment inside a course system. Every commit carries all the work, and so does every launch.
import { isAnswered, isWorkOn, solvedIn } from "../answers.js";
import type { Assignment } from "../assignment.js";
import type { Exercise } from "../exercise.js";
import { progress } from "../progress.js";
import { Copy } from "./copy.js";
import { type Fields, interactionsOf } from "./fields.js";
import { readRecord, type SavedWork } from "./record.js";
import { LmsError, Runtime } from "./runtime.js";
import { Sender } from "./sender.js";

/** Tells the student what becomes of their marks. With an error's `code`, they are not being sent. */
export type Tell = (phrases: string[], code?: string) => void;

function clockTime(milliseconds: number): string {
  const seconds = Math.min(Math.round(milliseconds / 1000), 9999 * 3600);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

const copyPhrase = () => progress.warning ?? "lms.copy";

class Attempt {
  private readonly started = Date.now();
  private readonly mode: string;
  private readonly isReview: boolean;
  /** The marks that the system had at the launch. */
  private readonly held: Fields;
  private readonly handed: SavedWork | undefined;
  /** Why the system's record could not be read. */
  private readonly fault: string | undefined;
  private readonly copy: Copy;
  private sender: Sender | undefined;
  /** The record of the last commit, whatever became of it. */
  private sent = "";
  private isFinished = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly exercises: Exercise[],
    private readonly tell: Tell,
  ) {
    // A system that never saw the last visit end refuses this, and still answers.
    runtime.tryTo("Initialize", "");
    this.mode = this.get("lesson_mode");
    this.isReview = this.mode === "review" || this.mode === "browse";
    this.held = new Map(["lesson_status", "score.raw"].map((name) => [`core.${name}`, this.get(name)]));
    // Moodle completes an attempt that ends with no status, even in a preview.
    if (this.get("lesson_status") === "not attempted") {
      this.set("lesson_status", this.isReview ? "browsed" : "incomplete");
      // Left until the end, it could replace the status of work done meanwhile in another tab.
      if (this.isReview) runtime.tryTo("Commit", "");
    }
    // Whether there is work is told by the work itself. `entry` says "resume" too when none was ever saved.
    try {
      const text = runtime.call("GetValue", "cmi.suspend_data");
      if (text.trim() !== "") this.handed = readRecord(text, exercises);
    } catch (error) {
      this.fault = error instanceof LmsError ? error.code : "suspend_data";
    }
    const student = { id: this.get("student_id"), name: this.get("student_name") };
    this.copy = new Copy(exercises, student, this.handed, this.isReview);
    addEventListener("pagehide", (event) => this.leave(event.persisted));
  }

  async start(): Promise<void> {
    await progress.restore();
    if (this.isFinished) return;
    progress.save();
    if (this.isReview) this.tell(this.reviewPhrases());
    else if (this.fault) {
      const warn = () => this.tell(["lms.unreadable", copyPhrase()], this.fault);
      progress.addEventListener("change", warn);
      warn();
    } else this.keepSending();
  }

  private get(name: string): string {
    return this.runtime.tryTo("GetValue", `cmi.core.${name}`);
  }

  private set(name: string, value: string): void {
    this.runtime.tryTo("SetValue", `cmi.core.${name}`, value);
  }

  private reviewPhrases(): string[] {
    const solved = solvedIn(progress.load(), this.exercises);
    if (solved > (this.handed?.work.filter(({ correct }) => correct).length ?? 0))
      return ["lms.review", "lms.review-unsent"];
    return this.mode === "review" && solved < this.exercises.length
      ? ["lms.review", "lms.review-open"]
      : ["lms.review"];
  }

  private keepSending(): void {
    const isForCredit = this.get("credit") !== "no-credit";
    const showState = () =>
      sender.failure
        ? this.tell(["lms.failed", copyPhrase()], sender.failure)
        : this.tell([isForCredit ? "lms.sent" : "lms.no-credit"]);
    const sender = new Sender(this.runtime, this.held, showState);
    this.sender = sender;
    const update = () => {
      const record = this.copy.textOf(progress.load());
      if (record !== this.sent && !this.isFinished) sender.send(this.fields());
      this.sent = record;
      showState();
    };
    progress.addEventListener("change", update);
    addEventListener("pageshow", (event) => event.persisted && this.resume(sender));
    update();
  }

  /** There is no score before there is an answer. */
  private fields(): Fields {
    const answers = progress.load();
    const share = solvedIn(answers, this.exercises) / this.exercises.length;
    const fields = new Map([
      ["suspend_data", this.copy.textOf(answers)],
      ["core.exit", "suspend"],
    ]);
    if (this.get("lesson_status") !== "passed")
      fields.set("core.lesson_status", share === 1 ? "completed" : "incomplete");
    const hasAnswer = answers.work.some(
      (work) => isAnswered(work) && this.exercises.some((own) => isWorkOn(work, own)),
    );
    // Work on a package that this one replaced has left a score, which must not stand.
    if (hasAnswer || (this.handed?.others.length && this.get("score.raw") !== "")) {
      fields.set("core.score.min", "0").set("core.score.max", "100");
      fields.set("core.score.raw", String(Math.round(10_000 * share) / 100));
    }
    return new Map([...fields, ...interactionsOf(answers, this.exercises)]);
  }

  /** A page in the back-forward cache `mayReturn`, so its attempt stays open. No answer here can be trusted. */
  private leave(mayReturn: boolean): void {
    if (this.isFinished) return;
    this.sender?.stop();
    if (!this.isReview) {
      this.set("exit", "suspend");
      this.set("session_time", clockTime(Date.now() - this.started));
      this.runtime.tryTo("Commit", "");
    }
    this.isFinished = !mayReturn;
    if (this.isFinished) this.runtime.tryTo("Finish", "");
  }

  /** The system may have ended the attempt meanwhile, and may have lost the commit that was made on leaving. */
  private resume(sender: Sender): void {
    if (this.get("lesson_status") === "") this.runtime.tryTo("Initialize", "");
    this.isFinished = false;
    sender.resend(this.fields());
  }
}

/** Takes the student and their work from the course system, and reports to it from now on. False if there is none. */
export async function joinCourse({ exercises }: Assignment, tell: Tell): Promise<boolean> {
  const runtime = Runtime.find();
  if (runtime) await new Attempt(runtime, exercises, tell).start();
  else tell(["lms.absent"]);
  return runtime !== undefined;
}
