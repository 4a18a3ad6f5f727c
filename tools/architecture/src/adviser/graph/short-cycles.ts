import type { Budget } from './budget.js';
import { edgesBy, type Graph } from './graph.js';

/** A cycle counts as short when it falls this far below a length of 1, which rounding errors never do. */
export const TOLERANCE = 1e-6;

/** Of two paths that are otherwise as long, this makes the one with fewer edges shorter. */
const HOP = 1e-10;

/** Makes a search for cycles shorter than 1, given each edge's length. A cycle is a list of its edges' indexes. */
export function shortCycleSearch(
  { size, edges }: Graph,
  budget: Budget,
): (lengths: Float64Array) => number[][] {
  const indexed = { size, edges: edges.map(({ from, to }, index) => ({ from, to, index })) };
  const leaving = edgesBy('from', indexed);
  const entering = edgesBy('to', indexed);
  const distances = new Float64Array(size);
  const arrivals = new Int32Array(size);
  const isWaiting = new Uint8Array(size);

  /** Visits later nodes only, so that each cycle is found from its first node alone. */
  function measureFrom(start: number, lengths: Float64Array): void {
    distances.fill(1 - TOLERANCE);
    distances[start] = 0;
    const waiting = [start];
    for (const node of waiting) {
      isWaiting[node] = 0;
      for (const { to, index } of leaving[node] ?? []) {
        budget.steps -= 4;
        const distance = (distances[node] ?? 0) + Math.max(lengths[index] ?? 0, 0) + HOP;
        if (to <= start || distance >= (distances[to] ?? 0) - HOP / 2) continue;
        distances[to] = distance;
        arrivals[to] = index;
        if (!isWaiting[to]) waiting.push(to);
        isWaiting[to] = 1;
      }
    }
  }

  return (lengths) => {
    const cycles: number[][] = [];
    for (let start = 0; start < size; start++) {
      measureFrom(start, lengths);
      for (const { from, index } of entering[start] ?? []) {
        if ((distances[from] ?? 0) + Math.max(lengths[index] ?? 0, 0) >= 1 - TOLERANCE) continue;
        const cycle = [index];
        for (let node = from; node !== start;) {
          const arrival = arrivals[node] ?? 0;
          cycle.push(arrival);
          node = edges[arrival]?.from ?? start;
        }
        cycles.push(cycle);
      }
    }
    return cycles.sort((a, b) => a.length - b.length);
  };
}
