import { createHash } from 'node:crypto';

/** Choices that a seed repeats. */
export function diceFrom(seed) {
  let drawn = 0;
  const below = (limit) =>
    createHash('sha256').update(`${seed} ${drawn++}`).digest().readUInt32BE() % limit;
  const pick = (items) => items[below(items.length || 1)];
  return {
    below,
    pick,
    oneIn: (times) => below(times) === 0,
    recent: (items) => pick(items.slice(-4)),
    /** One of the names, as often as its weight says. */
    weighted: (weights) =>
      pick(Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name))),
  };
}
