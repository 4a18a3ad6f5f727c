import { backwardEdges, type Edge, edgesBy, type Graph, placesIn, sumOf } from './graph.js';

type Counted = Edge & { readonly count: number };

/** Orders the nodes by Eades, Lin and Smyth's method under four tie-breaks, and keeps the best order. */
export function greedyPlaces(graph: Graph<Counted>): Float64Array {
  const links = { leaving: edgesBy('from', graph), entering: edgesBy('to', graph) };
  const rising = [...links.leaving.keys()];
  return [rising, rising.toReversed()]
    .flatMap((nodes) => [greedyRow(links, nodes, 'oldest'), greedyRow(links, nodes, 'newest')])
    .map((row) => placesIn(row))
    .map((places) => ({ places, size: sumOf(backwardEdges(graph, places), ({ count }) => count) }))
    .reduce((best, next) => (next.size < best.size ? next : best)).places;
}

/** Sinks go last and sources first. When there is neither, the node with most surplus of leaving edges goes first. */
function greedyRow(
  { leaving, entering }: Record<'leaving' | 'entering', Counted[][]>,
  nodes: readonly number[],
  tieBreak: 'oldest' | 'newest',
): number[] {
  const outs = Int32Array.from(leaving, (edges) => sumOf(edges, ({ count }) => count));
  const ins = Int32Array.from(entering, (edges) => sumOf(edges, ({ count }) => count));
  const surplusOf = (node: number) => (outs[node] ?? 0) - (ins[node] ?? 0);
  const isPlaced = new Uint8Array(nodes.length);
  const ends: number[] = [];
  // A node is filed again whenever its surplus changes, and its stale entries are skipped later.
  const buckets = new Map<number, { nodes: number[]; taken: number }>();
  let top = -Infinity;

  function file(node: number): void {
    if (isPlaced[node]) return;
    if (outs[node] === 0 || ins[node] === 0) return void ends.push(node);
    const surplus = surplusOf(node);
    const bucket = buckets.get(surplus);
    if (bucket) bucket.nodes.push(node);
    else buckets.set(surplus, { nodes: [node], taken: 0 });
    top = Math.max(top, surplus);
  }

  function takeTop(): number {
    for (;;) {
      const bucket = buckets.get(top);
      const node = tieBreak === 'newest' ? bucket?.nodes.pop() : bucket?.nodes[bucket.taken++];
      if (node === undefined) buckets.delete(top--);
      else if (!isPlaced[node] && surplusOf(node) === top) return node;
    }
  }

  nodes.forEach(file);
  const first: number[] = [];
  const last: number[] = [];
  while (first.length + last.length < nodes.length) {
    const node = ends.pop() ?? takeTop();
    if (isPlaced[node]) continue;
    isPlaced[node] = 1;
    (outs[node] === 0 ? last : first).push(node);
    for (const { to, count } of leaving[node] ?? []) {
      ins[to] = (ins[to] ?? 0) - count;
      file(to);
    }
    for (const { from, count } of entering[node] ?? []) {
      outs[from] = (outs[from] ?? 0) - count;
      file(from);
    }
  }
  return first.concat(last.reverse());
}
