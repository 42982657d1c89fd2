import type { Objective } from "./objective.ts";
import { T } from "../tune.ts";

/**
 * Gradient descent with momentum, each point's step scaled by its own recent gradients (Adam). The overlap energy
 * has a kink wherever two shapes touch, which stalls a line search but not this.
 */
export class Descent {
  private readonly gradient: Float64Array;
  private readonly momentum: Float64Array;
  private readonly power: Float64Array;
  private steps = 0;

  constructor(private readonly objective: Objective) {
    this.gradient = new Float64Array(objective.scene.xy.length);
    this.momentum = new Float64Array(2 * objective.scene.freeCount);
    this.power = new Float64Array(objective.scene.freeCount);
  }

  /** Takes some steps of about `rate` in length, all with the same list of neighbours. */
  run(steps: number, rate: number): void {
    const { objective, gradient, momentum, power } = this;
    const { xy, freeCount } = objective.scene;
    const { b1, b2, floor } = T;
    objective.findNeighbours(T.margin + rate * T.mr);
    for (let step = 0; step < steps; step++) {
      objective.evaluate(gradient);
      const warmth = 1 / (1 - b2 ** ++this.steps);
      for (let point = 0; point < freeCount; point++) {
        const gx = gradient[2 * point];
        const gy = gradient[2 * point + 1];
        power[point] = b2 * power[point] + (1 - b2) * (gx * gx + gy * gy);
        const scale = rate / (Math.sqrt(power[point] * warmth) + floor);
        xy[2 * point] -= scale * (momentum[2 * point] = b1 * momentum[2 * point] + (1 - b1) * gx);
        xy[2 * point + 1] -= scale * (momentum[2 * point + 1] = b1 * momentum[2 * point + 1] + (1 - b1) * gy);
      }
    }
  }
}
