// XML as a tree of elements. No entity but the predefined ones is expanded, so nothing is ever fetched.
import { parse, type TNode } from "txml/txml";
import { quote } from "../../base/error.js";
import { badFile, checkNesting } from "./raw.js";

export interface Element {
  /** Without its namespace's prefix. */
  tag: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  text: string;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const unescaped = (text: string) =>
  text.replace(/&(?:#x([\da-f]{1,6})|#(\d{1,7})|(amp|lt|gt|quot|apos));/gi, (whole, hex, decimal, name) =>
    name
      ? (ENTITIES[name] ?? whole)
      : String.fromCodePoint(Math.min(hex ? Number.parseInt(hex, 16) : Number(decimal), 0x10ffff)),
  );

const withoutPrefix = (name: string) => name.slice(name.indexOf(":") + 1);

/** These hold elements alone, so text in one is what is left of a broken tag. */
const CONTAINER =
  /^(?:svg|g|kml|Document|Folder|Placemark|MultiGeometry|gpx|trk|trkseg|rte|graph|page|group|sheetData|row)$/;

function elementOf({ tagName, attributes, children }: TNode): Element {
  const stray = CONTAINER.test(tagName) && children.find((child) => typeof child === "string" && child.includes(">"));
  if (stray) throw new Error(`${quote((stray as string).trim())} is not a tag`);
  return {
    tag: withoutPrefix(tagName),
    attributes: Object.fromEntries(
      Object.entries(attributes).map(([name, value]) => [withoutPrefix(name), unescaped(value ?? "")]),
    ),
    children: children.filter((child) => typeof child !== "string").map(elementOf),
    text: unescaped(children.filter((child) => typeof child === "string").join(" ")),
  };
}

const MARKUP =
  /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<(\/?)([\p{L}_][\p{L}\d:._-]*)(?:\s+[\p{L}_][\p{L}\d:._-]*\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*\/?>|<(?![!?])/gu;

/** The root element. The parser forgives tags that do not close, which would lose points in silence; this does not. */
export function parseXml(text: string, format: string): Element {
  const open: string[] = [];
  let start = -1;
  for (const { 0: tag, 1: closes, 2: name, index } of text.matchAll(MARKUP)) {
    // A section of text that holds the start of another has lost its end.
    if (tag.startsWith("<!") && !(tag.startsWith("<![") && tag.includes("<![CDATA[", 1))) continue;
    if (!name || (closes && open.pop() !== name) || (start >= 0 && open.length === 0 && !closes))
      throw badFile(
        `The ${format} is malformed: a tag on line ${text.slice(0, index).split("\n").length} is broken or out of place.`,
      );
    if (start < 0) start = index;
    if (!closes && !tag.endsWith("/>")) checkNesting(open.push(name));
  }
  if (start < 0 || open.length > 0) throw badFile(`The ${format} is malformed or cut short: its tags do not close.`);
  try {
    return elementOf(parse(text.slice(start), { noChildNodes: [] })[0] as TNode);
  } catch (error) {
    throw badFile(`The ${format} is malformed: ${(error as Error).message.split("\n").join(", ")}`);
  }
}

export const childOf = (element: Element | undefined, tag: string): Element | undefined =>
  element?.children.find((child) => child.tag === tag);

/** The elements with the tag, at any depth but not within each other. */
export const allOf = (element: Element, tag: string): Element[] =>
  element.children.flatMap((child) => (child.tag === tag ? [child] : allOf(child, tag)));
