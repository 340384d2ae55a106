// The story drives its figures and quotes them. docs/element.md points here as the example to copy.
import "../element/element.js";
import "./frame.js";
import type { View } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";
import { startGames } from "./story-games.js";

const figureOf = (element: HTMLElement) => document.getElementById(element.dataset.for ?? "") as DiskDepthElement;

for (const quote of document.querySelectorAll<HTMLElement>("output[data-for]")) {
  const figure = figureOf(quote);
  const update = () => {
    const number = quote.dataset.quote === "value" ? figure.shown?.value : figure.count;
    quote.textContent = number?.toLocaleString("en") ?? "…";
  };
  for (const type of ["countchange", "result", "viewchange"]) figure.addEventListener(type, update);
}

for (const slider of document.querySelectorAll<HTMLInputElement>("input[data-for]")) {
  const figure = figureOf(slider);
  figure.addEventListener("viewchange", () => {
    slider.value = String(figure.view[slider.name as "step" | "order"]);
    slider.closest("label")?.querySelector("output")?.replaceChildren(slider.value);
  });
  slider.addEventListener("input", () => {
    figure.view = { [slider.name]: slider.valueAsNumber };
    figure.dispatchEvent(new Event("viewchange")); // The figure tells only of what its reader does to it.
  });
}

// A paragraph that crosses the lower part of the window brings its view to the figure above it.
const crossings = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      const paragraph = target as HTMLElement;
      paragraph.classList.toggle("current", isIntersecting);
      if (isIntersecting) figureOf(paragraph).easeTo(JSON.parse(paragraph.dataset.view ?? "{}") as View);
    }
  },
  { rootMargin: "-72% 0px -27% 0px" },
);
for (const paragraph of document.querySelectorAll("[data-view]")) crossings.observe(paragraph);

if (document.getElementById("game")) startGames();
