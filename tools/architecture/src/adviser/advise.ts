import type { Codebase } from '../reading/codebase.js';
import type { Cut, Tangle } from './advice.js';
import { makeBudget } from './graph/budget.js';
import { cyclicComponents } from './graph/components.js';
import { fewestCuts } from './graph/fewest-cuts.js';
import type { Edge } from './graph/graph.js';
import { type MemberEdge, memberGraph } from './graph/member-graph.js';

/** The options of `adviseOn`. */
export interface AdviceOptions {
  /** Whether imports of types alone count. They do by default. */
  readonly types?: boolean;
  /** What a cut has the fewest of. By default, arrows. */
  readonly fewest?: 'arrows' | 'statements';
}

/**
 * Finds the tangles among members, the largest first, and says how to undo each. `memberOf` names the
 * member that a file belongs to, or nothing to leave the file out.
 */
export async function adviseOn(
  whole: Codebase,
  memberOf: (path: string) => string | undefined,
  { types = true, fewest = 'arrows' }: AdviceOptions = {},
): Promise<Tangle[]> {
  const codebase = types ? whole : withoutTypeImports(whole);
  const graph = memberGraph(codebase, memberOf);
  const components = cyclicComponents(graph).sort((a, b) => b.size - a.size);
  if (components.length === 0) return [];

  // The cures need a parser, which a repository with no cycle should not have to load.
  const { curesFor } = await import('./cures/cures.js');
  const { pricing } = await import('./costs.js');
  const costsOf = pricing(
    codebase,
    memberOf,
    components.flatMap(({ edges }) => edges),
  );
  const budget = makeBudget();
  const tangles: Tangle[] = [];
  for (const { nodes, size, edges } of components) {
    const members = nodes.map((node) => graph.members[node] ?? '');
    const arrowOf = ({ from, to }: Edge) => ({ from: members[from] ?? '', to: members[to] ?? '' });
    const arrows = edges.map(arrowOf);
    const costed = edges.map((edge) => ({
      ...edge,
      costs: costsOf(edge),
      count: fewest === 'arrows' ? 1 : edge.imports.length,
    }));
    const { cut, isMinimal } = fewestCuts({ size, edges: costed }, budget);
    const between = cut.filter(({ from, to }) => from !== to).map(arrowOf);
    const cures = await curesFor(codebase, memberOf, {
      members,
      arrows: arrows.filter(({ from, to }) => from !== to),
      cut: between,
    });
    const loops = cut.filter(({ from, to }) => from === to);
    const loopCures = loops.map((edge) => selfImportCut(arrowOf(edge).from, edge));
    tangles.push({ members, cut: [...loopCures, ...cures], isMinimal, arrows });
  }
  return tangles;
}

function withoutTypeImports(codebase: Codebase): Codebase {
  const files = codebase.files.map((file) => ({
    ...file,
    imports: file.imports.filter(({ typeOnly }) => !typeOnly),
  }));
  return { ...codebase, files };
}

function selfImportCut(file: string, { imports }: MemberEdge): Cut {
  return {
    from: file,
    to: file,
    names: [...new Set(imports.flatMap(({ made }) => made.names.map(({ name }) => name)))].sort(),
    typeOnly: imports.every(({ made }) => made.typeOnly),
    cure: 'import-directly',
    reason: `${file} imports itself.`,
    steps: ['Use its own declarations directly, and remove the import.'],
    imports: imports.map(({ made: { line, specifier } }) => ({ file, line, specifier })),
  };
}
