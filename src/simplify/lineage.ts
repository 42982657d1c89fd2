import { bySide, linksOf } from "../hypergraph/hypergraph.ts";
import type { BySide, ElementRef, Incidence } from "../hypergraph/hypergraph.ts";
import type { Step } from "./operations.ts";

/** What has become of an element by some scale. `into` is present at that scale. */
export type Fate = { state: "present" } | { state: "merged"; into: ElementRef } | { state: "removed" };

/** Where each element goes along a stack, and what each has absorbed. */
export class Lineage {
  private readonly last: BySide<Int32Array>;
  private readonly mergers = bySide(() => new Map<number, number[]>());

  constructor(
    input: Incidence,
    private readonly steps: readonly Step[],
  ) {
    this.last = bySide((side) => new Int32Array(linksOf(input, side).length).fill(steps.length));
    steps.forEach(({ side, index, into }, scale) => {
      this.last[side][index] = scale;
      if (into === null) return;
      if (!this.mergers[side].has(into)) this.mergers[side].set(into, []);
      this.mergers[side].get(into)!.push(index);
    });
  }

  /** The coarsest scale at which an element exists. */
  lastScale({ side, index }: ElementRef): number {
    return this.last[side][index];
  }

  fateAt({ side, index }: ElementRef, scale: number): Fate {
    let heir = index;
    while (this.last[side][heir] < scale) {
      const { into } = this.steps[this.last[side][heir]];
      if (into === null) return { state: "removed" };
      heir = into;
    }
    return heir === index ? { state: "present" } : { state: "merged", into: { side, index: heir } };
  }

  /** The elements of the input that an element stands for at a scale, itself first. */
  originalsAt({ side, index }: ElementRef, scale: number): number[] {
    const originals = [index];
    for (const each of originals)
      for (const absorbed of this.mergers[side].get(each) ?? [])
        if (this.last[side][absorbed] < scale) originals.push(absorbed);
    return originals;
  }
}
