import { type Edge, type Graph, seededRandom } from './graph.js';
import type { CostedEdge } from './weights.js';

/** Makes a graph from pairs of nodes, with costs like those of real imports. Repeated pairs are dropped. */
export function graphOf(
  size: number,
  pairs: Iterable<readonly number[]>,
  seed = 0,
): Graph<CostedEdge> {
  const random = seededRandom(seed);
  const below = (limit: number) => Math.floor(random() * limit);
  const edges = new Map<number, CostedEdge>();
  for (const [from, to] of pairs) {
    edges.set(from * size + to, {
      from,
      to,
      costs: [below(2), 1 + below(4), 1 + below(2), below(2)],
    });
  }
  return { size, edges: [...edges.values()] };
}

/** Makes a graph with no loops. `backwards` is the share of edges that point to an earlier node, and `reach` their longest span. */
export function randomGraph(
  size: number,
  count: number,
  seed: number,
  { backwards = 0.5, reach = size } = {},
) {
  const random = seededRandom(seed + 1000);
  const pairs: number[][] = [];
  while (pairs.length < count) {
    const low = Math.floor(random() * size);
    const high = low + 1 + Math.floor(random() * reach);
    if (high < size) pairs.push(random() < backwards ? [high, low] : [low, high]);
  }
  return graphOf(size, pairs, seed);
}

/** Whether a graph has a cycle once some edges are gone, by Kahn's method. */
export function hasCycle({ size, edges }: Graph, cut: readonly Edge[]): boolean {
  const gone = new Set(cut);
  const targets = Array.from({ length: size }, (): number[] => []);
  const entering = new Array<number>(size).fill(0);
  for (const edge of edges) {
    if (gone.has(edge)) continue;
    targets[edge.from].push(edge.to);
    entering[edge.to]++;
  }
  const free = [...entering.keys()].filter((node) => entering[node] === 0);
  for (const node of free) for (const to of targets[node]) if (--entering[to] === 0) free.push(to);
  return free.length < size;
}

/** The size of the cut by Eades, Lin and Smyth's method, straight from its definition. Ties go to the earliest in `nodes`. */
function plainGreedySize(edges: readonly Edge[], nodes: readonly number[]): number {
  const outs = new Map(nodes.map((node) => [node, new Set<number>()]));
  const ins = new Map(nodes.map((node) => [node, new Set<number>()]));
  for (const { from, to } of edges) {
    outs.get(from).add(to);
    ins.get(to).add(from);
  }
  const surplusOf = (node: number) => outs.get(node).size - ins.get(node).size;
  let size = 0;
  for (let left = [...nodes]; left.length > 0;) {
    const end = left.find((node) => outs.get(node).size === 0 || ins.get(node).size === 0);
    const next =
      end ?? left.reduce((best, node) => (surplusOf(node) > surplusOf(best) ? node : best));
    if (end === undefined) size += ins.get(next).size;
    for (const to of outs.get(next)) ins.get(to).delete(next);
    for (const from of ins.get(next)) outs.get(from).delete(next);
    left = left.filter((node) => node !== next);
  }
  return size;
}

/** The smallest cut of the plain greedy method, with ties by rising, by falling and by shuffled numbers. */
export function bestGreedySize({ size, edges }: Graph, shuffles = 4): number {
  const random = seededRandom(size);
  const rising = [...Array(size).keys()];
  const shuffled = Array.from({ length: shuffles }, () => {
    const keys = rising.map(() => random());
    return rising.toSorted((a, b) => keys[a] - keys[b]);
  });
  const orders = [rising, rising.toReversed(), ...shuffled];
  return Math.min(...orders.map((nodes) => plainGreedySize(edges, nodes)));
}
