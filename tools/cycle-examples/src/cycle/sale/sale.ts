import { available } from '../inventory/inventory.js';
import type { Baskets } from './baskets.js';

export function addToBasket(
  onHand: number,
  baskets: Baskets,
  shopper: string,
  quantity: number,
): boolean {
  if (quantity > available(onHand, baskets)) return false;
  baskets.set(shopper, (baskets.get(shopper) ?? 0) + quantity);
  return true;
}
