import { counted } from "../../base/names.js";

/** Counts the rows that share an oddity, for one warning about them all. */
export class Tally {
  private count = 0;
  private first = "";

  /** `sentence` gets the count with its noun, as in "2 rows". */
  constructor(
    private readonly sentence: (rows: string) => string,
    private readonly noun = "row",
  ) {}

  add(row: number, detail = ""): void {
    if (this.count++ === 0) this.first = `${this.noun} ${row}${detail && `, ${detail}`}`;
  }

  warnings(): string[] {
    return this.count === 0 ? [] : [`${this.sentence(counted(this.count, this.noun))}; the first is ${this.first}.`];
  }
}

/** Positions have a third number all, or none. One that differs may be two numbers with a stray separator in them. */
export class Heights extends Tally {
  private usual: boolean | undefined;

  constructor(noun: string) {
    super(
      (rows) => `A third number is taken as a height, and unlike the first, ${rows} may have or lack one by mistake`,
      noun,
    );
  }

  note(hasHeight: boolean, row: number): void {
    this.usual ??= hasHeight;
    if (hasHeight !== this.usual) this.add(row);
  }
}
