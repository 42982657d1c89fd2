import type { Hypergraph, IncidenceDetail } from "../hypergraph/hypergraph.ts";

/** Looks up the entries to write for a membership: one, or two for a vertex that is both head and tail. */
export function detailFinder({
  incidenceDetails,
}: Hypergraph): (hyperedge: number, vertex: number) => Partial<IncidenceDetail>[] {
  const details = new Map<string, IncidenceDetail[]>();
  for (const detail of incidenceDetails) {
    const key = `${detail.hyperedge} ${detail.vertex}`;
    details.set(key, [...(details.get(key) ?? []), detail]);
  }
  return (hyperedge, vertex) => details.get(`${hyperedge} ${vertex}`) ?? [{}];
}
