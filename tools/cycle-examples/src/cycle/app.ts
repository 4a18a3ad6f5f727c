import type { Shop } from '../shop.js';
import { available } from './inventory/inventory.js';
import { addToBasket } from './sale/sale.js';

export function openShop(onHand: number): Shop {
  const baskets = new Map<string, number>();
  return {
    available: () => available(onHand, baskets),
    addToBasket: (shopper, quantity) => addToBasket(onHand, baskets, shopper, quantity),
  };
}
