import type { Projection } from "../camera.ts";
import { paintBaseline } from "../common/baseline-paint.ts";
import { isLit, outlineColour } from "../common/emphasis.ts";
import type { PathSink, Pen } from "../pen.ts";
import { paintOrder } from "../polygons/geometry.ts";
import type { Scene } from "../scene.ts";
import { regionsOf } from "./geometry.ts";
import type { Region } from "./geometry.ts";

function traceRegion(sink: PathSink, region: Region, projection: Projection): void {
  for (const ring of region) {
    ring.forEach(([x, y], k) => sink[k ? "lineTo" : "moveTo"](projection.x(x), projection.y(y)));
    sink.closePath();
  }
}

export function paintRegions(
  pen: Pen,
  scene: Scene,
  projection: Projection,
  regions = regionsOf(scene.drawing).byShape,
): void {
  paintBaseline(pen, scene, projection, (strength) => {
    const { drawing, shapes, sentBack, labels } = scene;
    const order = paintOrder(drawing, sentBack);
    const line = Math.min(1.75, 0.5 + projection.unit / 36);
    // Holes show how deep the regions are piled, and a deep pile of fills would turn to mud.
    const wash = (order.length / order.reduce((rings, shape) => rings + regions[shape]!.length, 0)) ** 0.75;
    const tracer = (shape: number) => (sink: PathSink) => traceRegion(sink, regions[shape]!, projection);
    for (const shape of order) {
      const [colour, weight] = [shapes.colours[shape], shapes.weights?.[shape]];
      const opacity = wash * (weight === undefined ? 0.24 : 0.14 + 0.24 * weight) + (isLit(shapes, shape) ? 0.2 : 0);
      pen.path(tracer(shape), {
        fill: colour,
        fillOpacity: opacity * strength(shape),
        stroke: colour,
        strokeOpacity: strength(shape),
        width: line * (1 + (weight ?? 0)),
        title: labels ? shapes.items[shape].label : undefined,
      });
    }
    for (const shape of order) {
      const stroke = outlineColour(scene, shapes, shape);
      if (stroke) pen.path(tracer(shape), { stroke, width: 2.25 });
    }
  });
}
