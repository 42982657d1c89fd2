import type { BoxIndex } from "./box-index.ts";

/** The pairs of boxes that were near each other when last listed. */
export class NearPairs {
  /** Two boxes a pair, the lower first. */
  ends = new Int32Array(64);
  count = 0;

  /** Lists the pairs within `margin` of each other whose lower box is below `limit`. */
  list(index: BoxIndex, limit: number, margin: number): void {
    index.rebuild();
    const { found } = index;
    let size = 0;
    for (let a = 0; a < limit; a++) {
      const near = index.near(a, margin);
      if (this.ends.length < size + 2 * near) {
        const larger = new Int32Array(2 * (size + 2 * near));
        larger.set(this.ends);
        this.ends = larger;
      }
      const { ends } = this;
      for (let k = 0; k < near; k++) {
        if (found[k] <= a) continue;
        ends[size++] = a;
        ends[size++] = found[k];
      }
    }
    this.count = size / 2;
  }
}
