// The browser's copy of one student's work in one activity of a course system.
//
// It is never deleted. A "true" from the system is no proof that the work arrived. Nor is work safe that a later launch
// hands back: a tab left open on another computer can still overwrite it, since SCORM cannot read before it writes.
import { storedText } from "../../base/local-storage.js";
import { type Answers, checkAnswers, freshAnswers, merged } from "../answers.js";
import { type Exercise, hash } from "../exercise.js";
import { type Place, progress } from "../progress.js";
import { mergedOthers, readRecord, recordText, type SavedWork } from "./record.js";

export interface Student {
  id: string;
  name: string;
}

/** Moodle puts a package's revision last in its address, and the copy must outlive a replaced package. */
const activity = () => location.pathname.replace(/\/\d+\/[^/]*$/, "");

export class Copy {
  private others: string[];

  /** Makes what the system `handed` back the page's progress, which then takes in the copy. */
  constructor(
    private readonly exercises: Exercise[],
    student: Student,
    handed: SavedWork | undefined,
    isReview: boolean,
  ) {
    const blank = freshAnswers(student.name, handed?.seed ?? 1 + (hash(student.id) % 999_999));
    this.others = handed?.others ?? [];
    const place: Place = {
      // Without an id, a copy could not be told from the next student's.
      key: student.id === "" ? undefined : `disk-depth:course:${JSON.stringify([student.id, activity()])}`,
      read: (text) => {
        const { work, others } = readRecord(text, exercises);
        this.others = mergedOthers(this.others, others);
        return { ...blank, work };
      },
      write: isReview ? undefined : (answers) => this.textOf(answers),
      warning: isReview ? "lms.not-kept" : "lms.no-copy",
    };
    progress.moveTo(place, { ...blank, work: merged(handed?.work ?? [], unsentWork(student)) });
  }

  /** The record of all the work so far. */
  textOf(answers: Answers): string {
    return recordText(answers, this.exercises, this.others);
  }
}

/** Release 4b085f5 kept its copy under another key, as a file of answers. */
function unsentWork({ id, name }: Student): Answers["work"] {
  try {
    const text = storedText(`disk-depth:unsent:${hash(`${id} ${name} ${activity()}`)}`);
    const { student, work } = checkAnswers(JSON.parse(text ?? ""));
    return student === name && id + name !== "" ? work : [];
  } catch {
    return [];
  }
}
