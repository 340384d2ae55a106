// One visit to an assignment inside a course system.
import { make } from "../../base/dom.js";
import type { Words } from "../../base/words.js";
import type { Assignment } from "../assignment.js";
import { hash } from "../format.js";
import { freshAnswers, isWorkOn, merged, progress, solvedIn } from "../progress.js";
import { entryOf, readRecord, recordText } from "./record.js";
import { LmsError, Runtime } from "./runtime.js";

const RETRY_MS = [2000, 4000, 8000, 15_000, 30_000];

function clockTime(milliseconds: number): string {
  const seconds = Math.min(Math.round(milliseconds / 1000), 9999 * 3600);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

class Attempt {
  private readonly started = Date.now();
  private readonly others: string[];
  private readonly reported = new Set<string>();
  private readonly isReview: boolean;
  private sent = "";
  private failures = 0;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private isOver = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly assignment: Assignment,
    private readonly tell: (key: string, code?: string) => void,
  ) {
    runtime.call("Initialize", "");
    addEventListener("pagehide", () => this.finish());
    const get = (name: string) => runtime.tryTo("GetValue", `cmi.core.${name}`);
    const [id, student] = [get("student_id"), get("student_name")];
    this.isReview = /^(?:review|browse)$/.test(get("lesson_mode"));
    // Whether there is work is told by the work itself. `entry` says "resume" too when none was ever saved.
    const saved = runtime.call("GetValue", "cmi.suspend_data");
    const record = saved.trim() === "" ? undefined : readRecord(saved, assignment.exercises);
    const seed = record?.seed ?? 1 + (hash(id) % 999_999);
    this.others = record?.others ?? [];
    for (const work of record?.work ?? []) this.reported.add(entryOf(work, seed));

    // The browser keeps a copy until the system has it, so that a failed commit loses nothing.
    const key = `disk-depth:unsent:${hash(`${id} ${student} ${location.pathname.replace(/\/\d+\/[^/]*$/, "")}`)}`;
    progress.useKey(this.isReview ? undefined : key, freshAnswers(student, seed));
    progress.save((answers) =>
      Object.assign(answers, { student, seed, work: merged(record?.work ?? [], answers.work) }),
    );
    if (this.isReview) {
      tell("lms.review");
      return;
    }
    progress.addEventListener("change", () => this.send());
    this.send();
  }

  private set(name: string, value: string | number): void {
    this.runtime.call("SetValue", `cmi.${name}`, String(value));
  }

  /** For the system's reports. The record itself is what a teacher checks again. */
  private reportAnswers(): void {
    const { seed, work } = progress.load();
    for (const exercise of this.assignment.exercises) {
      const done = work.find((other) => isWorkOn(other, exercise));
      const entry = done?.answer && entryOf(done, seed);
      if (!done || !entry || this.reported.has(entry)) continue;
      const count = this.runtime.tryTo("GetValue", "cmi.interactions._count");
      if (count === "") return;
      const answer = entry.slice(entry.lastIndexOf(":") + 2).slice(0, 255);
      const fields = {
        id: exercise.id,
        type: "fill-in",
        student_response: answer,
        result: done.correct ? "correct" : "wrong",
      };
      for (const [name, value] of Object.entries(fields))
        this.runtime.tryTo("SetValue", `cmi.interactions.${count}.${name}`, value);
      this.reported.add(entry);
    }
  }

  private send(): void {
    const { exercises } = this.assignment;
    const text = recordText(progress.load(), exercises, this.others);
    const isSent = text === this.sent && this.failures === 0;
    if (isSent) progress.dropCopy();
    if (isSent || this.isOver) return;
    clearTimeout(this.retry);
    try {
      const solved = solvedIn(progress.load(), exercises);
      this.set("suspend_data", text);
      this.set("core.exit", "suspend");
      for (const [name, value] of Object.entries({ min: 0, max: 100 }))
        this.runtime.tryTo("SetValue", `cmi.core.score.${name}`, String(value));
      this.set("core.score.raw", Math.round((10_000 * solved) / exercises.length) / 100);
      const isPassed = this.runtime.tryTo("GetValue", "cmi.core.lesson_status") === "passed";
      if (!isPassed) this.set("core.lesson_status", solved === exercises.length ? "completed" : "incomplete");
      this.reportAnswers();
      this.runtime.call("Commit", "");
      [this.sent, this.failures] = [text, 0];
      progress.dropCopy();
      this.tell("lms.sent");
    } catch (error) {
      this.tell("lms.failed", (error as LmsError).code);
      this.retry = setTimeout(() => this.send(), RETRY_MS[Math.min(this.failures++, RETRY_MS.length - 1)]);
    }
  }

  private finish(): void {
    if (this.isOver) return;
    if (this.failures > 0) this.send();
    this.isOver = true;
    clearTimeout(this.retry);
    if (this.sent !== "") this.runtime.tryTo("SetValue", "cmi.core.session_time", clockTime(Date.now() - this.started));
    else if (!this.isReview) this.runtime.tryTo("SetValue", "cmi.core.exit", "suspend");
    this.runtime.tryTo("Finish", "");
  }
}

/** Takes the student and their work from the course system, if there is one, and reports to it from now on. */
export function joinCourse(assignment: Assignment, words: Words): { notice: HTMLElement; inCourse: boolean } {
  const notice = make("p", { class: "sending", role: "status" });
  const tell = (key: string, code = "") => {
    notice.classList.toggle("failed", code !== "");
    notice.textContent = words.say(key, { code });
  };
  const runtime = Runtime.find();
  if (!runtime) tell("lms.absent");
  try {
    return { notice, inCourse: runtime !== undefined && Boolean(new Attempt(runtime, assignment, tell)) };
  } catch (error) {
    tell("lms.unreadable", error instanceof LmsError ? error.code : "suspend_data");
    return { notice, inCourse: false };
  }
}
