import { assignmentText, readAssignment } from "../classroom/assignment.js";
import { assignmentPage, runnerFor } from "../classroom/offline.js";
import { scormPackage } from "../classroom/scorm/package.js";
import { variantOf } from "../classroom/tasks.js";
import { BadCall, parseCall } from "./call.js";
import { readBytes, writeText } from "./files.js";
import { readBuilt } from "./package-file.js";

export async function packCommand(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseCall(args, { out: { type: "string" }, lang: { type: "string" } }, 1, 1);
  const { out = "", lang = "en" } = flags;
  if (!/\.(?:zip|html?)$/i.test(out))
    throw new BadCall("pack needs --out FILE.zip for SCORM, or --out FILE.html for one page.");
  if (lang !== "en" && lang !== "es") throw new BadCall('--lang must be "en" or "es".');
  const assignment = readAssignment(await readBytes(positionals[0]));
  // Refuse here what a student's page would refuse.
  for (const exercise of assignment.exercises) {
    await variantOf(exercise, 1).catch((error: Error) => {
      throw Object.assign(error, { message: `${exercise.id}: ${error.message}` });
    });
  }
  const runner = await runnerFor(assignmentText(assignment), readBuilt);
  await writeText(out, (/\.zip$/i.test(out) ? scormPackage : assignmentPage)(assignment, runner, lang));
}
