import type { Budget } from './budget.js';
import { type Graph, sumOf, type WeightedEdge } from './graph.js';
import { withoutNeedless } from './needless.js';
import { packCycles } from './packing.js';

/** A cut, and whether it is known to be the best. */
export interface Outcome<E> {
  readonly cut: readonly E[];
  readonly isProven: boolean;
}

/** The bound needs a table of this many numbers squared. */
const MOST_EDGES = 4000;

/** Measures are whole numbers, so a better cut is better by 1. The rest allows for rounding errors. */
const LEAST_GAIN = 0.99;

/** A share that is this small is a rounding error. */
const NO_SHARE = 1e-5;

/**
 * Searches by branch and bound for a cut that is smaller than `known` by one measure. It ends with the
 * best cut that it found, which is proven unless the budget ran out.
 */
export function cutByBranching<E extends WeightedEdge>(
  graph: Graph<E>,
  measure: 'count' | 'weight',
  known: readonly E[],
  budget: Budget,
): Outcome<E> {
  const sizeOf = (cut: readonly E[]) => sumOf(cut, (edge) => edge[measure]);
  let best = known;
  if (graph.edges.length > MOST_EDGES) return { cut: best, isProven: false };

  const branches: { cut: E[]; kept: E[] }[] = [{ cut: [], kept: [] }];
  for (let branch = branches.pop(); branch; branch = branches.pop()) {
    const { cut, kept } = branch;
    const edges = graph.edges.filter((edge) => !cut.includes(edge));
    const weights = edges.map((edge) => (kept.includes(edge) ? Infinity : edge[measure]));
    const enough = () => sizeOf(best) - sizeOf(cut) - LEAST_GAIN;
    const relaxed = packCycles({ size: graph.size, edges }, weights, enough(), budget);
    if (!relaxed) return { cut: best, isProven: false };
    if (relaxed.bound > enough()) continue;

    const shares = new Map(edges.map((edge, index) => [edge, relaxed.shares[index] ?? 0]));
    const shareOf = (edge: E) => shares.get(edge) ?? 1;
    const touched = edges.filter((edge) => shareOf(edge) > NO_SHARE);
    const rounded = withoutNeedless(graph, [...cut, ...touched], (edge) => -shareOf(edge));
    if (sizeOf(rounded) < sizeOf(best)) best = rounded;

    const doubtOf = (edge: E) => Math.min(shareOf(edge), 1 - shareOf(edge));
    const [doubtful] = touched
      .filter((edge) => doubtOf(edge) > NO_SHARE)
      .sort((a, b) => doubtOf(b) * b.count - doubtOf(a) * a.count);
    if (!doubtful || relaxed.bound > enough()) continue;
    branches.push({ cut, kept: [...kept, doubtful] }, { cut: [...cut, doubtful], kept });
  }
  return { cut: best, isProven: true };
}
