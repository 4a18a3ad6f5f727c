import { cutByBranching, type Outcome } from './branching.js';
import { type Budget, spend } from './budget.js';
import { backwardEdges, type Graph, sumOf, type WeightedEdge, weightOf } from './graph.js';
import { greedyPlaces } from './greedy.js';
import { withoutNeedless } from './needless.js';
import { reduce } from './reduce.js';
import { sift } from './sifting.js';
import { cutBySubsets, stepsForSubsets } from './subsets.js';
import { type CostedEdge, weightsOf } from './weights.js';

/** Up to this many nodes, going through all subsets is quicker than anything cleverer. */
const FEW_NODES = 14;

/** Up to this many nodes, the subsets are the way out when branching fails, whatever is left of the budget. */
const ALWAYS_EXACT_NODES = 18;

/** The subsets of this many nodes take 36 MB. */
const MOST_NODES_FOR_SUBSETS = 22;

/** Even after the budget is spent, each edge earns its piece this many steps. */
const STEPS_PER_EDGE = 20_000;

/**
 * Chooses edges to cut, in the graph's order, so that no cycle is left and no cut is needless. If
 * `isMinimal` is set, no cut has fewer edges. The graph has at most one edge from one node to another.
 */
export function fewestCuts<E extends CostedEdge>(
  { size, edges }: Graph<E>,
  budget: Budget,
): { cut: E[]; isMinimal: boolean } {
  const proper = edges.filter(({ from, to }) => from !== to);
  const counted = { size, edges: proper.map(({ from, to, count = 1 }) => ({ from, to, count })) };
  const places = greedyPlaces(counted);
  const weights = weightsOf(
    proper,
    sumOf(backwardEdges(counted, places), ({ count }) => count),
  );
  const bundles = proper.map((edge, index) => {
    return {
      from: edge.from,
      to: edge.to,
      count: edge.count ?? 1,
      weight: weights[index] ?? 1,
      parts: [edge],
    };
  });
  const graph = { size, edges: bundles };

  const { forced, pieces } = reduce(graph);
  const outcomes = pieces.map((piece) => cutPiece(piece, budget));
  const isMinimal = outcomes.every(({ isProven }) => isProven);
  const chosen = new Set(
    outcomes.flatMap(({ cut }) => cut.flatMap(({ parts }) => parts)).concat(forced),
  );
  let cut = bundles.filter(({ parts }) => parts.some((part) => chosen.has(part)));

  // The greedy method sees the pieces differently from the whole, so its cut of the whole is compared too.
  const greedy = backwardEdges(graph, places);
  if (weightOf(greedy) < weightOf(cut)) cut = withoutNeedless(graph, greedy);
  const gone = new Set(cut.flatMap(({ parts }) => parts));
  return { cut: edges.filter((edge) => edge.from === edge.to || gone.has(edge)), isMinimal };
}

/** The outcome is proven if no cut of the piece stands for fewer edges. */
function cutPiece<E extends WeightedEdge>(piece: Graph<E>, budget: Budget): Outcome<E> {
  if (piece.size <= FEW_NODES) return { cut: cutBySubsets(piece), isProven: true };

  const greedy = sift(piece, backwardEdges(piece, greedyPlaces(piece)));
  const sifted = sift(piece, greedy, warmPassesFor(piece));
  const steps = Math.max(budget.steps / 4, STEPS_PER_EDGE * piece.edges.length);
  const subsetSteps = stepsForSubsets(piece);
  const lightest = spend(budget, Math.min(steps, subsetSteps), (share) =>
    cutByBranching(piece, 'weight', sifted, share),
  );
  if (lightest.isProven) return lightest;

  const isAffordable = piece.size <= MOST_NODES_FOR_SUBSETS && subsetSteps <= steps;
  if (piece.size <= ALWAYS_EXACT_NODES || isAffordable) {
    budget.steps -= subsetSteps;
    return { cut: cutBySubsets(piece), isProven: true };
  }

  // To prove that no cut is smaller is much easier than to prove that none is cheaper.
  if (sumOf(lightest.cut, ({ count }) => count) === mutualCount(piece)) {
    return { cut: lightest.cut, isProven: true };
  }
  const { cut, isProven } = spend(budget, steps, (share) =>
    cutByBranching(piece, 'count', lightest.cut, share),
  );
  return { cut: cut === sifted ? cut : sift(piece, cut), isProven };
}

/** Small pieces can afford more passes. The floor keeps the time for large ones in step with their size. */
function warmPassesFor({ edges }: Graph): number {
  return Math.max(60, Math.min(300, Math.floor(1_000_000 / edges.length)));
}

/** Every cut has at least this many edges: one from each pair of nodes that point at each other. */
function mutualCount({ size, edges }: Graph<WeightedEdge>): number {
  const counts = new Map(edges.map(({ from, to, count }) => [from * size + to, count]));
  return (
    sumOf(edges, ({ from, to, count }) => Math.min(count, counts.get(to * size + from) ?? 0)) / 2
  );
}
