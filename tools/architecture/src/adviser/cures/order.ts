/** An import of one member by another. */
export interface Arrow {
  readonly from: string;
  readonly to: string;
}

/** The member about which the latest questions were asked, while no arrow changed. */
interface Goal {
  readonly place: Place;
  /** How many members those questions have visited. */
  visits: number;
  isMarked: boolean;
}

interface Place {
  readonly member: string;
  readonly below: Set<Place>;
  readonly above: Set<Place>;
  /** Every arrow points to a lower rank. */
  rank: number;
  /** The last goal that it was found to reach. */
  reached: Goal | undefined;
}

/** Each cut may ask about every member, so a tangle with thousands of both needs a limit. */
const VISITS = 3_000_000;

/**
 * A tangle as it will be once the advice is followed. It refuses any arrow that would close a cycle.
 * It keeps its members in order by Pearce and Kelly's method, so a question visits only those between two.
 */
export class Order {
  readonly #places = new Map<string, Place>();

  #added = 0;

  #goal: Goal | undefined;

  #visitsLeft: number;

  constructor(arrows: readonly Arrow[], visits = VISITS) {
    this.#visitsLeft = visits;
    for (const { from, to } of arrows) link(this.#place(from), this.#place(to));
    const waiting = new Map([...this.#places.values()].map((each) => [each, each.below.size]));
    const ready = [...waiting.keys()].filter(({ below }) => below.size === 0);
    for (const [rank, place] of ready.entries()) {
      place.rank = rank;
      for (const each of place.above) {
        waiting.set(each, (waiting.get(each) ?? 0) - 1);
        if (waiting.get(each) === 0) ready.push(each);
      }
    }
  }

  #place(member: string): Place {
    const rank = this.#places.size;
    const place = this.#places.get(member) ?? {
      member,
      below: new Set(),
      above: new Set(),
      rank,
      reached: undefined,
    };
    this.#places.set(member, place);
    return place;
  }

  /** Whether questions have used up the budget, so that `reaches` errs on the safe side. */
  get isSpent(): boolean {
    return this.#visitsLeft <= 0;
  }

  /** Whether one member is the other, or imports it however indirectly. Once spent, whether it may. */
  reaches(from: string, to: string): boolean {
    const [start, place] = [this.#place(from), this.#place(to)];
    if (this.isSpent) return start === place || start.rank > place.rank;
    if (this.#goal?.place !== place) this.#goal = { place, visits: 0, isMarked: false };
    const goal = this.#goal;
    const before = goal.visits;
    // Once single searches have cost about as much as one walk over all, that walk answers the rest.
    if (!goal.isMarked && goal.visits * 8 > this.#places.size) markAbove(goal);
    const answer = goal.isMarked ? start.reached === goal : isJoined(start, place, goal);
    this.#visitsLeft -= goal.visits - before;
    return answer;
  }

  /** The members by which `from` arrives at `to`. */
  lastSteps(from: string, to: string): string[] {
    const goal = this.#place(to);
    const reached = spread(this.#place(from), 'below', goal);
    this.#visitsLeft -= reached.size;
    return [...reached].filter(({ below }) => below.has(goal)).map(({ member }) => member);
  }

  /** Adds and removes arrows: all of them, or none if a cycle would come of it. */
  change(added: readonly Arrow[], removed: readonly Arrow[] = []): boolean {
    const done: Arrow[] = [];
    this.#goal = undefined;
    for (const arrow of removed) this.#remove(arrow);
    for (const arrow of added) {
      if (arrow.from === arrow.to || this.#place(arrow.from).below.has(this.#place(arrow.to)))
        continue;
      if (!this.#add(arrow)) {
        for (const each of done) this.#remove(each);
        for (const each of removed) this.#add(each);
        return false;
      }
      done.push(arrow);
    }
    return true;
  }

  #remove({ from, to }: Arrow): void {
    this.#place(from).below.delete(this.#place(to));
    this.#place(to).above.delete(this.#place(from));
  }

  #add(arrow: Arrow): boolean {
    const [from, to] = [this.#place(arrow.from), this.#place(arrow.to)];
    // A member with nothing below or above it can simply take a rank beside its partner's, and move no other.
    const gap = 1 / (Math.PI + this.#added++);
    if (to.below.size === 0 && (to.above.size === 0 || from.rank <= to.rank))
      to.rank = from.rank - gap;
    else if (from.above.size === 0 && (from.below.size === 0 || from.rank <= to.rank))
      from.rank = to.rank + gap;
    else if (from.rank <= to.rank) {
      if (isJoined(to, from)) return false;
      const moved = [spread(to, 'below', from), spread(from, 'above', to)].flatMap((places) =>
        [...places].sort((a, b) => a.rank - b.rank),
      );
      const ranks = moved.map(({ rank }) => rank).sort((a, b) => a - b);
      for (const [index, place] of moved.entries()) place.rank = ranks[index] ?? place.rank;
    }
    link(from, to);
    return true;
  }
}

function link(from: Place, to: Place): void {
  from.below.add(to);
  to.above.add(from);
}

/** All that a place reaches in one direction, as far as the goal's rank. */
function spread(start: Place, way: 'below' | 'above', goal: Place): Set<Place> {
  const reached = new Set([start]);
  for (const place of reached) {
    for (const next of place[way])
      if (way === 'below' ? next.rank > goal.rank : next.rank < goal.rank) reached.add(next);
  }
  return reached;
}

/** Marks all that reaches the goal. */
function markAbove(goal: Goal): void {
  const queue = [goal.place];
  goal.place.reached = goal;
  goal.isMarked = true;
  for (const place of queue)
    for (const next of place.above)
      if (next.reached !== goal) {
        next.reached = goal;
        queue.push(next);
      }
  goal.visits += queue.length;
}

/** Searches from both ends in turn, and so ends as soon as the two meet or either runs out. */
function isJoined(top: Place, bottom: Place, count = { visits: 0 }): boolean {
  if (top.rank <= bottom.rank) return top === bottom;
  const [down, up] = [new Set([top]), new Set([bottom])];
  const rising = up.values();
  for (const place of down) {
    count.visits++;
    for (const next of place.below) {
      if (up.has(next)) return true;
      if (next.rank > bottom.rank) down.add(next);
    }
    const { value: other } = rising.next();
    if (!other) return false;
    for (const next of other.above) {
      if (down.has(next)) return true;
      if (next.rank < top.rank) up.add(next);
    }
  }
  return false;
}
