import { AdjacencyCounter } from "./adjacency.ts";
import { bySide } from "./hypergraph.ts";
import type { Incidence } from "./hypergraph.ts";
import { konigGraph } from "./konig.ts";
import { isPlanar } from "./planarity.ts";
import { strangleAround } from "./strangled.ts";
import type { Subset } from "./subset.ts";

/** The four sub-hypergraphs that cannot be drawn as convex polygons without overlap (Oliver et al. 2023, Fig. 6). */
export const FORBIDDEN_KINDS = ["hyperedgePairs", "vertexPairs", "strangledVertices", "strangledHyperedges"] as const;
export type ForbiddenKind = (typeof FORBIDDEN_KINDS)[number];

/** For each kind, the elements of each occurrence. A strangled element comes first on its side. */
export type Forbidden = Record<ForbiddenKind, Subset[]>;

export function findForbidden(incidence: Incidence): Forbidden {
  const { links, elementOf } = konigGraph(incidence);
  const counter = new AdjacencyCounter(links);
  const found: Forbidden = { hyperedgePairs: [], vertexPairs: [], strangledVertices: [], strangledHyperedges: [] };
  const subsetOf = (nodes: number[]): Subset =>
    bySide((side) => nodes.map(elementOf).flatMap((element) => (element.side === side ? element.index : [])));

  links.forEach((list, node) => {
    if (list.length < 3) return;
    const isVertex = elementOf(node).side === "vertex";
    const own = new Set(list);
    counter.scan(node);
    for (const other of counter.sharingAtLeast(3)) {
      if (other < node) continue;
      const common = links[other].filter((link) => own.has(link));
      found[isVertex ? "vertexPairs" : "hyperedgePairs"].push(subsetOf([node, other, ...common]));
    }
    const ring = strangleAround(links, node, counter);
    if (ring) found[isVertex ? "strangledVertices" : "strangledHyperedges"].push(subsetOf([node, ...ring]));
  });
  return found;
}

export interface PlanarityVerdict {
  /** The König graph is planar. */
  zykovPlanar: boolean;
  /** Theorem 2 of Oliver et al. 2023: Zykov planar and free of forbidden sub-hypergraphs. */
  convexPolygonPlanar: boolean;
}

export function planarityVerdict(
  incidence: Incidence,
  forbidden: Forbidden = findForbidden(incidence),
): PlanarityVerdict {
  const zykovPlanar = isPlanar(konigGraph(incidence).links);
  return {
    zykovPlanar,
    convexPolygonPlanar: zykovPlanar && FORBIDDEN_KINDS.every((kind) => forbidden[kind].length === 0),
  };
}
