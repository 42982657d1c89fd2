import { AdjacencyCounter, DEFAULT_ADJACENCY_EXPONENT } from "./adjacency.ts";
import { betweenness } from "./betweenness.ts";
import { bySide, linksOf } from "./hypergraph.ts";
import type { BySide, Incidence } from "./hypergraph.ts";
import { konigGraph } from "./konig.ts";
import type { Links } from "./konig.ts";

/** One number for each vertex and each hyperedge. */
export type Statistic = BySide<Float64Array>;

function onKonigGraph(incidence: Incidence, compute: (links: Links) => Float64Array): Statistic {
  const { links, offset } = konigGraph(incidence);
  const values = compute(links);
  return bySide((side) => values.slice(offset[side], offset[side] + linksOf(incidence, side).length));
}

/** A vertex's degree and a hyperedge's cardinality. */
export const linkCounts = (incidence: Incidence): Statistic =>
  bySide((side) => Float64Array.from(linksOf(incidence, side), (list) => list.length));

/** The sum, over the adjacent elements, of the number of shared links to the power `exponent`. */
export function adjacencyFactors(incidence: Incidence, exponent: number = DEFAULT_ADJACENCY_EXPONENT): Statistic {
  return onKonigGraph(incidence, (links) => {
    const counter = new AdjacencyCounter(links);
    return Float64Array.from(links, (_, node) => {
      counter.scan(node);
      return counter.factor(exponent);
    });
  });
}

/** The number of adjacent elements. For a hyperedge, this is its hyperedge degree. */
export const neighbourCounts = (incidence: Incidence): Statistic => adjacencyFactors(incidence, 0);

/** Betweenness on the König graph, over unordered pairs of elements. */
export const betweennessCentralities = (incidence: Incidence): Statistic => onKonigGraph(incidence, betweenness);
