import { bySide, linksOf, opposite } from "../hypergraph/hypergraph.ts";
import type { BySide, ElementRef, Incidence, Side } from "../hypergraph/hypergraph.ts";
import type { Subset } from "../hypergraph/subset.ts";

/** Removes an element, or merges it into another of its side. On the dual it is the same with the side exchanged. */
export interface Step extends ElementRef {
  /** The retained element of a merger; null for a removal. */
  into: number | null;
}

/** A step as it was carried out, with all that its inverse needs. */
export interface Operation extends Step {
  /** What the element was incident to. */
  links: readonly number[];
  /** Those of `links` that were new to the retained element. */
  gained: readonly number[];
}

/** The elements of a side whose links an operation changes. */
export const relinkedBy = ({ side, index, into, links }: Operation, wanted: Side): readonly number[] =>
  wanted === side ? [index, into ?? index] : links;

export function insertSorted(list: number[], value: number): void {
  let at = list.length;
  for (; at > 0 && list[at - 1] > value; at--) list[at] = list[at - 1];
  list[at] = value;
}

export function removeValue(list: number[], value: number): void {
  list.splice(list.indexOf(value), 1);
}

/** A hypergraph at one scale, which operations take to the next and back. Lists ascend, and indices never change. */
export class ScaledIncidence implements Incidence {
  readonly members: number[][];
  readonly memberships: number[][];
  readonly present: BySide<Uint8Array>;

  constructor(input: Incidence) {
    const lists = bySide((side) => linksOf(input, side).map((list) => [...list].sort((a, b) => a - b)));
    this.members = lists.hyperedge;
    this.memberships = lists.vertex;
    this.present = bySide((side) => new Uint8Array(lists[side].length).fill(1));
  }

  apply({ side, index, into }: Step): Operation {
    const links = [...this.lists(side)[index]];
    const gained = into === null ? [] : links.filter((link) => !this.lists(side)[into].includes(link));
    for (const link of links) this.change(removeValue, side, index, link);
    for (const link of gained) this.change(insertSorted, side, into!, link);
    this.present[side][index] = 0;
    return { side, index, into, links, gained };
  }

  undo({ side, index, into, links, gained }: Operation): void {
    for (const link of gained) this.change(removeValue, side, into!, link);
    for (const link of links) this.change(insertSorted, side, index, link);
    this.present[side][index] = 1;
  }

  private lists(side: Side): number[][] {
    return side === "vertex" ? this.memberships : this.members;
  }

  private change(edit: typeof removeValue, side: Side, index: number, link: number): void {
    edit(this.lists(side)[index], link);
    edit(this.lists(opposite(side))[link], index);
  }
}

/** The given elements with everything incident or adjacent to them. Each further ring repeats that. */
export function neighbourhood(incidence: Incidence, elements: readonly ElementRef[], rings: number = 1): Subset {
  const found = bySide(() => new Set<number>());
  for (const { side, index } of elements) found[side].add(index);
  let frontier = elements;
  for (let step = 0; step < 2 * rings; step++) {
    const reached: ElementRef[] = [];
    for (const { side, index } of frontier) {
      const other = opposite(side);
      for (const next of linksOf(incidence, side)[index]) {
        if (!found[other].has(next)) reached.push({ side: other, index: next });
        found[other].add(next);
      }
    }
    frontier = reached;
  }
  return bySide((side) => [...found[side]]);
}

/** An operation's footprint, in the hypergraph just before or just after it. The operands come first on their side. */
export function footprintOf(incidence: Incidence, { side, index, into, links }: Operation): Subset {
  const other = opposite(side);
  const operands = into === null ? [index] : [index, into];
  const incident = new Set([...links, ...(into === null ? [] : linksOf(incidence, side)[into])]);
  const adjacent = new Set(operands);
  for (const link of incident) for (const next of linksOf(incidence, other)[link]) adjacent.add(next);
  return bySide((wanted) => [...(wanted === side ? adjacent : incident)]);
}
