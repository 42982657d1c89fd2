import { SIZE_LIMITS } from "../../hypergraph/limits.ts";

/** Point indices; a polygon is the part from `from` up to but not including `to`. */
type Corners = Int32Array | number[];

let keys = new Float64Array(SIZE_LIMITS.links);
let hull = new Int32Array(SIZE_LIMITS.links + 1);

/** Twice the signed area of a triangle of points: positive if a, b, c turn anticlockwise. */
export function turn(xy: Float64Array, a: number, b: number, c: number): number {
  const x = xy[2 * a];
  const y = xy[2 * a + 1];
  return (xy[2 * b] - x) * (xy[2 * c + 1] - y) - (xy[2 * b + 1] - y) * (xy[2 * c] - x);
}

/** Convex, anticlockwise and wound once. */
function isConvex(xy: Float64Array, corners: Corners, from: number, to: number): boolean {
  const first = corners[from];
  let before = corners[to - 2];
  let at = corners[to - 1];
  for (let k = from; k < to; k++) {
    const next = corners[k];
    if (turn(xy, before, at, next) <= 0) return false;
    if (k > from + 1 && (turn(xy, first, at, next) <= 0 || turn(xy, first, corners[from + 1], next) <= 0)) return false;
    before = at;
    at = next;
  }
  return true;
}

/** Grows with the angle of (dx, dy), and is cheaper. */
function angleKey(dx: number, dy: number): number {
  const slope = dx / (Math.abs(dx) + Math.abs(dy) || 1);
  return dy < 0 ? slope - 1 : 1 - slope;
}

/** Shell sort: as quick as insertion on the usual few corners, and far from quadratic on hundreds. */
function sortAround(xy: Float64Array, corners: Corners, from: number, to: number, x: number, y: number): void {
  const n = to - from;
  for (let k = 0; k < n; k++) keys[k] = angleKey(xy[2 * corners[from + k]] - x, xy[2 * corners[from + k] + 1] - y);
  let gap = 1;
  while (gap < n / 9) gap = 3 * gap + 1;
  for (; gap > 0; gap = (gap - 1) / 3)
    for (let k = gap; k < n; k++) {
      const key = keys[k];
      const point = corners[from + k];
      let at = k;
      for (; at >= gap && keys[at - gap] > key; at -= gap) {
        keys[at] = keys[at - gap];
        corners[from + at] = corners[from + at - gap];
      }
      keys[at] = key;
      corners[from + at] = point;
    }
}

/** Graham's scan of a star-shaped polygon. Writes the hull to `out`, which needs one spare entry, and gives its size. */
export function convexHull(xy: Float64Array, corners: Corners, from: number, to: number, out: Int32Array): number {
  let first = from;
  for (let k = from + 1; k < to; k++) if (xy[2 * corners[k]] < xy[2 * corners[first]]) first = k;
  let size = 0;
  for (let step = 0, k = first; step <= to - from; step++, k = k + 1 < to ? k + 1 : from) {
    while (size > 1 && turn(xy, out[size - 2], out[size - 1], corners[k]) <= 0) size--;
    out[size++] = corners[k];
  }
  return size - 1;
}

/**
 * Orders a polygon's corners by angle about the centroid of their convex hull (Qu et al. 2022, §4.3), so that it
 * runs anticlockwise and does not cross itself. Returns whether it is convex.
 */
export function starrize(xy: Float64Array, corners: Corners, from: number = 0, to: number = corners.length): boolean {
  const n = to - from;
  if (n < 3 || isConvex(xy, corners, from, to)) return true;
  if (n > keys.length) [keys, hull] = [new Float64Array(n), new Int32Array(n + 1)];
  let x = 0;
  let y = 0;
  for (let k = from; k < to; k++) {
    x += xy[2 * corners[k]] / n;
    y += xy[2 * corners[k] + 1] / n;
  }
  sortAround(xy, corners, from, to, x, y);
  const size = convexHull(xy, corners, from, to, hull);
  if (size === n || size < 3) return size === n;

  let area = 0;
  x = y = 0;
  for (let k = 2; k < size; k++) {
    const part = turn(xy, hull[0], hull[k - 1], hull[k]);
    area += part;
    x += part * (xy[2 * hull[0]] + xy[2 * hull[k - 1]] + xy[2 * hull[k]]);
    y += part * (xy[2 * hull[0] + 1] + xy[2 * hull[k - 1] + 1] + xy[2 * hull[k] + 1]);
  }
  sortAround(xy, corners, from, to, x / (3 * area), y / (3 * area));
  return false;
}

/** Some points in drawing order. The result depends on the set of points alone, not on the order given. */
export function boundaryOf(xy: Float64Array, points: readonly number[]): number[] {
  const boundary = [...points].sort((a, b) => a - b);
  starrize(xy, boundary);
  return boundary;
}
