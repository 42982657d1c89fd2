import { SaxesParser } from "saxes";
import { LIMITS } from "./limits.ts";

/** Names are given without their namespace prefixes. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** The text directly inside. */
  text: string;
  line: number;
}

interface XmlHandlers {
  fail(cause: string, line: number): never;
  /** Sees each complete element. Returning true drops it from the tree, so that a large file need not be held. */
  consume?(element: XmlElement): boolean;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The root element. Entities that a document declares for itself are never expanded or fetched. */
export function parseXml(text: string, { fail, consume }: XmlHandlers): XmlElement {
  const parser = new SaxesParser();
  const blank = /^\s*/.exec(text)![0];
  const line = (): number => parser.line + blank.split("\n").length - 1;
  const open: XmlElement[] = [{ name: "", attributes: {}, children: [], text: "", line: 1 }];
  const addText = (content: string): void => void (open[open.length - 1].text += content);

  parser.on("error", (error) =>
    fail(`this is not well-formed XML: ${error.message.replace(/^\d+:\d+: /, "").replace(/\.?$/, ".")}`, line()),
  );
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (tag) => {
    const attributes = tag.attributes as XmlElement["attributes"];
    for (const name in attributes) if (name.includes(":")) attributes[local(name)] ??= attributes[name];
    if (open.length > LIMITS.nesting)
      fail(`elements are nested more than ${LIMITS.nesting} deep, which is the limit.`, line());
    open.push({ name: local(tag.name), attributes, children: [], text: "", line: line() });
  });
  parser.on("closetag", () => {
    const element = open.pop()!;
    if (open.length === 1 || !consume?.(element)) open[open.length - 1].children.push(element);
  });
  parser.write(text.slice(blank.length)).close();
  return open[0].children[0];
}

export const childrenNamed = (element: XmlElement | undefined, ...names: string[]): XmlElement[] =>
  element?.children.filter((child) => names.includes(child.name)) ?? [];

export const childNamed = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  element?.children.find((child) => child.name === name);
