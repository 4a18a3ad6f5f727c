import type { IModule } from 'dependency-cruiser';
import type { Violation } from './violation.js';

interface Edge {
  readonly from: string;
  readonly to: string;
  /** One import that makes this edge. */
  readonly file: string;
  readonly specifier: string;
}

const WAYS_OUT = `Libraries in a cycle can only be built, tested and used together. There are three ways out:
  callback:   the lower library declares an interface, and the higher one implements it
  demotion:   move what both need into a library below both
  escalation: move the code that needs both into a library above both
See docs/patterns.md.`;

/**
 * Finds cycles in the graph collapsed to libraries. dependency-cruiser's own rules look at files
 * and at folders, and both miss two libraries that need each other through different nested files.
 */
export function cycleViolations(
  modules: readonly IModule[],
  libraryOf: (file: string) => string | undefined,
): Violation[] {
  const edges = new Map<string, Edge>();
  for (const { source: file, dependencies } of modules) {
    for (const { resolved, module: specifier } of dependencies) {
      const [from, to] = [libraryOf(file), libraryOf(resolved)];
      if (from && to && from !== to) edges.set(`${from} ${to}`, { from, to, file, specifier });
    }
  }

  // One wrong import closes many cycles. Shortest first, and none that shares an edge with one shown.
  const cycles = [...edges.values()]
    .map((edge) => shortestCycleThrough(edge, [...edges.values()]))
    .filter((cycle) => cycle !== undefined)
    .sort((a, b) => a.length - b.length);
  const shown = new Set<Edge>();
  return cycles.flatMap((cycle) => {
    if (cycle.some((edge) => shown.has(edge))) return [];
    for (const edge of cycle) shown.add(edge);
    const [{ from, file }] = cycle;
    const steps = cycle.map((edge) => `  ${edge.file} imports '${edge.specifier}'`);
    const finding = [[from, ...cycle.map(({ to }) => to)].join(' -> '), ...steps].join('\n');
    return [{ rule: 'no-library-cycles', file, finding, reason: WAYS_OUT }];
  });
}

function shortestCycleThrough(first: Edge, edges: readonly Edge[]): [Edge, ...Edge[]] | undefined {
  // A map is walked in the order it is filled, which makes this a breadth-first search.
  const paths = new Map<string, [Edge, ...Edge[]]>([[first.to, [first]]]);
  for (const [library, path] of paths) {
    if (library === first.from) return path;
    for (const edge of edges) {
      if (edge.from === library && !paths.has(edge.to)) paths.set(edge.to, [...path, edge]);
    }
  }
  return undefined;
}
