import type { Pair } from "../pairs/pairs.ts";
import { SELECTED } from "../scene.ts";

/**
 * The `most` strongest pairs, weakest first as they are given, and the strongest of any selected element that those
 * leave out. So a selection is in the picture, and selecting in the picture does not rearrange it.
 */
export function choosePairs(pairs: readonly Pair[], most: number, points: Uint8Array, shapes: Uint8Array): Pair[] {
  const strongest = pairs.slice(-most);
  const shownPoints = new Set(strongest.flatMap(({ a, b }) => [a, b]));
  const shownShapes = new Set(strongest.flatMap((pair) => pair.shapes));
  const added = pairs.filter(
    (pair) =>
      [pair.a, pair.b].some((point) => points[point] === SELECTED && !shownPoints.has(point)) ||
      pair.shapes.some((shape) => shapes[shape] === SELECTED && !shownShapes.has(shape)),
  );
  return [...added.slice(-Math.ceil(most / 2)), ...strongest];
}
