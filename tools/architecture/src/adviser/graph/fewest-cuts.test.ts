import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutByBranching } from './branching.js';
import { makeBudget } from './budget.js';
import { cyclicComponents } from './components.js';
import { fewestCuts } from './fewest-cuts.js';
import { type Edge, type Graph, weightOf } from './graph.js';
import { bestGreedySize, graphOf, hasCycle, randomGraph } from './graphs.fixture.js';
import { withoutNeedless } from './needless.js';
import { cutBySubsets } from './subsets.js';
import { type CostedEdge, weightsOf } from './weights.js';

const seed = 1993;
const upTo = (count: number) => [...Array(count).keys()];
const cutOf = (graph: Graph<CostedEdge>) => fewestCuts(graph, makeBudget());

const smallGraphs = fc.integer({ min: 1, max: 7 }).chain((size) => {
  const pair = fc.tuple(fc.nat(size - 1), fc.nat(size - 1));
  return fc
    .tuple(fc.array(pair, { maxLength: 24, size: 'max' }), fc.nat())
    .map(([pairs, costs]) => graphOf(size, pairs, costs));
});

function priceOf(cut: readonly CostedEdge[]): number[] {
  return [
    cut.reduce((sum, { count = 1 }) => sum + count, 0),
    ...upTo(4).map((kind) => cut.reduce((sum, { costs }) => sum + costs[kind], 0)),
  ];
}

function* ordersOf(nodes: number[]): Generator<number[]> {
  if (nodes.length === 0) yield [];
  for (const node of nodes) {
    for (const rest of ordersOf(nodes.filter((other) => other !== node))) yield [node, ...rest];
  }
}

/** Every cut that has no needless edge is the backward edges of some order of the nodes. */
function lowestPrice({ size, edges }: Graph<CostedEdge>): number[] {
  let best = [Infinity];
  for (const places of ordersOf(upTo(size))) {
    const cut = edges.filter(({ from, to }) => places[from] >= places[to]);
    if (cut.length > best[0]) continue;
    const price = priceOf(cut);
    const kind = price.findIndex((cost, index) => cost !== best[index]);
    if (price[kind] < best[kind]) best = price;
  }
  return best;
}

function expectSoundCut(graph: Graph, cut: readonly Edge[]): void {
  expect(hasCycle(graph, cut)).toBe(false);
  const isNeedless = (edge: Edge) =>
    !hasCycle(
      graph,
      cut.filter((other) => other !== edge),
    );
  expect(cut.filter(isNeedless)).toEqual([]);
}

function weighted({ size, edges }: Graph<CostedEdge>) {
  const weights = weightsOf(edges, edges.length);
  return {
    size,
    edges: edges.map((edge, index) => ({ ...edge, count: 1, weight: weights[index] })),
  };
}

describe('tangles', () => {
  it('are the sets of nodes that lie on a cycle together', () => {
    const agrees = (graph: Graph) => {
      const reaches = upTo(graph.size).map((start) => {
        const found = new Set(graph.edges.filter(({ from }) => from === start).map(({ to }) => to));
        for (const node of found)
          for (const { from, to } of graph.edges) if (from === node) found.add(to);
        return found;
      });
      const expected = upTo(graph.size)
        .map((a) => upTo(graph.size).filter((b) => reaches[a].has(b) && reaches[b].has(a)))
        .filter((nodes, node) => nodes[0] === node);
      expect(cyclicComponents(graph).map(({ nodes }) => nodes)).toEqual(expected);
    };
    fc.assert(fc.property(smallGraphs, agrees), { seed, numRuns: 200 });
  });

  it('may be 100,000 nodes long', () => {
    const edges = upTo(100_000).map((from) => ({
      from,
      to: (from + 1) % 100_000,
      costs: [from === 777 ? 0 : 1],
    }));
    const [ring, ...others] = cyclicComponents({ size: 100_000, edges });
    expect([ring.size, others]).toEqual([100_000, []]);
    expect(cutOf(ring)).toEqual({ cut: [edges[777]], isMinimal: true });
  });
});

describe('the cut of a small graph', () => {
  it('is as small as brute force finds, and as cheap among ties', () => {
    const agrees = (graph: Graph<CostedEdge>) => {
      const { cut, isMinimal } = cutOf(graph);
      expectSoundCut(graph, cut);
      expect([isMinimal, priceOf(cut)]).toEqual([true, lowestPrice(graph)]);
    };
    fc.assert(fc.property(smallGraphs, agrees), { seed, numRuns: 200 });
  });

  it('is as light by branching, from the worst start, as by subsets', () => {
    for (const number of upTo(120)) {
      const size = 6 + (number % 9);
      const graph = weighted(randomGraph(size, size * (2 + (number % 7)), number));
      const best = cutBySubsets(graph);
      const lightest = cutByBranching(graph, 'weight', graph.edges, makeBudget());
      const fewest = cutByBranching(graph, 'count', graph.edges, makeBudget());
      expect([lightest.isProven, weightOf(lightest.cut)]).toEqual([true, weightOf(best)]);
      expect([fewest.isProven, fewest.cut.length]).toEqual([true, best.length]);
      expect(hasCycle(graph, lightest.cut) || hasCycle(graph, fewest.cut)).toBe(false);
    }
  });

  it('is exact up to 18 nodes, however dense, even with no budget left', () => {
    for (const size of [15, 16, 17, 18]) {
      const graph = randomGraph(size, size * 9, size);
      const { cut, isMinimal } = fewestCuts(graph, { steps: 0 });
      expect([isMinimal, priceOf(cut)]).toEqual([true, priceOf(cutBySubsets(weighted(graph)))]);
    }
  });
});

describe('the cut of a larger graph', () => {
  it.each([
    ['random', { backwards: 0.5 }],
    ['layered', { backwards: 0.06 }],
    ['local', { backwards: 0.25, reach: 8 }],
  ])("is sound, and smaller than Eades, Lin and Smyth's, when %s", (_, shape) => {
    for (const size of [40, 80, 160]) {
      const graph = randomGraph(size, size * 4, size, shape);
      const { cut } = fewestCuts(graph, { steps: 0 });
      expectSoundCut(graph, cut);
      expect(cut.length).toBeLessThan(bestGreedySize(graph));
    }
  });

  it('is proven for hundreds of files that are mostly in layers', () => {
    const graph = randomGraph(400, 2000, 1, { backwards: 0.04 });
    const { cut, isMinimal } = cutOf(graph);
    expectSoundCut(graph, cut);
    expect(isMinimal).toBe(true);
  });

  it('does not claim to be the smallest when the budget runs out, and is the same every time', () => {
    const graph = randomGraph(120, 700, 2);
    const outcome = fewestCuts(graph, { steps: 0 });
    expect(outcome.isMinimal).toBe(false);
    expect(fewestCuts(graph, { steps: 0 })).toEqual(outcome);
  });

  it('takes the cheaper of each pair in a chain of 3,000 mutual imports', () => {
    const edges = upTo(2999).flatMap((node) => [
      { from: node, to: node + 1, costs: [node % 2] },
      { from: node + 1, to: node, costs: [1 - (node % 2)] },
    ]);
    const cheaper = edges.filter(({ costs }) => costs[0] === 0);
    expect(cutOf({ size: 3000, edges })).toEqual({ cut: cheaper, isMinimal: true });
  });

  it.runIf(process.env.MODE === 'full')('beats the greedy method by a fifth on 2,000 nodes', () => {
    const graph = randomGraph(2000, 10_000, 1);
    const { cut } = cutOf(graph);
    expect(hasCycle(graph, cut)).toBe(false);
    expect(cut.length).toBeLessThan(0.8 * bestGreedySize(graph, 0));
  });
});

describe('putting needless cuts back', () => {
  it('leaves only what is needed, even of a cut of every edge', () => {
    for (const number of upTo(30)) {
      const graph = weighted(randomGraph(5 + 3 * number, 15 + 9 * number, number));
      expectSoundCut(graph, withoutNeedless(graph, graph.edges));
    }
  });

  it('keeps its row in order when many nodes crowd into one gap', () => {
    // Each edge that returns moves one more node into the gap that the last one left.
    const path = upTo(200).map((node) => ({ from: node, to: node + 1, weight: 999 - node }));
    const toEnd = upTo(201).map((node) => ({ from: node, to: 201, weight: 9999 }));
    const back = upTo(200).map((node) => ({ from: node + 1, to: node, weight: 1 }));
    const edges = [...path, ...toEnd, ...back].map((edge) => ({ ...edge, count: 1 }));
    const cut = withoutNeedless(
      { size: 202, edges },
      edges.filter(({ to }) => to !== 201),
    );
    expect(cut.map(({ weight }) => weight)).toEqual(back.map(() => 1));
  });
});

it('finds the best cut when edges count for more than one', () => {
  const isBest = (graph: Graph<CostedEdge>, counts: number[]) => {
    const edges = graph.edges.map((edge, index) => ({ ...edge, count: counts[index] }));
    const { cut, isMinimal } = cutOf({ ...graph, edges });
    expect([priceOf(cut), isMinimal]).toEqual([lowestPrice({ ...graph, edges }), true]);
  };
  const counts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 24, maxLength: 24 });
  fc.assert(fc.property(smallGraphs, counts, isBest), { seed, numRuns: 60 });
});
