import type { Budget } from './budget.js';
import { type Graph, seededRandom } from './graph.js';
import { shortCycleSearch, TOLERANCE } from './short-cycles.js';

/** The lightest cut if edges could be cut in part. */
export interface Relaxation {
  /** No cut is lighter than this. */
  readonly bound: number;
  /** How much of each edge is cut, from 0 to 1. They add up to 1 or more on every cycle. */
  readonly shares: Float64Array;
}

const NOISE = 1e-9;

/**
 * Packs as much of the graph's cycles as fits, where an edge holds no more than its weight. Every cut
 * pays for each cycle, so the packing is a lower bound, and its dual says which edges to cut.
 *
 * This is the revised simplex method, which looks for a cycle only when it needs one. An edge of infinite
 * weight is never cut. The search stops early once the bound passes `enough`, and gives nothing if the budget runs out.
 */
export function packCycles(
  graph: Graph,
  weights: readonly number[],
  enough: number,
  budget: Budget,
): Relaxation | undefined {
  const size = weights.length;
  const findCycles = shortCycleSearch(graph, budget);
  // The inverse of the basis, column by column. At first the basis is each edge's spare room.
  const inverse = new Float64Array(size * size);
  for (let row = 0; row < size; row++) inverse[row * size + row] = 1;
  // Slightly uneven weights keep the method from turning on the spot, and only ever lower the bound.
  const random = seededRandom(size);
  const amounts = Float64Array.from(weights, (weight) => weight - random() / (1000 * size));
  const shares = new Float64Array(size);
  const direction = new Float64Array(size);
  let bound = 0;
  budget.steps -= size * size + 200 * size;

  /** Brings a cycle, or one edge's spare room, into the basis. Each unit of it adds `gain` to the bound. */
  function enter(edges: readonly number[], gain: number): void {
    direction.fill(0);
    for (const edge of edges) {
      for (let row = 0, cell = edge * size; row < size; row++, cell++) {
        direction[row] = (direction[row] ?? 0) + (inverse[cell] ?? 0);
      }
    }
    const rows: number[] = [];
    let pivot = 0;
    let amount = Infinity;
    for (let row = 0; row < size; row++) {
      const rate = direction[row] ?? 0;
      if (Math.abs(rate) > NOISE) rows.push(row);
      if (rate < TOLERANCE) continue;
      const room = Math.max(amounts[row] ?? 0, 0) / rate;
      if (room >= amount) continue;
      pivot = row;
      amount = room;
    }
    bound += gain * amount;
    if (amount === Infinity) return;
    for (const row of rows) amounts[row] = (amounts[row] ?? 0) - amount * (direction[row] ?? 0);
    amounts[pivot] = amount;
    budget.steps -= size * (edges.length + 8);
    exchange(pivot, rows, gain);
  }

  function exchange(pivot: number, rows: readonly number[], gain: number): void {
    const rate = direction[pivot] ?? 1;
    for (let edge = 0, column = 0; edge < size; edge++, column += size) {
      const factor = (inverse[column + pivot] ?? 0) / rate;
      if (Math.abs(factor) < NOISE) {
        if (factor !== 0) inverse[column + pivot] = 0;
        continue;
      }
      for (const row of rows) {
        inverse[column + row] = (inverse[column + row] ?? 0) - factor * (direction[row] ?? 0);
      }
      inverse[column + pivot] = factor;
      shares[edge] = (shares[edge] ?? 0) + gain * factor;
      budget.steps -= rows.length;
    }
  }

  /** Finds what adds most: a cycle that is cut too little, or the room of an edge with a share below zero. */
  function mostGainful(cycles: readonly number[][]): { edges: number[]; gain: number } | undefined {
    let best: number[] | undefined;
    let most = TOLERANCE / 2;
    for (let edge = 0; edge < size; edge++) {
      const gain = -(shares[edge] ?? 0);
      if (gain <= most) continue;
      best = [edge];
      most = gain;
    }
    for (const cycle of cycles) {
      let gain = 1;
      for (const edge of cycle) gain -= shares[edge] ?? 0;
      budget.steps -= 2 * cycle.length;
      if (gain <= most + NOISE) continue;
      best = cycle;
      most = gain;
    }
    return best && { edges: best, gain: most };
  }

  let cycles: number[][] = [];
  while (bound <= enough) {
    if (budget.steps <= 0) return undefined;
    const next = mostGainful(cycles);
    if (next) {
      enter(next.edges, next.gain);
      continue;
    }
    const found = findCycles(shares);
    if (found.length === 0) break;
    cycles = [...found, ...cycles].slice(0, 2 * size);
  }
  return { bound, shares };
}
