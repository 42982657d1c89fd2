import type { ElementRef } from "../../hypergraph/hypergraph.ts";
import type { Point } from "../camera.ts";
import { dotRadius } from "../polygons/geometry.ts";
import { PolygonPane } from "../polygons/pane.ts";
import { positionOf } from "../scene.ts";
import { distance, nearest } from "./spline.ts";
import { presentPoints } from "./structure.ts";

/** A pane on the polygon layout whose shapes are not polygons. */
export abstract class BaselinePane extends PolygonPane {
  /** `reach` is in the layout's units. */
  protected abstract shapeAt(place: Point, reach: number): number | undefined;

  override pick(x: number, y: number, reach: number): ElementRef | null {
    const { drawing, points, shapes } = this.scene;
    const [place, { unit }] = [this.toLayout(x, y), this.projection];
    const shape = this.shapeAt(place, reach / unit);
    const gap = (point: number): number =>
      distance(place, positionOf(drawing, point)) * unit - dotRadius(unit, points.weights?.[point]);
    const point = nearest(presentPoints(drawing), gap, shape === undefined ? reach : Math.min(reach, 0.1 * unit));
    if (point !== undefined) return { side: points.side, index: point };
    return shape === undefined ? null : { side: shapes.side, index: shape };
  }
}
