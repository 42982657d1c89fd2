import type { Drawing } from "../../layout/drawing.ts";

/** Who belongs to what in a pane, without the polygon layout. */
export type Structure = Pick<Drawing, "present" | "boundaries">;

export const presentPoints = ({ present }: Structure): number[] =>
  [...present.keys()].filter((point) => present[point]);

/** The shapes that exist and have a point, in the order of their indices. */
export const drawnShapes = ({ boundaries }: Structure): number[] =>
  [...boundaries.keys()].filter((shape) => boundaries[shape]?.length);

/** Numbers the things that have the same key from 0, so that they can be drawn apart. */
export function repeatCounter<Key>(): (key: Key) => number {
  const seen = new Map<Key, number>();
  return (key) => seen.set(key, (seen.get(key) ?? -1) + 1).get(key)!;
}
