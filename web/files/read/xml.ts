// XML as a tree of elements. No entity but the predefined ones is expanded, so nothing is ever fetched.
import { parseXml as parse, XmlElement, XmlText } from "@rgrove/parse-xml";
import { badFile, checkNesting } from "./dataset.js";

export interface Element {
  /** Without its namespace's prefix. */
  tag: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  text: string;
}

const withoutPrefix = (name: string) => name.slice(name.indexOf(":") + 1);

/** These hold elements alone, so text in one is what is left of a broken tag. */
const CONTAINER = /^(?:svg|g|kml|Document|Folder|Placemark|MultiGeometry|gpx|trk|trkseg|rte|graph|page|group)$/;

function elementOf({ name, attributes, children }: XmlElement, depth: number): Element {
  checkNesting(depth);
  const text = children.map((child) => (child instanceof XmlText ? child.text : "")).join("");
  if (CONTAINER.test(name) && text.includes(">")) throw badFile(`In a ${name}, a tag has lost its "<".`);
  return {
    tag: withoutPrefix(name),
    attributes: Object.fromEntries(Object.entries(attributes).map(([key, value]) => [withoutPrefix(key), value])),
    children: children.flatMap((child) => (child instanceof XmlElement ? elementOf(child, depth + 1) : [])),
    text,
  };
}

/** What exporters get wrong without harm: a misplaced declaration, a bare ampersand, control characters. */
const forgiven = (text: string) =>
  text
    .replace(/<\?xml\s[^>]*>/, "")
    .replace(/<!\[CDATA\[.*?(?:\]\]>|$)|&(?!#?\w+;)/gs, (found) => (found === "&" ? "&amp;" : found))
    .replace(/[^\P{Cc}\t\n\r\x7f-\x9f]/gu, "\uFFFD");

/** The root element. */
export function parseXml(text: string, format: string): Element {
  // A section of text that has lost its end is well-formed, and swallows all up to the end of the next.
  if (text.split("]]>").some((part) => part.split("<![CDATA[").length > 2))
    throw badFile(`The ${format} is malformed: a CDATA section does not end.`);
  let root: XmlElement | null;
  try {
    ({ root } = parse(forgiven(text), { ignoreUndefinedEntities: true }));
  } catch (error) {
    if (!("line" in (error as Error))) checkNesting(Infinity); // The parser has run out of stack.
    throw badFile(`The ${format} is malformed or cut short: ${(error as Error).message.split("\n")[0]}.`);
  }
  return elementOf(root as XmlElement, 1);
}

export const childOf = (element: Element | undefined, tag: string): Element | undefined =>
  element?.children.find((child) => child.tag === tag);

/** The elements with the tag, at any depth but not within each other. */
export const allOf = (element: Element, tag: string): Element[] =>
  element.children.flatMap((child) => (child.tag === tag ? [child] : allOf(child, tag)));
