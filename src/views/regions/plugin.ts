import type { ElementRef } from "../../hypergraph/hypergraph.ts";
import type { Drawing } from "../../layout/drawing.ts";
import type { Point, Projection } from "../camera.ts";
import { BaselinePane } from "../common/baseline-pane.ts";
import { isLit, outlineColour } from "../common/emphasis.ts";
import { remember } from "../common/remember.ts";
import { between } from "../common/spline.ts";
import type { PathSink, Pen } from "../pen.ts";
import { centreOf, paintOrder } from "../polygons/geometry.ts";
import { positionOf } from "../scene.ts";
import { nounsOf } from "../view.ts";
import type { ViewPlugin } from "../view.ts";
import { encloses, regionsOf } from "./geometry.ts";
import type { Region, Regions } from "./geometry.ts";

function traceRegion(sink: PathSink, region: Region, projection: Projection): void {
  for (const ring of region) {
    ring.forEach(([x, y], k) => sink[k ? "lineTo" : "moveTo"](projection.x(x), projection.y(y)));
    sink.closePath();
  }
}

class RegionPane extends BaselinePane {
  private last?: Regions;
  private readonly regions = remember((drawing: Drawing) => (this.last = regionsOf(drawing, this.last)).byShape);
  private readonly order = remember(paintOrder);

  protected shapeAt(place: Point): number | undefined {
    const { drawing, sentBack } = this.scene;
    return this.order(drawing, sentBack).findLast((shape) => encloses(this.regions(drawing)[shape]!, place));
  }

  protected override anchor(element: ElementRef): Point | null {
    const { drawing, shapes } = this.scene;
    const boundary = element.side === shapes.side ? drawing.boundaries[element.index] : null;
    if (boundary?.length !== 1) return super.anchor(element);
    // The ring around a lone point is narrower than a drop is long.
    return between(positionOf(drawing, boundary[0]), centreOf(drawing, element.index)!, 0.45);
  }

  protected paintShapes(pen: Pen, projection: Projection, strength: (shape: number) => number): void {
    const { scene } = this;
    const { drawing, shapes, sentBack, labels } = scene;
    const [regions, order] = [this.regions(drawing), this.order(drawing, sentBack)];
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
  }
}

export const regions: ViewPlugin = {
  howToRead(scene) {
    const { point, shape, points } = nounsOf(scene);
    return `Each dot is a ${point}. Each closed curve is a ${shape}, with its ${points} inside it.`;
  },
  legend(scene) {
    const { point, shape } = nounsOf(scene);
    const symbols = [
      { icon: "M7 2h10a6 6 0 0 1 0 12H7A6 6 0 0 1 7 2z", label: `A ${shape}` },
      { icon: "M7 2h2a3 4 0 0 0 6 0h2a6 6 0 0 1 0 12H7A6 6 0 0 1 7 2z", label: `Bay or hole: a ${point} left out` },
    ];
    return [{ title: "Shapes", symbols }];
  },
  createPane: (host) => new RegionPane(host),
};
