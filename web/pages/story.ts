// The story drives its figures and quotes them. docs/element.md points here as the example to copy.
import "../element/element.js";
import "./frame.js";
import type { View } from "../base/types.js";
import type { DiskDepthElement } from "../element/element.js";

const figureOf = (element: HTMLElement) => document.getElementById(element.dataset.for ?? "") as DiskDepthElement;

for (const quote of document.querySelectorAll<HTMLElement>("output[data-for]")) {
  figureOf(quote).addEventListener("countchange", () => {
    quote.textContent = figureOf(quote).count?.toLocaleString("en") ?? "…";
  });
}

for (const slider of document.querySelectorAll<HTMLInputElement>("input[data-for]")) {
  const figure = figureOf(slider);
  figure.addEventListener("countchange", () => {
    if (figure.stepCount > 0) Object.assign(slider, { max: figure.stepCount - 1, value: figure.step });
  });
  slider.addEventListener("input", () => figure.setAttribute(slider.name, slider.value));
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
