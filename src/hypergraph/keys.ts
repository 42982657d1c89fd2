import type { Item } from "./hypergraph.ts";

/**
 * A distinct text for each item, for addresses and manifests. It is the id itself, except that a numeric id
 * gets "#" in front when the same digits are also a text id.
 */
export function keysOf(items: readonly Item[]): string[] {
  const texts = new Set(items.flatMap(({ id }) => (typeof id === "string" ? id : [])));
  return items.map(({ id }) => {
    let key = String(id);
    if (typeof id === "number") while (texts.has(key)) key = `#${key}`;
    return key;
  });
}

export const indexByKey = (items: readonly Item[]): Map<string, number> =>
  new Map(keysOf(items).map((key, index) => [key, index]));
