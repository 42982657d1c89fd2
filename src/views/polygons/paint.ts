import { polygonHull } from "d3-polygon";
import type { ElementRef } from "../../hypergraph/hypergraph.ts";
import type { Drawing } from "../../layout/drawing.ts";
import { TAU } from "../../layout/geometry/regular.ts";
import type { Point, Projection } from "../camera.ts";
import type { Box } from "../labels.ts";
import type { PathSink, Pen, Style } from "../pen.ts";
import { FADED, NORMAL, RELATED, SELECTED, positionOf } from "../scene.ts";
import type { Marks, Scene } from "../scene.ts";
import { centreOf, dotRadius, mayBeInSight, paintOrder, traceShape } from "./geometry.ts";
import { paintPolygonLabels } from "./labelling.ts";
import { keepsCorners } from "./transition.ts";
import type { Transition } from "./transition.ts";

const FEW_HIGHLIGHTS = 8;

export interface PaintOptions {
  transition?: Transition | null;
  /** Name each mark, for SVG. */
  titles?: boolean;
  /** Where no label may go. */
  reserved?: readonly Box[];
}

export const anchorOf = ({ points }: Scene, drawing: Drawing, { side, index }: ElementRef): Point | null =>
  side !== points.side ? centreOf(drawing, index) : drawing.present[index] ? positionOf(drawing, index) : null;

/** The outline that singles an element out, if it has one. */
function outlineOf({ theme }: Scene, marks: Marks, index: number, width: number = 2): Style | null {
  if (marks.emphasis[index] === SELECTED) return { stroke: theme.ink, width: 2.25 };
  if (marks.hovered === index) return { stroke: theme.ink, width: 1.5 };
  return marks.outlines.has(index) ? { stroke: marks.outlines.get(index), width } : null;
}

/** A rounded ring that stays `margin` pixels outside some points. */
function traceAround(sink: PathSink, places: Point[], margin: number): void {
  const hull = polygonHull(places) ?? places;
  const outwards = ([ax, ay]: Point, [bx, by]: Point): number => Math.atan2(by - ay, bx - ax) + Math.PI / 2;
  if (hull.length === 1) return sink.arc(...hull[0], margin, 0, TAU);
  hull.forEach((corner, k) =>
    sink.arc(...corner, margin, outwards(hull.at(k - 1)!, corner), outwards(corner, hull[(k + 1) % hull.length]), true),
  );
  sink.closePath();
}

/** Draws the polygon view of a scene. */
export function paintPolygons(pen: Pen, scene: Scene, projection: Projection, options: PaintOptions = {}): void {
  const { transition, titles } = options;
  const { points, shapes, theme } = scene;
  const { unit, width, height } = projection;
  const drawing = transition?.to ?? scene.drawing;
  const hasSelection = points.emphasis.includes(SELECTED) || shapes.emphasis.includes(SELECTED);
  const strength = (marks: Marks, index: number): number =>
    marks.emphasis[index] === FADED
      ? theme.dark
        ? 0.28
        : 0.2
      : hasSelection && marks.emphasis[index] === NORMAL
        ? 0.55
        : 1;
  const pixelsOf = ([x, y]: Point): Point => [projection.x(x), projection.y(y)];
  const line = Math.min(1.25, 0.4 + unit / 50);
  // Many highlights at full weight would bury a small drawing.
  const highlight = shapes.outlines.size + points.outlines.size > FEW_HIGHLIGHTS ? 1.4 * line : 2.5;
  // Among a thousand tiny marks, outlines of dots and drops are only noise, and half of the work.
  const isCrowded = unit < 18 && points.items.length + shapes.items.length > 1000;
  const order = paintOrder(drawing, scene.sentBack);

  function paintShape(source: Drawing, shape: number, presence: number): void {
    if (!mayBeInSight(source, shape, projection)) return;
    const colour = shapes.colours[shape];
    const weight = shapes.weights?.[shape];
    const isSpeck = isCrowded && source.boundaries[shape]!.length === 1;
    const isLit = shapes.emphasis[shape] >= RELATED || shapes.hovered === shape;
    const opacity = (weight === undefined ? 0.44 : 0.26 + 0.48 * weight) + (isLit ? 0.2 : 0) + (theme.dark ? 0.08 : 0);
    pen.path((sink) => traceShape(sink, source, shape, projection), {
      fill: colour,
      fillOpacity: Math.min(1, opacity + (isSpeck ? 0.2 : 0)) * presence * strength(shapes, shape),
      stroke: isSpeck ? undefined : colour,
      strokeOpacity: presence * strength(shapes, shape),
      width: line * (1 + (weight ?? 0)) + (isLit ? 0.5 : 0),
      title: titles ? shapes.items[shape].label : undefined,
    });
  }

  function paintPoint(point: number, presence: number): void {
    const x = projection.x(drawing.positions[2 * point]);
    const y = projection.y(drawing.positions[2 * point + 1]);
    if (presence === 0 || x < -20 || y < -20 || x > width + 20 || y > height + 20) return;
    const radius = dotRadius(unit, points.weights?.[point]) * presence;
    const isRelated = points.emphasis[point] >= RELATED;
    pen.circle(x, y, isRelated ? radius + 0.75 : radius * (isCrowded ? 0.85 : 1), {
      fill: points.colours[point],
      fillOpacity: strength(points, point),
      stroke: isCrowded && !isRelated ? undefined : theme.ink,
      strokeOpacity: (isRelated ? 1 : 0.75) * strength(points, point),
      width: isRelated ? 1.25 : 0.7 * line,
      title: titles ? points.items[point].label : undefined,
    });
    const outline = outlineOf(scene, points, point, highlight);
    if (outline) pen.circle(x, y, radius + (points.outlines.has(point) && !isRelated ? highlight : 3.5), outline);
  }

  pen.layer("shapes", () => {
    if (transition)
      transition.from.boundaries.forEach((boundary, shape) => {
        if (boundary?.length && !keepsCorners(transition, shape))
          paintShape(transition.from, shape, 1 - transition.progress);
      });
    for (const shape of order)
      paintShape(drawing, shape, transition && !keepsCorners(transition, shape) ? transition.progress : 1);
  });
  pen.layer("highlights", () => {
    for (const shape of order) {
      const outline = outlineOf(scene, shapes, shape, highlight);
      if (outline) pen.path((sink) => traceShape(sink, drawing, shape, projection), outline);
    }
    const footprint = scene.footprint.map((point) => pixelsOf(positionOf(drawing, point)));
    if (footprint.length > 0)
      pen.path((sink) => traceAround(sink, footprint, 7 + unit / 8), {
        stroke: theme.accent,
        width: 1.5,
        dash: [5, 4],
      });
    const route = scene.path.map((element) => anchorOf(scene, drawing, element)).filter((anchor) => anchor !== null);
    if (route.length > 1)
      pen.path((sink) => route.forEach((place, k) => sink[k ? "lineTo" : "moveTo"](...pixelsOf(place))), {
        stroke: theme.accent,
        width: 2.5,
      });
  });
  pen.layer("points", () => {
    const [before, t] = [transition?.from.present ?? drawing.present, transition?.progress ?? 1];
    drawing.present.forEach((exists, point) => paintPoint(point, exists * t + before[point] * (1 - t)));
    for (const point of scene.pinned) {
      if (!drawing.present[point]) continue;
      const [[x, y], half] = [pixelsOf(positionOf(drawing, point)), dotRadius(unit, points.weights?.[point]) + 2];
      pen.path((sink) => sink.rect(x - half, y - half, 2 * half, 2 * half), { stroke: theme.accent, width: 1.5 });
    }
  });
  if (scene.labels) paintPolygonLabels(pen, scene, drawing, projection, options.reserved);
}
