import { cyclicComponents, depthFirstRow } from '../adviser/graph/components.js';
import { edgesBy, type Graph } from '../adviser/graph/graph.js';
import { distinct } from './folders.js';

/** An arrow between two named things. */
export interface Link {
  readonly from: string;
  readonly to: string;
}

/** The length of the longest chain of imports below each name. The links must form no cycle. */
export function depthsOf(links: readonly Link[]): Map<string, number> {
  const { names, graph } = numbered(links);
  const leaving = edgesBy('from', graph);
  const depths = names.map(() => 0);
  for (const node of depthFirstRow(graph).reverse())
    depths[node] = Math.max(0, ...(leaving[node] ?? []).map(({ to }) => (depths[to] ?? 0) + 1));
  return new Map(names.map((name, node) => [name, depths[node] ?? 0]));
}

/** The sets of names that all reach each other. */
export function circlesIn(links: readonly Link[]): string[][] {
  const { names, graph } = numbered(links);
  return cyclicComponents(graph).map(({ nodes }) => nodes.map((node) => names[node] ?? ''));
}

/** Turns links between members into links between their groups. A member in no group is its own. */
export function between(links: readonly Link[], groups: ReadonlyMap<string, string>): Link[] {
  const groupOf = (member: string): string => groups.get(member) ?? `\0${member}`;
  return links
    .map(({ from, to }) => ({ from: groupOf(from), to: groupOf(to) }))
    .filter(({ from, to }) => from !== to);
}

/** All that a name leads to, however many links away. */
export function reachedFrom(start: string, links: readonly Link[]): Set<string> {
  const reached = new Set([start]);
  for (const name of reached) for (const { from, to } of links) if (from === name) reached.add(to);
  reached.delete(start);
  return reached;
}

function numbered(links: readonly Link[]): { names: string[]; graph: Graph } {
  const names = distinct(links.flatMap(({ from, to }) => [from, to]));
  const numbers = new Map(names.map((name, node) => [name, node]));
  const nodeOf = (name: string): number => numbers.get(name) ?? 0;
  const edges = links.map(({ from, to }) => ({ from: nodeOf(from), to: nodeOf(to) }));
  return { names, graph: { size: names.length, edges } };
}
