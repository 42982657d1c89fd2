import { opposite } from "../../hypergraph/hypergraph.ts";
import type { Subset } from "../../hypergraph/subset.ts";
import type { Operation } from "../../simplify/operations.ts";
import { pointSide } from "../drawing.ts";
import { norm } from "../geometry/regular.ts";
import { fanOut } from "../monogons.ts";
import type { Settings } from "../options.ts";
import type { Sketch } from "../sketch.ts";
import { Descent } from "./descent.ts";
import { Objective } from "./objective.ts";
import { tetherTo } from "./untangle.ts";
import { T } from "../tune.ts";

/** Lets a view settle after an operation, a little and near it. Returns the points that may have changed. */
export function followOperation(
  sketch: Sketch,
  leader: Sketch | null,
  operation: Operation,
  footprint: Subset,
  settings: Settings,
): number[] {
  const side = pointSide(sketch.view);
  const { positions } = sketch;
  const focus = operation.side === side ? operation.index : operation.links[0];
  const distance = (point: number): number =>
    norm(positions[2 * point] - positions[2 * focus], positions[2 * point + 1] - positions[2 * focus + 1]);
  for (const shape of footprint[opposite(side)]) sketch.reindex(shape);
  const free = footprint[side]
    .filter((point) => sketch.memberships[point].length > 0)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 16);
  const scene = sketch.sceneAround(free, 0.5);
  const objective = new Objective(scene, settings.weights);
  objective.tetherWeights.fill(0.1);
  if (leader) tetherTo(objective, leader, T.tether);
  const descent = new Descent(objective);
  for (const rate of [0.06, 0.015]) descent.run(8, rate);
  sketch.commit(scene);
  for (const point of free) fanOut(sketch, point, (shape) => sketch.angles[shape]);
  return free;
}
