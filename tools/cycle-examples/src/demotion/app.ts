import type { Shop } from '../shop.js';
import { Baskets } from './basket/baskets.js';
import { available } from './inventory/inventory.js';
import { addToBasket } from './sale/sale.js';

export function openShop(onHand: number): Shop {
  const baskets = new Baskets();
  return {
    available: () => available(onHand, baskets),
    addToBasket: (shopper, quantity) => addToBasket(onHand, baskets, shopper, quantity),
  };
}
