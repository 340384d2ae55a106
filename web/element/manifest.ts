// The custom elements manifest, for editors. The build writes it to dist/custom-elements.json.
import { COLORS } from "../figure/palette.js";
import { ATTRIBUTES } from "./attributes.js";

const field = (name: string, text: string, readonly: boolean) => ({ kind: "field", name, type: { text }, readonly });

const method = (name: string, parameters: Record<string, string>, result: string) => ({
  kind: "method",
  name,
  parameters: Object.entries(parameters).map(([name, text]) => ({ name, type: { text } })),
  return: { type: { text: result } },
});

const EVENTS = {
  change: "The reader edited the scene.",
  viewchange: "The reader changed the view.",
  result: "The solver answered; the detail is the result.",
  countchange: "The disk on show holds another number of points; the detail is that number.",
  hover: "The pointer or the keys' cursor is on another point or pair; the detail is { point }, { pair } or null.",
  load: "The attributes' scene has loaded; the detail has its warnings.",
  error: "The detail is a DiskDepthError.",
  outcome: "An answer to the exercise was judged.",
};

const declaration = { name: "DiskDepthElement" };

const element = {
  kind: "class",
  ...declaration,
  customElement: true,
  tagName: "disk-depth",
  description: "A live figure of points, their deepest pair and its disks.",
  superclass: { name: "HTMLElement" },
  attributes: Object.entries(ATTRIBUTES).map(([name, { description }]) => ({ name, description })),
  members: [
    field("scene", "Scene | null", false),
    field("view", "View", false),
    field("marks", "Mark[]", false),
    field("labels", "string[] | null", false),
    field("shown", "Shown | null", true),
    method("reset", {}, "void"),
    field("result", "Found | null", true),
    field("count", "number | null", true),
    field("step", "number", false),
    field("stepCount", "number", true),
    field("chapter", "number", false),
    field("chapterCount", "number", true),
    method("easeTo", { view: "View", options: "{ duration?: number }" }, "Promise<void>"),
    field("ready", "Promise<void>", true),
    method("toClient", { point: "Point" }, "Point"),
    method("fromClient", { point: "Point" }, "Point"),
    method("focus", { options: "FocusOptions" }, "void"),
    method("export", { format: "ExportFormat" }, "Promise<Blob>"),
  ],
  events: Object.entries(EVENTS).map(([name, description]) => ({ name, type: { text: "CustomEvent" }, description })),
  cssParts: ["figure", "words", "headline", "detail", "offer", "reset", "canvas", "aids"].map((name) => ({ name })),
  slots: [
    {
      name: "",
      description:
        "The poster, which shows until the figure is live, and the fallback for feed readers, old browsers and pages with no script.",
    },
  ],
  cssProperties: [...Object.keys(COLORS), "font", "border", "radius", "padding"].map((name) => ({
    name: `--disk-depth-${name}`,
  })),
};

export const manifest = {
  schemaVersion: "2.1.0",
  modules: [
    {
      kind: "javascript-module",
      path: "dist/element.js",
      declarations: [element],
      exports: [
        { kind: "js", ...declaration, declaration },
        { kind: "custom-element-definition", name: "disk-depth", declaration },
      ],
    },
  ],
};
