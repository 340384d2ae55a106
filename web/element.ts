import "./base/own-address.js";

// Defines <disk-depth>. This module is small: the rest loads when a figure nears the viewport.
export type { ExportFormat, Outcome } from "./base/types.js";
export { DiskDepthElement } from "./element/element.js";
