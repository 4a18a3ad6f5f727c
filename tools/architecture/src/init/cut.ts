import { makeBudget } from '../adviser/graph/budget.js';
import { cyclicComponents } from '../adviser/graph/components.js';
import { fewestCuts } from '../adviser/graph/fewest-cuts.js';
import { memberGraph, type MemberEdge } from '../adviser/graph/member-graph.js';
import type { Codebase } from '../reading/codebase.js';
import type { Link } from './depth.js';

/**
 * The fewest arrows to leave out so that no cycle is left, by the adviser's search. Of equal cuts it
 * takes the one with the fewest statements, because the direction that most imports go in is the one meant.
 */
export function nearestCut(
  codebase: Codebase,
  memberOf: (path: string) => string | undefined,
): Link[] {
  const graph = memberGraph(codebase, memberOf);
  const budget = makeBudget();
  return cyclicComponents(graph).flatMap(({ nodes, size, edges }) => {
    const members = nodes.map((node) => graph.members[node] ?? '');
    const costed = edges
      .filter(({ from, to }) => from !== to)
      .map((edge) => ({ ...edge, costs: [edge.imports.length, valuesIn(edge)] }));
    const { cut } = fewestCuts({ size, edges: costed }, budget);
    return cut.map(({ from, to }) => ({ from: members[from] ?? '', to: members[to] ?? '' }));
  });
}

function valuesIn({ imports }: MemberEdge): number {
  return imports.reduce(
    (sum, { made }) =>
      sum + made.names.filter(({ typeOnly }) => !typeOnly && !made.typeOnly).length,
    0,
  );
}
