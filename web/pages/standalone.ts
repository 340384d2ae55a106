// The script of a page written by `disk-depth export`.
import { readSaved, show } from "./show.js";

const figure = document.querySelector("disk-depth");
if (figure) show(figure, readSaved(document.getElementById("scene")?.textContent ?? ""));
