import { seededRandom } from "../hypergraph/random.ts";
import type { Subset } from "../hypergraph/subset.ts";
import { VIEWS, incidenceOfDrawing, pointSide } from "./drawing.ts";
import type { Drawing, Frame, View } from "./drawing.ts";
import { boundaryOf } from "./geometry/starrize.ts";
import { measure } from "./metrics.ts";
import type { Quality } from "./metrics.ts";
import { fanOut } from "./monogons.ts";
import { settingsFrom } from "./options.ts";
import type { EnergyWeights } from "./options.ts";
import { Sketch } from "./sketch.ts";
import { anneal } from "./untangle/anneal.ts";
import { Objective } from "./untangle/objective.ts";

export interface RefineRequest {
  frame: Frame;
  /** The vertices that may move in the primal view, and the hyperedges that may move in the dual. */
  free: Subset;
  /** Keep each dual point near its primal shape. */
  joint?: boolean;
  weights?: Partial<EnergyWeights>;
  seed?: number;
}

/** The figures are those of the shapes with a free point. A view that could not be improved is left as it was. */
export interface RefinedView {
  drawing: Drawing;
  improved: boolean;
  before: Quality;
  after: Quality;
}

/** Told each intermediate drawing, and the fraction of that view's work that is done. */
export type RefineObserver = (view: View, drawing: Drawing, fraction: number) => void;

/** Optimises some points of both views with all the others held fixed. */
export function refine(request: RefineRequest, observe?: RefineObserver): Record<View, RefinedView> {
  const { weights, seed } = settingsFrom({ weights: request.weights, seed: request.seed });
  const [primal, dual] = VIEWS.map((view): RefinedView => {
    const original = request.frame[view];
    const sketch = new Sketch(incidenceOfDrawing(original), "primal");
    sketch.positions.set(original.positions);
    sketch.angles.set(original.angles);
    sketch.reindexAll();
    const free = request.free[pointSide(view)].filter((point) => original.present[point]);
    const scene = sketch.sceneAround(free, 3);
    if (scene.activeCount > 0) anneal(new Objective(scene, weights), seededRandom(seed));
    sketch.commit(scene);
    for (const point of free) fanOut(sketch, point);
    const { positions, angles } = sketch;
    const drawing = {
      ...original,
      positions,
      angles,
      boundaries: original.boundaries.map((list) => list && boundaryOf(positions, list)),
    };
    observe?.(view, drawing, 1);
    const shapes = sketch.shapesOf(free);
    const [before, after] = [measure(original, shapes), measure(drawing, shapes)];
    const improved = after.overlapPairs <= before.overlapPairs || after.regularity > before.regularity;
    return improved ? { drawing, improved, before, after } : { drawing: original, improved, before, after: before };
  });
  return { primal, dual };
}
