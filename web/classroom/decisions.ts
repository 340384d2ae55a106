// A run is an exercise that asks for one decision after another. Its decisions follow from the variant alone, so
// the command grades a run as the page does.
import { Fault, hash } from "./exercise.js";
import { pairList } from "./stage.js";
import {
  type Answer,
  incomplete,
  type Pen,
  type Question,
  type Reason,
  right,
  type Stage,
  type Verdict,
  wrong,
} from "./task.js";
import { ATTEMPTS_AGAINST_FAR_PAIRS, farPairs, type Variant, type Vary, varied } from "./variant.js";

/** New runs are of this edition. An answer that names none was given to the first, and is marked by that. */
export const EDITION = 2;

export interface Decision {
  ask: Reason;
  /** How many points to select, or 0 for a number. */
  size: 0 | 1 | 2;
  /** Every choice that is accepted. The run goes on from the first. */
  valid: number[][];
  asking: Stage;
  /** Shows a valid choice and says why it is right, which refutes a wrong one. */
  outcome(choice: number[]): { after: Stage; why: Reason };
  /** Where paper needs other words or another picture than the screen. Null leaves the decision out. */
  onPaper?: ((pen: Pen) => Promise<Partial<Question>> | Partial<Question>) | null;
}

/** What makes a kind of run. */
export interface Script {
  vary: Vary;
  decide(variant: Variant, edition: number): Promise<Decision[]>;
}

const keyOf = (choice: number[]) => String([...choice].sort((a, b) => a - b));

/** The choice may come from a file, so nothing about it is trusted. */
export const accepts = ({ valid }: Decision, choice: unknown): boolean =>
  Array.isArray(choice) && choice.every(Number.isInteger) && valid.some((right) => keyOf(right) === keyOf(choice));

/** The whole numbers from `low` to `high`, as choices. */
export const numbers = (low: number, high = low): number[][] =>
  Array.from({ length: high - low + 1 }, (_, i) => [low + i]);

/** All that a decision accepts, in words. */
export function validIn({ size, valid }: Decision, pen: Pen): string {
  if (size === 0)
    return valid.length > 1
      ? pen.words.say("paper.key-range", { low: valid[0][0], high: valid[valid.length - 1][0] })
      : `${valid[0]}`;
  const list =
    size === 2
      ? pairList(valid, pen)
      : valid
          .flat()
          .sort((a, b) => a - b)
          .map(pen.nameOf)
          .join(", ");
  return list.includes(",") ? pen.words.say("paper.key-any", { list }) : list;
}

/** A run's points and decisions in one round. Points are passed over if they leave nothing to decide, or if the task
 * wants the far pairs to fail at some decision and they do not. */
export async function roundOf(
  script: Script,
  first: Variant,
  round: number,
  edition: number,
): Promise<{ variant: Variant; decisions: Decision[] }> {
  const { exercise, seed } = first;
  for (let attempt = 0; attempt < (exercise.task.notFarthest ? ATTEMPTS_AGAINST_FAR_PAIRS : 10); attempt++) {
    const variant =
      round + attempt === 0 ? first : await varied(exercise, hash(`${round} ${attempt} ${seed}`), script.vary);
    const decisions = await script.decide(variant, edition);
    const fails = (pair: number[]) => decisions.some((decision) => decision.size === 2 && !accepts(decision, pair));
    if (decisions.length > 0 && farPairs(variant.scene, exercise.task).every(fails)) return { variant, decisions };
  }
  if (exercise.task.notFarthest) throw new Fault("task.notFarthest", "leaves nothing to decide among these points");
  throw new Fault("task", "has nothing to decide among these points");
}

export const editionOf = ({ edition }: Answer): number => (edition === EDITION ? EDITION : 1);

export async function judgeRun(script: Script, variant: Variant, answer: Answer): Promise<Verdict> {
  const { round = 0, choices } = answer;
  if (!Number.isSafeInteger(round) || !Array.isArray(choices)) return incomplete("ask.run");
  const { decisions } = await roundOf(script, variant, round, editionOf(answer));
  if (choices.length !== decisions.length) return incomplete("ask.run");
  const count = decisions.filter((decision, i) => !accepts(decision, choices[i])).length;
  return count === 0 ? right(undefined, ["run.all-right"]) : wrong(undefined, ["run.some-wrong", { count }]);
}

/** One decision of each kind. A later picture of the same points would show an earlier answer, so each comes from a
 * round of its own; and where all rounds have the same points, there is only one. */
export async function printRun(script: Script, first: Variant, pen: Pen): Promise<Question[]> {
  const [questions, kinds] = [[] as Question[], new Set<string>()];
  for (let round = 0; round < (first.exercise.generator ? 4 : 1); round++) {
    const { variant, decisions } = await roundOf(script, first, round, EDITION);
    const decision = decisions.find(({ ask, onPaper }) => onPaper !== null && !kinds.has(ask[0]));
    if (!decision) continue;
    kinds.add(decision.ask[0]);
    const own = { text: pen.words.say(...decision.ask), stage: decision.asking, key: validIn(decision, pen) };
    questions.push({ ...own, scene: variant.scene, ...(await decision.onPaper?.(pen)) });
  }
  return questions;
}
