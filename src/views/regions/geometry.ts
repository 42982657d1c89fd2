import { contours } from "d3-contour";
import { polygonContains, polygonHull } from "d3-polygon";
import { incidenceOfDrawing } from "../../layout/drawing.ts";
import type { Drawing } from "../../layout/drawing.ts";
import { BoxIndex } from "../../layout/geometry/box-index.ts";
import { TAU, norm } from "../../layout/geometry/regular.ts";
import { boundsOf } from "../camera.ts";
import type { Point } from "../camera.ts";
import { distance } from "../common/spline.ts";
import { cornersOf, paintOrder } from "../polygons/geometry.ts";
import { positionOf } from "../scene.ts";

/** An outer curve and any holes, which run the other way round. */
export type Region = Point[][];

/** Lengths are in polygon sides. */
const MARGIN = 0.2;
const MARGIN_STEP = 0.065;
const MOST_STEPS = 4;
/** The room that a curve leaves around a point that is not a member. */
const CLEARANCE = 0.17;
/** The width over which a curve blends into the bay around such a point. */
const BLEND = 0.14;
const CELL = 0.05;
const MOST_CELLS_ACROSS = 400;
const ARC_STEP = TAU / 40;

export const encloses = (region: Region, place: Point): boolean =>
  region.filter((ring) => polygonContains(ring, place)).length % 2 === 1;

/** Shapes whose curves would run together get different margins, the larger shape the wider one. */
export function marginsOf(drawing: Drawing): Float64Array {
  const { members, memberships } = incidenceOfDrawing(drawing);
  const steps = new Int32Array(members.length).fill(-1);
  for (const shape of paintOrder(drawing).reverse()) {
    const shared = new Map<number, number>();
    for (const point of members[shape])
      for (const other of memberships[point]) if (steps[other] >= 0) shared.set(other, (shared.get(other) ?? 0) + 1);
    steps[shape] = 0;
    for (const [other, count] of shared)
      if (count > 1 || members[other].length === 1) steps[shape] = Math.max(steps[shape], steps[other] + 1);
  }
  const deepest = steps.reduce((a, b) => Math.max(a, b), MOST_STEPS);
  // The first steps stay wide, and however many follow, the margin stays within bounds.
  return Float64Array.from(steps, (step) => {
    const eased = step <= 2 ? step : 2 + ((step - 2) * (MOST_STEPS - 2)) / (deepest - 2);
    return MARGIN + MARGIN_STEP * eased;
  });
}

/** Negative inside. The hull is as `polygonHull` gives it, or one or two points. */
function distanceToHull(hull: Point[], x: number, y: number): number {
  let [least, inside] = [Infinity, hull.length > 2];
  for (let k = 0, a = hull[hull.length - 1]; k < hull.length; a = hull[k++]) {
    const dx = hull[k][0] - a[0];
    const dy = hull[k][1] - a[1];
    const t = Math.max(0, Math.min(1, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, norm(x - a[0] - t * dx, y - a[1] - t * dy));
    if (dx * (y - a[1]) - dy * (x - a[0]) > 0) inside = false;
  }
  return inside ? -least : least;
}

/** A band stretched around a disc at each corner. */
function band(hull: Point[], margin: number): Point[] {
  const outwards = ([ax, ay]: Point, [bx, by]: Point): number => Math.atan2(by - ay, bx - ax) + Math.PI / 2;
  return hull.flatMap(([x, y], k) => {
    const from = outwards(hull.at(k - 1)!, hull[k]);
    const sweep = hull.length === 1 ? TAU : (from - outwards(hull[k], hull[(k + 1) % hull.length]) + TAU) % TAU;
    const steps = Math.max(1, Math.ceil(sweep / ARC_STEP));
    return Array.from({ length: steps + 1 }, (_, step): Point => {
      const angle = from - (sweep * step) / steps;
      return [x + margin * Math.cos(angle), y + margin * Math.sin(angle)];
    });
  });
}

function smoothMinimum(a: number, b: number, blend: number): number {
  const overlap = Math.max(0, blend - Math.abs(a - b));
  return Math.min(a, b) - (overlap * overlap) / (4 * blend);
}

/** The band with a bay or a hole for each stranger: the zero line of a field that is positive inside. */
function carved(hull: Point[], margin: number, members: Point[], strangers: Point[]): Region {
  const [left, bottom, right, top] = boundsOf(hull, margin + 2 * CELL);
  const cell = Math.max(CELL, Math.max(right - left, top - bottom) / MOST_CELLS_ACROSS);
  const [columns, rows] = [right - left, top - bottom].map((length) => Math.ceil(length / cell) + 1);
  const field = new Array<number>(columns * rows);
  for (let at = 0; at < field.length; at++)
    field[at] = margin - distanceToHull(hull, left + (at % columns) * cell, bottom + Math.floor(at / columns) * cell);
  for (const [x, y] of strangers) {
    const toMember = members.reduce((least, member) => Math.min(least, distance(member, [x, y])), Infinity);
    // A member is never cut out for the sake of a stranger that is too close to tell apart.
    if (toMember < 2 * cell) continue;
    const clearance = Math.min(Math.max(CLEARANCE, cell), 0.4 * toMember);
    const blend = Math.min(BLEND, 0.3 * toMember);
    const span = Math.ceil((clearance + 2 * blend + margin) / cell) + 1;
    const [column, row] = [Math.round((x - left) / cell), Math.round((y - bottom) / cell)];
    for (let j = Math.max(0, row - span); j < Math.min(rows, row + span); j++)
      for (let i = Math.max(0, column - span); i < Math.min(columns, column + span); i++) {
        const outside = norm(left + i * cell - x, bottom + j * cell - y) - clearance;
        field[j * columns + i] = smoothMinimum(field[j * columns + i], outside, blend);
      }
  }
  const rings = contours().size([columns, rows]).contour(field, 0).coordinates.flat();
  return rings.map((ring) => ring.map(([i, j]): Point => [left + (i - 0.5) * cell, bottom + (j - 0.5) * cell]));
}

export interface Regions {
  /** Null for a shape that is not drawn. */
  byShape: (Region | null)[];
  /** The carved regions by what they were made from, since most survive a step of the slider or a drag. */
  carvings: Map<string, Region>;
}

/** A smooth curve for each shape that has its members inside and every other point outside. */
export function regionsOf(drawing: Drawing, earlier?: Regions): Regions {
  const { positions, present, boundaries } = drawing;
  const index = new BoxIndex(present.length);
  present.forEach((exists, point) => index.enclose(point, positions, [point], 0, exists, 0));
  index.rebuild();
  const [margins, carvings] = [marginsOf(drawing), new Map<string, Region>()];
  const byShape = boundaries.map((boundary, shape) => {
    if (!boundary?.length) return null;
    const [members, margin, own] = [cornersOf(drawing, shape), margins[shape], new Set(boundary)];
    const distinct = [...new Map(members.map((member) => [member.join(), member])).values()];
    const hull = polygonHull(distinct) ?? distinct;
    const reach = margin + CLEARANCE / 2;
    const strangers = [...index.found.subarray(0, index.query(...boundsOf(hull, reach)))]
      .filter((point) => !own.has(point))
      .sort((a, b) => a - b)
      .map((point) => positionOf(drawing, point))
      .filter(([x, y]) => distanceToHull(hull, x, y) < reach);
    if (strangers.length === 0) return [band(hull, margin)];
    const key = [margin, members, strangers].join(" ");
    const region = earlier?.carvings.get(key) ?? carved(hull, margin, members, strangers);
    carvings.set(key, region);
    return region;
  });
  return { byShape, carvings };
}
