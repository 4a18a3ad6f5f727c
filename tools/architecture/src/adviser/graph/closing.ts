import type { Edge, Graph } from './graph.js';

const BITS = 32;

/**
 * Finds the candidates that would each close a cycle in a graph that has none. `places` numbers the nodes
 * from zero so that all edges point forwards. One sweep along that row answers for 32 nodes, a bit for each.
 */
export function closingEdges<E extends Edge>(
  graph: Graph,
  places: Float64Array,
  candidates: readonly E[],
): Set<E> {
  const placeOf = (node: number) => places[node] ?? 0;
  const { starts, targets } = packed(graph, placeOf);
  const backwards = candidates
    .filter(({ from, to }) => placeOf(to) < placeOf(from))
    .sort((a, b) => placeOf(a.to) - placeOf(b.to));
  const reachedBy = new Int32Array(graph.size);
  const closing = new Set<E>();

  for (let next = 0; next < backwards.length;) {
    const batch: { edge: E; bit: number }[] = [];
    let [first, last, used] = [graph.size, 0, 0];
    for (let edge = backwards[next]; edge; edge = backwards[++next]) {
      const start = placeOf(edge.to);
      if (reachedBy[start] === 0) {
        if (used === BITS) break;
        reachedBy[start] = 1 << used++;
      }
      batch.push({ edge, bit: reachedBy[start] ?? 0 });
      first = Math.min(first, start);
      last = Math.max(last, placeOf(edge.from));
    }
    sweep(reachedBy, starts, targets, first, last);
    for (const { edge, bit } of batch)
      if ((reachedBy[placeOf(edge.from)] ?? 0) & bit) closing.add(edge);
    reachedBy.fill(0, first, last + 1);
  }
  return closing;
}

/** Passes each place's bits along its edges, as far as `last`. */
function sweep(
  bits: Int32Array,
  starts: Int32Array,
  targets: Int32Array,
  first: number,
  last: number,
): void {
  for (let place = first | 0; place < last; place++) {
    const here = bits[place] ?? 0;
    if (here === 0) continue;
    for (let index = starts[place] ?? 0, end = starts[place + 1] ?? 0; index < end; index++) {
      const target = targets[index] ?? 0;
      if (target <= last) bits[target] = (bits[target] ?? 0) | here;
    }
  }
}

/** Lists all edges' targets in one array. Those of a place run from its start to the next place's. */
function packed(
  { size, edges }: Graph,
  placeOf: (node: number) => number,
): Record<'starts' | 'targets', Int32Array> {
  const starts = new Int32Array(size + 1);
  for (const { from } of edges) starts[placeOf(from)] = (starts[placeOf(from)] ?? 0) + 1;
  for (let place = 1; place <= size; place++)
    starts[place] = (starts[place] ?? 0) + (starts[place - 1] ?? 0);
  const targets = new Int32Array(edges.length);
  for (const { from, to } of edges) {
    const index = (starts[placeOf(from)] ?? 0) - 1;
    starts[placeOf(from)] = index;
    targets[index] = placeOf(to);
  }
  return { starts, targets };
}
