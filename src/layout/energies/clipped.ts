/** One outline as it takes part in one pair. */
export class Clipped {
  /** x and y of each corner, and of the first once more. */
  readonly xy: Float64Array;
  /** Side i lies inside the other outline from `enter[i]` to `leave[i]`, as fractions of its length. */
  readonly enter: Float64Array;
  readonly leave: Float64Array;
  readonly isShared: Uint8Array;
  size = 0;
  first = 0;

  constructor(capacity: number) {
    this.xy = new Float64Array(2 * capacity + 2);
    this.enter = new Float64Array(capacity);
    this.leave = new Float64Array(capacity);
    this.isShared = new Uint8Array(capacity);
  }

  /**
   * Clips every side to a convex outline. False if one of that outline's sides separates the two. A side common to
   * both must count once, so `keepCommon` is true for just one of a pair.
   */
  clipTo(other: Clipped, keepCommon: boolean): boolean {
    const { xy, enter, leave, size } = this;
    const fence = other.xy;
    for (let j = 0; j < other.size; j++) {
      const x = fence[2 * j];
      const y = fence[2 * j + 1];
      const ex = fence[2 * j + 2] - x;
      const ey = fence[2 * j + 3] - y;
      let reaches = false;
      let depth = ex * (xy[1] - y) - ey * (xy[0] - x);
      for (let i = 0; i < size; i++) {
        const next = ex * (xy[2 * i + 3] - y) - ey * (xy[2 * i + 2] - x);
        if (depth > 0) {
          reaches = true;
          if (next < 0) leave[i] = Math.min(leave[i], depth / (depth - next));
        } else if (next > 0) enter[i] = Math.max(enter[i], depth / (depth - next));
        else if (!keepCommon || depth < 0 || next < 0) leave[i] = 0;
        depth = next;
      }
      if (!reaches) return false;
    }
    return true;
  }

  /** What the clipped sides add to the area, by Green's theorem about a point. */
  sweptArea(x: number, y: number): number {
    const { xy, enter, leave } = this;
    let twice = 0;
    for (let i = 0; i < this.size; i++)
      if (leave[i] > enter[i])
        twice +=
          (leave[i] - enter[i]) * ((xy[2 * i] - x) * (xy[2 * i + 3] - y) - (xy[2 * i + 1] - y) * (xy[2 * i + 2] - x));
    return twice / 2;
  }
}
