import type { Cut, Tangle } from '../advice.js';
import { placesWithout } from './components.js';
import { edgesBy } from './graph.js';

/** What is left of a tangle once it is cut. */
export interface Untangled {
  /** The members in an order in which each imports only later ones. */
  readonly row: readonly string[];
  /** The shortest cycle that this cut alone breaks. It starts and ends with the cut's `from`. */
  cycleOf(cut: Cut): string[];
}

/** Works out what a tangle looks like without its cut arrows. */
export function untangle({ members, arrows, cut }: Tangle): Untangled {
  const numbers = new Map(members.map((member, node) => [member, node]));
  const edgeOf = ({ from, to }: Tangle['arrows'][number]) => {
    return { from: numbers.get(from) ?? 0, to: numbers.get(to) ?? 0 };
  };
  const size = members.length;
  const gone = new Set(cut.map(edgeOf).map(({ from, to }) => from * size + to));
  const rest = {
    size,
    edges: arrows.map(edgeOf).filter(({ from, to }) => !gone.has(from * size + to)),
  };
  const leaving = edgesBy('from', rest);
  const places = placesWithout(rest, []);
  const placeOf = (member: string) => places[numbers.get(member) ?? 0] ?? 0;

  function cycleOf(arrow: Cut): string[] {
    const { from: goal, to: start } = edgeOf(arrow);
    const end = placeOf(arrow.from);
    // A map is walked in the order it is filled, which makes this a breadth-first search.
    const previous = new Map<number, number | undefined>([[start, undefined]]);
    for (const node of previous.keys()) {
      if (previous.has(goal)) break;
      for (const { to } of leaving[node] ?? []) {
        if (!previous.has(to) && (places[to] ?? 0) <= end) previous.set(to, node);
      }
    }
    const path: string[] = [];
    for (let node: number | undefined = goal; node !== undefined; node = previous.get(node)) {
      path.push(members[node] ?? '');
    }
    return [arrow.from, ...path.reverse()];
  }

  return { row: members.toSorted((a, b) => placeOf(a) - placeOf(b)), cycleOf };
}
