import { opposite } from "../../hypergraph/hypergraph.ts";
import type { Random } from "../../hypergraph/random.ts";
import type { Subset } from "../../hypergraph/subset.ts";
import { pointSide } from "../drawing.ts";
import { fanOut } from "../monogons.ts";
import { DEFAULT_WEIGHTS } from "../options.ts";
import type { Settings } from "../options.ts";
import { Scene } from "../scene.ts";
import type { Sketch } from "../sketch.ts";
import { placeStart } from "../start/start.ts";
import { anneal } from "./anneal.ts";
import { Objective } from "./objective.ts";
import { T } from "../tune.ts";

export function componentScene({ members, positions, view }: Sketch, component: Subset): Scene {
  return new Scene(members, positions, component[pointSide(view)], component[opposite(pointSide(view))]);
}

/** Draws each free point of a scene towards the centre of its shape in the other view. */
export function tetherTo(objective: Objective, other: Sketch, weight: number): void {
  const { scene, tethers, tetherWeights } = objective;
  for (let point = 0; point < scene.freeCount; point++) {
    if (other.members[scene.points[point]].length === 0) continue;
    const share = weight / (weight + tetherWeights[point] || 1);
    other
      .centreOf(scene.points[point])
      .forEach((value, axis) => (tethers[2 * point + axis] += share * (value - tethers[2 * point + axis])));
    tetherWeights[point] += weight;
  }
}

export function untangleComponent(
  [lead, follower]: readonly Sketch[],
  component: Subset,
  settings: Settings,
  random: Random,
): void {
  const scene = componentScene(lead, component);
  if (scene.activeCount > 0) {
    placeStart(scene, settings.start, random);
    if (scene.activeCount > 1) anneal(new Objective(scene, settings.weights), random);
    scene.commit(lead.positions);
  }
  if (!follower) return;
  const second = componentScene(follower, component);
  const objective = new Objective(second, settings.weights);
  tetherTo(objective, lead, (T.tether * settings.weights.dualDistance) / DEFAULT_WEIGHTS.dualDistance);
  objective.tethers.forEach((value, i) => (second.xy[i] = value + 0.1 * (random() - 0.5)));
  if (second.activeCount > 0) anneal(objective, random);
  second.commit(follower.positions);
}

export function fanOutAll(sketches: readonly Sketch[]): void {
  for (const sketch of sketches) sketch.memberships.forEach((_, point) => fanOut(sketch, point));
}
