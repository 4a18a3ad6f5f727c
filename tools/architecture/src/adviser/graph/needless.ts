import { closingEdges } from './closing.js';
import { placesWithout } from './components.js';
import { type Edge, edgesBy, type Graph, spaceOut, type WeightedEdge } from './graph.js';

/** One half of a search that sets out from both ends of an edge. */
interface Side {
  /** It is 1 for the side that follows edges, and -1 for the side that walks against them. */
  readonly sign: 1 | -1;
  readonly links: Edge[][];
  /** The number of the last search that found each node. */
  readonly marks: Int32Array;
  found: number[];
  done: number;
  work: number;
}

const NARROWEST_GAP = 1e-7;

/**
 * Puts back each cut edge that closes no cycle, by default the heaviest first. One pass is enough, because
 * putting an edge back never opens a cycle that another edge was cut for.
 *
 * The nodes are kept in a row in which all remaining edges point forwards, so that a search only
 * visits nodes between its edge's ends.
 */
export function withoutNeedless<E extends WeightedEdge>(
  graph: Graph<E>,
  cut: readonly E[],
  priorityOf = (edge: E): number => edge.weight,
): E[] {
  const needed = new Set(cut);
  const rest = { size: graph.size, edges: graph.edges.filter((edge) => !needed.has(edge)) };
  const places = placesWithout(graph, cut);
  const sideOf = (sign: 1 | -1, links: Edge[][]): Side => {
    return { sign, links, marks: new Int32Array(graph.size), found: [], done: 0, work: 0 };
  };
  const [ahead, behind] = [sideOf(1, edgesBy('from', rest)), sideOf(-1, edgesBy('to', rest))];
  let search = 0;

  function start(side: Side, node: number): void {
    side.found = [node];
    side.done = side.work = 0;
    side.marks[node] = search;
  }

  /** Rearranges the row so that the edge points forwards, unless it would close a cycle. */
  function makeRoom(edge: Edge): boolean {
    if ((places[edge.from] ?? 0) < (places[edge.to] ?? 0)) return true;
    search++;
    start(ahead, edge.to);
    start(behind, edge.from);
    for (;;) {
      const isAhead = nextWork(ahead) <= nextWork(behind);
      const side = isAhead ? ahead : behind;
      const other = isAhead ? behind : ahead;
      const goal = places[isAhead ? edge.from : edge.to] ?? 0;
      const node = side.found[side.done++];
      if (node === undefined) {
        if (movePast(goal, side, places, search)) return true;
        spaceOut(places);
        return makeRoom(edge);
      }
      for (const link of side.links[node] ?? []) {
        const next = isAhead ? link.to : link.from;
        side.work++;
        if (other.marks[next] === search) return false;
        if (side.marks[next] === search || side.sign * ((places[next] ?? 0) - goal) > 0) continue;
        side.marks[next] = search;
        side.found.push(next);
      }
    }
  }

  // Most edges of a good cut are needed, which is far cheaper to show for many at once.
  const closing = closingEdges(rest, places, cut);
  const doubtful = cut.filter((edge) => !closing.has(edge));
  for (const edge of doubtful.sort((a, b) => priorityOf(b) - priorityOf(a))) {
    if (!makeRoom(edge)) continue;
    needed.delete(edge);
    ahead.links[edge.from]?.push(edge);
    behind.links[edge.to]?.push(edge);
  }
  return [...needed];
}

/** Looking one node ahead keeps a search from opening a hub while the other side has a cheaper way. */
function nextWork({ found, done, work, links }: Side): number {
  const node = found[done];
  return node === undefined ? -1 : work + (links[node]?.length ?? 0);
}

/** Moves all that a side found to just past a place. It fails if the gap there is too narrow. */
function movePast(goal: number, side: Side, places: Float64Array, search: number): boolean {
  const { sign, found, links, marks } = side;
  let gap = 1;
  for (const node of found) {
    for (const link of links[node] ?? []) {
      const next = sign === 1 ? link.to : link.from;
      if (marks[next] !== search) gap = Math.min(gap, sign * ((places[next] ?? 0) - goal));
    }
  }
  if (gap < NARROWEST_GAP * found.length && gap < 1) return false;
  found.sort((a, b) => sign * ((places[a] ?? 0) - (places[b] ?? 0)));
  const step = (sign * gap) / (found.length + 1);
  found.forEach((node, index) => (places[node] = goal + step * (index + 1)));
  return true;
}
