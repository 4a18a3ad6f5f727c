import { placesWithout } from './components.js';
import {
  backwardEdges,
  type Graph,
  seededRandom,
  spaceOut,
  type WeightedEdge,
  weightOf,
} from './graph.js';
import { withoutNeedless } from './needless.js';

/** A neighbour of a node, and what it costs the node to move from before it to after it. */
interface Link {
  readonly node: number;
  readonly change: number;
  place: number;
}

const HOTTEST = 0.4;
const COLDEST = 0.1;
const MOST_SETTLING_PASSES = 12;

/**
 * Improves a cut by moving one node at a time to the best place in the row, where the edges that point
 * backwards are the cut. During the first `warmPasses` a node may also take a worse place, less and less
 * often, which gets the row out of dead ends. The result has no needless edge and is never heavier than `cut`.
 */
export function sift<E extends WeightedEdge>(
  graph: Graph<E>,
  cut: readonly E[],
  warmPasses = 0,
): readonly E[] {
  const places = placesWithout(graph, cut);
  const links = linksOf(graph);
  const random = seededRandom(warmPasses);
  const unit = graph.edges.reduce(
    (least, edge) => Math.min(least, edge.weight / edge.count),
    Infinity,
  );
  const costs = new Float64Array(graph.size + 1);

  function move(node: number, around: Link[], temperature: number): void {
    sortByPlace(around, places);
    let cost = 0;
    let least = 0;
    let gap = (costs[0] = 0);
    for (const { change } of around) {
      costs[++gap] = cost += change;
      if (cost < least) least = cost;
    }
    let total = 0;
    for (gap = 0; gap <= around.length; gap++) {
      costs[gap] = total += likelihood((costs[gap] ?? 0) - least, temperature);
    }
    const drawn = random() * total;
    for (gap = 0; (costs[gap] ?? total) < drawn;) gap++;
    const after = (gap > 0 ? around[gap - 1]?.place : undefined) ?? -1;
    const before = around[gap]?.place ?? graph.size;
    places[node] = after + (before - after) * (0.05 + 0.9 * random());
  }

  function pass(temperature: number): void {
    links.forEach((around, node) => move(node, around, temperature));
  }

  for (let done = 0; done < warmPasses; done++) {
    pass(unit * (HOTTEST - ((HOTTEST - COLDEST) * done) / warmPasses));
    if (done % 4 === 3) spaceOut(places);
  }
  for (let done = 0, last = Infinity; done < MOST_SETTLING_PASSES; done++) {
    pass(0);
    pass(0);
    spaceOut(places);
    const weight = weightOf(backwardEdges(graph, places));
    if (weight >= last) break;
    last = weight;
  }
  const sifted = withoutNeedless(graph, backwardEdges(graph, places));
  return weightOf(sifted) <= weightOf(cut) ? sifted : withoutNeedless(graph, cut);
}

/** This is close to `exp(-excess / temperature)`, whose last digits would differ between engines. */
function likelihood(excess: number, temperature: number): number {
  if (excess === 0) return 1;
  if (excess >= 16 * temperature) return 0;
  let power = 1 - excess / (32 * temperature);
  for (let squared = 0; squared < 5; squared++) power *= power;
  return power;
}

/** Two nodes that point at each other make one link, since one of the two edges is cut either way. */
function linksOf({ size, edges }: Graph<WeightedEdge>): Link[][] {
  const changes = Array.from({ length: size }, () => new Map<number, number>());
  const add = (node: number, other: number, change: number) =>
    changes[node]?.set(other, (changes[node].get(other) ?? 0) + change);
  for (const { from, to, weight } of edges) {
    add(from, to, weight);
    add(to, from, -weight);
  }
  return changes.map((around) =>
    [...around].map(([node, change]) => ({ node, change, place: 0.5 })),
  );
}

/** Most lists are short and nearly in order already, where sorting by insertion is several times quicker. */
function sortByPlace(links: Link[], places: Float64Array): void {
  for (const link of links) link.place = places[link.node] ?? 0;
  if (links.length > 48) return void links.sort((a, b) => a.place - b.place);
  links.forEach((link, index) => {
    let slot = index;
    for (; slot > 0; slot--) {
      const previous = links[slot - 1];
      if (!previous || previous.place <= link.place) break;
      links[slot] = previous;
    }
    links[slot] = link;
  });
}
