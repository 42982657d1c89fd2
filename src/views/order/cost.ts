import type { Structure } from "../common/structure.ts";

/** The shortest run of places that holds some given ones: it starts at one and takes `span` steps upwards. */
export interface Run {
  start: number;
  span: number;
}

/** On a circle of `count` places, the run that leaves out the widest gap. The places must be sorted. */
export function shortestRun(places: ArrayLike<number>, count: number, size: number = places.length): Run {
  let start = places[0];
  let gap = count - places[size - 1] + start;
  for (let k = 1; k < size; k++)
    if (places[k] - places[k - 1] > gap) {
      gap = places[k] - places[k - 1];
      start = places[k];
    }
  return { start, span: count - gap };
}

/** Whether two chords of a circle, or two arcs over a line, cross. Meeting at an end is not crossing. */
export function cross(first: readonly number[], second: readonly number[], placeOf: Int32Array): boolean {
  const a = placeOf[first[0]];
  const b = placeOf[first[1]];
  const c = placeOf[second[0]];
  const d = placeOf[second[1]];
  return (c - a) * (c - b) * (d - a) * (d - b) < 0;
}

/** Each point's place in an order, or −1. */
export function placesOf(order: readonly number[], pointCount: number): Int32Array {
  const placeOf = new Int32Array(pointCount).fill(-1);
  order.forEach((point, place) => (placeOf[point] = place));
  return placeOf;
}

export interface OrderQuality {
  /** The total length of the arcs of shapes with three or more points, in steps between neighbouring points. */
  arcLength: number;
  /** Between shapes with two points, taken as straight chords. */
  crossings: number;
}

export function measureOrder({ present, boundaries }: Structure, order: readonly number[]): OrderQuality {
  const placeOf = placesOf(order, present.length);
  const shapes = boundaries.filter((points) => points !== null);
  const chords = shapes.filter((points) => points.length === 2);
  const spanOf = (points: readonly number[]): number =>
    shortestRun(Int32Array.from(points, (point) => placeOf[point]).sort(), order.length).span;
  return {
    arcLength: shapes.reduce((sum, points) => sum + (points.length > 2 ? spanOf(points) : 0), 0),
    crossings: chords.reduce((sum, a, k) => sum + chords.slice(0, k).filter((b) => cross(a, b, placeOf)).length, 0),
  };
}
