import type { Market, Product } from '@mortise/product';
import type { Offer, PricedBasket, Sale } from '@mortise/sale';
import { defineSlot, type Slot, type Staff } from '@mortise/web-core';

/** The slots of the pages that show a product, a basket or a sale. An absent `market` is the default one. */
export const commerceSlots: {
  readonly product: Slot<{ readonly offer: Offer; readonly market?: Market | undefined }>;
  /** Under the headline price. It is filled again when the shopper chooses another variant. It takes no form. */
  readonly priceNote: Slot<{
    readonly offer: Offer;
    readonly variantId: string;
    readonly market?: Market | undefined;
  }>;
  /** Under the price on each card of a list, for the variant whose price the card shows. A page's cards are filled together. */
  readonly listPriceNote: Slot<{
    readonly offer: Offer;
    readonly variantId: string;
    readonly market?: Market | undefined;
  }>;
  readonly basket: Slot<{ readonly basket: PricedBasket }>;
  /** It is outside the checkout form, so its content may have forms of its own. */
  readonly checkout: Slot<{ readonly basket: PricedBasket }>;
  /** Inside the checkout form, just above the order button. It takes no form of its own. */
  readonly beforeOrder: Slot<{ readonly basket: PricedBasket }>;
  readonly sale: Slot<{ readonly sale: Sale }>;
  readonly adminProduct: Slot<{ readonly staff: Staff; readonly product: Product }>;
  /** Below the figures of a variant that has stock of its own. */
  readonly adminStock: Slot<{ readonly staff: Staff; readonly variantId: string }>;
  /** Above everything else on a sale's screen, for what whoever ships it must not miss. */
  readonly adminSaleTop: Slot<{ readonly staff: Staff; readonly sale: Sale }>;
  readonly adminSale: Slot<{ readonly staff: Staff; readonly sale: Sale }>;
} = {
  product: defineSlot('product'),
  priceNote: defineSlot('price-note'),
  listPriceNote: defineSlot('list-price-note'),
  basket: defineSlot('basket'),
  checkout: defineSlot('checkout'),
  beforeOrder: defineSlot('before-order'),
  sale: defineSlot('sale'),
  adminProduct: defineSlot('admin.product'),
  adminStock: defineSlot('admin.stock'),
  adminSaleTop: defineSlot('admin.sale.top'),
  adminSale: defineSlot('admin.sale'),
};
