import { perimeterOf, signedAreaOf } from "../energies/outline.ts";
import { regularArea } from "../geometry/regular.ts";
import type { Objective } from "./objective.ts";

/** How much shape may be given up to lessen overlap: in a drawing with little tangle, and in one with much. */
const MEAN_REGULARITY = [0.95, 0.885];
const POOR_REGULARITY = [0.84, 0.66];
const SIZE_ERROR = [0.24, 0.44];
/** The share of the polygons that may be poor. */
const POOR_SHARE = 0.08;
const TANGLES = [1, 3];
const ADJUSTMENT = 1.1;
const MOST_ADJUSTMENT = 4;

/**
 * Overlap can always be bought off with slivers and shrunken shapes. This watches the polygons, and eases the
 * pressure or firms up the sizes whenever they stray beyond the budget.
 */
export class ShapeBudget {
  /** The share of the full pressure that the shapes can bear. */
  tolerance = 1;

  constructor(private readonly objective: Objective) {}

  review(): void {
    const { objective } = this;
    const { xy, corners, start, activeCount } = objective.scene;
    const tangled = Math.max(0, Math.min(1, (objective.tangle - TANGLES[0]) / (TANGLES[1] - TANGLES[0])));
    const allowed = ([little, much]: number[]): number => little + (much - little) * tangled;
    const sizes: number[] = [];
    let [regularity, poor, drawn, ideal] = [0, 0, 0, 0];
    for (let shape = 0; shape < activeCount; shape++) {
      const n = objective.scene.sizeOf(shape);
      if (n < 3) continue;
      const size = Math.max(1e-9, signedAreaOf(xy, corners, start[shape], start[shape + 1])) / regularArea(n);
      const own = size / (perimeterOf(xy, corners, start[shape], start[shape + 1]) / n) ** 2;
      sizes.push(size);
      regularity += own;
      poor += Number(own < allowed(POOR_REGULARITY));
      drawn += size * regularArea(n);
      ideal += regularArea(n);
    }
    const sizeError = sizes.reduce((sum, size) => sum + Math.abs(Math.log((size * ideal) / drawn)), 0);
    const isMisshapen = regularity < allowed(MEAN_REGULARITY) * sizes.length || poor > POOR_SHARE * sizes.length;
    this.tolerance = 1 / adjusted(1 / this.tolerance, isMisshapen);
    objective.firmness = adjusted(objective.firmness, sizeError > allowed(SIZE_ERROR) * sizes.length);
  }
}

/** Tightens faster than it relaxes, so that the last word is nearly always within the budget. */
const adjusted = (factor: number, isOver: boolean): number =>
  Math.max(1, Math.min(MOST_ADJUSTMENT, factor * ADJUSTMENT ** (isOver ? 1 : -0.3)));
