/** Choices that look random, and are the same for the same seed. */
export interface Chance {
  /** A whole number from 0 to just under `limit`. */
  below(limit: number): number;
  oneOf<T>(items: readonly T[]): T;
  /** By Zipf's law: the item in place n is chosen in proportion to 1/n. */
  skewed<T>(items: readonly T[]): T;
}

/** The seed is a positive whole number. */
export function chanceFrom(seed: number): Chance {
  let state = seed;
  function fraction(): number {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
  function at<T>(items: readonly T[], index: number): T {
    const item = items[index];
    if (item === undefined) throw new Error('There is nothing to choose from.');
    return item;
  }
  const below = (limit: number): number => Math.floor(fraction() * limit);
  return {
    below,
    oneOf: (items) => at(items, below(items.length)),
    skewed: (items) => at(items, Math.floor((items.length + 1) ** fraction()) - 1),
  };
}

/** Calls `next` until it has given `count` different values, those of `given` included. */
export function different<T>(count: number, next: () => T, given: readonly T[] = []): T[] {
  const chosen = new Set(given);
  while (chosen.size < count) chosen.add(next());
  return [...chosen];
}
