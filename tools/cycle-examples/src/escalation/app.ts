import type { Shop } from '../shop.js';
import { addToBasket, available } from './checkout/checkout.js';
import { Sale } from './sale/sale.js';

export function openShop(onHand: number): Shop {
  const [inventory, sale] = [{ onHand }, new Sale()];
  return {
    available: () => available(inventory, sale),
    addToBasket: (shopper, quantity) => addToBasket(inventory, sale, shopper, quantity),
  };
}
