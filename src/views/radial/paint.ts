import { TAU } from "../../layout/geometry/regular.ts";
import type { Projection } from "../camera.ts";
import { isLit, litLast, outlineColour, strengthIn } from "../common/emphasis.ts";
import { paintDot, pixelsOf, polar, rowDotRadius } from "../common/marks.ts";
import { traceSpline } from "../common/spline.ts";
import type { PathSink, Pen } from "../pen.ts";
import type { Scene } from "../scene.ts";
import { anglesOf } from "./geometry.ts";
import { paintNames } from "./names.ts";
import { WIDEST_LANE } from "./picture.ts";
import type { RadialPicture } from "./picture.ts";
import type { Arc } from "./rings.ts";

/** A line from each point out to its name, along which its dots on the arcs lie. */
function paintSpokes(pen: Pen, scene: Scene, projection: Projection, { wheel, outer }: RadialPicture): void {
  const { points, theme } = scene;
  const spokes = (list: readonly number[]) => (sink: PathSink) =>
    list.forEach((point) => {
      sink.moveTo(...pixelsOf(projection, polar(1, wheel.angles[point])));
      sink.lineTo(...pixelsOf(projection, polar(outer, wheel.angles[point])));
    });
  const pitch = (TAU * projection.unit) / wheel.order.length;
  if (pitch > 2) pen.path(spokes(wheel.order), { stroke: theme.rule, width: Math.min(1, pitch / 6) });
  pen.circle(projection.x(0), projection.y(0), projection.unit, { stroke: theme.rule });
  for (const point of wheel.order.filter((each) => isLit(points, each))) {
    const outline = outlineColour(scene, points, point);
    pen.path(spokes([point]), { stroke: outline ?? theme.muted, width: outline ? 1.25 : 0.75 });
  }
}

export function paintRadial(pen: Pen, scene: Scene, projection: Projection, picture: RadialPicture): void {
  const { wheel, lanes, chords } = picture;
  const { points, shapes, drawing, settings, labels, theme } = scene;
  const { unit } = projection;
  const strength = strengthIn(scene, 0.22);
  const thickness = Number(settings.thickness) / 100;
  const step = (TAU * unit) / wheel.order.length;
  const heft = (shape: number): number => (shapes.weights ? 0.8 + 0.6 * shapes.weights[shape] : 1);

  function stroke(shape: number, trace: (sink: PathSink) => void, width: number): void {
    const outline = outlineColour(scene, shapes, shape);
    if (outline) pen.path(trace, { stroke: outline, width: width + 2.5 });
    pen.path(trace, {
      stroke: shapes.colours[shape],
      strokeOpacity: isLit(shapes, shape) ? 1 : 0.9 * strength(shapes, shape),
      width,
      title: labels ? shapes.items[shape].label : undefined,
    });
  }

  function paintArc(arc: Arc): void {
    const { shape } = arc;
    const { radius, pitch } = lanes.get(shape)!;
    const depth = Math.min(WIDEST_LANE, pitch * unit);
    const [from, to] = anglesOf(wheel, arc);
    // The round ends of two arcs on one ring must not touch either.
    const widest = Math.min(0.95 * depth, Math.max(1, 0.38 * step * radius));
    const width = Math.min(widest, Math.max(0.6, thickness * 3.5, thickness * heft(shape) * depth));
    stroke(shape, (sink) => sink.arc(projection.x(0), projection.y(0), radius * unit, -from, -to), width);
    const dot = Math.max(0.8, Math.min(0.5 * depth, 0.48 * step * radius, 1.2 + 0.06 * depth + 0.55 * width));
    const dots = (sink: PathSink): void =>
      drawing.boundaries[shape]!.forEach((point) => {
        const [x, y] = pixelsOf(projection, polar(radius, wheel.angles[point]));
        sink.moveTo(x + dot, y);
        sink.arc(x, y, dot, 0, TAU);
      });
    const opacity = strength(shapes, shape);
    const edge = { stroke: theme.ink, strokeOpacity: 0.7 * opacity, width: Math.min(0.8, dot / 4) };
    pen.path(dots, { fill: shapes.colours[shape], fillOpacity: opacity, ...edge });
  }

  pen.layer("spokes", () => paintSpokes(pen, scene, projection, picture));
  pen.layer("chords", () => {
    const width = thickness * Math.min(10, 2 + unit / 3 / Math.sqrt(chords.size));
    for (const shape of litLast(shapes, [...chords.keys()]))
      stroke(shape, (sink) => traceSpline(sink, chords.get(shape)!, projection), width * heft(shape) ** 2);
  });
  pen.layer("arcs", () => wheel.arcs.forEach(paintArc));
  pen.layer("points", () => {
    for (const point of litLast(points, wheel.order)) {
      const place = pixelsOf(projection, polar(1, wheel.angles[point]));
      paintDot(pen, scene, point, place, rowDotRadius(step), strength(points, point));
    }
  });
  if (labels) paintNames(pen, scene, projection, picture);
}
