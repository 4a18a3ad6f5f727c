import type { Baskets } from '../basket/baskets.js';
import { available } from '../inventory/inventory.js';

export function addToBasket(
  onHand: number,
  baskets: Baskets,
  shopper: string,
  quantity: number,
): boolean {
  const isEnough = quantity <= available(onHand, baskets);
  if (isEnough) baskets.add(shopper, quantity);
  return isEnough;
}
