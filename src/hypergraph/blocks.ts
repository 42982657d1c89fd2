import type { Links } from "./konig.ts";

/** The nodes of each biconnected block of a graph. A bridge is a block of two. */
export function blocks(links: Links): number[][] {
  const entered = new Int32Array(links.length);
  const lowest = new Int32Array(links.length);
  const cursor = new Int32Array(links.length);
  const result: number[][] = [];
  let clock = 0;
  for (let root = 0; root < links.length; root++) {
    if (entered[root]) continue;
    entered[root] = lowest[root] = ++clock;
    const path = [root];
    const open: number[] = [];
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (cursor[node] < links[node].length) {
        const next = links[node][cursor[node]++];
        if (entered[next]) lowest[node] = Math.min(lowest[node], entered[next]);
        else {
          entered[next] = lowest[next] = ++clock;
          path.push(next);
          open.push(next);
        }
        continue;
      }
      path.pop();
      if (path.length === 0) break;
      const parent = path[path.length - 1];
      lowest[parent] = Math.min(lowest[parent], lowest[node]);
      if (lowest[node] >= entered[parent]) result.push([parent, ...open.splice(open.lastIndexOf(node))]);
    }
  }
  return result;
}
