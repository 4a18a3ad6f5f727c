import type { Offer, PricedBasket, Sale } from '@mortise/sale';
import { defineSlot, type Slot, type Staff } from '@mortise/web-core';

/** The slots of the pages that show a product, a basket or a sale. */
export const commerceSlots: {
  readonly product: Slot<{ readonly offer: Offer }>;
  readonly basket: Slot<{ readonly basket: PricedBasket }>;
  readonly sale: Slot<{ readonly sale: Sale }>;
  readonly adminSale: Slot<{ readonly staff: Staff; readonly sale: Sale }>;
} = {
  product: defineSlot('product'),
  basket: defineSlot('basket'),
  sale: defineSlot('sale'),
  adminSale: defineSlot('admin.sale'),
};
