import type { Drawing } from "../../layout/drawing.ts";
import { TAU } from "../../layout/geometry/regular.ts";

/** A moment on the way to a scene's drawing. Both drawings have the positions of that moment. */
export interface Transition {
  from: Drawing;
  to: Drawing;
  /** From 0 to 1. */
  progress: number;
}

export function between(from: Drawing, to: Drawing, progress: number): Transition {
  const [positions, angles] = [to.positions.slice(), to.angles.slice()];
  for (let k = 0; k < positions.length; k++) positions[k] += (from.positions[k] - positions[k]) * (1 - progress);
  for (let shape = 0; shape < angles.length; shape++) {
    const turn = from.angles[shape] - angles[shape];
    angles[shape] += (turn - TAU * Math.round(turn / TAU)) * (1 - progress);
  }
  return { from: { ...from, positions, angles }, to: { ...to, positions, angles }, progress };
}

/** Whether a shape has the same corners before and after, so that it only moves. The others fade out and in. */
export function keepsCorners({ from, to }: Transition, shape: number): boolean {
  const before = from.boundaries[shape];
  const after = to.boundaries[shape];
  return before === after || (before?.length === after?.length && !!before?.every((point, k) => point === after![k]));
}
