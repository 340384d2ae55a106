import { strToU8, zipSync } from "fflate/browser";
import { DiskDepthError } from "../../base/error.js";
import { numeral } from "../../base/names.js";
import { escapeXml } from "../../files/write/escape.js";
import type { Assignment } from "../assignment.js";
import { hash } from "../exercise.js";
import { assignmentPage, type Runner } from "../offline.js";
import { longestRecord, MOST_RECORD_LENGTH } from "./record.js";

/** The item and the resource keep their identifiers, so that a system keeps its students' work when the package is
 * replaced. */
const manifestOf = (title: string, files: string[]) => `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="disk-depth-${hash(title)}" version="1.0" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="disk-depth">
    <organization identifier="disk-depth">
      <title>${escapeXml(title)}</title>
      <item identifier="assignment" identifierref="page" isvisible="true">
        <title>${escapeXml(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
${files.map((name) => `      <file href="${name}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;

/** A SCORM 1.2 package that needs nothing from outside. */
export function scormPackage(assignment: Assignment, runner: Runner, language: string): Uint8Array {
  const longest = longestRecord(assignment.exercises);
  if (longest > MOST_RECORD_LENGTH)
    throw new DiskDepthError(
      "too-large",
      `SCORM 1.2 keeps ${numeral(MOST_RECORD_LENGTH)} characters of a student's work, and this assignment can need ${numeral(longest)}. Split it in two.`,
    );
  const files = {
    "index.html": assignmentPage(assignment, undefined, language),
    "disk-depth.js": runner.script,
    "THIRD-PARTY.txt": runner.licences,
  };
  const all = { "imsmanifest.xml": manifestOf(assignment.title, Object.keys(files)), ...files };
  return zipSync(Object.fromEntries(Object.entries(all).map(([name, text]) => [name, strToU8(text)])));
}
