import { TAU } from "../../layout/geometry/regular.ts";
import type { Bounds, Point, Projection } from "../camera.ts";
import { CAPTION_BOX, paintLabels, shorten } from "../labels.ts";
import type { Label } from "../labels.ts";
import type { Pen } from "../pen.ts";
import { FADED, SELECTED } from "../scene.ts";
import type { Marks, Scene } from "../scene.ts";
import { isLit, outlineColour } from "./emphasis.ts";

/** Square pixels of picture for each name of a shape. */
const AREA_PER_NAME = 40_000;

export const pixelsOf = (projection: Projection, [x, y]: Point): Point => [projection.x(x), projection.y(y)];

/** Places run clockwise from the top. The angle is for coordinates with y up. */
export const angleOfPlace = (place: number, count: number): number => TAU / 4 - (TAU * place) / count;

export const polar = (radius: number, angle: number): Point => [radius * Math.cos(angle), radius * Math.sin(angle)];

/** The box that shows a disc about the origin with `room` pixels left around it. */
export function boundsOfDisc(radius: number, room: number, side: number): Bounds {
  const half = radius / Math.max(0.3, 1 - (2 * room) / side);
  return [-half, -half, half, half];
}

/** The radius of the dots in a row that gives each `pitch` pixels. */
export const rowDotRadius = (pitch: number): number => Math.max(1, Math.min(5.5, 0.4 * pitch));

/** A point's dot, ringed if it is singled out. */
export function paintDot(pen: Pen, scene: Scene, point: number, [x, y]: Point, size: number, opacity: number): void {
  const { points, theme, labels } = scene;
  const weight = points.weights?.[point];
  const lit = isLit(points, point);
  const radius = Math.max(lit ? 2.5 : 0, size * (weight === undefined ? 1 : 0.75 + 0.6 * Math.sqrt(weight)));
  pen.circle(x, y, radius, {
    fill: points.colours[point],
    fillOpacity: opacity,
    stroke: radius > 1.5 ? theme.ink : undefined,
    strokeOpacity: 0.8 * opacity,
    width: lit ? 1.25 : 0.6,
    title: labels ? points.items[point].label : undefined,
  });
  const stroke = outlineColour(scene, points, point);
  if (stroke) pen.circle(x, y, radius + 3, { stroke, width: 2 });
}

/** A level name for an element. `beside` is the radius of its mark. */
export function nameOf({ theme }: Scene, marks: Marks, index: number, [x, y]: Point, beside: number): Label {
  const isSelected = marks.emphasis[index] === SELECTED;
  const style = { size: isSelected ? 14 : 12, weight: isSelected ? 700 : 500, fill: theme.ink, halo: theme.paper };
  return { text: shorten(marks.items[index].label, isSelected ? 48 : 28), x, y, beside, style };
}

/** Names the shapes that are lit, the selected first, and then those of `others` that have room. */
export function paintShapeNames(
  pen: Pen,
  scene: Scene,
  placeOf: (shape: number) => Point | null,
  size: { width: number; height: number },
  others: readonly number[] = [],
): void {
  if (!scene.labels) return;
  const { shapes } = scene;
  const rank = (shape: number): number => shapes.emphasis[shape] + (shapes.weights?.[shape] ?? 0) / 2;
  const lit = [...shapes.items.keys()]
    .filter((shape) => shapes.emphasis[shape] === SELECTED || (isLit(shapes, shape) && shapes.hovered !== shape))
    .sort((a, b) => rank(b) - rank(a));
  const labels = [...new Set([...lit, ...others])].flatMap((shape) => {
    const place = shapes.emphasis[shape] !== FADED && placeOf(shape);
    return place ? nameOf(scene, shapes, shape, place, 4) : [];
  });
  const { width, height } = size;
  paintLabels(pen, labels, { width, height, limit: (width * height) / AREA_PER_NAME, reserved: [CAPTION_BOX] });
}
