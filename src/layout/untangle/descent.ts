import type { Objective } from "./objective.ts";

const INERTIA = 0.83;
const POWER_MEMORY = 0.95;
/** Lets a point that is nearly at rest take small steps. */
const LEAST_POWER = 0.06;
const NEIGHBOUR_MARGIN = 0.1;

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
    objective.findNeighbours(NEIGHBOUR_MARGIN + rate);
    for (let step = 0; step < steps; step++) {
      objective.evaluate(gradient);
      const warmth = 1 / (1 - POWER_MEMORY ** ++this.steps);
      for (let point = 0; point < freeCount; point++) {
        const gx = gradient[2 * point];
        const gy = gradient[2 * point + 1];
        power[point] = POWER_MEMORY * power[point] + (1 - POWER_MEMORY) * (gx * gx + gy * gy);
        const scale = rate / (Math.sqrt(power[point] * warmth) + LEAST_POWER);
        xy[2 * point] -= scale * (momentum[2 * point] = INERTIA * momentum[2 * point] + (1 - INERTIA) * gx);
        xy[2 * point + 1] -= scale * (momentum[2 * point + 1] = INERTIA * momentum[2 * point + 1] + (1 - INERTIA) * gy);
      }
    }
  }
}
