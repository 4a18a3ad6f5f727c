import { type Edge, sumOf } from './graph.js';

/** An edge with what it costs to cut: whole numbers, of which an earlier one outweighs all later ones. */
export interface CostedEdge extends Edge {
  /** How many it counts for in the size of a cut. 1 if left out. */
  readonly count?: number;
  readonly costs: readonly number[];
}

/** Sums of weights stay below this, where floating-point numbers are still exact. */
const LARGEST_SUM = 2 ** 50;

/**
 * Folds each edge's costs into one weight, like digits into a number. Among cuts of at most `largestCut`
 * edges, the lighter has fewer edges, or as many and lower costs. In a tangle so large that the digits
 * do not fit, the last costs are left out.
 */
export function weightsOf(edges: readonly CostedEdge[], largestCut: number): number[] {
  let weights = edges.map(({ count = 1 }) => count);
  for (const kind of edges[0]?.costs.keys() ?? []) {
    const costs = edges.map((edge) => edge.costs[kind] ?? 0);
    const falling = costs.toSorted((a, b) => b - a);
    const least = falling.at(-1) ?? 0;
    const base = 1 + sumOf(falling.slice(0, largestCut), (cost) => cost - least);
    const finer = weights.map((weight, index) => weight * base + (costs[index] ?? 0) - least);
    if (sumOf(finer, (weight) => weight) > LARGEST_SUM) break;
    weights = finer;
  }
  return weights;
}
