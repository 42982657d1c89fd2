import type { Projection } from "../camera.ts";
import { paintBaseline } from "../common/baseline-paint.ts";
import { isLit, litLast, outlineColour } from "../common/emphasis.ts";
import { traceSpline } from "../common/spline.ts";
import type { PathSink, Pen } from "../pen.ts";
import { paintOrder, traceShape } from "../polygons/geometry.ts";
import type { Scene } from "../scene.ts";
import { cliquesOf } from "./geometry.ts";

export function paintCliques(pen: Pen, scene: Scene, projection: Projection, cliques = cliquesOf(scene.drawing)): void {
  paintBaseline(pen, scene, projection, (strength) => {
    const { drawing, shapes, sentBack, labels } = scene;
    const line = Math.min(2, 0.55 + projection.unit / 40);
    for (const shape of litLast(shapes, paintOrder(drawing, sentBack))) {
      const trace = (sink: PathSink): void => cliques[shape].forEach((link) => traceSpline(sink, link, projection));
      // The many links of a large clique are thinner, or they would fill it.
      const thinning = Math.min(1, Math.sqrt(6 / drawing.boundaries[shape]!.length));
      const width = (line * (1 + (shapes.weights?.[shape] ?? 0)) + (isLit(shapes, shape) ? 0.75 : 0)) * thinning;
      const outline = outlineColour(scene, shapes, shape);
      if (outline) pen.path(trace, { stroke: outline, width: width + 2 * thinning ** 2 });
      pen.path(trace, {
        stroke: shapes.colours[shape],
        strokeOpacity: (outline ? 1 : 0.85) * strength(shape),
        width,
        title: labels ? shapes.items[shape].label : undefined,
      });
      // In a large clique the halos vanish under the links, so its rim is outlined as a polygon's is.
      if (outline && drawing.boundaries[shape]!.length > 3)
        pen.path((sink) => traceShape(sink, drawing, shape, projection), { stroke: outline, width: 2.25 });
    }
  });
}
