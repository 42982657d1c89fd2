import type { Pair } from "../pairs/pairs.ts";
import { assignColumns, sizeOf } from "./columns.ts";

/** A bar, or the gap in a column that a longer ribbon passes through. Here y runs down. */
export interface Slot {
  point: number | null;
  column: number;
  /** In the order that the reader chose. */
  rank: number;
  left: Hop[];
  right: Hop[];
  size: number;
  y: number;
}

/** The part of a ribbon between two neighbouring columns. */
export interface Hop {
  from: Slot;
  to: Slot;
  size: number;
  fromY: number;
  toY: number;
}

export const total = (things: readonly { size: number }[]): number => things.reduce((sum, { size }) => sum + size, 0);

/** The slots of each column, and the hops of each pair from left to right. */
export function thread(pairs: readonly Pair[], order: readonly number[]): { columns: Slot[][]; routes: Hop[][] } {
  const rankOf = new Map(order.map((point, rank) => [point, rank]));
  const columns: Slot[][] = [];
  function open(point: number | null, column: number, rank: number): Slot {
    const slot = { point, column, rank, left: [], right: [], size: 0, y: 0 };
    (columns[column] ??= []).push(slot);
    return slot;
  }
  const bars = new Map([...assignColumns(pairs)].map(([k, column]) => [k, open(k, column, rankOf.get(k)!)]));
  const routes = pairs.map((pair) => {
    const [start, end] = [bars.get(pair.a)!, bars.get(pair.b)!].sort((p, q) => p.column - q.column);
    const hops: Hop[] = [];
    for (let from = start; from !== end; from = hops.at(-1)!.to) {
      const to = from.column + 1 === end.column ? end : open(null, from.column + 1, (start.rank + end.rank) / 2);
      const hop = { from, to, size: sizeOf(pair), fromY: 0, toY: 0 };
      for (const list of [hops, from.right, to.left]) list.push(hop);
    }
    return hops;
  });
  for (const slot of columns.flat()) slot.size = Math.max(total(slot.left), total(slot.right));
  return { columns, routes };
}

/** The mean height of the slots that a slot is joined to. */
export function pullOn({ left, right }: Slot): number {
  const moment = (hops: Hop[], end: "from" | "to"): number => hops.reduce((sum, hop) => sum + hop.size * hop[end].y, 0);
  return (moment(left, "from") + moment(right, "to")) / (total(left) + total(right));
}

interface Run {
  slots: Slot[];
  extent: number;
  /** The sum of where each slot would like the run's top to be. */
  tops: number;
}

/** Moves a column's slots, in their order, as near as they can get to the `y` that each now has without overlapping. */
export function separate(column: readonly Slot[], extentOf: (slot: Slot) => number, depth: number): void {
  // Slots that press on each other move as one, to the mean of their wishes.
  const runs: Run[] = [];
  const topOf = (run: Run): number => Math.max(0, Math.min(depth - run.extent, run.tops / run.slots.length));
  for (const slot of column) {
    let run: Run = { slots: [slot], extent: extentOf(slot), tops: slot.y - extentOf(slot) / 2 };
    while (runs.length > 0 && topOf(runs.at(-1)!) + runs.at(-1)!.extent > topOf(run)) {
      const above = runs.pop()!;
      const tops = above.tops + run.tops - above.extent * run.slots.length;
      run = { slots: [...above.slots, ...run.slots], extent: above.extent + run.extent, tops };
    }
    runs.push(run);
  }
  for (const run of runs) {
    let top = topOf(run);
    for (const slot of run.slots) slot.y = (top += extentOf(slot)) - extentOf(slot) / 2;
  }
}

/** Stacks the hops on each side of a slot in the order of their far ends, so that they do not cross there. */
export function stackHops(slot: Slot, unit: number): void {
  const sides = [
    [slot.left, "from", "toY"],
    [slot.right, "to", "fromY"],
  ] as const;
  for (const [hops, far, own] of sides) {
    let y = slot.y - (total(hops) * unit) / 2;
    for (const hop of hops.sort((p, q) => p[far].y - q[far].y))
      hop[own] = (y += hop.size * unit) - (hop.size * unit) / 2;
  }
}
