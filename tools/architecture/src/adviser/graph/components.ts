import { type Edge, edgesBy, type Graph, placesIn } from './graph.js';

/** A part of a graph in which all nodes reach each other, with its nodes numbered afresh. */
export interface Component<E extends Edge> extends Graph<E> {
  /** Each node's number in the whole graph, in rising order. */
  readonly nodes: readonly number[];
}

/** Finds the strongly connected components that hold a cycle, in the order of their first nodes. */
export function cyclicComponents<E extends Edge>(graph: Graph<E>): Component<E>[] {
  const roots = rootsOf(graph);
  const inner = graph.edges.filter(({ from, to }) => roots[from] === roots[to]);
  const cyclic = new Set(inner.map(({ from }) => roots[from]));
  const parts = new Map<number | undefined, { nodes: number[]; edges: E[] }>();
  const numbers = new Int32Array(graph.size);
  roots.forEach((root, node) => {
    if (!cyclic.has(root)) return;
    const part = parts.get(root) ?? { nodes: [], edges: [] };
    parts.set(root, part);
    numbers[node] = part.nodes.push(node) - 1;
  });
  for (const edge of inner) {
    const ends = { from: numbers[edge.from] ?? 0, to: numbers[edge.to] ?? 0 };
    parts.get(roots[edge.from])?.edges.push({ ...edge, ...ends });
  }
  return [...parts.values()].map((part) => ({ ...part, size: part.nodes.length }));
}

/** Gives each node a place, so that all edges point forwards but those of a cut that leaves no cycle. */
export function placesWithout<E extends Edge>(graph: Graph<E>, cut: readonly E[]): Float64Array {
  const gone = new Set(cut);
  const edges = graph.edges.filter((edge) => !gone.has(edge));
  return placesIn(depthFirstRow({ size: graph.size, edges }));
}

/** Kosaraju's method gives each node the root of its component. */
function rootsOf(graph: Graph): Int32Array {
  const entering = edgesBy('to', graph);
  const roots = new Int32Array(graph.size).fill(-1);
  for (const root of depthFirstRow(graph)) {
    if (roots[root] !== -1) continue;
    roots[root] = root;
    const found = [root];
    for (const node of found) {
      for (const { from } of entering[node] ?? []) {
        if (roots[from] !== -1) continue;
        roots[from] = root;
        found.push(from);
      }
    }
  }
  return roots;
}

/**
 * Lists the nodes, with the last that a depth-first search leaves first. If the graph has no cycle,
 * every edge points forwards in this row. The search keeps its own stack, so a chain may be of any length.
 */
export function depthFirstRow(graph: Graph): number[] {
  const unfollowed = edgesBy('from', graph);
  const seen = new Uint8Array(graph.size);
  const left: number[] = [];
  for (let start = 0; start < graph.size; start++) {
    if (seen[start]) continue;
    seen[start] = 1;
    const path = [start];
    for (let node = path.at(-1); node !== undefined; node = path.at(-1)) {
      const edge = unfollowed[node]?.pop();
      if (!edge) {
        left.push(node);
        path.pop();
      } else if (!seen[edge.to]) {
        seen[edge.to] = 1;
        path.push(edge.to);
      }
    }
  }
  return left.reverse();
}
