import { backwardEdges, type Graph, type WeightedEdge } from './graph.js';

/** How many steps `cutBySubsets` takes. */
export function stepsForSubsets({ size }: Graph): number {
  return size * 2 ** size;
}

/**
 * Finds the lightest cut of a small graph with no loops. The best row of a set of nodes ends in one
 * of them, after the best row of the others, so each set is worked out once from its subsets.
 */
export function cutBySubsets<E extends WeightedEdge>(graph: Graph<E>): E[] {
  const { size } = graph;
  const half = size >> 1;
  const low = weightsInto(graph, 0, half);
  const high = weightsInto(graph, half, size);
  const lightest = new Float64Array(1 << size);
  const lastNodes = new Uint8Array(1 << size);
  for (let set = 1; set < 1 << size; set++) {
    const lowRow = (set & ((1 << half) - 1)) * size;
    const highRow = (set >> half) * size;
    let best = Infinity;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const node = 31 - Math.clz32(rest & -rest);
      const backwards = (low[lowRow + node] ?? 0) + (high[highRow + node] ?? 0);
      const weight = (lightest[set ^ (1 << node)] ?? 0) + backwards;
      if (weight >= best) continue;
      best = weight;
      lastNodes[set] = node;
    }
    lightest[set] = best;
  }

  const places = new Float64Array(size);
  for (let set = (1 << size) - 1, place = size; set !== 0; place--) {
    const node = lastNodes[set] ?? 0;
    places[node] = place;
    set ^= 1 << node;
  }
  return backwardEdges(graph, places);
}

/** Tabulates the weight of each node's edges into each set of the nodes from `first` up to `end`. */
function weightsInto(
  { size, edges }: Graph<WeightedEdge>,
  first: number,
  end: number,
): Float64Array {
  const sets = 1 << (end - first);
  const table = new Float64Array(sets * size);
  for (const { from, to, weight } of edges) {
    if (to < first || to >= end) continue;
    const bit = 1 << (to - first);
    for (let set = bit; set < sets; set = (set + 1) | bit) {
      table[set * size + from] = (table[set * size + from] ?? 0) + weight;
    }
  }
  return table;
}
