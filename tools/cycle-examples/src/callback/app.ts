import type { Shop } from '../shop.js';
import { createInventory } from './inventory/inventory.js';
import { addToBasket, calculatorFor } from './sale/sale.js';

export function openShop(onHand: number): Shop {
  const baskets = new Map<string, number>();
  const inventory = createInventory(onHand, calculatorFor(baskets));
  return {
    available: inventory.available,
    addToBasket: (shopper, quantity) => addToBasket(inventory, baskets, shopper, quantity),
  };
}
