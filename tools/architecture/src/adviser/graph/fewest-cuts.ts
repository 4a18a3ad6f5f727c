import { backwardEdges, type Edge, type Graph } from './graph.js';
import { greedyPlaces } from './greedy.js';
import { withoutNeedless } from './needless.js';

/** An edge with what it costs to cut. */
export interface CostedEdge extends Edge {
  readonly costs: readonly number[];
}

/** Chooses the edges to cut so that no cycle is left. */
export function fewestCuts<E extends CostedEdge>(
  graph: Graph<E>,
): { cut: E[]; isMinimal: boolean } {
  const loops = graph.edges.filter(({ from, to }) => from === to);
  const edges = graph.edges
    .filter(({ from, to }) => from !== to)
    .map((edge) => ({ ...edge, count: 1, weight: 1, edge }));
  const weighted = { size: graph.size, edges };
  const cut = withoutNeedless(weighted, backwardEdges(weighted, greedyPlaces(weighted)));
  return { cut: [...loops, ...cut.map(({ edge }) => edge)], isMinimal: cut.length <= 1 };
}
