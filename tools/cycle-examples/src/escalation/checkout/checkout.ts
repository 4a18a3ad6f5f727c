// All that needs both sale and inventory, moved above both.
import type { Inventory } from '../inventory/inventory.js';
import type { Sale } from '../sale/sale.js';

export function available(inventory: Inventory, sale: Sale): number {
  return inventory.onHand - sale.unitsInBaskets();
}

export function addToBasket(
  inventory: Inventory,
  sale: Sale,
  shopper: string,
  quantity: number,
): boolean {
  const isEnough = quantity <= available(inventory, sale);
  if (isEnough) sale.add(shopper, quantity);
  return isEnough;
}
