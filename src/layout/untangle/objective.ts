import { formEnergy } from "../energies/form.ts";
import { Overlap } from "../energies/overlap.ts";
import { BoxIndex, NearPairs } from "../geometry/box-index.ts";
import { norm } from "../geometry/regular.ts";
import { DEFAULT_WEIGHTS } from "../options.ts";
import type { EnergyWeights } from "../options.ts";
import type { Scene } from "../scene.ts";
import { T } from "../tune.ts";

/** Polyadic's own energy: regular shapes of the right size, little exact overlap, points apart, and tethers. */
export class Objective {
  readonly overlap: Overlap;
  /** Where each free point is drawn to, and how strongly. */
  readonly tethers: Float64Array;
  readonly tetherWeights: Float64Array;
  /** The share of its full weight that overlap has now. */
  pressure = 1;
  /** The area about which the overlap penalty turns from measuring area to counting pairs. */
  softness = T.eps1;
  private readonly shapePairs = new NearPairs();
  private readonly pointPairs = new NearPairs();
  private readonly pointIndex: BoxIndex;
  private readonly misfitWeight: number;
  private readonly sizeWeight: number;
  private readonly overlapWeight: number;
  private readonly crowdWeight: number;
  private evaluations = 0;

  constructor(
    readonly scene: Scene,
    weights: EnergyWeights,
  ) {
    this.overlap = new Overlap(scene, T.clear);
    this.pointIndex = new BoxIndex(scene.points.length);
    this.tethers = scene.xy.slice(0, 2 * scene.freeCount);
    this.tetherWeights = new Float64Array(scene.freeCount);
    this.misfitWeight = (T.misfit * weights.regularity) / DEFAULT_WEIGHTS.regularity;
    this.sizeWeight = (T.size * weights.area) / DEFAULT_WEIGHTS.area;
    this.overlapWeight = weights.separation / DEFAULT_WEIGHTS.separation;
    this.crowdWeight = (T.crowd * weights.intersection) / DEFAULT_WEIGHTS.intersection;
    for (let shape = 0; shape < scene.shapes.length; shape++) this.overlap.refresh(shape);
  }

  /** Finds the shapes and points that are within `margin` of touching. Evaluation looks at no others. */
  findNeighbours(margin: number): void {
    const { scene, pointIndex } = this;
    const { xy } = scene;
    for (let shape = 0; shape < scene.activeCount; shape++) this.overlap.refresh(shape);
    this.shapePairs.list(this.overlap.index, scene.activeCount, margin);
    for (let point = 0; point < pointIndex.count; point++)
      pointIndex.set(point, xy[2 * point], xy[2 * point + 1], xy[2 * point], xy[2 * point + 1]);
    this.pointPairs.list(pointIndex, scene.freeCount, T.gap + margin);
  }

  /** The whole energy. Sets `gradient` to its gradient. */
  evaluate(gradient: Float64Array): number {
    const { scene, overlap } = this;
    gradient.fill(0);
    let energy = 0;
    for (let shape = 0; shape < scene.activeCount; shape++) {
      overlap.refresh(shape);
      energy += this.formOf(shape, gradient);
    }
    for (let point = 0; point < scene.freeCount; point++) energy += this.tetherOf(point, gradient);
    this.evaluations++;
    return energy + this.overlapEnergy(gradient) + this.crowdEnergy(gradient);
  }

  formOf(shape: number, gradient: Float64Array | null): number {
    return formEnergy(this.scene, shape, this.misfitWeight, this.sizeWeight, gradient);
  }

  tetherOf(point: number, gradient: Float64Array | null): number {
    const weight = this.tetherWeights[point];
    const dx = this.scene.xy[2 * point] - this.tethers[2 * point];
    const dy = this.scene.xy[2 * point + 1] - this.tethers[2 * point + 1];
    if (gradient) {
      gradient[2 * point] += 2 * weight * dx;
      gradient[2 * point + 1] += 2 * weight * dy;
    }
    return weight * (dx * dx + dy * dy);
  }

  /** The penalty rises steeply from no overlap and then flattens, so that one large overlap beats many small. */
  penalty(area: number): number {
    return (
      this.pressure *
      this.overlapWeight *
      ((T.count * area) / (area + this.softness) +
        T.root * (Math.sqrt(area + this.softness) - Math.sqrt(this.softness)))
    );
  }

  private overlapEnergy(gradient: Float64Array): number {
    const { overlap, softness } = this;
    const { ends, count } = this.shapePairs;
    let energy = 0;
    for (let pair = 0; pair < count; pair++) {
      const a = ends[2 * pair];
      const b = ends[2 * pair + 1];
      if (!overlap.index.meet(a, b)) continue;
      const area = overlap.area(a, b);
      if (area === 0) continue;
      energy += this.penalty(area);
      const slope = (T.count * softness) / (area + softness) ** 2 + (T.root * 0.5) / Math.sqrt(area + softness);
      overlap.addGradient(this.pressure * this.overlapWeight * slope, gradient);
    }
    overlap.finishGradient(gradient);
    return energy;
  }

  private crowdEnergy(gradient: Float64Array): number {
    const { xy } = this.scene;
    const { ends, count } = this.pointPairs;
    const weight = this.crowdWeight * this.pressure;
    let energy = 0;
    for (let pair = 0; pair < count; pair++) {
      const a = 2 * ends[2 * pair];
      const b = 2 * ends[2 * pair + 1];
      const dx = xy[a] - xy[b] || 1e-9;
      const dy = xy[a + 1] - xy[b + 1];
      if (dx * dx + dy * dy >= T.gap * T.gap) continue;
      const distance = norm(dx, dy);
      const lack = T.gap - distance;
      energy += weight * lack * lack;
      const push = (-2 * weight * lack) / distance;
      gradient[a] += push * dx;
      gradient[a + 1] += push * dy;
      gradient[b] -= push * dx;
      gradient[b + 1] -= push * dy;
    }
    return energy;
  }
}
