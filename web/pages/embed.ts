// The page inside an iframe: one figure, with its scene in the fragment.
import { fromToken } from "../files/stored/token.js";
import { attempt, fragmentField } from "./dom.js";
import { readSaved, show } from "./show.js";

const figure = document.createElement("disk-depth");
await attempt(async () => {
  const token = fragmentField("scene");
  if (token) show(figure, readSaved(await fromToken(token)));
  figure.setAttribute("controls", fragmentField("controls") ?? "minimal");
  document.querySelector("main")?.append(figure);
});
