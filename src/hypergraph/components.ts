import { SIDES, bySide, linksOf, opposite } from "./hypergraph.ts";
import type { ElementRef, Incidence } from "./hypergraph.ts";
import { sizeOf } from "./subset.ts";
import type { Subset } from "./subset.ts";

/** Connected components, largest first. An isolated vertex or an empty hyperedge is one of its own. */
export function components(incidence: Incidence): Subset[] {
  const seen = bySide((side) => new Uint8Array(linksOf(incidence, side).length));

  function explore(start: ElementRef): Subset {
    const found = bySide((): number[] => []);
    const pending = [start];
    seen[start.side][start.index] = 1;
    for (const { side, index } of pending) {
      found[side].push(index);
      const other = opposite(side);
      for (const next of linksOf(incidence, side)[index]) {
        if (seen[other][next]) continue;
        seen[other][next] = 1;
        pending.push({ side: other, index: next });
      }
    }
    return bySide((side) => found[side].sort((a, b) => a - b));
  }

  const result: Subset[] = [];
  for (const side of SIDES)
    for (let index = 0; index < seen[side].length; index++)
      if (!seen[side][index]) result.push(explore({ side, index }));
  return result.sort((a, b) => sizeOf(b) - sizeOf(a));
}
