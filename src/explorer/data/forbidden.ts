import type { ForbiddenKind } from "../../hypergraph/forbidden.ts";

/** Each kind's name in the address, its title, what it is, and the colour of its outline, from Okabe and Ito. */
export const FORBIDDEN: Record<ForbiddenKind, { name: string; title: string; meaning: string; colour: string }> = {
  hyperedgePairs: {
    name: "hyperedge-pairs",
    title: "Hyperedge pairs",
    meaning: "two hyperedges share three vertices",
    colour: "#d55e00",
  },
  vertexPairs: {
    name: "vertex-pairs",
    title: "Vertex pairs",
    meaning: "two vertices share three hyperedges",
    colour: "#0072b2",
  },
  strangledVertices: {
    name: "strangled-vertices",
    title: "Strangled vertices",
    meaning: "some of a vertex’s hyperedges close a ring around it",
    colour: "#009e73",
  },
  strangledHyperedges: {
    name: "strangled-hyperedges",
    title: "Strangled hyperedges",
    meaning: "others join some of a hyperedge’s vertices in a ring",
    colour: "#cc79a7",
  },
};
