import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { DiskDepthError } from "../base/error.js";
import { readAssignment } from "../classroom/assignment.js";
import { readExercise } from "../classroom/format.js";
import { grade, gradebookCsv } from "../classroom/grade.js";
import { readReport } from "../classroom/scorm/report.js";
import { parseCall, printable } from "./call.js";
import { readBytes, writeText } from "./files.js";

/** A folder stands for the JSON files anywhere inside it, and for the texts and workbooks that have records. */
async function filesOf(path: string): Promise<string[]> {
  const names = await readdir(path, { recursive: true }).catch(() => undefined);
  if (!names) return [path];
  const files: string[] = [];
  for (const file of names.sort().map((name) => join(path, name))) {
    if (/\.json$/i.test(file)) files.push(file);
    else if (/\.(?:txt|[ct]sv|xlsx|ods)$/i.test(file))
      await readBytes(file)
        .then(readReport)
        .then(
          () => files.push(file),
          (error: Error) => console.error(printable(`Passed over ${file}. ${error.message}`)),
        );
  }
  return files;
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
  if (paths.length === 0)
    throw new DiskDepthError("bad-file", `There is no file of answers, record or report in ${positionals.join(", ")}.`);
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
