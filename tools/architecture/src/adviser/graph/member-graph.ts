import type { Codebase, Import } from '../../reading/codebase.js';
import type { Edge, Graph } from './graph.js';

/** The imports from one member to another. */
export interface MemberEdge extends Edge {
  readonly imports: { readonly file: string; readonly made: Import; readonly target: string }[];
}

/**
 * Collapses a codebase to its members, numbered in the order of their names. A file that is itself a
 * member may have an edge to itself. Imports within a folder or a package make no edge.
 */
export function memberGraph(
  { files }: Codebase,
  memberOf: (path: string) => string | undefined,
): Graph<MemberEdge> & { readonly members: readonly string[] } {
  const members = [...new Set(files.flatMap(({ path }) => memberOf(path) ?? []))].sort();
  const numbers = new Map<string | undefined, number>(members.map((name, node) => [name, node]));
  const edges = new Map<number, MemberEdge>();
  for (const file of files) {
    const from = numbers.get(memberOf(file.path));
    if (from === undefined) continue;
    for (const made of file.imports) {
      if (made.target.kind !== 'file') continue;
      const to = numbers.get(memberOf(made.target.path));
      if (to === undefined || (to === from && members[to] !== made.target.path)) continue;
      const key = from * members.length + to;
      const edge = edges.get(key) ?? { from, to, imports: [] };
      edges.set(key, edge);
      edge.imports.push({ file: file.path, made, target: made.target.path });
    }
  }
  const sorted = [...edges.values()].sort((a, b) => a.from - b.from || a.to - b.to);
  return { members, size: members.length, edges: sorted };
}
