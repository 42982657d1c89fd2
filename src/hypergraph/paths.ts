import { bySide, linksOf, opposite } from "./hypergraph.ts";
import type { BySide, ElementRef, Incidence } from "./hypergraph.ts";

export interface ShortestPaths {
  /** Incidences crossed to reach each element, so 2 between two members of a hyperedge; Infinity if out of reach. */
  steps: BySide<Float64Array>;
  /** The number of different shortest paths to each element. */
  counts: BySide<Float64Array>;
  /** One shortest path with both of its ends, or null if there is none. */
  pathTo(end: ElementRef): ElementRef[] | null;
}

/** Breadth-first search of the König graph. */
export function shortestPathsFrom(incidence: Incidence, origin: ElementRef): ShortestPaths {
  const steps = bySide((side) => new Float64Array(linksOf(incidence, side).length).fill(Infinity));
  const counts = bySide((side) => new Float64Array(linksOf(incidence, side).length));
  steps[origin.side][origin.index] = 0;
  counts[origin.side][origin.index] = 1;
  const pending = [origin];
  for (const { side, index } of pending) {
    const other = opposite(side);
    const further = steps[side][index] + 1;
    for (const next of linksOf(incidence, side)[index]) {
      if (steps[other][next] === Infinity) {
        steps[other][next] = further;
        pending.push({ side: other, index: next });
      }
      if (steps[other][next] === further) counts[other][next] += counts[side][index];
    }
  }

  function pathTo(end: ElementRef): ElementRef[] | null {
    if (steps[end.side][end.index] === Infinity) return null;
    const path = [end];
    for (let left = steps[end.side][end.index] - 1; left >= 0; left--) {
      const { side, index } = path[path.length - 1];
      const other = opposite(side);
      path.push({ side: other, index: linksOf(incidence, side)[index].find((next) => steps[other][next] === left)! });
    }
    return path.reverse();
  }
  return { steps, counts, pathTo };
}
