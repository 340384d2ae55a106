// Brings fields to a course system whose answers cannot be trusted. When the connection is refused, Moodle falls back
// on a beacon and reports success. So a commit counts as failed too if the server does not answer just after it, and
// a new score is repeated for a while whatever was reported.
import { type Fields, understated } from "./fields.js";
import { GENERAL_ERROR, isServerUp, type LmsError, type Runtime } from "./runtime.js";

const PAUSES_MS = [2000, 4000, 8000, 15_000, 30_000];
/** Repeating for ever would let a forgotten tab overwrite what the student does next on another computer. */
const DOUBT_MS = 150_000;
/** A system need not implement the others. */
const REQUIRED = ["suspend_data", "core.exit", "core.lesson_status", "core.score.raw"];

export class Sender {
  /** The code of the last failure, until a commit succeeds. */
  failure: string | undefined;
  private fields: Fields = new Map();
  /** What the run-time has been given. Some keep every value that is set, so none is set twice. */
  private readonly given: Fields = new Map();
  /** Until when the fields are repeated, or 0. */
  private doubtUntil = 0;
  private pauses = 0;
  private commits = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** A page may be forbidden to ask, or have come from no server. */
  private readonly canProbe = isServerUp();

  /** `trusted` has what the system is known to hold. `changed` is called when `failure` may have changed. */
  constructor(
    private readonly runtime: Runtime,
    private trusted: Fields,
    private readonly changed: () => void,
  ) {}

  send(fields: Fields): void {
    const score = (all: Fields) => all.get("core.score.raw") || undefined;
    if (score(fields) !== (score(this.fields) ?? score(this.trusted))) this.doubt();
    this.fields = fields;
    this.commit();
  }

  /** Sends everything anew, as after a visit's end that was not one. */
  resend(fields: Fields): void {
    this.given.clear();
    this.fields = fields;
    this.understate();
    this.commit();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.commits++;
  }

  private doubt(): void {
    [this.doubtUntil, this.pauses] = [Date.now() + DOUBT_MS, 0];
  }

  private give(name: string, value: string, isRequired = false): void {
    if (this.given.get(name) === value) return;
    this.runtime[isRequired ? "call" : "tryTo"]("SetValue", `cmi.${name}`, value);
    this.given.set(name, value);
  }

  /** Leaves the true values set and unposted, so that the next commit sends them all, whoever makes it. */
  private understate(): void {
    const doubtful = [...this.fields].filter(([name, value]) => this.trusted.get(name) !== value);
    for (const [name, value] of doubtful) this.give(name, understated(name, value));
    this.runtime.tryTo("Commit", "");
    for (const [name, value] of doubtful) this.give(name, value);
  }

  private async commit(): Promise<void> {
    this.stop();
    const commit = this.commits;
    let failure: string | undefined;
    try {
      for (const [name, value] of this.fields) this.give(name, value, REQUIRED.includes(name));
      this.runtime.call("Commit", "");
    } catch (error) {
      failure = (error as LmsError).code;
    }
    if (!failure && (await this.canProbe) && !(await isServerUp())) failure = GENERAL_ERROR;
    if (commit !== this.commits) return;
    if (this.failure && !failure) this.doubt();
    this.failure = failure;
    if (failure) {
      this.understate();
      this.given.clear(); // It may have refused them.
    }
    if (failure || this.doubtUntil > 0) this.pause();
    this.changed();
  }

  private pause(): void {
    this.timer = setTimeout(() => this.repeat(), PAUSES_MS[Math.min(this.pauses++, PAUSES_MS.length - 1)]);
  }

  private repeat(): void {
    if (this.failure) this.commit();
    else if (Date.now() > this.doubtUntil) [this.trusted, this.doubtUntil, this.pauses] = [this.fields, 0, 0];
    // From a hidden page Moodle sends beacons, and the understated one could arrive last.
    else if (document.hidden) this.pause();
    else {
      this.understate();
      this.commit();
    }
  }
}
