import "../element/element.js";
import "./frame.js";
import { adoptSheetStyles } from "../classroom/sheet.js";
import { drafted, enableAssigning } from "./assigning.js";
import { attempt } from "./dom.js";
import { enableGrading } from "./grading.js";

adoptSheetStyles();
enableGrading(drafted);
await attempt(enableAssigning);
