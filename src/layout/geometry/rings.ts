import { norm } from "./regular.ts";
import { turn } from "./starrize.ts";

/** A closed polygon as x, y, x, y, … It need not be convex. */
export type Ring = Float64Array;

const after = (ring: Ring, at: number): number => (at + 2 < ring.length ? at + 2 : 0);

export function areaOf(ring: Ring): number {
  let twice = 0;
  for (let k = 2; k < ring.length / 2; k++) twice += turn(ring, 0, k - 1, k);
  return Math.abs(twice) / 2;
}

export function sideLengths(ring: Ring): number[] {
  const lengths: number[] = [];
  for (let i = 0; i < ring.length; i += 2)
    lengths.push(norm(ring[after(ring, i)] - ring[i], ring[after(ring, i) + 1] - ring[i + 1]));
  return lengths;
}

export function contains(ring: Ring, x: number, y: number): boolean {
  let crossings = 0;
  for (let i = 0; i < ring.length; i += 2) {
    const j = after(ring, i);
    if (ring[i] > x !== ring[j] > x && heightAt(ring, i, j, x) > y) crossings++;
  }
  return crossings % 2 === 1;
}

export function crossesItself(ring: Ring): boolean {
  const n = ring.length / 2;
  const straddles = (a: number, c: number): boolean =>
    turn(ring, a, (a + 1) % n, c) * turn(ring, a, (a + 1) % n, (c + 1) % n) < 0;
  for (let a = 2; a < n; a++) for (let c = 0; c < a - 1; c++) if (straddles(a, c) && straddles(c, a)) return true;
  return false;
}

const heightAt = (ring: Ring, i: number, j: number, x: number): number =>
  ring[i + 1] + ((ring[j + 1] - ring[i + 1]) * (x - ring[i])) / (ring[j] - ring[i]);

/**
 * Exact for any two simple polygons. Each is a signed sum of the regions below its sides, so their intersection is
 * the signed sum, over pairs of sides, of the area below both. Shared corners and sides need no special care.
 */
export function intersectionArea(a: Ring, b: Ring): number {
  let total = 0;
  for (let i = 0; i < a.length; i += 2) {
    const i2 = after(a, i);
    for (let j = 0; j < b.length; j += 2) {
      const j2 = after(b, j);
      const left = Math.max(Math.min(a[i], a[i2]), Math.min(b[j], b[j2]));
      const right = Math.min(Math.max(a[i], a[i2]), Math.max(b[j], b[j2]));
      if (right <= left) continue;
      // The lower of two heights is half their sum less half their difference, and the sums cancel over a closed ring.
      const atLeft = heightAt(a, i, i2, left) - heightAt(b, j, j2, left);
      const atRight = heightAt(a, i, i2, right) - heightAt(b, j, j2, right);
      const both = Math.abs(atLeft) + Math.abs(atRight);
      const difference = atLeft * atRight < 0 ? (atLeft * atLeft + atRight * atRight) / both : both;
      total += (a[i2] > a[i] === b[j2] > b[j] ? difference : -difference) * (right - left);
    }
  }
  return Math.abs(total) / 4;
}
