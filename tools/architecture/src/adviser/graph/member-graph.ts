import type { Codebase, Import, SourceFile } from '../../reading/codebase.js';
import type { Edge, Graph } from './graph.js';

/** The imports from one member to another. */
export interface MemberEdge extends Edge {
  readonly imports: { readonly file: SourceFile; readonly made: Import }[];
}

/** A namespace hides how much of a module is used, so it costs more than any likely list of names. */
const MANY_NAMES = 100;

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
      edge.imports.push({ file, made });
    }
  }
  const sorted = [...edges.values()].sort((a, b) => a.from - b.from || a.to - b.to);
  return { members, size: members.length, edges: sorted };
}

/** What cutting an edge costs, with what matters most first: values, names, statements, re-exports. */
export function costsOf({ imports }: MemberEdge): number[] {
  const names = new Set(imports.flatMap(({ made }) => made.names.map(({ name }) => name)));
  return [
    imports.every(({ made }) => made.typeOnly) ? 0 : 1,
    names.has('*') ? MANY_NAMES + names.size : names.size,
    imports.length,
    // A barrel's re-export is what its users rely on, while an import of the barrel can simply go past it.
    imports.some(({ made }) => made.form === 're-export') ? 1 : 0,
  ];
}
