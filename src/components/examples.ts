import { HypergraphBuilder, fromMemberLists } from "../hypergraph/builder.ts";
import type { ForbiddenKind } from "../hypergraph/forbidden.ts";
import type { Hypergraph } from "../hypergraph/hypergraph.ts";
import { computeScales } from "../scales/compute.ts";
import { Scales } from "../scales/scales.ts";

/** Some rivers, and the countries that each flows through or along. */
const RIVERS = {
  Rhine: ["Switzerland", "Liechtenstein", "Austria", "Germany", "France", "Netherlands"],
  Meuse: ["France", "Belgium", "Netherlands"],
  Oder: ["Czechia", "Poland", "Germany"],
  Loire: ["France"],
  Vistula: ["Poland"],
  Elbe: ["Czechia", "Germany"],
};

/** A small case of each forbidden sub-hypergraph, with a letter for each vertex. */
const FORBIDDEN_CASES: Record<ForbiddenKind, string[]> = {
  hyperedgePairs: ["abcde", "abcfg"],
  vertexPairs: ["abc", "abde", "abfgh"],
  strangledVertices: ["vab", "vbc", "vca", "vde"],
  strangledHyperedges: ["abcd", "abx", "bcy", "caz"],
};

const laidOut = (hypergraph: Hypergraph): Scales => new Scales(computeScales(hypergraph));

export function riversExample(): Scales {
  const builder = new HypergraphBuilder();
  for (const [river, countries] of Object.entries(RIVERS))
    for (const country of countries) builder.join(river, country);
  return laidOut(builder.build());
}

export const forbiddenExample = (kind: ForbiddenKind): Scales =>
  laidOut(fromMemberLists(FORBIDDEN_CASES[kind].map((letters) => [...letters])));
