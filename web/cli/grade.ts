import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { readAssignment } from "../classroom/assignment.js";
import { readExercise } from "../classroom/format.js";
import { grade, gradebookCsv } from "../classroom/grade.js";
import { parseCall } from "./call.js";
import { readBytes, writeText } from "./files.js";

/** A folder stands for the JSON files anywhere inside it. */
async function filesOf(path: string): Promise<string[]> {
  const names = await readdir(path, { recursive: true }).catch(() => undefined);
  return (
    names
      ?.filter((name) => /\.json$/i.test(name))
      .sort()
      .map((name) => join(path, name)) ?? [path]
  );
}

export async function gradeCommand(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseCall(
    args,
    { exercise: { type: "string", multiple: true }, assignment: { type: "string" }, out: { type: "string" } },
    1,
    Infinity,
  );
  const exercises = await Promise.all((flags.exercise ?? []).map(async (path) => readExercise(await readBytes(path))));
  const paths = (await Promise.all(positionals.map(filesOf))).flat();
  const gradebook = await grade(
    paths.map((name) => ({ name, read: () => readBytes(name) })),
    exercises,
    flags.assignment === undefined ? undefined : readAssignment(await readBytes(flags.assignment)),
  );
  if (flags.out === undefined) process.stdout.write(gradebookCsv(gradebook));
  else await writeText(flags.out, `\uFEFF${gradebookCsv(gradebook)}`);
  console.error(
    `Graded ${paths.length - gradebook.damaged} of ${paths.length} files.${gradebook.damaged > 0 ? " The notes column says what is wrong with the others." : ""}`,
  );
  if (gradebook.damaged === paths.length) process.exitCode = 1;
}
