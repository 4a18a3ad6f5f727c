/** An arrow between two nodes, which are numbered from zero. */
export interface Edge {
  readonly from: number;
  readonly to: number;
}

/** A directed graph. */
export interface Graph<E extends Edge = Edge> {
  readonly size: number;
  readonly edges: readonly E[];
}

/** An edge with a price. It may stand for several edges, which are cut together. */
export interface WeightedEdge extends Edge {
  /** How many edges it stands for. */
  readonly count: number;
  /** A whole number. The lightest cut is the best. */
  readonly weight: number;
}

/** Lists the edges that leave each node (`from`), or that enter it (`to`). */
export function edgesBy<E extends Edge>(end: keyof Edge, graph: Graph<E>): E[][] {
  const lists = Array.from({ length: graph.size }, (): E[] => []);
  for (const edge of graph.edges) lists[edge[end]]?.push(edge);
  return lists;
}

/** The edges that do not point forwards, given each node's place in a row. Every cycle has one. */
export function backwardEdges<E extends Edge>(graph: Graph<E>, places: Float64Array): E[] {
  return graph.edges.filter(({ from, to }) => (places[from] ?? 0) >= (places[to] ?? 0));
}

/** Turns a row of nodes into each node's place in it. */
export function placesIn(row: readonly number[]): Float64Array {
  const places = new Float64Array(row.length);
  row.forEach((node, place) => (places[node] = place));
  return places;
}

/** Replaces places with whole numbers in the same order, which makes room between them again. */
export function spaceOut(places: Float64Array): void {
  const row = [...places.keys()].sort((a, b) => (places[a] ?? 0) - (places[b] ?? 0));
  places.set(placesIn(row));
}

/** Adds up one measure of each item. */
export function sumOf<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((sum, item) => sum + measure(item), 0);
}

/** The price of a cut. */
export function weightOf(cut: readonly WeightedEdge[]): number {
  return sumOf(cut, ({ weight }) => weight);
}

/** Makes a source of numbers between 0 and 1 that is the same on every run and machine. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
