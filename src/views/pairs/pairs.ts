import type { Item } from "../../hypergraph/hypergraph.ts";
import { forEachPair } from "../common/each-pair.ts";
import type { Structure } from "../common/structure.ts";
import { sharesOf } from "../common/weight-colours.ts";

/** How the shapes that hold a pair make up its strength. A shape without a weight counts as 1. */
export type Combination = "sum" | "max" | "count";

/** Two points that share at least one shape. */
export interface Pair {
  a: number;
  b: number;
  /** The shapes that hold both. The first stands for the pair: it is the smallest, and of those the heaviest. */
  shapes: number[];
  strength: number;
  /** Of the greatest strength. */
  share: number;
}

export interface Pairs {
  /** The weakest first, so that the strong are painted on top. */
  list: Pair[];
  from: number;
  to: number;
}

export function pairsOf(structure: Structure, items: readonly Item[], combination: Combination): Pairs {
  const byKey = new Map<number, Pair>();
  forEachPair(structure, (shape, a, b, key) => {
    if (!byKey.has(key)) byKey.set(key, { a, b, shapes: [], strength: 0, share: 0 });
    byKey.get(key)!.shapes.push(shape);
  });
  const weightOf = (shape: number): number => (combination === "count" ? 1 : (items[shape].weight ?? 1));
  const sizeOf = (shape: number): number => structure.boundaries[shape]!.length;
  const list = [...byKey.values()];
  for (const pair of list) {
    pair.shapes.sort((p, q) => sizeOf(p) - sizeOf(q) || weightOf(q) - weightOf(p));
    pair.strength = pair.shapes.map(weightOf).reduce((p, q) => (combination === "max" ? Math.max(p, q) : p + q));
  }
  const { shares, from, to } = sharesOf(list.map((pair) => pair.strength));
  list.forEach((pair, k) => (pair.share = shares[k]));
  // Of equally strong pairs, those of small shapes say more.
  return { list: list.sort((p, q) => p.strength - q.strength || sizeOf(q.shapes[0]) - sizeOf(p.shapes[0])), from, to };
}

/** The total share of each point's pairs. */
export function totalsOf(pairs: readonly Pair[]): Map<number, number> {
  const totals = new Map<number, number>();
  for (const { a, b, share } of pairs) for (const end of [a, b]) totals.set(end, (totals.get(end) ?? 0) + share);
  return totals;
}
