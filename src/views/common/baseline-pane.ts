import type { ElementRef } from "../../hypergraph/hypergraph.ts";
import type { Point, Projection } from "../camera.ts";
import type { Pen } from "../pen.ts";
import { dotRadius } from "../polygons/geometry.ts";
import { paintPolygonLabels } from "../polygons/labelling.ts";
import { paintPolygons } from "../polygons/paint.ts";
import { PolygonPane } from "../polygons/pane.ts";
import { positionOf } from "../scene.ts";
import { strengthIn } from "./emphasis.ts";
import { distance, nearest } from "./spline.ts";
import { presentPoints } from "./structure.ts";

/** As in the polygons. */
const ASIDE = 0.55;

/**
 * A view to compare the polygons with. It has their places, dots, colours and labels, so that in a study only the
 * mark for a shape differs.
 */
export abstract class BaselinePane extends PolygonPane {
  protected abstract paintShapes(pen: Pen, projection: Projection, strength: (shape: number) => number): void;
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

  protected override paint(pen: Pen, projection: Projection): void {
    const { scene } = this;
    const strength = strengthIn(scene, ASIDE);
    pen.layer("groups", () => this.paintShapes(pen, projection, (shape) => strength(scene.shapes, shape)));
    const dotsOnly = { ...scene.drawing, boundaries: scene.drawing.boundaries.map(() => null) };
    paintPolygons(pen, { ...scene, drawing: dotsOnly, labels: false }, projection, { titles: scene.labels });
    if (scene.labels) paintPolygonLabels(pen, scene, scene.drawing, projection);
  }
}
