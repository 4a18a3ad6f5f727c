import { cyclicComponents } from './components.js';
import type { Graph, WeightedEdge } from './graph.js';

/** An edge of a reduced graph. To cut it, cut its parts. */
export interface Bundle<Part> extends WeightedEdge {
  readonly parts: readonly Part[];
}

/** What is left to decide, and what is decided. */
export interface Reduced<Part> {
  readonly forced: Part[];
  readonly pieces: Graph<Bundle<Part>>[];
}

/** Shrinks a graph with no loss: the forced edges and each piece's lightest cut make its lightest cut. */
export function reduce<Part>(graph: Graph<Bundle<Part>>): Reduced<Part> {
  const forced: Part[] = [];
  const edges = bypassLinks(graph, forced);
  return { forced, pieces: cyclicComponents({ size: graph.size, edges }) };
}

interface Draft<Part> {
  count: number;
  weight: number;
  parts: Part[];
}

/**
 * A node with one edge in and one out is only a link in a chain, so the lighter of the two replaces
 * both. Edges that then run side by side are cut together, and one that ends where it starts must go.
 */
function bypassLinks<Part>(graph: Graph<Bundle<Part>>, forced: Part[]): Bundle<Part>[] {
  const nodes = Array.from({ length: graph.size }, (_, number) => ({
    number,
    leaving: new Map<number, Draft<Part>>(),
    entering: new Map<number, Draft<Part>>(),
  }));

  function connect(from: number, to: number, draft: Draft<Part>): void {
    const beside = nodes[from]?.leaving.get(to);
    if (from === to) {
      for (const part of draft.parts) forced.push(part);
    } else if (beside) {
      if (beside.count < draft.count) [beside.parts, draft.parts] = [draft.parts, beside.parts];
      for (const part of draft.parts) beside.parts.push(part);
      beside.count += draft.count;
      beside.weight += draft.weight;
    } else {
      nodes[from]?.leaving.set(to, draft);
      nodes[to]?.entering.set(from, draft);
    }
  }

  for (const { from, to, count, weight, parts } of graph.edges) {
    connect(from, to, { count, weight, parts: [...parts] });
  }
  const waiting = [...nodes];
  for (const { number, leaving, entering } of waiting) {
    if (leaving.size * entering.size > 1) continue;
    const [before] = entering;
    const [after] = leaving;
    for (const neighbour of [...entering.keys(), ...leaving.keys()]) {
      const node = nodes[neighbour];
      node?.leaving.delete(number);
      node?.entering.delete(number);
      if (node) waiting.push(node);
    }
    entering.clear();
    leaving.clear();
    if (!before || !after) continue;
    connect(before[0], after[0], before[1].weight < after[1].weight ? before[1] : after[1]);
  }
  return nodes.flatMap(({ number, leaving }) =>
    [...leaving].map(([to, draft]) => ({ from: number, to, ...draft })),
  );
}
