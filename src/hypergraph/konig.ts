import { linksOf, opposite } from "./hypergraph.ts";
import type { BySide, ElementRef, Incidence, Side } from "./hypergraph.ts";

export type Links = readonly (readonly number[])[];

/** The bipartite graph with a node for each vertex and each hyperedge. */
export interface KonigGraph {
  /** Each node's neighbours, ascending. */
  readonly links: number[][];
  /** The node of each side's element 0. */
  readonly offset: BySide<number>;
  elementOf(node: number): ElementRef;
}

const ascending = (list: readonly number[]): number[] => [...list].sort((a, b) => a - b);

/** The side to number first. It does not depend on which side is called the vertices. */
function leadingSide({ members, memberships }: Incidence): Side {
  let lead = memberships.length - members.length;
  for (let i = 0; lead === 0 && i < members.length; i++) {
    const [ofVertex, ofHyperedge] = [ascending(memberships[i]), ascending(members[i])];
    lead = ofVertex.length - ofHyperedge.length;
    for (let k = 0; lead === 0 && k < ofVertex.length; k++) lead = ofVertex[k] - ofHyperedge[k];
  }
  return lead >= 0 ? "vertex" : "hyperedge";
}

/** A hypergraph and its dual get the very same numbered graph, so ties and rounding fall alike in both. */
export function konigGraph(incidence: Incidence): KonigGraph {
  const first = leadingSide(incidence);
  const second = opposite(first);
  const split = linksOf(incidence, first).length;
  return {
    links: [
      ...linksOf(incidence, first).map((list) => ascending(list).map((index) => index + split)),
      ...linksOf(incidence, second).map(ascending),
    ],
    offset: first === "vertex" ? { vertex: 0, hyperedge: split } : { vertex: split, hyperedge: 0 },
    elementOf: (node) => (node < split ? { side: first, index: node } : { side: second, index: node - split }),
  };
}

/** Lists packed end to end: list i is `items[start[i]]` up to but not including `items[start[i + 1]]`. */
export interface PackedLists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

export function packLists(lists: Links): PackedLists {
  const start = new Int32Array(lists.length + 1);
  lists.forEach((list, i) => (start[i + 1] = start[i] + list.length));
  const items = new Int32Array(start[lists.length]);
  lists.forEach((list, i) => items.set(list, start[i]));
  return { start, items };
}
