import type { Links } from "./konig.ts";

const NONE = -1;

/** A run of back edges that must lie on one side, from the one that returns lowest to the one that returns highest. */
interface Interval {
  low: number;
  high: number;
}
/** Two runs that must lie on opposite sides. */
type ConflictPair = [Interval, Interval];

/** A graph's edges, directed and annotated by a depth-first search. */
interface Orientation {
  roots: number[];
  height: Int32Array;
  parentEdge: Int32Array;
  /** Each node's outgoing edges, outermost first. */
  outgoing: number[][];
  source: number[];
  target: number[];
  /** The least height that each edge's subtree returns to. */
  lowpoint: number[];
}

function orient(links: Links): Orientation {
  const height = new Int32Array(links.length).fill(NONE);
  const parentEdge = new Int32Array(links.length).fill(NONE);
  const cursor = new Int32Array(links.length);
  const outgoing = links.map((): number[] => []);
  const [roots, source, target, lowpoint, secondLowpoint]: number[][] = [[], [], [], [], []];

  function passUp(edge: number): void {
    const above = parentEdge[source[edge]];
    if (above === NONE) return;
    const candidates = [lowpoint[above], secondLowpoint[above], lowpoint[edge], secondLowpoint[edge]];
    lowpoint[above] = Math.min(...candidates);
    secondLowpoint[above] = Math.min(height[source[above]], ...candidates.filter((value) => value > lowpoint[above]));
  }

  for (let root = 0; root < links.length; root++) {
    if (height[root] !== NONE) continue;
    roots.push(root);
    height[root] = 0;
    for (let node = root; node !== NONE;) {
      const parent = parentEdge[node] === NONE ? NONE : source[parentEdge[node]];
      if (cursor[node] === links[node].length) {
        if (parent !== NONE) passUp(parentEdge[node]);
        node = parent;
        continue;
      }
      const next = links[node][cursor[node]++];
      if (next === parent || height[next] > height[node]) continue;
      const edge = source.push(node) - 1;
      target.push(next);
      outgoing[node].push(edge);
      secondLowpoint.push(height[node]);
      lowpoint.push(height[next] === NONE ? height[node] : height[next]);
      if (height[next] !== NONE) passUp(edge);
      else {
        parentEdge[next] = edge;
        height[next] = height[node] + 1;
        node = next;
      }
    }
  }
  const nesting = (edge: number): number => 2 * lowpoint[edge] + Number(secondLowpoint[edge] < height[source[edge]]);
  for (const edges of outgoing) edges.sort((a, b) => nesting(a) - nesting(b));
  return { roots, height, parentEdge, outgoing, source, target, lowpoint };
}

/** The left-right planarity test of de Fraysseix and Rosenstiehl, in linear time and without recursion. */
export function isPlanar(links: Links): boolean {
  const { roots, height, parentEdge, outgoing, source, target, lowpoint } = orient(links);
  const nextLower = new Int32Array(source.length).fill(NONE);
  const stackFloor = new Int32Array(source.length);
  const cursor = new Int32Array(links.length);
  const stack: ConflictPair[] = [];

  const empty = (): Interval => ({ low: NONE, high: NONE });
  const isEmpty = (run: Interval): boolean => run.high === NONE;
  const conflicts = (run: Interval, edge: number): boolean => !isEmpty(run) && lowpoint[run.high] > lowpoint[edge];
  const lowest = (pair: ConflictPair): number =>
    Math.min(...pair.map((run) => (isEmpty(run) ? Infinity : lowpoint[run.low])));

  function extendBelow(run: Interval, lower: Interval): void {
    if (isEmpty(lower)) return;
    if (isEmpty(run)) run.high = lower.high;
    else nextLower[run.low] = lower.high;
    run.low = lower.low;
  }

  /** Sets the back edges of `edge` against those of its earlier siblings. False if no choice of sides is left. */
  function constrain(edge: number): boolean {
    const node = source[edge];
    if (lowpoint[edge] >= height[node] || edge === outgoing[node][0]) return true;
    const [theirs, ours] = [empty(), empty()];
    while (stack.length > stackFloor[edge]) {
      const runs = stack.pop()!.filter((run) => !isEmpty(run));
      if (runs.length > 1) return false;
      if (lowpoint[runs[0].low] > lowpoint[parentEdge[node]]) extendBelow(ours, runs[0]);
    }
    while (stack.at(-1)?.some((run) => conflicts(run, edge))) {
      const pair = stack.pop()!;
      if (conflicts(pair[1], edge)) pair.reverse();
      if (conflicts(pair[1], edge)) return false;
      extendBelow(theirs, pair[0]);
      extendBelow(ours, pair[1]);
    }
    if (!isEmpty(theirs) || !isEmpty(ours)) stack.push([theirs, ours]);
    return true;
  }

  function dropBackEdgesTo(node: number): void {
    while (stack.length > 0 && lowest(stack.at(-1)!) === height[node]) stack.pop();
    for (const run of stack.at(-1) ?? [])
      while (!isEmpty(run) && target[run.high] === node) run.high = nextLower[run.high];
  }

  for (let node of roots) {
    for (;;) {
      let edge: number;
      if (cursor[node] < outgoing[node].length) {
        edge = outgoing[node][cursor[node]++];
        stackFloor[edge] = stack.length;
        if (parentEdge[target[edge]] === edge) {
          node = target[edge];
          continue;
        }
        stack.push([empty(), { low: edge, high: edge }]);
      } else {
        edge = parentEdge[node];
        if (edge === NONE) break;
        node = source[edge];
        dropBackEdgesTo(node);
      }
      if (!constrain(edge)) return false;
    }
  }
  return true;
}
