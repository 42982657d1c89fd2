import { MONOGON_REACH } from "../../layout/drawing.ts";
import type { Drawing } from "../../layout/drawing.ts";
import type { Point } from "../camera.ts";
import { forEachPair } from "../common/each-pair.ts";
import { between, distance } from "../common/spline.ts";
import type { Spline } from "../common/spline.ts";
import { repeatCounter } from "../common/structure.ts";
import { positionOf } from "../scene.ts";

/** In polygon sides: between the middles of two links of one pair, and across all of them. */
const FAN_STEP = 0.11;
const FAN_WIDTH = 0.6;
const LOOP_SPREAD = 0.55;

/** A link whose middle lies `bow` to one side of the straight line. */
function bowed(from: Point, to: Point, bow: number): Spline {
  // A cubic reaches three quarters of the way to its controls.
  const lean = bow / 0.75 / (distance(from, to) || 1);
  const control = (t: number): Point => {
    const [x, y] = between(from, to, t);
    return [x - (to[1] - from[1]) * lean, y + (to[0] - from[0]) * lean];
  };
  return [from, control(1 / 3), control(2 / 3), to];
}

function loop([x, y]: Point, angle: number): Spline {
  const reach = MONOGON_REACH / 0.75 / Math.cos(LOOP_SPREAD);
  const control = (turn: number): Point => [x + reach * Math.cos(angle + turn), y + reach * Math.sin(angle + turn)];
  return [[x, y], control(-LOOP_SPREAD), control(LOOP_SPREAD), [x, y]];
}

/** Each shape's links: one for every two of its points, or a loop. Links that join the same pair fan out. */
export function cliquesOf(drawing: Drawing): Spline[][] {
  const links = drawing.boundaries.map((points, shape) =>
    points?.length === 1 ? [loop(positionOf(drawing, points[0]), drawing.angles[shape])] : [],
  );
  const totals = new Map<number, number>();
  forEachPair(drawing, (_shape, _a, _b, key) => totals.set(key, (totals.get(key) ?? 0) + 1));
  const rankOf = repeatCounter<number>();
  forEachPair(drawing, (shape, a, b, key) => {
    const total = totals.get(key)!;
    const bow = (rankOf(key) - (total - 1) / 2) * Math.min(FAN_STEP, FAN_WIDTH / total);
    links[shape].push(bowed(positionOf(drawing, a), positionOf(drawing, b), bow));
  });
  return links;
}
