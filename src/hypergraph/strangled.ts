import type { AdjacencyCounter } from "./adjacency.ts";
import { blocks } from "./blocks.ts";
import type { Links } from "./konig.ts";

/**
 * The König nodes that strangle `centre`, or null. A centre is strangled when three or more of its links, but not
 * all of them, form a cycle with its adjacent nodes: the cycle closes around it and leaves the rest no room.
 */
export function strangleAround(links: Links, centre: number, counter: AdjacencyCounter): number[] | null {
  const spokes = links[centre];
  if (spokes.length < 4) return null;
  counter.scan(centre);
  const rim = counter.sharingAtLeast(2);
  if (rim.length < 3) return null;

  const nodes = [...spokes, ...rim];
  const local = new Map(nodes.map((node, index) => [node, index]));
  const around = nodes.map((node) => links[node].flatMap((next) => local.get(next) ?? []));
  const spokesIn = (block: number[]): number => block.filter((index) => index < spokes.length).length;
  // A biconnected bipartite graph has a cycle of six nodes or more exactly when each of its sides has three.
  const longCycleIn = (graph: Links): number[] | undefined =>
    blocks(graph).find((block) => spokesIn(block) >= 3 && block.length - spokesIn(block) >= 3);

  let block = longCycleIn(around);
  if (block && spokesIn(block) === spokes.length) {
    block = undefined;
    for (let spare = 0; !block && spare < spokes.length; spare++)
      block = longCycleIn(around.map((list, index) => (index === spare ? [] : list.filter((next) => next !== spare))));
  }
  return block ? block.map((index) => nodes[index]) : null;
}
