import { numeral } from "./names.js";

const MOST_NAMED = 5;

export interface Naming {
  labels?: string[];
  rows?: number[];
}

/** A point as its user knows it: "point 3 (Birch, row 5)". */
export function pointName(point: number, { labels, rows }: Naming): string {
  const known = [labels?.[point]?.slice(0, 60), rows && `row ${rows[point]}`].filter(Boolean);
  return `point ${point}${known.length > 0 ? ` (${known.join(", ")})` : ""}`;
}

export function pointNames(points: number[], naming: Naming): string {
  const more = points.length > MOST_NAMED ? `, and ${numeral(points.length - MOST_NAMED)} more` : "";
  return (
    points
      .slice(0, MOST_NAMED)
      .map((point) => pointName(point, naming))
      .join(", ") + more
  );
}

/** `inside` has 0 for each point outside. */
export const outsideOf = (inside: Uint8Array): number[] => [...inside.keys()].filter((point) => !inside[point]);

/** Counts the points outside, names the first few, and gives the way on. */
export function ofOutside(outside: number[], size: number, naming: Naming): string {
  const names = pointNames(outside, naming);
  const fact =
    outside.length === 1
      ? `P${names.slice(1)} lies outside the polygon.`
      : `${numeral(outside.length)} of the ${numeral(size)} points lie outside the polygon: ${names}.`;
  const them = outside.length === 1 ? "it" : "them";
  return outside.length === size ? fact : `${fact} The option dropOutside (--drop-outside) leaves ${them} out.`;
}
