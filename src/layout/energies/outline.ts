import { norm } from "../geometry/regular.ts";

// Each function takes the polygon whose points are `corners[from]` up to but not including `corners[to]`.

export function perimeterOf(xy: Float64Array, corners: Int32Array, from: number, to: number): number {
  let perimeter = 0;
  for (let k = from, a = 2 * corners[to - 1]; k < to; k++) {
    const b = 2 * corners[k];
    perimeter += norm(xy[b] - xy[a], xy[b + 1] - xy[a + 1]);
    a = b;
  }
  return perimeter;
}

export function signedAreaOf(xy: Float64Array, corners: Int32Array, from: number, to: number): number {
  let twice = 0;
  for (let k = from, a = 2 * corners[to - 1]; k < to; k++) {
    const b = 2 * corners[k];
    twice += (xy[a] - xy[b]) * (xy[a + 1] + xy[b + 1]);
    a = b;
  }
  return twice / 2;
}

/** Adds the gradient of `byPerimeter · perimeter + byArea · area`. */
// prettier-ignore
export function addOutlineGradient(
  xy: Float64Array, corners: Int32Array, from: number, to: number,
  byPerimeter: number, byArea: number, gradient: Float64Array,
): void {
  for (let k = from, a = 2 * corners[to - 1]; k < to; k++) {
    const b = 2 * corners[k];
    const dx = xy[b] - xy[a];
    const dy = xy[b + 1] - xy[a + 1];
    const pull = byPerimeter / (norm(dx, dy) || 1);
    gradient[a] += (byArea * dy) / 2 - pull * dx;
    gradient[a + 1] -= (byArea * dx) / 2 + pull * dy;
    gradient[b] += (byArea * dy) / 2 + pull * dx;
    gradient[b + 1] -= (byArea * dx) / 2 - pull * dy;
    a = b;
  }
}
