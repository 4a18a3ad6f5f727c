import type { Inventory, OngoingSalesCalculator } from '../inventory/inventory.js';

type Baskets = Map<string, number>;

export function calculatorFor(baskets: Baskets): OngoingSalesCalculator {
  return () => [...baskets.values()].reduce((total, units) => total + units, 0);
}

export function addToBasket(
  inventory: Inventory,
  baskets: Baskets,
  shopper: string,
  quantity: number,
): boolean {
  if (quantity > inventory.available()) return false;
  baskets.set(shopper, (baskets.get(shopper) ?? 0) + quantity);
  return true;
}
