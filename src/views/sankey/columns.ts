import type { Pair } from "../pairs/pairs.ts";

/** Beyond this many columns, opening another costs more than a long ribbon does. */
const FREE_COLUMNS = 4;
const NEW_COLUMN_COST = 4;
const DETOUR_COST = 4;
const CROWDING_COST = 1.5;
/** A bar also needs a gap, which counts as this much ribbon. */
const GAP_LOAD = 0.5;

/** Of the broadest ribbon. A pair of no strength still shows. */
export const sizeOf = ({ share }: Pair): number => Math.max(0.01, share);

/**
 * Pairs have no direction, so columns cannot come from a flow. Each point in turn, the most tied to those already
 * placed first, takes the column that keeps its ribbons short and the columns even, and never that of a partner.
 */
export function assignColumns(pairs: readonly Pair[]): Map<number, number> {
  const ties = new Map<number, [other: number, size: number][]>();
  for (const pair of pairs)
    for (const own of [pair.a, pair.b])
      ties.set(own, [...(ties.get(own) ?? []), [pair.a + pair.b - own, sizeOf(pair)]]);
  const totalOf = (point: number): number => ties.get(point)!.reduce((sum, [, size]) => sum + size, 0);
  // Among points with no tie to those placed, the largest goes first.
  const waiting = new Map([...ties.keys()].map((point) => [point, totalOf(point) / 1000]));
  const [columnOf, loads] = [new Map<number, number>(), new Map<number, number>()];
  let [first, last] = [0, 0];

  function costOf(point: number, column: number): number {
    let detour = 0;
    for (const [other, size] of ties.get(point)!) {
      if (columnOf.get(other) === column) return Infinity;
      if (columnOf.has(other)) detour += size * (Math.abs(columnOf.get(other)! - column) - 1);
    }
    const opens = (column < first || column > last) && last - first + 1 >= FREE_COLUMNS;
    const crowding = (loads.get(column) ?? 0) / Math.max(...loads.values());
    return (DETOUR_COST * detour) / totalOf(point) + CROWDING_COST * crowding + (opens ? NEW_COLUMN_COST : 0);
  }

  while (waiting.size > 0) {
    const [point] = [...waiting].reduce((best, each) => (each[1] > best[1] ? each : best));
    waiting.delete(point);
    const choices = loads.size === 0 ? [0] : Array.from({ length: last - first + 3 }, (_, k) => last + 1 - k);
    const column = choices.reduce((best, each) => (costOf(point, each) < costOf(point, best) ? each : best));
    columnOf.set(point, column);
    loads.set(column, (loads.get(column) ?? 0) + totalOf(point) + GAP_LOAD);
    [first, last] = [Math.min(first, column), Math.max(last, column)];
    for (const [other, size] of ties.get(point)!)
      if (waiting.has(other)) waiting.set(other, waiting.get(other)! + size);
  }
  return new Map([...columnOf].map(([point, column]) => [point, column - first]));
}
