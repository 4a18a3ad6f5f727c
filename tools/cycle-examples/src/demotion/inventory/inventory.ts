import type { Baskets } from '../basket/baskets.js';

export function available(onHand: number, baskets: Baskets): number {
  return onHand - baskets.units();
}
