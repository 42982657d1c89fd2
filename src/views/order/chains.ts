import type { Incidence } from "../../hypergraph/hypergraph.ts";

/** In a larger shape a point looks at only this many of the others, which keeps the work linear. */
const MOST_NEIGHBOURS = 24;

/**
 * A first order. Every point starts as a chain of its own. In each round the chains, shortest first, join the chain
 * that they are most tied to, at the ends that bring those ties closest. Components come out whole, largest first.
 */
export function chainedOrder({ members, memberships }: Incidence, points: readonly number[]): number[] {
  const chainOf: number[][] = [];
  const indexIn = new Int32Array(memberships.length);
  for (const point of points) chainOf[point] = [point];

  function forEachTie(chain: number[], visit: (own: number, other: number, strength: number) => void): void {
    for (const own of chain)
      for (const shape of memberships[own]) {
        const list = members[shape];
        const from = list.length > MOST_NEIGHBOURS ? list.indexOf(own) : 0;
        for (let k = 0; k < Math.min(list.length, MOST_NEIGHBOURS); k++) {
          const other = list[(from + k) % list.length];
          if (chainOf[other] !== chain) visit(own, other, 1 / (list.length - 1));
        }
      }
  }

  function join(chain: number[], partner: number[]): void {
    let [ownLean, otherLean] = [0, 0];
    forEachTie(chain, (own, other, strength) => {
      if (chainOf[other] !== partner) return;
      ownLean += strength * (indexIn[own] - (chain.length - 1) / 2);
      otherLean += strength * (indexIn[other] - (partner.length - 1) / 2);
    });
    if (otherLean < 0) partner.reverse();
    for (const point of ownLean > 0 ? chain.reverse() : chain) partner.push(point);
    partner.forEach((point, index) => {
      chainOf[point] = partner;
      indexIn[point] = index;
    });
  }

  const chains = (): number[][] => [...new Set(points.map((point) => chainOf[point]))];
  for (let joined = true; joined;) {
    joined = false;
    const grown = new Set<number[]>();
    for (const chain of chains().sort((a, b) => a.length - b.length)) {
      if (grown.has(chain)) continue;
      const ties = new Map<number[], number>();
      forEachTie(chain, (_own, other, strength) => {
        ties.set(chainOf[other], (ties.get(chainOf[other]) ?? 0) + strength / chainOf[other].length);
      });
      if (ties.size === 0) continue;
      const [partner] = [...ties].reduce((best, each) => (each[1] > best[1] ? each : best));
      join(chain, partner);
      grown.add(partner);
      joined = true;
    }
  }
  return chains()
    .sort((a, b) => b.length - a.length)
    .flat();
}
