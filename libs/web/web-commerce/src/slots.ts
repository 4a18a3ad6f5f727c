import type { Product } from '@mortise/product';
import type { Offer, PricedBasket, Sale } from '@mortise/sale';
import { defineSlot, type Slot, type Staff } from '@mortise/web-core';

/** The slots of the pages that show a product, a basket or a sale. */
export const commerceSlots: {
  readonly product: Slot<{ readonly offer: Offer }>;
  readonly basket: Slot<{ readonly basket: PricedBasket }>;
  /** It is outside the checkout form, so its content may have forms of its own. */
  readonly checkout: Slot<{ readonly basket: PricedBasket }>;
  readonly sale: Slot<{ readonly sale: Sale }>;
  readonly adminProduct: Slot<{ readonly staff: Staff; readonly product: Product }>;
  readonly adminSale: Slot<{ readonly staff: Staff; readonly sale: Sale }>;
} = {
  product: defineSlot('product'),
  basket: defineSlot('basket'),
  checkout: defineSlot('checkout'),
  sale: defineSlot('sale'),
  adminProduct: defineSlot('admin.product'),
  adminSale: defineSlot('admin.sale'),
};
