import { drawnShapes } from "../common/structure.ts";
import type { Structure } from "../common/structure.ts";
import { placesOf, shortestRun } from "../order/cost.ts";
import type { Run } from "../order/cost.ts";

/** A shape with one point, or with three or more, as a run of places on the circle. */
export interface Arc extends Run {
  shape: number;
}

/** Each arc is as short as its points allow. The shortest come first. */
export function arcsOf(structure: Structure, order: readonly number[]): Arc[] {
  const placeOf = placesOf(order, structure.present.length);
  return drawnShapes(structure)
    .filter((shape) => structure.boundaries[shape]!.length !== 2)
    .map((shape) => {
      const places = Int32Array.from(structure.boundaries[shape]!, (point) => placeOf[point]).sort();
      return { shape, ...shortestRun(places, order.length) };
    })
    .sort((a, b) => a.span - b.span);
}

export interface Rings {
  /** By shape. Ring 0 is the innermost. */
  ringOf: Map<number, number>;
  count: number;
  /** How many of the rings the arcs that were brought inwards take. */
  brought: number;
}

export interface RingRequest {
  /** Shapes to put inside all others. */
  bring?: ReadonlySet<number>;
  /** Rings chosen by hand, by shape. If two clash, the later choice wins and the earlier moves out. */
  moved?: ReadonlyMap<number, number>;
}

/** Gives each arc the innermost ring on which it shares no place with another. */
export function assignRings(arcs: readonly Arc[], places: number, { bring, moved }: RingRequest = {}): Rings {
  const taken: Uint8Array[] = [];
  const ringOf = new Map<number, number>();

  function fits({ start, span }: Arc, ring: Uint8Array | undefined): boolean {
    if (ring) for (let step = 0; step <= span; step++) if (ring[(start + step) % places]) return false;
    return true;
  }

  function put(arc: Arc, from: number): number {
    let ring = from;
    while (!fits(arc, taken[ring])) ring++;
    taken[ring] ??= new Uint8Array(places);
    for (let step = 0; step <= arc.span; step++) taken[ring][(arc.start + step) % places] = 1;
    ringOf.set(arc.shape, ring);
    return ring;
  }

  const byShape = new Map(arcs.map((arc) => [arc.shape, arc]));
  for (const [shape, ring] of [...(moved ?? [])].reverse())
    if (byShape.has(shape)) put(byShape.get(shape)!, Math.min(ring, arcs.length));
  let brought = 0;
  for (const arc of arcs)
    if (bring?.has(arc.shape) && !ringOf.has(arc.shape)) brought = Math.max(brought, put(arc, 0) + 1);
  for (const arc of arcs) if (!ringOf.has(arc.shape)) put(arc, brought);
  return { ringOf, count: taken.length, brought };
}

/** The setting that holds moves made by hand reads "shape-ring,shape-ring", by index. */
export const readMoves = (text: string): Map<number, number> =>
  new Map([...text.matchAll(/(\d+)-(\d+)/g)].map(([, shape, ring]) => [Number(shape), Number(ring)]));

export function withMove(text: string, shape: number, ring: number): string {
  const others = [...readMoves(text)].filter(([other]) => other !== shape);
  return [...others, [shape, ring]].map((move) => move.join("-")).join();
}
